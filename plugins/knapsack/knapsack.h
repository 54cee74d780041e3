/* The multidimensional knapsack. */
#ifndef KNAPSACK_KNAPSACK_H
#define KNAPSACK_KNAPSACK_H

#include "common/decimals.h"

#include <grasp/plugin.h>

#define KNAPSACK_MOST_ITEMS 1000000
#define KNAPSACK_MOST_RESOURCES 1000

/* Rows are padded with zeros to a multiple of this, for loops that compilers vectorise. */
enum { KNAPSACK_BLOCK = 4 };

typedef struct {
    int32_t items, resources, width;
    double *profits;    /* times `money.scale` */
    double *weights;    /* a row of `width` for each item, then one of zeros; times `scale` */
    double *capacities; /* likewise; the row after those */
    Decimals money;
    double scale;

    /* From the linear relaxation. */
    double bound;       /* on the profit, times `money.scale` */
    double *fines;      /* for each resource: about the profit that a unit of it earns; above 0 */
    double *efficiency; /* for each item: its profit over the fines on its weights */
    gboolean *relaxed;  /* whether the relaxation takes it */
    gboolean *in_core;  /* whether that is a close call */
} Knapsack;

/* `item` may be GRASP_UNSET, which weighs nothing. */
static inline double *knapsack_weights(const Knapsack *sack, int32_t item)
{
    return &sack->weights[(size_t)(item < 0 ? sack->items : item) * (size_t)sack->width];
}

/* FALSE if the text failed. */
gboolean knapsack_read(Knapsack *sack, GraspLoad *load);

/* Fills in what comes from the linear relaxation. */
void knapsack_relax(Knapsack *sack);

extern const GraspBoundMethod knapsack_linear_bound;

#endif

/* An instance: a floor, the departments that share it, and the flows between them. */
#ifndef AREAS_PLANT_H
#define AREAS_PLANT_H

#include "obstacles.h"

#include <grasp/problem.h>

#define MOST_DEPARTMENTS 500
#define MOST_BLOCKS 500
#define MOST_OBSTACLES 2000 /* once they are cut so that none overlap */
/* Lengths lie within this factor of 1, and flows below it, so that no product overflows. */
#define LARGEST_NUMBER 1e15

typedef struct {
    char *name;
    double area;
    double side; /* the least that either side may be; a limit r on their ratio is sqrt(area / r) */
    gboolean is_fixed;
    gboolean has_place;
    Box place; /* where it is fixed, or else where it is today */
} Department;

typedef struct {
    char *name;
    Box place;
} Block;

/* Both directions together. */
typedef struct {
    int32_t from, to;
    double amount;
} Flow;

/* What a leaf of the tree stands for: a department that may move, or a piece of empty floor. */
typedef struct {
    int32_t department; /* -1 for empty floor */
    double area, side;
} Piece;

typedef struct {
    /* A reader fills these in. */
    Box floor;
    gboolean is_euclidean;
    Department *departments;
    int32_t count;
    Block *blocks;
    int32_t block_count;
    double *amounts; /* from each department to each other; plant_complete() frees it */

    Flow *flows; /* the heaviest first */
    int32_t flow_count;
    Flow *ties;          /* the same from each end, in the order of `from` */
    int32_t *tie_starts; /* for each department, and one past the last */
    Obstacles obstacles; /* blocks and fixed departments */
    Piece *pieces;       /* the departments first */
    int32_t piece_count, movable_count;
    Box used; /* the floor, less a strip that is too slight to be a piece */
    int32_t cut_kinds;
    gboolean has_today;
} Plant;

/* Derives the rest, once the departments are known to fit. */
void plant_complete(Plant *plant);
void plant_free(Plant *plant);

/* The `place` of each department, for g_free(). */
Box *plant_places(const Plant *plant);

/* The cost of a layout, from each department's centre. */
typedef double Centre __attribute__((vector_size(2 * sizeof(double)), aligned(sizeof(double))));
double plant_cost(const Plant *plant, const Centre *centres);

static inline Centre centre_of(const Box *box)
{
    return (Centre){box_middle(box, 0), box_middle(box, 1)};
}

static inline double plant_distance(const Plant *plant, Centre from, Centre to)
{
    Centre gap = from - to;
    return plant->is_euclidean ? sqrt(gap[0] * gap[0] + gap[1] * gap[1])
                               : fabs(gap[0]) + fabs(gap[1]);
}

#endif

/* The link from one item to the next in an order, as a value to minimise.
 *
 * A problem gives it as `remoteness`, or lets it show in `price`. Failing both it is measured on
 * the cost. A path is closed to a ring by two further nodes, its start and its finish. */
#ifndef BUILTIN_SURVEY_LINKS_H
#define BUILTIN_SURVEY_LINKS_H

#include "builtin/moves.h"

#define REFERENCES 3

typedef enum { LINKS_NONE, LINKS_REMOTENESS, LINKS_PRICE, LINKS_MEASURED } LinkSource;

/* What a survey found. Threads share it. */
typedef struct {
    LinkSource source;
    int32_t items;
    int32_t nodes;     /* the items and, for a path, its start and then its finish */
    gboolean is_exact; /* the cost is the sum of the links, and a constant */
    gboolean is_symmetric;
    double *starts, *finishes; /* each item's link to those two nodes */

    /* A measured link is known only up to a term for each of its items, since every order pays
     * those once. They are chosen so that near items have low links. */
    double *leaving, *entering;
    double offsets[REFERENCES];
} LinkModel;

typedef struct {
    uint64_t key; /* 0 if the place is free */
    double link;
} Memo;

/* One thread's means of asking. */
typedef struct {
    const LinkModel *model;
    const GraspProblem *problem;
    double sign;
    GraspStep probe;          /* on a solution of its own */
    GraspMoveKind transposer; /* a kind whose `delta` can stand in for the cost, or 0 */
    int32_t *order, *partial;
    Memo *memos;
    uint64_t memo_mask;
} Links;

/* `step` gives the data and the workspace. FALSE if memory is short. */
gboolean links_init(Links *links, const LinkModel *model, const GraspInstance *instance,
                    const GraspStep *step);
void links_clear(Links *links);

/* For two different nodes. The link that joins a path's finish to its start is -INFINITY, so that
 * no search gains by breaking it. */
double link_of_nodes(Links *links, int32_t from, int32_t to);

static inline double link_of(Links *links, int32_t from, int32_t to)
{
    const LinkModel *model = links->model;
    if (model->source == LINKS_REMOTENESS && MAX(from, to) < model->items)
        return links->problem->remoteness(links->probe.data, from, to);
    return link_of_nodes(links, from, to);
}

/* A measured link without the terms of its items. The last item's links are all 0. */
double link_measured(Links *links, int32_t from, int32_t to);
/* What link_measured() needs as `offsets[reference]`. */
double link_offset(Links *links, int reference);

/* What a swap, a reversal or the move of a segment adds to the links of `order`. */
double links_change(Links *links, const int32_t *order, GraspMove move, int32_t count);

#endif

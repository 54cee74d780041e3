/* The inside of a Builtin. Nothing in it carries over from one phase to the next. */
#ifndef BUILTIN_BUILTIN_PRIVATE_H
#define BUILTIN_BUILTIN_PRIVATE_H

#include "builtin/builtin.h"
#include "builtin/candidates.h"
#include "builtin/queue.h"
#include "builtin/ring/ring.h"
#include "builtin/shelves/shelves.h"
#include "builtin/walk/walk.h"

struct Builtin {
    const GraspInstance *instance;
    Survey *bare_survey; /* serves until another is adopted */
    Walk walk;
    GraspStep bonded; /* what the callbacks that stand in for the problem's are shown */
    Candidates candidates;
    Queue awake;        /* the items that a descent has yet to look at */
    Ring ring;          /* only where the cost is a sum of links, and nothing else counts */
    Shelves shelves;    /* only for lists, and for a permutation with `insertion` */
    int32_t *pool;      /* entries or values to choose from; as long as a row or a solution */
    int32_t *positions; /* as long as a solution */
    int32_t *best;      /* the best solution of a long search */
    int32_t *given;     /* the solution that a phase started from */
    float *activity;

    /* The tabu list: the move number up to which each attribute is forbidden. The count of moves
     * runs on from search to search, so that the table need not be cleared. */
    double *forbidden_until, tabu_clock;
    uint64_t forbidden_mask;
};

static inline void fill_with_indices(int32_t *values, int32_t count)
{
    for (int32_t i = 0; i < count; i++)
        values[i] = i;
}

/* Starts a phase. The solution need not be whole yet. */
Walk *builtin_begin(Builtin *builtin, GraspStep *step);

/* Points the walk at the cost, or at the violation alone as if that were the cost. */
void builtin_aim(Builtin *builtin, gboolean at_violation);

/* A phase that the survey guides may be misled. These keep it from leaving a worse solution than it
 * was given. */
double builtin_remember_given(Builtin *builtin);
void builtin_hold_to_given(Builtin *builtin, double given_cost);

/* How many rows of a kind one annealing sweep, or one tabu move, looks at. */
int32_t builtin_rows_in_round(const Neighbourhood *neighbourhood, GraspMoveKind kind,
                              GraspSearch search);

/* Builds a subset of any size. */
void builtin_grow_subset(Builtin *builtin, double alpha);
/* Builds a permutation by going from each item to a near one. */
void builtin_follow_links(Builtin *builtin, double alpha);
/* Relinks labels that are alike, class by class. */
void builtin_inherit_classes(Builtin *builtin, const int32_t *guide, double share);

#endif

/* One thread's state, and what every phase does with it first and last. */
#ifndef QAP_SEARCH_WORKSPACE_H
#define QAP_SEARCH_WORKSPACE_H

#include "kernels/kernels.h"
#include "kernels/reals.h"
#include "model/holder.h"

#define EXPONENTIAL_DRAWS 1024
#define WORK_BETWEEN_TESTS (1 << 19)
#define NO_SWAP ((Swap){-1, -1, 0})

typedef struct {
    const Qap *qap; /* first, as in the workspace of limited/ */
    const Model *model;
    GraspKernel kernel;
    const Kernels *kernels;
    const Walk *walk;
    Tables tables;
    gboolean has_prices, has_deltas; /* for `tables.place`; the next phase may then keep them */
    int64_t value;                   /* of `tables.place` */

    int32_t *best_place;
    int64_t best_value;
    int64_t target_value;
    uint64_t work; /* entries passed over since the stop test was last made */

    const GraspSpecialist *construction; /* of every start; NULL for the greedy one */
    gboolean tries_specialists;
    double beta;
    uint32_t *ranks; /* stage 1's list, best product first */
    Candidates candidates;
    Ban *bans;
    int32_t most_bans;
    int32_t *lists[3]; /* scratch, n entries each */
    float exponential[EXPONENTIAL_DRAWS];
} Workspace;

Workspace *workspace_new(const Qap *qap, GraspKernel kernel, double beta);
void workspace_free(Workspace *workspace);
/* An upper estimate of what workspace_new() takes. */
double workspace_bytes(const Model *model, double beta);

/* Takes the step's solution as `tables.place`. */
void workspace_take(Workspace *workspace, GraspStep *step);

/* Computes the prices and the value of `tables.place`. FALSE if it was told to stop meanwhile: the
 * step is then whole, and the phase returns. */
gboolean workspace_fill_prices(Workspace *workspace, GraspStep *step);

/* Both take the step's solution, and fill the table that is needed; FALSE as above. */
gboolean workspace_enter_with_deltas(Workspace *workspace, GraspStep *step);
gboolean workspace_enter_to_walk(Workspace *workspace, GraspStep *step);

/* Gives the step a solution and its cost. */
void workspace_leave(const Workspace *workspace, GraspStep *step, const int32_t *place,
                     int64_t value);

/* Counts work on this many entries, and makes the stop test when it is due. */
static inline gboolean workspace_should_stop(Workspace *workspace, GraspStep *step, int64_t entries)
{
    enum { LEAST_WORK = 512 };
    workspace->work += (uint64_t)entries + LEAST_WORK;
    if (workspace->work < WORK_BETWEEN_TESTS)
        return FALSE;
    workspace->work = 0;
    return grasp_step_should_stop(step);
}

/* From a table of draws, which is quicker than a logarithm. */
static inline double workspace_draw_exponential(const Workspace *workspace, GraspRandom *random)
{
    return workspace->exponential[grasp_random_bits(random) % EXPONENTIAL_DRAWS];
}

/* The entries of a whole table. */
static inline int64_t workspace_area(const Workspace *workspace)
{
    return (int64_t)workspace->model->n * workspace->model->n;
}

/* Makes a swap of a walk, and counts it. */
static inline void workspace_walk(Workspace *workspace, GraspStep *step, Swap swap)
{
    workspace->walk->make(&workspace->tables, swap);
    workspace->has_prices = workspace->model->work.on_prices;
    workspace->has_deltas = !workspace->has_prices;
    workspace->value += swap.delta;
    step->moves++;
}

/* Makes a swap on the deltas, counts it, and returns the best next one. `bans` may be NULL. */
static inline Swap workspace_swap_and_choose(Workspace *workspace, GraspStep *step, Swap swap,
                                             Bans *bans)
{
    workspace->has_prices = FALSE;
    workspace->has_deltas = !bans;
    workspace->value += swap.delta;
    step->moves++;
    return workspace->kernels->best_after(&workspace->tables, swap, bans);
}

/* Notes the present solution as the best, which it must be. */
void workspace_keep(Workspace *workspace);

/* After a move of a long search: keeps a new best, and says whether to go on. */
static inline gboolean workspace_note_best(Workspace *workspace, GraspStep *step)
{
    if (workspace->value < workspace->best_value)
        workspace_keep(workspace);
    return workspace->best_value > workspace->target_value &&
           !workspace_should_stop(workspace, step, workspace_area(workspace));
}

#endif

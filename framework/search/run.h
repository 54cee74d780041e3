/* The state of one run, and what each finished iteration does to it. */
#ifndef SEARCH_RUN_H
#define SEARCH_RUN_H

#include "search/stop.h"
#include "search/strategy.h"

typedef struct {
    const GraspInstance *instance;
    Options options;
    const GraspBounds *bounds;
    Scale scale;
    int32_t *start; /* the user's, or NULL */
    Stop stop;
    Survey *survey;
    Strategy strategy;
    Incumbent incumbent;
    Iteration spare;  /* the best start that was discarded, while there is no incumbent */
    int32_t *nearest; /* the least infeasible solution, likewise; or NULL */
    double nearest_violation;
    uint64_t iterations, moves;
    uint64_t *counters;
    GError *fault;
    int32_t threads_used;
} Run;

/* Takes over `start`, and starts the clock. */
Run *run_new(const GraspInstance *instance, const Options *options, const GraspBounds *bounds,
             int32_t *start);
/* Surveys the instance, and readies the strategy. The workers must already heed the run's stop. */
void run_begin(Run *run, GPtrArray *workers);
void run_free(Run *run);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Run, run_free)

/* Takes in the next iteration in order: keeps the best, learns, and applies the stop rules. Nothing
 * is learnt from one that was cut short. */
void run_commit(Run *run, const Iteration *iteration);

/* If the limit let nothing through, descends from the best start that it discarded. */
void run_rescue(Run *run, Worker *worker);

#endif

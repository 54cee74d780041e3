/* One run of GRASP, and its result. */
#ifndef GRASP_SOLVE_H
#define GRASP_SOLVE_H

#include <grasp/instance.h>

G_BEGIN_DECLS

typedef enum {
    GRASP_STOP_ITERATIONS,
    GRASP_STOP_TIME,
    GRASP_STOP_TARGET,
    GRASP_STOP_STALL,
    GRASP_STOP_OPTIMAL, /* the cost met a proven bound */
    GRASP_STOP_INTERRUPTED,
} GraspStop;

/* "iterations", "time", "target", "stall", "optimal" or "interrupted". Static. */
GRASP_API const char *grasp_stop_name(GraspStop stop);

#define GRASP_GATE_BINS 1000

/* What a gate saw, whether or not it had a limit. Costs are normalised: 0 at the bound on the good
 * side, 1 at the other. A figure that the run cannot give is NaN. */
typedef struct {
    uint64_t seen, discarded;
    double limit; /* the one in force at the end */
    double mean, deviation, minimum, maximum;
    double correlation; /* with the final cost, over the starts that passed */
    /* Equal bins from 0 to 1. A cost outside, which unproven bounds allow, is in the nearest. */
    uint64_t histogram[GRASP_GATE_BINS];
} GraspGate;

typedef struct {
    double seconds;
    uint64_t iteration; /* from 1 */
    double cost;
} GraspImprovement;

/* The framework makes it, and adds fields at the end only. It owns all that it points to. */
typedef struct {
    double cost;       /* recomputed from the solution by the problem's `cost` */
    int32_t *solution; /* feasible */
    uint64_t iterations;
    uint64_t discarded; /* by both gates */
    uint64_t moves;
    double seconds; /* the search alone: no loading, no bounds */
    double seconds_to_best;
    GraspStop stop;
    uint64_t seed;
    const char *kernel;
    GraspBounds *bounds;
    double certified_gap;    /* % of |cost| by which the optimum may be better; NaN if unproven */
    double start_cost;       /* of the `start` setting's solution; NaN without one */
    GraspGate *initial_gate; /* after construction; its mean is mean_initial_normalized */
    GraspGate *search_gate;  /* between descent and the long search */
    GraspImprovement *trace; /* each new best, in order */
    size_t trace_length;
    uint64_t *counters;   /* one for each of the problem's counters */
    char **warnings;      /* ends with NULL */
    int32_t threads_used; /* fewer than `threads` if memory or iterations were too few */
} GraspResult;

GRASP_API void grasp_result_free(GraspResult *result);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraspResult, grasp_result_free)

/* Fields are added at the end only. */
typedef struct {
    double seconds;
    uint64_t iterations;
    double cost; /* the best so far; NaN before the first feasible solution */
    double done; /* the share of the budget that is spent, 0 to 1; NaN if that is not known */
} GraspProgress;

/* Called about 20 times a second, on the thread that called grasp_solve(). Returning FALSE ends
 * the run as interrupted, with the best solution so far. */
typedef gboolean (*GraspProgressFunc)(const GraspProgress *progress, void *user_data);

/* Finds, without searching, what would make grasp_solve() refuse these settings: a kernel that the
 * processor lacks, a bound method that does not exist, a bad start. */
GRASP_API gboolean grasp_solve_check(const GraspInstance *instance, const GraspSettings *settings,
                                     GError **error);

/* The seconds after which a run with these settings stops: `time`, or a default if no stop rule is
 * set. INFINITY if other rules alone stop it. */
GRASP_API double grasp_solve_time_limit(const GraspSettings *settings);

/* Runs until a stop rule is met. `progress` may be NULL. The caller frees the result. Runs on
 * different threads may share the instance and the settings. */
GRASP_API GraspResult *grasp_solve(const GraspInstance *instance, const GraspSettings *settings,
                                   GraspProgressFunc progress, void *user_data, GError **error);

G_END_DECLS

#endif

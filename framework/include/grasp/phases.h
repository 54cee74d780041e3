/* The top of the ladder: a problem may take over any whole phase of an iteration. */
#ifndef GRASP_PHASES_H
#define GRASP_PHASES_H

#include <grasp/random.h>
#include <grasp/settings.h>

G_BEGIN_DECLS

/* The instruction sets that the `kernel` setting chooses between. */
typedef enum { GRASP_KERNEL_SCALAR, GRASP_KERNEL_AVX2, GRASP_KERNEL_AVX512 } GraspKernel;

/* What a phase works on. The framework makes one for each thread, and adds fields at the end only.
 *
 * A phase leaves a whole, valid `solution` and its `cost`, even when it is told to stop. What it
 * leaves must depend only on its arguments, the solution it was given and its draws from `random`:
 * never on the clock, the kernel, or what the workspace did before. */
typedef struct {
    const void *data; /* from `load`; shared by all threads */
    void *workspace;  /* from `workspace_new`; this thread's alone */
    GraspRandom *random;
    int32_t *solution;  /* in and out */
    double cost;        /* in and out: the cost of `solution`, as `cost` would give it */
    double target;      /* a long search may end at a cost as good as this; NaN if there is none */
    uint64_t moves;     /* add the moves that were applied */
    uint64_t *counters; /* add to these: one for each of the problem's counters */
} GraspStep;

/* Whether the phase should return now. It reads the clock (some 30 ns), so ask about every 10 to
 * 1000 microseconds. Call it on the phase's own thread. */
GRASP_API gboolean grasp_step_should_stop(GraspStep *step);

typedef enum { GRASP_DESCENT_BEST, GRASP_DESCENT_FIRST } GraspDescent;
typedef enum { GRASP_SEARCH_TABU, GRASP_SEARCH_ANNEAL } GraspSearch;

/* What a specialist expects on one instance. It must not depend on the kernel or the clock. */
typedef struct {
    double work;   /* of one construction, as a multiple of the shortest long search */
    double chance; /* that it pays: at 1 it is tried at once, at 0.01 once the run has done about
                    * 100 times its work, and at 0 never */
} GraspProspect;

/* A further construction, which pays on some instances only. `hybrid` with a reactive alpha tries
 * it now and then, and more often if it beats `construct`. */
typedef struct {
    const char *name;
    GraspProspect (*prospect)(const void *data, const void *workspace);
    void (*construct)(GraspStep *step);
} GraspSpecialist;

/* Each callback is optional: where one is NULL, the encoding's own phase runs. */
typedef struct {
    size_t size; /* sizeof(GraspPhases) */

    /* Builds a solution. Each choice is drawn from the best `alpha` share of the candidates. */
    void (*construct)(GraspStep *step, double alpha);

    /* Applies improving moves until none is left. */
    void (*descend)(GraspStep *step, GraspDescent descent);

    /* Walks `share` (0 to 1) of the way to `guide` and stays there, better or not. */
    void (*relink)(GraspStep *step, const int32_t *guide, double share);

    /* The long searches. Each leaves the best solution that it met, the given one included.
     * `reach` scales how far it strays (the tabu tenure, the first temperature): 1 is the
     * problem's best guess, and the framework tries about 1/3 to 2 to learn what pays. A sweep
     * tries each neighbour once; with `search_length`, it can be any unit of work. */
    void (*tabu)(GraspStep *step, uint64_t moves, double reach);
    void (*anneal)(GraspStep *step, uint64_t sweeps, double reach);

    /* The length of the shortest search worth making, such that both kinds take about the same
     * time. The framework uses growing multiples of it. */
    uint64_t (*search_length)(const void *data, GraspSearch search);

    /* The widest instruction set that the phases have kernels for. */
    GraspKernel widest_kernel;

    /* NULL, or up to eight and then a row of NULLs. Of two that are due, the earlier goes first. */
    const GraspSpecialist *specialists;
} GraspPhases;

G_END_DECLS

#endif

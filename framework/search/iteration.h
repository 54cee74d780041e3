/* One iteration of GRASP: its plan, and what came of it. It reads no state that others share. */
#ifndef SEARCH_ITERATION_H
#define SEARCH_ITERATION_H

#include "builtin/standing.h"
#include "search/bar.h"
#include "search/meter.h"
#include "search/scale.h"

typedef enum {
    ORIGIN_CONSTRUCTION,
    ORIGIN_USER,  /* the `start` setting */
    ORIGIN_ELITE, /* a walk from one elite towards another */
    ORIGIN_CLIMB, /* a stretch of a long search, from where the last one ended */
} Origin;

typedef struct {
    GraspRandom random;
    Origin origin;
    double alpha;
    const GraspSpecialist *specialist; /* constructs instead, if there is one */
    double given_cost;                 /* of the solution that is given, unless it is constructed */
    Bar limit, search_limit;
    Metering metering;
    GraspDescent descent;
    double share;         /* of the way to the guide; 0 for no relinking */
    int64_t descent_work; /* after which a built-in descent may give up; 0 for never */
    Errand errand;        /* without work, it gives only the search and its reach */
    uint64_t length;      /* in tabu moves or sweeps; 0 for no long search */
    int32_t alpha_choice, tactic_choice; /* for those who learn from the outcome */
    uint64_t round;
} Plan;

typedef enum { FATE_DISCARDED, FATE_NOT_SEARCHED, FATE_COMPLETE } Fate;

typedef struct {
    Fate fate;
    double initial, descended, score; /* at the first gate, at the second, and at the end */
    double unsearched;                /* just before the long search */
    double cost;
    Standing standing;                 /* at the end, feasible or not */
    double ticks;                      /* the work of the built-in phases */
    Mark initial_mark, descended_mark; /* as the two gates saw it, feasible or not */
    Work work[STAGE_COUNT];
    gboolean cut_short; /* by the clock or an interrupt: only its solution and its work count */
    uint64_t moves;
    double seconds; /* when it ended */
} Outcome;

typedef struct {
    Plan plan;
    Outcome outcome;
    int32_t *solution; /* in, unless it is constructed; and out */
    int32_t *guide;    /* in; a climb leaves here where its search ended */
    uint64_t *counters;
} Iteration;

void iteration_init(Iteration *iteration, const GraspInstance *instance);
void iteration_clear(Iteration *iteration);

/* Carries out the plan, and fills in all of the outcome but its time. */
void iteration_perform(Iteration *iteration, Worker *worker, const Scale *scale);

#endif

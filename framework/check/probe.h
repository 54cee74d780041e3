/* A probe calls one callback on a sample and hashes all that comes of it, so that calls can be
 * compared across workspaces, kernels and threads. */
#ifndef CHECK_PROBE_H
#define CHECK_PROBE_H

#include "check/trial.h"

/* The digest of a phase that ran out of time, which compares with nothing. */
#define CUT_SHORT 0

/* The phases come first, under their own numbers. A callback comes before those that may call it.
 */
typedef enum {
    PROBE_CALLBACKS = PHASE_COUNT,
    PROBE_REMOTENESS = PROBE_CALLBACKS,
    PROBE_LIST_COST,
    PROBE_LIST_VIOLATION,
    PROBE_COST,
    PROBE_VIOLATION,
    PROBE_DISTANCE,
    PROBE_PRICE,
    PROBE_INSERTION,
    PROBE_DELTA,
    PROBE_VIOLATION_DELTA,
    PROBE_SCAN,
    PROBE_SEGMENT_DELTA,
    PROBE_FOCUS,
    PROBE_DRAW_MOVE,
    PROBE_APPLY_MOVE,
    PROBE_JUDGE_MOVE,
    PROBE_COUNT
} Probe;

/* NULL if the problem lacks the callback. */
const char *probe_name(const GraspProblem *problem, Probe probe);

/* A phase takes all of `sample`; other probes its solutions and seed. It may run on any thread. */
uint64_t probe_run(const Checker *checker, Worker *worker, Probe probe, const Trial *sample);

#endif

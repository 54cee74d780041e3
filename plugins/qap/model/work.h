/* What the parts of a walk cost, in tabu moves. A schedule counts this work and not time, so that
 * it is the same on every machine. */
#ifndef QAP_MODEL_WORK_H
#define QAP_MODEL_WORK_H

#include <glib.h>
#include <stdint.h>

typedef struct {
    gboolean
        on_prices;    /* a walk is cheaper on the prices than on the deltas: large, sparse flows */
    double scan;      /* drawing a threshold and starting to look */
    double trial;     /* looking at one swap */
    double swap;      /* making one */
    double tabu_move; /* itself, in nanoseconds */
} Work;

/* What the work depends on, with the meanings of the model's fields. */
typedef struct {
    int32_t n, flowing, terms;
    size_t lane_size;
    int64_t swaps;
    double zero_share; /* of the flows */
    gboolean sparse;
} WorkLoad;

Work work_of(WorkLoad load);

#endif

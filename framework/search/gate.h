/* A gate: the acceptance limit at one point of an iteration, and the record of what came by. */
#ifndef SEARCH_GATE_H
#define SEARCH_GATE_H

#include "search/bar.h"
#include "search/options.h"

#define GATE_SAMPLE 1024

/* Welford's running mean and sum of squared deviations. */
typedef struct {
    double count, mean, squares;
} Moments;

typedef struct {
    Limit rule;
    Bar bar;
    GraspGate record;
    Moments seen;               /* the costs that are finite */
    Moments feasible, violated; /* the costs of the one kind, the finite violations of the other */
    Moments passed, final;      /* the two sides of the correlation */
    gboolean has_result;        /* one that passed has ended feasible */
    double products;
    Mark recent[GATE_SAMPLE]; /* a ring, from which a share's limit is learnt */
} Gate;

void gate_init(Gate *gate, Limit rule);

/* Records a solution that came to the gate, and learns from it. */
void gate_observe(Gate *gate, Mark mark, gboolean discarded);

/* Records the normalised cost at which one that passed ended, if it ended feasible. */
void gate_follow(Gate *gate, Mark mark, double final);

/* For g_free(). */
GraspGate *gate_report(const Gate *gate);

/* What to tell the user if the gate of this setting let nothing pass, for g_free(); else NULL. */
char *gate_warning(const Gate *gate, const char *setting);

#endif

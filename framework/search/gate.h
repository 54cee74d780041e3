/* A gate: the acceptance limit at one point of an iteration, and the record of what came by. */
#ifndef SEARCH_GATE_H
#define SEARCH_GATE_H

#include "search/bar.h"
#include "search/moments.h"
#include "search/options.h"
#include "search/payoff.h"

#define GATE_SAMPLE 1024

typedef struct {
    Limit rule;
    Bar bar;
    GraspGate record;
    Moments seen;               /* the costs that are finite */
    Moments feasible, violated; /* the costs of the one kind, the finite violations of the other */
    JointMoments passed;        /* the cost at the gate, and at the end */
    gboolean has_result;        /* one that passed has ended feasible */
    Mark recent[GATE_SAMPLE];   /* a ring, from which a share's limit is learnt */
    Mark sorted[GATE_SAMPLE];   /* the same in order, as it was when the limit was learnt */
    size_t sorted_count;
    Payoff payoff; /* for `auto` */
} Gate;

void gate_init(Gate *gate, Limit rule);

/* Records a solution that came to the gate, and learns from it. */
void gate_observe(Gate *gate, Mark mark, gboolean discarded);

/* Records the normalised cost at which one that passed ended; infinite if it ended infeasible. */
void gate_follow(Gate *gate, Mark mark, double final);

/* For g_free(). */
GraspGate *gate_report(const Gate *gate);

/* What to tell the user if the gate of this setting let nothing pass, for g_free(); else NULL. */
char *gate_warning(const Gate *gate, const char *setting);

#endif

/* What a gate would buy, and so the share of starts that `auto` lets pass.
 *
 * A run's result is the best of many iterations, so it pays to meet an outstanding one often. A
 * gate loses those that had a poor start, and spends the work that it saves on further starts. */
#ifndef SEARCH_PAYOFF_H
#define SEARCH_PAYOFF_H

#include "search/moments.h"

/* All zeros is its first state. */
typedef struct {
    JointMoments passed;  /* how well each start stood at the gate, and its final cost */
    double worst;         /* of the final costs */
    double before, after; /* the work that a start takes up to the gate, and beyond it */
} Payoff;

/* Takes in a start that passed. `place` is the share of starts that are ahead of it at the gate,
 * strictly between 0 and 1. `final` is infinite if it ended infeasible. */
void payoff_learn(Payoff *payoff, double place, double final);

/* The share that meets outstanding results most often for its work; 1 unless it clearly gains. */
double payoff_share(const Payoff *payoff);

#endif

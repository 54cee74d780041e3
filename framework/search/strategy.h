/* All that a run learns: it plans each iteration, and takes in the outcomes in their order. */
#ifndef SEARCH_STRATEGY_H
#define SEARCH_STRATEGY_H

#include "search/gates.h"
#include "search/iteration.h"
#include "search/reactive.h"
#include "search/round.h"
#include "search/specialists.h"
#include "search/tactics.h"
#include "search/turns.h"

typedef struct {
    const GraspInstance *instance;
    const Options *options;
    const Scale *scale;
    const int32_t *start; /* the user's, or NULL */
    const Survey *survey;
    gboolean is_builtin;  /* its long searches are */
    uint64_t shortest[2]; /* for each GraspSearch */
    double unit;          /* the work of a built-in search of effort 1 */
    Gates gates;
    Reactive reactive;
    Specialists specialists;
    Tactics tactics;
    Schedule schedule;
    Round round;
    Turns turns;
    uint64_t learnt;
    uint64_t starts; /* planned in this round */
} Strategy;

/* It borrows all that it is given. */
void strategy_init(Strategy *strategy, const GraspInstance *instance, const Options *options,
                   const Scale *scale, const Survey *survey, const int32_t *start);
void strategy_clear(Strategy *strategy);

/* Plans iteration `number`, which counts from 0. */
void strategy_plan(Strategy *strategy, uint64_t number, Iteration *iteration);
void strategy_learn(Strategy *strategy, const Iteration *iteration);

/* How many iterations may be planned beyond those that it has learnt from. More keep more threads
 * busy; fewer plan on fresher knowledge. */
uint64_t strategy_lookahead(const Strategy *strategy);

#endif

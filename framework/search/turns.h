/* Shares a run between the climb and the rounds. The climb goes first, until it stalls. From then
 * on they take turns, and whichever made the last gain gets most of the work. */
#ifndef SEARCH_TURNS_H
#define SEARCH_TURNS_H

#include "search/climb.h"
#include "search/tactics.h"

/* All 0 in a run without a climb. */
typedef struct {
    Climb climb;
    gboolean is_climbing;
    /* Where labels are to be few, the search is on infeasible ground until it gains one, and elites
     * would keep nothing of it. */
    gboolean is_endless;
    gboolean climb_gained_last;
    double round_work;
    double credit; /* the work that the climb is owed */
} Turns;

void turns_init(Turns *turns, const GraspInstance *instance, const Survey *survey,
                unsigned searches);
void turns_clear(Turns *turns);

/* Either may pass the turn to the other. */
void turns_learn_from_climb(Turns *turns, const Iteration *iteration);
void turns_learn_from_round(Turns *turns, const Iteration *iteration);

/* Gives the rounds the searches that the climb has found to pay. Returns the work of their
 * shortest. */
double turns_advise(const Turns *turns, Tactics *tactics);

#endif

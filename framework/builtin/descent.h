/* The local search, as a phase and as a part of the searches that iterate it. */
#ifndef BUILTIN_DESCENT_H
#define BUILTIN_DESCENT_H

#include "builtin/searches/excursion.h"

typedef struct {
    Builtin *builtin;
    GraspDescent rule;
    /* With one, a move improves if it lowers the excursion's score, and a move that changes
     * nothing is made too. Without, it must lessen the violation or, leaving that, the cost. */
    Excursion *excursion;
} Descent;

/* Makes the move, and wakes the items around it where near items are trusted. */
void descent_apply(const Descent *descent, const Change *change);

/* Goes on until no move improves or the walk's work is done. Where near items are trusted, it looks
 * only at those that are awake. */
void descent_run(const Descent *descent);

#endif

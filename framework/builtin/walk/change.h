/* A move that has been judged. */
#ifndef BUILTIN_WALK_CHANGE_H
#define BUILTIN_WALK_CHANGE_H

#include "builtin/moves.h"

/* A move, and what it would add to each part of the standing. A move of the problem's own is the
 * one in the walk's `own`. */
typedef struct {
    GraspMove move;
    int32_t count; /* the items of a segment; 1 for an insertion */
    double loss, violation;
} Change;

/* Makes the move in `solution`, and returns the one that undoes it. */
Change change_apply(const Change *change, int32_t *solution);

#endif

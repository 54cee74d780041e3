/* The solution that a built-in phase works on. This is where the ladder is hidden: a move is judged
 * by the quickest means that the problem or the survey gives, at worst by trying it on the plain
 * cost. Everything here is minimised: a maximiser's costs are negated. */
#ifndef BUILTIN_WALK_WALK_H
#define BUILTIN_WALK_WALK_H

#include "builtin/walk/state.h"

/* The loss of a move from a cost that is not finite to one that is. It outweighs any other. */
#define LOSS_OF_RESCUE (-1e300)

/* Takes up the step's solution, of this cost. */
void walk_adopt(Walk *walk, double cost);
/* The same with the plain cost, which also clears the rounding errors that deltas gather. */
void walk_refresh(Walk *walk);
/* Ends a phase: gives the step the plain cost of its solution. */
void walk_end(Walk *walk);

/* The standing of any solution, by the plain functions. */
double walk_plain_value(Walk *walk, const int32_t *solution);
double walk_plain_violation(Walk *walk, const int32_t *solution);

void walk_apply(Walk *walk, const Change *change);

void walk_mark(Walk *walk);
void walk_return_to_mark(Walk *walk);

/* These are in judge.c. */

/* INFINITY if the move would make a finite cost not finite. No such move is ever applied. */
double walk_loss(Walk *walk, const Change *change);
double walk_violation_change(Walk *walk, const Change *change);
Change walk_judge(Walk *walk, GraspMove move);
/* Draws a move of the problem's own, and judges it in full. FALSE if there was none. */
gboolean walk_draw_own(Walk *walk, Change *change);

/* Whether whole rows of this kind can be judged at once. */
static inline gboolean walk_scans(const Walk *walk, GraspMoveKind kind)
{
    if (walk->neighbourhood.lists || kind & (GRASP_MOVE_SEGMENT | GRASP_MOVE_OWN))
        return FALSE;
    return walk->rungs.scan || (kind == GRASP_MOVE_INSERT && walk->rungs.insertion);
}

/* Makes `deltas` hold a row, if it does not. They are costs, and yet to be multiplied by `sign`. */
void walk_scan(Walk *walk, GraspMoveKind kind, int32_t first);

#endif

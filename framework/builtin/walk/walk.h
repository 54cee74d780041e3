/* The solution that a built-in phase works on. This is where the ladder is hidden: a move is judged
 * by the quickest means that the problem or the survey gives, at worst by trying it on the plain
 * cost. Everything here is minimised: a maximiser's costs are negated. */
#ifndef BUILTIN_WALK_WALK_H
#define BUILTIN_WALK_WALK_H

#include "builtin/standing.h"
#include "builtin/survey/survey.h"
#include "builtin/walk/pace.h"

/* The loss of a move from a cost that is not finite to one that is. It outweighs any other. */
#define LOSS_OF_RESCUE (-1e300)

#define JOURNAL_LENGTH 256

/* A move, and what it would add to each part of the standing. A move of the problem's own is the
 * one in the walk's `own`. */
typedef struct {
    GraspMove move;
    int32_t count; /* the items of a segment; 1 for an insertion */
    double loss, violation;
} Change;

/* Where each item stands, in a permutation or in lists. */
typedef struct {
    int32_t *positions;
    int32_t *list_at;            /* for each position */
    int32_t *starts;             /* for each list, and one past the last */
    double *values, *violations; /* of each list, if the problem has `list_cost` */
    double crest;                /* see list_score() */
} Layout;

/* The way back to a solution that was marked. */
typedef struct {
    int32_t *solution;
    Standing standing;
    GraspMove undoings[JOURNAL_LENGTH];
    int32_t count; /* past JOURNAL_LENGTH once they no longer lead back */
} Journal;

typedef struct {
    GraspProblem rungs; /* the problem's callbacks, or those that stand in for them */
    Neighbourhood neighbourhood;
    const Survey *survey;
    double sign; /* value = sign * cost */

    GraspStep *step;
    GraspStep *asked; /* what `delta`, `scan`, `prepare`, `update` and `focus` are shown */
    Pace pace;
    Standing now;
    double losses; /* of all the moves applied; it follows what guides the walk, not the cost */

    Links links;
    Layout layout;
    Journal journal;
    GraspOwnMove own;
    int32_t *scratch; /* as long as a solution */

    double *deltas;    /* a row */
    GraspMove scanned; /* the kind and `first` of that row; no kind once it is out of date */

    int32_t *focus, focus_count; /* the entries that are worth moving */
} Walk;

static inline gboolean walk_is_ordered(const Walk *walk)
{
    return walk->neighbourhood.encoding == GRASP_PERMUTATION || walk->neighbourhood.lists;
}

/* Counts work, and tells whether the phase should return. */
static inline gboolean walk_spend(Walk *walk, int64_t ticks)
{
    return pace_spend(&walk->pace, ticks);
}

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

/* Makes the move in `solution`, and returns the one that undoes it. */
Change change_apply(const Change *change, int32_t *solution);

#endif

/* What a walk holds. */
#ifndef BUILTIN_WALK_STATE_H
#define BUILTIN_WALK_STATE_H

#include "builtin/standing.h"
#include "builtin/survey/survey.h"
#include "builtin/walk/change.h"
#include "builtin/walk/pace.h"

#define JOURNAL_LENGTH 256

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

#endif

/* What a contest comes to. Sentences, sheets and JSON only render this. */
#ifndef CLI_REPORT_ANALYSIS_FINDING_H
#define CLI_REPORT_ANALYSIS_FINDING_H

#include "report/analysis/effects.h"
#include "report/analysis/outsiders.h"

/* An instance on which the leader's lead rests. */
typedef struct {
    const Instance *instance; /* NULL if there is none */
    const Standing *other;    /* who would lead without it; or else the second */
    gboolean turns;           /* whether the first of those is the case */
    double share;             /* of the lead over `other` */
} Sway;

/* The two columns with the best mean scores on the instances where no run hit. */
typedef struct {
    size_t columns[2];
    double scores[2];
} Closest;

typedef struct {
    const Contest *contest;
    /* Each of these is NULL if there is no such configuration. */
    const Standing *winner;   /* clearly better than every other */
    const Standing *nearest;  /* the best that the leader does not beat clearly; else the second */
    const Standing *by_rank;  /* has a better mean rank than the leader */
    const Standing *unequal;  /* the best whose budget is not the leader's, if that can matter */
    const Standing *steadier; /* the best that failed far less often than the leader */
    const Standing *shakier;  /* the best that failed far more often */
    Sway sway;
    gboolean is_too_brief;     /* the times that are compared, by the question or beside it */
    gboolean has_unmet_target; /* runs had targets, and none reached its own */
    gboolean has_holes;        /* a run failed or is missing */

    /* Of a question of targets. */
    gboolean is_timed_to_loosest; /* the configurations' targets differ */
    Closest closest;
    size_t unreached;        /* the instances on which no run hit */
    size_t both_hit;         /* those on which the leader and `nearest` did */
    double times_as_fast;    /* the leader against `nearest` on those, by expected time */
    size_t stopped_too_soon; /* runs that a target of their own ended short of the goal */

    GPtrArray *grids, *effects; /* of Grid, and the Effects of each */
    GArray *outsiders;
} Finding;

/* The caller frees the result, which borrows from both. */
Finding *finding_new(const Contest *contest, const Study *study);
void finding_free(Finding *finding);

/* Whether the contest is a grid of one setting, whose effect then says what the ranking does. */
gboolean finding_is_a_sweep(const Finding *finding);

/* How the leader fares against another. */
Pair finding_pair(const Finding *finding, const Standing *standing);

#endif

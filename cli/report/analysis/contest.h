/* The instances of one problem on which one set of configurations was planned, and how those fared
 * there. Most experiments are one contest. */
#ifndef CLI_REPORT_ANALYSIS_CONTEST_H
#define CLI_REPORT_ANALYSIS_CONTEST_H

#include "report/analysis/comparison.h"
#include "report/data/study.h"

/* What the stop rules make a contest ask. */
typedef enum {
    QUESTION_QUALITY, /* who ends with the best cost, within a budget */
    QUESTION_TARGET,  /* who reaches a target, and how soon */
    QUESTION_SPEED,   /* who does the same work, with the same result, in the least time */
} Question;

/* What is compared. Less is better, and a time is taken as its logarithm. */
typedef enum { MEASURE_SCORE, MEASURE_TO_TARGET, MEASURE_SECONDS, MEASURE_TO_BEST } Measure;

/* Runs that crashed, hung or found nothing feasible, among all that were made. */
typedef struct {
    size_t failed, made;
} Failures;

/* Whether the first failed so much more often that a lead in its other runs proves nothing. */
gboolean failures_exceed(Failures first, Failures second);

/* A configuration's figures. Each is a mean over the compared instances, which count alike. */
typedef struct {
    const Configuration *configuration;
    size_t column; /* in the comparisons */
    size_t place;  /* from 1; equal values share it */
    double value;  /* of the contest's measure */
    double score, seconds, seconds_to_best;
    size_t wins;       /* the instances on which no other has a better value */
    size_t hits, runs; /* on the instances that have a goal */
    Failures failures; /* on all the instances, compared or not */
} Standing;

typedef struct {
    const Instance *instance;
    Pair pair;
} InstanceTest;

typedef struct {
    const char *problem;
    char *title;           /* NULL if it is the only contest */
    GPtrArray *instances;  /* all that were planned */
    GPtrArray *compared;   /* those that count in the standings */
    GPtrArray *incomplete; /* left out: a configuration has no finished run there */
    GPtrArray *gapless;    /* left out: the reference is 0 */
    GPtrArray *aimless;    /* left out: nothing to compare with, for want of a best-known value */
    GPtrArray *entrants;   /* the configurations with a finished run, by column */
    char **short_labels;   /* theirs, for a chart */
    size_t known_count;    /* how many compared instances have a best-known value */

    Question question;
    Measure measure; /* by which everything is ranked, tested and drawn */
    /* A score is the distance from the reference in %, or where most references are 0, in cost. */
    gboolean absolute;
    /* With one instance its repetitions are the blocks, and findings hold for it alone. */
    gboolean by_repetition;

    size_t count; /* of standings: 0 if no instance can be compared */
    Standing *standings;
    size_t baseline;  /* a column, or NOBODY */
    Comparison *main; /* by the measure; NULL without standings */
    /* Beside a question of quality, the times if they tell anything; else NULL. */
    Comparison *speed;
    Measure speed_measure;

    /* The leader against the baseline, or else against the second, on each instance apart. */
    const Standing *rival;
    GArray *instance_tests;
} Contest;

Contest *contest_new(const char *problem);
void contest_free(Contest *contest);

double contest_score(const Contest *contest, const Instance *instance, double cost);
gboolean contest_is_timed(const Contest *contest);
/* A value of the measure as a reader sees it: a score, or seconds. */
double contest_shown(const Contest *contest, double value);
const Group *contest_group(const Contest *contest, const Instance *instance, size_t column);
const char *contest_label(const Contest *contest, size_t column);
const Standing *contest_standing(const Contest *contest, size_t column);

/* FALSE for a lone configuration with no best-known value, which has only itself to go by. */
gboolean contest_has_values(const Contest *contest);
/* Whether there are several configurations, and all have the same value. */
gboolean contest_is_level(const Contest *contest);
/* Whether a run of a compared instance missed its goal. */
gboolean contest_has_misses(const Contest *contest);
/* Whether a loose target ended runs on a compared instance, so that their costs do not compare. */
gboolean contest_is_cut_short(const Contest *contest);
/* The one with the best score: the leader, unless the contest is timed. */
const Standing *contest_best_by_score(const Contest *contest);
/* Whether failed runs are missing from the values. A race counts them as misses, except on an
 * instance that it leaves out. */
gboolean contest_hides_failures(const Contest *contest);
/* Whether these times, which may be NULL, are so short that caches and the order of runs decide. */
gboolean times_are_too_brief(const Comparison *times);

#endif

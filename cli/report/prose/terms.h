/* What the figures of a contest are called. The texts are static. */
#ifndef CLI_REPORT_PROSE_TERMS_H
#define CLI_REPORT_PROSE_TERMS_H

#include "report/analysis/contest.h"
#include "report/document/digits.h"

/* What a hit reaches. */
const char *prose_goal_name(const Contest *contest);

/* Such as "mean gap"; and the same as the heading of a column, with its unit. */
const char *prose_score_name(const Contest *contest);
const char *prose_score_heading(const Contest *contest);
/* What a difference of two scores is counted in, such as "points of gap". */
const char *prose_score_unit(const Contest *contest);

/* The same for the measure by which the contest is ranked, and a sentence that explains it. */
const char *prose_measure_name(const Contest *contest);
const char *prose_measure_heading(const Contest *contest);
char *prose_measure_note(const Contest *contest); /* for g_free() */
Kind prose_measure_kind(const Contest *contest);

/* With the digits that it takes to tell it from `other`: "1.25%", "35 ms". */
Words prose_score(const Contest *contest, double score, double other);
Words prose_value(const Contest *contest, double value, double other);
/* A difference of two values: "0.25 points", "a factor of 1.8". */
Words prose_difference(const Contest *contest, double difference);
/* "46 times as fast" or "in 12% less time", for a ratio of at least 1. */
Words prose_speed_up(double ratio);
/* "is unlikely to be chance (p = 0.031)", or "could be chance (p = 0.25)". */
Words prose_chance(double p);

/* "instance", or "repetition" where those are what is paired. */
const char *prose_block_name(const Contest *contest);

#endif

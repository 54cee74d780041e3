/* Works out what a contest asks, from the rules that stopped its runs. */
#ifndef CLI_REPORT_ANALYSIS_QUESTION_H
#define CLI_REPORT_ANALYSIS_QUESTION_H

#include "report/analysis/contest.h"

/* Whether it asks for the time to a target: one was asked for afterwards, or some run had one that
 * was reached. Then costs do not compare, as a run that stops there ends wherever it happens to. */
gboolean question_is_target(const Contest *contest, const Study *study);

/* Whether the same work gave the same costs, so that only time is left to ask about. It needs the
 * comparison of the scores. */
gboolean question_is_speed(const Contest *contest);

/* Whether one time limit ended all runs on each instance, so that their times tell nothing. */
gboolean question_has_one_deadline(const Contest *contest);

/* Whether two configurations have other limits on time, iterations or stalling; other targets. */
gboolean question_budgets_differ(const Contest *contest, size_t first, size_t second);
gboolean question_targets_differ(const Contest *contest);

#endif

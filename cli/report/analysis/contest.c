#include "report/analysis/contest.h"

#include "report/data/costs.h"

#include <math.h>

/* A stray crash in a large batch does not overturn it. */
#define TELLING_FAILURE_SHARE 0.05

gboolean failures_exceed(Failures first, Failures second)
{
    return (double)first.failed / (double)first.made - (double)second.failed / (double)second.made >
           TELLING_FAILURE_SHARE;
}

Contest *contest_new(const char *problem)
{
    Contest *contest = g_new(Contest, 1);
    *contest = (Contest){.problem = problem,
                         .instances = g_ptr_array_new(),
                         .compared = g_ptr_array_new(),
                         .incomplete = g_ptr_array_new(),
                         .gapless = g_ptr_array_new(),
                         .aimless = g_ptr_array_new(),
                         .entrants = g_ptr_array_new(),
                         .baseline = NOBODY};
    return contest;
}

void contest_free(Contest *contest)
{
    GPtrArray *lists[] = {contest->instances, contest->compared, contest->incomplete,
                          contest->gapless,   contest->aimless,  contest->entrants};
    for (size_t i = 0; i < G_N_ELEMENTS(lists); i++)
        g_ptr_array_unref(lists[i]);
    g_clear_pointer(&contest->main, comparison_free);
    g_clear_pointer(&contest->speed, comparison_free);
    g_clear_pointer(&contest->instance_tests, g_array_unref);
    g_free(contest->standings);
    g_strfreev(contest->short_labels);
    g_free(contest->title);
    g_free(contest);
}

double contest_score(const Contest *contest, const Instance *instance, double cost)
{
    return contest->absolute ? cost_excess(instance, cost, instance->reference)
                             : cost_gap(instance, cost, instance->reference);
}

gboolean contest_is_timed(const Contest *contest)
{
    return contest->measure != MEASURE_SCORE;
}

double contest_shown(const Contest *contest, double value)
{
    return contest_is_timed(contest) ? exp(value) : value;
}

const Group *contest_group(const Contest *contest, const Instance *instance, size_t column)
{
    return instance_group(instance, contest->entrants->pdata[column]);
}

const char *contest_label(const Contest *contest, size_t column)
{
    return ((const Configuration *)contest->entrants->pdata[column])->label;
}

const Standing *contest_standing(const Contest *contest, size_t column)
{
    const Standing *standing = contest->standings;
    while (standing->column != column)
        standing++;
    return standing;
}

gboolean contest_has_values(const Contest *contest)
{
    return contest->count > 1 || contest->known_count > 0 || contest_is_timed(contest);
}

gboolean contest_is_level(const Contest *contest)
{
    return contest->count > 1 && contest->standings[contest->count - 1].place == 1;
}

gboolean contest_has_misses(const Contest *contest)
{
    for (size_t i = 0; i < contest->count; i++)
        if (contest->standings[i].hits < contest->standings[i].runs)
            return TRUE;
    return FALSE;
}

gboolean contest_is_cut_short(const Contest *contest)
{
    for (guint i = 0; i < contest->compared->len; i++)
        if (((const Instance *)contest->compared->pdata[i])->is_cut_short)
            return TRUE;
    return FALSE;
}

const Standing *contest_best_by_score(const Contest *contest)
{
    const Standing *best = contest->standings;
    for (const Standing *it = best + 1; it < contest->standings + contest->count; it++)
        if (it->score < best->score && !sample_same(it->score, best->score))
            best = it;
    return best;
}

gboolean contest_hides_failures(const Contest *contest)
{
    return contest->question != QUESTION_TARGET || contest->incomplete->len > 0;
}

gboolean times_are_too_brief(const Comparison *times)
{
    return times != NULL && times->block_count > 0 &&
           times->means[times->order[times->column_count - 1]] < log(1e-3);
}

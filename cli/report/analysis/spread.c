#include "report/analysis/spread.h"

#include <math.h>

#define MOST_STEPS 200

double *spread_values(const Contest *contest, size_t column)
{
    size_t count = contest->main->block_count;
    double *values = g_new0(double, count + 1);
    for (size_t block = 0; block < count; block++)
        values[block] = contest_shown(contest, comparison_value(contest->main, block, column));
    sample_sort(values, count);
    return values;
}

static double distance_from_best(const Contest *contest, size_t block, size_t column)
{
    double best = INFINITY, own = comparison_value(contest->main, block, column);
    for (size_t other = 0; other < contest->count; other++)
        best = fmin(best, comparison_value(contest->main, block, other));
    return contest_shown(contest, sample_same(own, best) ? 0 : own - best);
}

void spread_profile(const Contest *contest, size_t column, Series *series)
{
    size_t blocks = contest->main->block_count, count = 0;
    g_autofree double *distances = g_new0(double, blocks + 1);
    for (size_t block = 0; block < blocks; block++)
        if (contest->question != QUESTION_TARGET ||
            contest_group(contest, contest->compared->pdata[block], column)->figures.hits > 0)
            distances[count++] = distance_from_best(contest, block, column);
    sample_sort(distances, count);
    double start = contest_shown(contest, 0);
    size_t reached = 0, stride = count / MOST_STEPS + 1;
    while (reached < count && distances[reached] == start)
        reached++;
    series_add(series, start, 100 * (double)reached / (double)blocks);
    while (reached < count) {
        size_t next = MIN(reached + stride, count);
        series_add(series, distances[next - 1], 100 * (double)reached / (double)blocks);
        series_add(series, distances[next - 1], 100 * (double)next / (double)blocks);
        reached = next;
    }
}

static gboolean can_join(const Comparison *comparison, const size_t *order, size_t first,
                         size_t next)
{
    for (size_t i = first; i < next; i++)
        if (comparison_pair(comparison, order[i], order[next]).adjusted_p < SIGNIFICANCE)
            return FALSE;
    return TRUE;
}

size_t *spread_cliques(const Comparison *comparison, const size_t *order, size_t count)
{
    size_t *lasts = g_new0(size_t, count);
    for (size_t first = 0, last = 0; first < count; first++) {
        last = MAX(last, first);
        while (last + 1 < count && can_join(comparison, order, first, last + 1))
            last++;
        lasts[first] = last;
    }
    return lasts;
}

#include "report/analysis/comparison.h"

#include "report/stats/sample.h"

#include <math.h>

Pair pair_test(const double *differences, size_t count)
{
    Pair pair = {.count = count,
                 .least_count = LEAST_BLOCKS,
                 .test = test_signed_rank(differences, count),
                 .difference = test_interval(differences, count)};
    if (count < LEAST_BLOCKS)
        pair.test.p = pair.difference.low = pair.difference.high = NAN;
    pair.adjusted_p = pair.test.p;
    return pair;
}

Verdict pair_verdict(const Pair *pair)
{
    if (pair->count > 0 && pair->test.zero == pair->count)
        return VERDICT_SAME;
    if (!(pair->adjusted_p < SIGNIFICANCE))
        return pair->count < pair->least_count ? VERDICT_TOO_FEW : VERDICT_UNCLEAR;
    return pair->test.effect > 0 ? VERDICT_FIRST : VERDICT_SECOND;
}

static void add_pair(Comparison *comparison, const double *values, size_t first, size_t second)
{
    g_autofree double *differences = g_new0(double, comparison->block_count + 1);
    for (size_t block = 0; block < comparison->block_count; block++) {
        const double *row = values + block * comparison->column_count;
        differences[block] = row[second] - row[first];
    }
    Pair pair = pair_test(differences, comparison->block_count);
    pair.first = first;
    pair.second = second;
    g_array_append_val(comparison->pairs, pair);
}

static gboolean involves(const Pair *pair, size_t column)
{
    return pair->first == column || pair->second == column;
}

/* Corrects the pairs that hold the baseline, or else those that do not. */
static void correct(Comparison *comparison, size_t baseline, gboolean with_baseline, size_t family)
{
    GArray *pairs = comparison->pairs;
    g_autofree double *p = g_new0(double, pairs->len + 1);
    size_t count = 0;
    for (guint i = 0; i < pairs->len; i++)
        if (involves(&g_array_index(pairs, Pair, i), baseline) == with_baseline)
            p[count++] = g_array_index(pairs, Pair, i).test.p;
    test_holm(p, count, family);
    count = 0;
    for (guint i = 0; i < pairs->len; i++) {
        Pair *pair = &g_array_index(pairs, Pair, i);
        if (involves(pair, baseline) == with_baseline) {
            pair->adjusted_p = p[count++];
            pair->least_count = test_least_pairs(family);
        }
    }
}

static void test_pairs(Comparison *comparison, const double *values, size_t baseline, size_t leader)
{
    size_t count = comparison->column_count;
    for (size_t i = 0; i < count; i++) {
        for (size_t j = i + 1; j < count; j++) {
            Pair pair = {.first = comparison->order[i], .second = comparison->order[j]};
            if (count <= MOST_FOR_ALL_PAIRS || i == 0 || involves(&pair, baseline) ||
                involves(&pair, leader))
                add_pair(comparison, values, pair.first, pair.second);
        }
    }
    /* The leader was picked by looking at all pairs, so all count, tested or not. */
    size_t planned = baseline == NOBODY ? 0 : count - 1;
    correct(comparison, baseline, TRUE, planned);
    correct(comparison, baseline, FALSE, count * (count - 1) / 2 - planned);
}

Comparison *comparison_new(double *values, size_t block_count, size_t column_count, size_t baseline,
                           size_t leader)
{
    Comparison *comparison = g_new0(Comparison, 1);
    comparison->values = values;
    comparison->block_count = block_count;
    comparison->column_count = column_count;
    comparison->means = g_new0(double, column_count);
    comparison->mean_ranks = g_new0(double, column_count);
    comparison->pairs = g_array_new(FALSE, FALSE, sizeof(Pair));
    for (size_t column = 0; column < column_count && block_count > 0; column++) {
        for (size_t block = 0; block < block_count; block++)
            comparison->means[column] += values[block * column_count + column];
        comparison->means[column] /= (double)block_count;
    }
    comparison->order = sample_order(comparison->means, column_count);
    comparison->friedman = test_friedman(values, block_count, column_count, comparison->mean_ranks);
    if (block_count < LEAST_BLOCKS || column_count < 3)
        comparison->friedman.p = NAN;
    test_pairs(comparison, values, baseline, leader);
    return comparison;
}

void comparison_free(Comparison *comparison)
{
    g_free(comparison->values);
    g_free(comparison->means);
    g_free(comparison->mean_ranks);
    g_free(comparison->order);
    g_array_unref(comparison->pairs);
    g_free(comparison);
}

double comparison_value(const Comparison *comparison, size_t block, size_t column)
{
    return comparison->values[block * comparison->column_count + column];
}

static Pair turned(Pair pair)
{
    Pair result = pair;
    result.first = pair.second;
    result.second = pair.first;
    result.test.positive = pair.test.negative;
    result.test.negative = pair.test.positive;
    result.test.effect = -pair.test.effect;
    result.difference =
        (Interval){-pair.difference.mean, -pair.difference.high, -pair.difference.low};
    return result;
}

Pair comparison_pair(const Comparison *comparison, size_t first, size_t second)
{
    for (guint i = 0; i < comparison->pairs->len; i++) {
        const Pair *pair = &g_array_index(comparison->pairs, Pair, i);
        if (involves(pair, first) && involves(pair, second))
            return pair->first == first ? *pair : turned(*pair);
    }
    return (Pair){first, second, .adjusted_p = NAN, .difference = {NAN, NAN, NAN}};
}

gboolean comparison_is_flat(const Comparison *comparison)
{
    for (guint i = 0; i < comparison->pairs->len; i++)
        if (pair_verdict(&g_array_index(comparison->pairs, Pair, i)) != VERDICT_SAME)
            return FALSE;
    return TRUE;
}

#include "report/analysis/blocks.h"

#include "report/data/costs.h"

#include <math.h>

double log_seconds(double seconds)
{
    return log(fmax(seconds, 1e-9));
}

double blocks_value(const Contest *contest, const Group *group, Measure measure)
{
    const Figures *figures = &group->figures;
    if (measure == MEASURE_SCORE)
        return contest_score(contest, group->instance, figures->cost.mean);
    return log_seconds(measure == MEASURE_TO_TARGET ? figures->penalised_seconds
                       : measure == MEASURE_SECONDS ? figures->seconds
                                                    : figures->seconds_to_best);
}

/* Repetitions count from 1 without holes, so an index pairs the runs that share a seed. NaN for a
 * run that gives no value; one that failed has missed its target, and gives no other. */
static double value_of_run(const Contest *contest, const Group *group, size_t index,
                           Measure measure)
{
    const Run *run = index < group->run_count ? &group->runs[index] : NULL;
    if (run == NULL || run->result == NULL || (measure != MEASURE_TO_TARGET && !run_is_done(run)))
        return NAN;
    if (measure == MEASURE_SCORE)
        return contest_score(contest, group->instance, run->result->cost);
    return log_seconds(measure == MEASURE_TO_TARGET ? run_penalised_seconds(run)
                       : measure == MEASURE_SECONDS ? run->result->seconds
                                                    : run->result->seconds_to_best);
}

/* With `index` at NOBODY the block is the whole instance; else it is kept only if it is whole. */
static void add_block(GArray *values, const Contest *contest, const Instance *instance,
                      size_t index, Measure measure)
{
    guint start = values->len;
    for (guint column = 0; column < contest->entrants->len; column++) {
        const Group *group = contest_group(contest, instance, column);
        double value = index == NOBODY ? blocks_value(contest, group, measure)
                                       : value_of_run(contest, group, index, measure);
        if (index != NOBODY && isnan(value)) {
            g_array_set_size(values, start);
            return;
        }
        g_array_append_val(values, value);
    }
}

GArray *blocks_values(const Contest *contest, Measure measure, gboolean by_run)
{
    GArray *values = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; i < contest->compared->len; i++) {
        const Instance *instance = g_ptr_array_index(contest->compared, i);
        if (!by_run)
            add_block(values, contest, instance, NOBODY, measure);
        else
            for (size_t index = 0; index < contest_group(contest, instance, 0)->run_count; index++)
                add_block(values, contest, instance, index, measure);
    }
    return values;
}

Comparison *blocks_compare(const Contest *contest, Measure measure, size_t leader)
{
    GArray *values = blocks_values(contest, measure, contest->by_repetition);
    size_t columns = contest->entrants->len, blocks = values->len / columns;
    return comparison_new((double *)(void *)g_array_free(values, FALSE), blocks, columns,
                          contest->baseline, leader);
}

static Pair test_instance(const Contest *contest, const Group *first, const Group *second)
{
    g_autofree double *differences = g_new0(double, first->run_count + 1);
    size_t count = 0;
    for (size_t index = 0; index < first->run_count; index++) {
        differences[count] = value_of_run(contest, second, index, contest->measure) -
                             value_of_run(contest, first, index, contest->measure);
        count += isnan(differences[count]) ? 0 : 1;
    }
    return pair_test(differences, count);
}

GArray *blocks_test_instances(const Contest *contest, size_t first, size_t second)
{
    size_t count = contest->compared->len, columns = contest->entrants->len;
    GArray *tests = g_array_new(FALSE, FALSE, sizeof(InstanceTest));
    g_autofree double *p = g_new0(double, count + 1);
    for (guint i = 0; i < count; i++) {
        InstanceTest test = {.instance = g_ptr_array_index(contest->compared, i)};
        test.pair = test_instance(contest, contest_group(contest, test.instance, first),
                                  contest_group(contest, test.instance, second));
        p[i] = test.pair.test.p;
        g_array_append_val(tests, test);
    }
    /* The two were picked after the runs, so every pair that might have been picked counts. */
    size_t choices = second == contest->baseline ? columns - 1 : columns * (columns - 1) / 2;
    test_holm(p, count, count * choices);
    for (guint i = 0; i < count; i++) {
        Pair *pair = &g_array_index(tests, InstanceTest, i).pair;
        pair->adjusted_p = p[i];
        pair->least_count = test_least_pairs(count * choices);
    }
    return tests;
}

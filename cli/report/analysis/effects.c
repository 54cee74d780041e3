#include "report/analysis/effects.h"

#include "report/analysis/blocks.h"

#include <math.h>

/* The share of its greatest size by which an effect must change for an interaction to matter. */
#define TELLING_CHANGE 0.25

gboolean level_test_is_clear(const LevelTest *test)
{
    return test->adjusted_p < SIGNIFICANCE;
}

gboolean effect_is_clear(const Effect *effect)
{
    return level_test_is_clear(&effect->test) && effect->disputed_by == NOBODY &&
           effect->steadier == NOBODY;
}

gboolean interaction_matters(const Interaction *interaction)
{
    const Comparison *sizes = interaction->test.levels;
    double least = sizes->means[sizes->order[0]];
    double most = sizes->means[sizes->order[sizes->column_count - 1]];
    return level_test_is_clear(&interaction->test) && most - least >= TELLING_CHANGE * most;
}

const char *effect_level(const Effect *effect, size_t level)
{
    return effect->factor->levels->pdata[level];
}

typedef struct {
    const Contest *contest;
    const Grid *grid;
    const GArray *runs; /* the contest's values, by run */
} Design;

static double p_of(const Comparison *levels)
{
    return levels->column_count == 2 ? g_array_index(levels->pairs, Pair, 0).test.p
                                     : levels->friedman.p;
}

/* For each row of `values` and each level of `factor`, the weighted sum over the configurations. */
static Comparison *compare_sums(const Design *design, const double *values, size_t rows,
                                const Factor *factor, const double *weights, size_t leader)
{
    const GArray *columns = design->grid->columns;
    size_t levels = factor->levels->len, width = design->contest->count;
    double *sums = g_new0(double, rows *levels + 1);
    for (size_t row = 0; row < rows; row++)
        for (guint i = 0; i < columns->len; i++)
            sums[row * levels + factor->level_of[i]] +=
                weights[i] * values[row * width + g_array_index(columns, size_t, i)];
    return comparison_new(sums, rows, levels, NOBODY, leader);
}

static LevelTest test_sums(const Design *design, const Factor *factor, const double *weights)
{
    const Contest *contest = design->contest;
    Comparison *levels = compare_sums(design, contest->main->values, contest->main->block_count,
                                      factor, weights, NOBODY);
    Comparison *runs =
        compare_sums(design, (const double *)(const void *)design->runs->data,
                     design->runs->len / contest->count, factor, weights, levels->order[0]);
    return (LevelTest){
        levels,      runs, p_of(runs), p_of(runs), contest->by_repetition ? NAN : p_of(levels),
        LEAST_BLOCKS};
}

static void level_test_clear(const LevelTest *test)
{
    comparison_free(test->levels);
    comparison_free(test->runs);
}

static size_t find_steadier(const Design *design, const Factor *factor, size_t best)
{
    const GArray *columns = design->grid->columns;
    g_autofree Failures *sums = g_new0(Failures, factor->levels->len);
    for (guint i = 0; i < columns->len; i++) {
        Failures own =
            contest_standing(design->contest, g_array_index(columns, size_t, i))->failures;
        sums[factor->level_of[i]].failed += own.failed;
        sums[factor->level_of[i]].made += own.made;
    }
    for (size_t level = 0; level < factor->levels->len; level++)
        if (contest_hides_failures(design->contest) && failures_exceed(sums[best], sums[level]))
            return level;
    return NOBODY;
}

static Effect effect_of(const Design *design, const Factor *factor)
{
    guint count = design->grid->columns->len, levels = factor->levels->len;
    g_autofree double *weights = g_new(double, count);
    for (guint i = 0; i < count; i++)
        weights[i] = (double)levels / count;
    Effect effect = {factor, .test = test_sums(design, factor, weights), .disputed_by = NOBODY};
    const Comparison *means = effect.test.levels;
    effect.best = means->order[0];
    effect.worst = means->order[levels - 1];
    effect.steadier = find_steadier(design, factor, effect.best);
    effect.size = means->means[effect.worst] - means->means[effect.best];
    for (size_t i = levels; i-- > 1;) {
        Pair pair = comparison_pair(effect.test.runs, effect.best, means->order[i]);
        if (pair_verdict(&pair) == VERDICT_SECOND)
            effect.disputed_by = means->order[i];
    }
    return effect;
}

/* The effect is taken of the setting with fewer levels, since its best and worst then leave out the
 * least. Without an interaction, its size is alike at every level of the other. */
static Interaction interaction_of(const Design *design, const Effect *larger, const Effect *smaller)
{
    gboolean is_turned = smaller->factor->levels->len < larger->factor->levels->len;
    const Effect *of = is_turned ? smaller : larger, *on = is_turned ? larger : smaller;
    guint count = design->grid->columns->len;
    double share = (double)of->factor->levels->len * on->factor->levels->len / count;
    g_autofree double *weights = g_new(double, count);
    for (guint i = 0; i < count; i++) {
        size_t level = of->factor->level_of[i];
        weights[i] = level == of->worst ? share : level == of->best ? -share : 0;
    }
    return (Interaction){of, on, test_sums(design, on->factor, weights)};
}

static void correct(const GPtrArray *tests)
{
    g_autofree double *p = g_new0(double, tests->len + 1);
    g_autofree double *general_p = g_new0(double, tests->len + 1);
    for (guint i = 0; i < tests->len; i++) {
        p[i] = ((const LevelTest *)tests->pdata[i])->p;
        general_p[i] = ((const LevelTest *)tests->pdata[i])->general_p;
    }
    test_holm(general_p, tests->len, tests->len);
    test_holm(p, tests->len, tests->len);
    for (guint i = 0; i < tests->len; i++) {
        LevelTest *test = tests->pdata[i];
        test->adjusted_p = p[i];
        test->general_p = general_p[i];
        if (test->levels->column_count == 2)
            test->least_count = test_least_pairs(tests->len);
    }
}

static int compare_effects(const void *first, const void *second)
{
    double a = ((const Effect *)first)->size, b = ((const Effect *)second)->size;
    return (a < b) - (a > b);
}

static int compare_interactions(const void *first, const void *second)
{
    double a = ((const Interaction *)first)->test.p, b = ((const Interaction *)second)->test.p;
    return (a > b) - (a < b);
}

static void add_interactions(Effects *effects, const Design *design)
{
    const Effect *list = &g_array_index(effects->effects, Effect, 0);
    for (guint i = 0; i < effects->effects->len; i++) {
        for (guint j = i + 1; j < effects->effects->len; j++) {
            Interaction interaction = interaction_of(design, &list[i], &list[j]);
            g_array_append_val(effects->interactions, interaction);
        }
    }
    g_array_sort(effects->interactions, compare_interactions);
    g_autoptr(GPtrArray) tests = g_ptr_array_new();
    for (guint i = 0; i < effects->interactions->len; i++)
        g_ptr_array_add(tests, &g_array_index(effects->interactions, Interaction, i).test);
    correct(tests);
}

Effects *effects_of(const Contest *contest, const Grid *grid)
{
    g_autoptr(GArray) runs = blocks_values(contest, contest->measure, TRUE);
    Design design = {contest, grid, runs};
    Effects *effects = g_new(Effects, 1);
    *effects = (Effects){grid, g_array_new(FALSE, FALSE, sizeof(Effect)),
                         g_array_new(FALSE, FALSE, sizeof(Interaction))};
    for (guint i = 0; i < grid->factors->len; i++) {
        Effect effect = effect_of(&design, grid->factors->pdata[i]);
        g_array_append_val(effects->effects, effect);
    }
    g_array_sort(effects->effects, compare_effects);
    g_autoptr(GPtrArray) tests = g_ptr_array_new();
    for (guint i = 0; i < effects->effects->len; i++)
        g_ptr_array_add(tests, &g_array_index(effects->effects, Effect, i).test);
    correct(tests);
    add_interactions(effects, &design);
    return effects;
}

void effects_free(Effects *effects)
{
    for (guint i = 0; i < effects->effects->len; i++)
        level_test_clear(&g_array_index(effects->effects, Effect, i).test);
    for (guint i = 0; i < effects->interactions->len; i++)
        level_test_clear(&g_array_index(effects->interactions, Interaction, i).test);
    g_array_unref(effects->effects);
    g_array_unref(effects->interactions);
    g_free(effects);
}

double *effects_cell_means(const Contest *contest, const Grid *grid, const Factor *rows,
                           const Factor *columns)
{
    size_t width = columns->levels->len, cells = rows->levels->len * width;
    double *means = g_new0(double, cells);
    for (guint i = 0; i < grid->columns->len; i++)
        means[rows->level_of[i] * width + columns->level_of[i]] +=
            contest->main->means[g_array_index(grid->columns, size_t, i)] * (double)cells /
            grid->columns->len;
    return means;
}

#include "report/analysis/outsiders.h"

#include "report/data/costs.h"

#include <math.h>

static gboolean has_means(const Contest *contest, const External *external)
{
    for (guint i = 0; i < contest->compared->len; i++)
        if (!isnan(external_on(external, contest->compared->pdata[i])->mean))
            return TRUE;
    return FALSE;
}

static Outsider outsider_of(const Contest *contest, const External *external)
{
    gboolean by_mean = has_means(contest, external), is_cut_short = FALSE;
    Outsider outsider = {.external = external};
    Mean theirs = {0}, ours = {0};
    g_autofree double *differences = g_new0(double, contest->compared->len);
    for (guint i = 0; i < contest->compared->len; i++) {
        const Instance *instance = contest->compared->pdata[i];
        const ExternalFigures *figures = external_on(external, instance);
        const Figures *own = &instance_group(instance, contest->standings->configuration)->figures;
        double cost = by_mean ? figures->mean : figures->best;
        double score = contest_score(contest, instance, cost);
        double own_score = contest_score(contest, instance, by_mean ? own->cost.mean : own->best);
        if (isnan(cost) || isnan(score - own_score))
            continue;
        differences[theirs.count] = score - own_score;
        mean_add(&theirs, score);
        mean_add(&ours, own_score);
        is_cut_short |= instance->is_cut_short;
        outsider.records += cost_excess(instance, cost, instance->best_known) < 0;
    }
    outsider.score = mean_value(theirs);
    outsider.own_score = mean_value(ours);
    outsider.pair = pair_test(differences, theirs.count);
    outsider.validity = is_cut_short                  ? TEST_CUT_SHORT
                        : !by_mean                    ? TEST_ONLY_BEST
                        : theirs.count < LEAST_BLOCKS ? TEST_TOO_FEW
                                                      : TEST_VALID;
    if (outsider.validity != TEST_VALID)
        outsider.pair.test.p = NAN;
    return outsider;
}

/* The leader was picked after the runs, so every configuration that might have led counts. */
static void correct(GArray *outsiders, size_t configurations)
{
    size_t family = outsiders->len * configurations;
    g_autofree double *p = g_new0(double, outsiders->len + 1);
    for (guint i = 0; i < outsiders->len; i++)
        p[i] = g_array_index(outsiders, Outsider, i).pair.test.p;
    test_holm(p, outsiders->len, family);
    for (guint i = 0; i < outsiders->len; i++) {
        g_array_index(outsiders, Outsider, i).pair.adjusted_p = p[i];
        g_array_index(outsiders, Outsider, i).pair.least_count = test_least_pairs(family);
    }
}

GArray *outsiders_of(const Contest *contest, const Study *study)
{
    GArray *outsiders = g_array_new(FALSE, FALSE, sizeof(Outsider));
    for (guint i = 0; contest->count > 0 && i < study->externals->len; i++) {
        Outsider outsider = outsider_of(contest, study->externals->pdata[i]);
        if (outsider.pair.count > 0)
            g_array_append_val(outsiders, outsider);
    }
    correct(outsiders, contest->count);
    return outsiders;
}

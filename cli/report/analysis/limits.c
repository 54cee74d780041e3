#include "report/analysis/limits.h"

#include "report/analysis/blocks.h"
#include "store/histogram.h"

#include <math.h>
#include <string.h>

const char *limit_setting(GateName gate)
{
    return gate == GATE_INITIAL ? "limit" : "search-limit";
}

static gboolean limit_is_on(const Recipe *recipe, GateName gate)
{
    const char *value = recipe_value(recipe, limit_setting(gate));
    if (gate == GATE_SEARCH && g_strcmp0(recipe_value(recipe, "search"), "none") == 0)
        return FALSE;
    /* One that nobody set, and that the search may or may not use, is no limit to report on. */
    if (g_strcmp0(value, "auto") == 0)
        return recipe_setting(recipe, limit_setting(gate))->is_given;
    return value != NULL && strcmp(value, "off") != 0;
}

double limit_own_discards(const Limit *limit)
{
    double passed = 1;
    for (GateName gate = 0; gate < GATE_COUNT; gate++)
        if (!limit_is_on(limit->twin, gate))
            passed *= 1 - fmax(limit->overall.discarded[gate], 0) / 100;
    return 100 * (1 - passed);
}

static const Gate *gate_of(const Run *run, GateName name)
{
    return run_is_done(run) ? run->result->gates[name] : NULL;
}

GateTotal gate_total(const Group *group, GateName name)
{
    GateTotal total = {0};
    Mean limit = {0}, mean = {0}, correlation = {0};
    for (const Run *run = group->runs; run < group->runs + group->run_count; run++) {
        const Gate *gate = gate_of(run, name);
        if (gate == NULL)
            continue;
        total.seen += gate->seen;
        total.discarded += gate->discarded;
        total.closed_runs += gate_is_closed(gate) ? 1 : 0;
        mean_add(&limit, gate->limit);
        mean_add(&mean, gate->mean);
        mean_add(&correlation, gate->correlation);
    }
    total.limit = mean_value(limit);
    total.mean = mean_value(mean);
    total.correlation = mean_value(correlation);
    return total;
}

void gate_add_counts(const Group *group, GateName name, double counts[GRASP_GATE_BINS])
{
    for (const Run *run = group->runs; run < group->runs + group->run_count; run++) {
        const Gate *gate = gate_of(run, name);
        if (gate != NULL)
            histogram_add(counts, gate->first_bin, gate->histogram);
    }
}

/* All that decides a run, with the gates from `first_off` to before `end_off` open. `algorithm`
 * only names other settings, and bounds only serve a limit. */
static char *key_of(const Recipe *recipe, GateName first_off, GateName end_off)
{
    static const char *const ignored[] = {
        "algorithm", "limit", "search-limit", "bounds", "lower-bound", "upper-bound", NULL};
    GString *key = g_string_new(recipe->problem);
    for (guint i = 0; i < recipe->settings->len; i++) {
        const Setting *setting = &g_array_index(recipe->settings, Setting, i);
        if (setting->value != NULL && !g_strv_contains(ignored, setting->name))
            g_string_append_printf(key, "\n%s=%s", setting->name, setting->value);
    }
    for (GateName gate = 0; gate < GATE_COUNT; gate++)
        if (limit_is_on(recipe, gate) && (gate < first_off || gate >= end_off))
            g_string_append_printf(key, "\n%s=%s", limit_setting(gate),
                                   recipe_value(recipe, limit_setting(gate)));
    return g_string_free(key, FALSE);
}

/* The recipe without any limit if it was run, else one that lacks just one of the two. */
static const Recipe *find_twin(GHashTable *by_key, const Recipe *recipe)
{
    static const GateName switched_off[][2] = {
        {GATE_INITIAL, GATE_COUNT}, {GATE_INITIAL, GATE_SEARCH}, {GATE_SEARCH, GATE_COUNT}};
    g_autofree char *own = key_of(recipe, GATE_COUNT, GATE_COUNT);
    for (size_t i = 0; i < G_N_ELEMENTS(switched_off); i++) {
        g_autofree char *key = key_of(recipe, switched_off[i][0], switched_off[i][1]);
        if (strcmp(key, own) != 0 && g_hash_table_contains(by_key, key))
            return g_hash_table_lookup(by_key, key);
    }
    return NULL;
}

static LimitEffect effect_on(const Group *group, const Recipe *twin)
{
    LimitEffect effect = {group, .time_saved = NAN, .more_iterations = NAN, .quality_lost = NAN};
    for (GateName gate = 0; gate < GATE_COUNT; gate++) {
        GateTotal total = gate_total(group, gate);
        gboolean on = limit_is_on(group->recipe, gate) && total.seen > 0;
        effect.discarded[gate] = on ? 100 * total.discarded / total.seen : NAN;
        effect.closed_runs += total.closed_runs;
        effect.correlation[gate] = on ? total.correlation : NAN;
    }
    const Group *other = twin != NULL ? instance_group(group->instance, twin->configuration) : NULL;
    if (other == NULL || other->figures.done == 0)
        return effect;
    const Figures *with = &group->figures, *without = &other->figures;
    if (!groups_share_deadline(group, other))
        effect.time_saved =
            -100 * expm1(log_seconds(with->seconds) - log_seconds(without->seconds));
    effect.more_iterations = 100 * (fmax(with->iterations, 1) / fmax(without->iterations, 1) - 1);
    if (!group->instance->is_cut_short)
        effect.quality_lost = with->distance - without->distance;
    return effect;
}

static LimitEffect mean_effect(const GArray *effects)
{
    Mean discarded[GATE_COUNT] = {{0}}, correlation[GATE_COUNT] = {{0}};
    size_t closed_runs = 0;
    gboolean is_cut_short = FALSE;
    Mean time = {0}, iterations = {0}, quality = {0};
    for (guint i = 0; i < effects->len; i++) {
        const LimitEffect *effect = &g_array_index(effects, LimitEffect, i);
        for (GateName gate = 0; gate < GATE_COUNT; gate++) {
            mean_add(&discarded[gate], effect->discarded[gate]);
            mean_add(&correlation[gate], effect->correlation[gate]);
        }
        mean_add(&time, log1p(-effect->time_saved / 100));
        mean_add(&iterations, log1p(effect->more_iterations / 100));
        closed_runs += effect->closed_runs;
        is_cut_short |= effect->group->instance->is_cut_short;
        mean_add(&quality, effect->quality_lost);
    }
    LimitEffect mean = {.time_saved = -100 * expm1(mean_value(time)),
                        .more_iterations = 100 * expm1(mean_value(iterations)),
                        .quality_lost = is_cut_short ? NAN : mean_value(quality),
                        .closed_runs = closed_runs};
    for (GateName gate = 0; gate < GATE_COUNT; gate++) {
        mean.discarded[gate] = mean_value(discarded[gate]);
        mean.correlation[gate] = mean_value(correlation[gate]);
    }
    return mean;
}

static void limit_free(void *limit)
{
    g_array_unref(((Limit *)limit)->effects);
    g_free(limit);
}

static Limit *limit_new(const Study *study, const Recipe *recipe, const Recipe *twin)
{
    Limit *limit = g_new0(Limit, 1);
    *limit = (Limit){recipe, twin, .effects = g_array_new(FALSE, FALSE, sizeof(LimitEffect))};
    for (guint i = 0; i < study->instances->len; i++) {
        const Group *group =
            instance_group(g_ptr_array_index(study->instances, i), recipe->configuration);
        if (group == NULL || group->recipe != recipe || group->figures.done == 0)
            continue;
        LimitEffect effect = effect_on(group, twin);
        g_array_append_val(limit->effects, effect);
    }
    limit->overall = mean_effect(limit->effects);
    return limit;
}

GPtrArray *limits_of(const Study *study)
{
    g_autoptr(GHashTable) by_key = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    /* Backwards, so that of equal recipes the first stays. */
    for (guint i = study->recipes->len; i-- > 0;) {
        Recipe *recipe = g_ptr_array_index(study->recipes, i);
        g_hash_table_insert(by_key, key_of(recipe, GATE_COUNT, GATE_COUNT), recipe);
    }
    GPtrArray *limits = g_ptr_array_new_with_free_func(limit_free);
    for (guint i = 0; i < study->recipes->len; i++) {
        const Recipe *recipe = g_ptr_array_index(study->recipes, i);
        if (!limit_is_on(recipe, GATE_INITIAL) && !limit_is_on(recipe, GATE_SEARCH))
            continue;
        Limit *limit = limit_new(study, recipe, find_twin(by_key, recipe));
        if (limit->effects->len > 0)
            g_ptr_array_add(limits, limit);
        else
            limit_free(limit);
    }
    return limits;
}

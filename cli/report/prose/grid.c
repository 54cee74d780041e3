#include "report/prose/grid.h"

#include "report/prose/list.h"
#include "report/prose/terms.h"

#include <math.h>

char *prose_factor(const Factor *factor)
{
    g_autofree char *followers = list_join(factor->followers, 3);
    return factor->followers->len > 0 ? g_strdup_printf("%s (with %s)", factor->name, followers)
                                      : g_strdup(factor->name);
}

/* That the levels differ does not yet make the best one clearly best, nor best on every instance.
 */
static void add_reservations(GPtrArray *sentences, const Contest *contest, const Effect *effect)
{
    const Comparison *levels = effect->test.levels;
    const char *best = effect_level(effect, effect->best);
    g_autoptr(GPtrArray) close = list_new(), against = list_new();
    for (size_t i = 1; levels->column_count > 2 && i < levels->column_count; i++) {
        Pair pair = comparison_pair(effect->test.runs, effect->best, levels->order[i]);
        if (pair_verdict(&pair) != VERDICT_FIRST)
            list_add(close, "%s", effect_level(effect, levels->order[i]));
    }
    g_autofree char *names = list_join(close, 4);
    if (close->len > 0)
        list_add(sentences, "%s = %s is not clearly better than %s.", effect->factor->name, best,
                 names);
    if (contest->by_repetition)
        return;
    for (size_t block = 0; block < levels->block_count; block++) {
        double own = comparison_value(levels, block, effect->best),
               other = comparison_value(levels, block, effect->worst);
        if (own > other && !sample_same(own, other))
            list_add(against, "%s", ((const Instance *)contest->compared->pdata[block])->name);
    }
    g_autofree char *exceptions = list_join(against, 4);
    list_add(sentences, "%s = %s is better than %s on %zu of %s%s%s; %s.", effect->factor->name,
             best, effect_level(effect, effect->worst),
             comparison_pair(levels, effect->best, effect->worst).test.positive,
             words_count(levels->block_count, "instance").text,
             against->len > 0 ? ", but worse on " : "", exceptions,
             effect->test.general_p < SIGNIFICANCE
                 ? "an effect can be expected on others like them too"
                 : "that is not enough to expect an effect on others");
}

static void add_clear_effect(GPtrArray *sentences, const Contest *contest, const Effects *effects,
                             const Effect *effect, gboolean is_first)
{
    double best = effect->test.levels->means[effect->best], worst = best + effect->size;
    gboolean is_largest =
        effects->effects->len > 1 && effect == (const void *)effects->effects->data;
    g_autofree char *name = prose_factor(effect->factor);
    g_autoptr(GString) text = g_string_new(NULL);
    if (effects->grid->section != NULL)
        g_string_printf(text, "Within “%s”, the", effects->grid->section);
    else
        g_string_assign(text, "The");
    g_string_append_printf(
        text, " setting %s matters%s: %s = %s gives a %s of %s, against %s for %s, which %s%s.",
        name,
        is_largest ? " most"
        : is_first ? ""
                   : " too",
        effect->factor->name, effect_level(effect, effect->best), prose_measure_name(contest),
        prose_value(contest, best, worst).text, prose_value(contest, worst, best).text,
        effect_level(effect, effect->worst), contest->by_repetition ? "" : "on these instances ",
        prose_chance(effect->test.adjusted_p).text);
    list_add(sentences, "%s", text->str);
    add_reservations(sentences, contest, effect);
}

static void add_unclear_effects(GPtrArray *sentences, const Contest *contest,
                                const Effects *effects)
{
    g_autoptr(GPtrArray) names = list_new();
    double largest = 0;
    size_t needed = 0, rows = 0;
    for (guint i = 0; i < effects->effects->len; i++) {
        const Effect *effect = &g_array_index(effects->effects, Effect, i);
        if (level_test_is_clear(&effect->test))
            continue;
        rows = effect->test.runs->block_count;
        g_ptr_array_add(names, prose_factor(effect->factor));
        largest = fmax(largest, effect->size);
        needed = MAX(needed, effect->test.least_count);
    }
    if (names->len == 0)
        return;
    g_autofree char *joined = list_join(names, 6);
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "There is no clear effect of %s", joined);
    if (effects->grid->section != NULL)
        g_string_append_printf(text, " within “%s”", effects->grid->section);
    g_string_append_printf(text, ": from the best level to the worst, the %s changes by %s%s.",
                           prose_measure_name(contest), names->len > 1 ? "at most " : "",
                           prose_difference(contest, largest).text);
    if (rows < needed)
        g_string_append_printf(
            text, " The data are too few to tell: that takes at least %s of each configuration.",
            words_count(needed, "run").text);
    list_add(sentences, "%s", text->str);
}

static void add_interaction(GPtrArray *sentences, const Contest *contest, const Interaction *it)
{
    const Comparison *sizes = it->test.levels;
    size_t least = sizes->order[0], most = sizes->order[sizes->column_count - 1];
    list_add(
        sentences,
        "The effect of %s depends on %s: %s beats %s by %s at %s = %s, %s by %s at %s, which %s.",
        it->of->factor->name, it->on->factor->name, effect_level(it->of, it->of->best),
        effect_level(it->of, it->of->worst), prose_difference(contest, sizes->means[most]).text,
        it->on->factor->name, effect_level(it->on, most),
        sizes->means[least] < 0 ? "but loses" : "and",
        prose_difference(contest, fabs(sizes->means[least])).text, effect_level(it->on, least),
        prose_chance(it->test.adjusted_p).text);
}

static void add_dispute(GPtrArray *sentences, const Contest *contest, const Effect *effect)
{
    const char *name = effect->factor->name, *best = effect_level(effect, effect->best);
    if (!level_test_is_clear(&effect->test))
        return;
    if (effect->steadier != NOBODY)
        list_add(sentences, "%s = %s has the best %s, but more of its runs failed than with %s.",
                 name, best, prose_measure_name(contest), effect_level(effect, effect->steadier));
    else if (effect->disputed_by != NOBODY)
        list_add(sentences,
                 "On %s the %s and the ranks disagree: %s has the best mean, but %s is clearly "
                 "more often the better.",
                 name, prose_measure_name(contest), best,
                 effect_level(effect, effect->disputed_by));
}

gboolean prose_add_effects(GPtrArray *sentences, const Contest *contest, const Effects *effects)
{
    guint start = sentences->len;
    for (guint i = 0; i < effects->effects->len; i++) {
        const Effect *effect = &g_array_index(effects->effects, Effect, i);
        if (effect_is_clear(effect))
            add_clear_effect(sentences, contest, effects, effect, sentences->len == start);
    }
    for (guint i = 0; i < effects->interactions->len; i++) {
        const Interaction *interaction = &g_array_index(effects->interactions, Interaction, i);
        if (interaction_matters(interaction))
            add_interaction(sentences, contest, interaction);
    }
    gboolean has_clear = sentences->len > start;
    for (guint i = 0; i < effects->effects->len; i++)
        add_dispute(sentences, contest, &g_array_index(effects->effects, Effect, i));
    add_unclear_effects(sentences, contest, effects);
    return has_clear;
}

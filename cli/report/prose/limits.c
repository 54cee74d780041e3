/* Says what the acceptance limits bought. */
#include "report/document/plot.h"
#include "report/prose/prose.h"

#include <math.h>

static void widen(Extent *extent, double value)
{
    *extent = (Extent){fmin(extent->low, value), fmax(extent->high, value)};
}

/* "12" or "12 to 40". */
static Words span_words(Extent extent, int decimals)
{
    Words low = words_fixed(extent.low, decimals), high = words_fixed(extent.high, decimals);
    if (!g_str_equal(low.text, high.text)) {
        g_strlcat(low.text, " to ", sizeof low.text);
        g_strlcat(low.text, high.text, sizeof low.text);
    }
    return low;
}

/* "12 to 40% less", "5% more", or "between 9% less and 30% more". */
static void append_change(GString *text, Extent change, int decimals, const char *unit,
                          const char *less, const char *more)
{
    if (change.low < 0 && change.high > 0)
        g_string_append_printf(text, "between %s%s %s and %s%s %s",
                               words_fixed(-change.low, decimals).text, unit, less,
                               words_fixed(change.high, decimals).text, unit, more);
    else if (change.high > 0)
        g_string_append_printf(text, "%s%s %s", span_words(change, decimals).text, unit, more);
    else
        g_string_append_printf(text, "%s%s %s",
                               span_words((Extent){-change.high, -change.low}, decimals).text, unit,
                               less);
}

/* Under a time limit, what a gate saves is spent on more starts. */
static void append_effort(GString *text, Extent time, Extent iterations)
{
    gboolean has_time = time.low <= time.high;
    g_string_append(text, has_time ? "took " : "made ");
    append_change(text, has_time ? time : iterations, 0, "%", has_time ? "less" : "fewer", "more");
    g_string_append(text, has_time ? " time" : " iterations in the same time");
}

static gboolean has_gaps(const GPtrArray *limits)
{
    for (guint i = 0; i < limits->len; i++) {
        const GArray *effects = ((const Limit *)limits->pdata[i])->effects;
        for (guint j = 0; j < effects->len; j++)
            if (isnan(g_array_index(effects, LimitEffect, j).group->instance->best_known))
                return FALSE;
    }
    return TRUE;
}

static void append_quality(GString *text, Extent lost, const GPtrArray *limits)
{
    double most = fmax(-lost.low, lost.high);
    if (lost.low > lost.high)
        return;
    g_string_append_printf(text, ", and the mean %s was ",
                           has_gaps(limits) ? "gap" : "distance from the best");
    if (most < 1e-12)
        g_string_append(text, "the same");
    else
        append_change(text, lost, most < 0.1 ? 3 : 2, " points", "lower", "higher");
}

char *prose_limits(const GPtrArray *limits)
{
    Extent discarded = {INFINITY, -INFINITY}, time = discarded, iterations = discarded,
           lost = discarded;
    size_t count = 0;
    for (guint i = 0; i < limits->len; i++) {
        const LimitEffect *effect = &((const Limit *)limits->pdata[i])->overall;
        if (isnan(effect->more_iterations))
            continue;
        count++;
        widen(&discarded, limit_own_discards(limits->pdata[i]));
        widen(&time, -effect->time_saved);
        widen(&iterations, effect->more_iterations);
        widen(&lost, effect->quality_lost);
    }
    if (count == 0)
        return NULL;
    const char *subject = count == 1 ? "The acceptance limit" : "The acceptance limits";
    if (discarded.high == 0)
        return g_strdup_printf("%s discarded nothing, and so changed nothing.", subject);
    GString *text = g_string_new(NULL);
    g_string_printf(text,
                    "%s discarded %s%% of the starting solutions. Against the same "
                    "settings without the limit, the runs ",
                    subject, span_words(discarded, discarded.high < 1 ? 2 : 0).text);
    append_effort(text, time, iterations);
    append_quality(text, lost, limits);
    g_string_append_c(text, '.');
    return g_string_free(text, FALSE);
}

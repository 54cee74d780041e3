/* The part of the sheet Acceptance limit that shows where each limit falls among the starts. */
#include "report/analysis/starts.h"
#include "report/sheets/sheets.h"

#include <math.h>

#define MOST_BARS 40

/* The groups whose starts reach a gate alike, and so share a histogram. */
typedef struct {
    char *title;
    GateName gate;
    GPtrArray *groups;
} Histogram;

static void histogram_free(void *pointer)
{
    Histogram *histogram = pointer;
    g_free(histogram->title);
    g_ptr_array_unref(histogram->groups);
    g_free(histogram);
}

/* Draws the outline of each bar, joining bins where there are many. Returns the tallest. */
static double add_bars(Series *series, const Group *group, GateName gate)
{
    double counts[GRASP_GATE_BINS] = {0}, seen = gate_total(group, gate).seen;
    gate_add_counts(group, gate, counts);
    size_t first = 0, end = GRASP_GATE_BINS;
    while (end > 0 && counts[end - 1] == 0)
        end--;
    while (first < end && counts[first] == 0)
        first++;
    /* Rice's rule: more bars than twice the cube root of the count show noise, not shape. */
    double bars = fmin(round(2 * cbrt(seen)), MOST_BARS);
    size_t width = (size_t)fmax(1, ceil((double)(end - first) / bars));
    double tallest = 0;
    series->stroke = STROKE_BACKDROP;
    series_add(series, (double)first / GRASP_GATE_BINS, 0);
    for (size_t bin = first; bin < end; bin += width) {
        double share = 0, right = (double)MIN(bin + width, GRASP_GATE_BINS) / GRASP_GATE_BINS;
        for (size_t i = bin; i < MIN(bin + width, end); i++)
            share += 100 * counts[i] / seen;
        series_add(series, (double)bin / GRASP_GATE_BINS, share);
        series_add(series, right, share);
        series_add(series, right, 0);
        tallest = fmax(tallest, share);
    }
    return tallest;
}

static void add_limit_line(Plot *plot, const Group *group, GateName gate, double height)
{
    double limit = gate_total(group, gate).limit;
    g_autofree char *name = g_strdup_printf("%s %s", limit_setting(gate),
                                            recipe_value(group->recipe, limit_setting(gate)));
    for (guint i = 0; i < plot->series->len; i++)
        if (g_str_equal(((const Series *)plot->series->pdata[i])->name, name))
            return;
    if (isnan(limit) || plot->series->len == MOST_SERIES)
        return;
    Series *series = plot_add_series(plot, name, plot->series->len);
    series_add(series, limit, 0);
    series_add(series, limit, height);
}

/* The groups share their seeds, and so their starts: the one that saw most stands for all. */
static const Group *fullest_group(const Histogram *histogram)
{
    const Group *fullest = histogram->groups->pdata[0];
    for (guint i = 1; i < histogram->groups->len; i++) {
        const Group *group = histogram->groups->pdata[i];
        if (gate_total(group, histogram->gate).seen > gate_total(fullest, histogram->gate).seen)
            fullest = group;
    }
    return fullest;
}

static Plot *histogram_plot(const Histogram *histogram)
{
    Plot *plot = plot_new(PLOT_LINES,
                          histogram->gate == GATE_INITIAL ? "Normalised initial cost"
                                                          : "Normalised cost after descent",
                          "Starts (%)", "%s", histogram->title);
    double tallest =
        add_bars(plot_add_series(plot, "starts", 0), fullest_group(histogram), histogram->gate);
    for (guint i = 0; i < histogram->groups->len; i++)
        add_limit_line(plot, histogram->groups->pdata[i], histogram->gate, 1.2 * tallest);
    return plot;
}

typedef struct {
    GPtrArray *histograms, *varying;
    GHashTable *by_title;
} Gallery;

static void add_to_gallery(Gallery *gallery, const Group *group, GateName gate)
{
    g_autofree char *alpha = starts_label(group->recipe, gallery->varying);
    g_autofree char *title =
        gate == GATE_INITIAL
            ? g_strdup_printf("%s, alpha %s", group->instance->name, alpha)
            : g_strdup_printf("%s, %s", group->instance->name, group->configuration->label);
    Histogram *histogram = g_hash_table_lookup(gallery->by_title, title);
    if (histogram == NULL) {
        histogram = g_new(Histogram, 1);
        *histogram = (Histogram){g_steal_pointer(&title), gate, g_ptr_array_new()};
        g_hash_table_insert(gallery->by_title, histogram->title, histogram);
        g_ptr_array_add(gallery->histograms, histogram);
    }
    g_ptr_array_add(histogram->groups, (void *)group);
}

static GPtrArray *histograms_of(const Analysis *analysis)
{
    g_autoptr(GPtrArray) varying = study_varying_settings(analysis->study);
    g_autoptr(GHashTable) by_title = g_hash_table_new(g_str_hash, g_str_equal);
    Gallery gallery = {g_ptr_array_new_with_free_func(histogram_free), varying, by_title};
    for (guint i = 0; i < analysis->limits->len; i++) {
        const GArray *effects = ((const Limit *)analysis->limits->pdata[i])->effects;
        for (guint j = 0; j < effects->len; j++) {
            const LimitEffect *effect = &g_array_index(effects, LimitEffect, j);
            for (GateName gate = 0; gate < GATE_COUNT; gate++)
                if (!isnan(effect->discarded[gate]))
                    add_to_gallery(&gallery, effect->group, gate);
        }
    }
    return gallery.histograms;
}

void add_histograms(Page *page, const Analysis *analysis)
{
    g_autoptr(GPtrArray) histograms = histograms_of(analysis);
    if (histograms->len == 0)
        return;
    page_add(page, BLOCK_HEADING, "Where the limit falls");
    page_add(page, BLOCK_NOTE,
             "The starts to the right of a limit are discarded. A limit that is learnt is drawn "
             "where it ended, as a mean over the runs. No bar is narrower than %g, so tighter "
             "bounds give more bars.",
             1.0 / GRASP_GATE_BINS);
    size_t count = MIN(histograms->len, MOST_CHARTS);
    if (count < histograms->len)
        page_add(page, BLOCK_NOTE, "Only %zu of the %u histograms are drawn, evenly spread.", count,
                 histograms->len);
    for (size_t i = 0; i < count; i++)
        page_add_plot(page, histogram_plot(histograms->pdata[i * histograms->len / count]));
}

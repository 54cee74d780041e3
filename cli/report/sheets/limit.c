/* The sheet Acceptance limit: what each limit discarded, saved and cost. */
#include "report/sheets/sheets.h"

#include <math.h>

#define MOST_BARS 15

static Table *effects_new(const char *second_heading)
{
    return table_new("Configuration", second_heading, "Starts discarded (%)",
                     "Discarded before the long search (%)", "Time saved (%)",
                     "More iterations (%)", "Quality lost (points of gap)",
                     "Runs with every start discarded", NULL);
}

/* Where a zero is the usual case it is left empty, so that a column of them can be dropped. */
static void add_effect(Table *table, const LimitEffect *effect)
{
    for (GateName gate = 0; gate < GATE_COUNT; gate++)
        table_add_number(table, KIND_SHARE, effect->discarded[gate]);
    table_add_number(table, KIND_SHARE, effect->time_saved);
    table_add_number(table, KIND_SHARE,
                     effect->more_iterations == 0 ? NAN : effect->more_iterations);
    table_add_number(table, KIND_FINE, effect->quality_lost);
    table_add_number(table, KIND_EXACT,
                     effect->closed_runs > 0 ? (double)effect->closed_runs : NAN);
}

static char *label_of(const Limit *limit, const GPtrArray *limits)
{
    const Recipe *recipe = limit->recipe;
    for (guint i = 0; i < limits->len; i++)
        if (((const Limit *)limits->pdata[i])->recipe->problem != recipe->problem)
            return g_strdup_printf("%s (%s)", recipe->configuration->label, recipe->problem);
    return g_strdup(recipe->configuration->label);
}

static Table *overall_table(const GPtrArray *limits)
{
    Table *table = effects_new("Compared with");
    for (guint i = 0; i < limits->len; i++) {
        const Limit *limit = limits->pdata[i];
        g_autofree char *label = label_of(limit, limits);
        table_add_text(table, label);
        table_add_borrowed(table,
                           limit->twin ? limit->twin->configuration->label : "no match was run");
        add_effect(table, &limit->overall);
    }
    table_drop_empty_columns(table, 2);
    return table;
}

typedef struct {
    const char *name;
    size_t offset; /* of a figure in LimitEffect */
} Figure;

static double figure_of(const Limit *limit, const Figure *figure)
{
    return *(const double *)(const void *)((const char *)&limit->overall + figure->offset);
}

/* A series of bars for each of the figures that some limit has. The last figure has no name. */
static Plot *bars_of(const GPtrArray *limits, const Figure *figures, const char *title,
                     const char *unit)
{
    guint count = MIN(limits->len, MOST_BARS);
    g_autofree char *part = g_strdup_printf(" (the first %u of %u)", count, limits->len);
    Plot *plot =
        plot_new(PLOT_BARS, "Configuration", unit, "%s%s", title, count < limits->len ? part : "");
    for (guint i = 0; i < count; i++) {
        g_autofree char *label = label_of(limits->pdata[i], limits);
        plot_add_label(plot, label);
    }
    for (const Figure *figure = figures; figure->name != NULL; figure++) {
        Series *series = plot_add_series(plot, figure->name, plot->series->len);
        for (guint i = 0; i < count; i++)
            series_add(series, 0, figure_of(limits->pdata[i], figure));
        Extent extent = series_extent(series->y);
        if (extent.low > extent.high)
            g_ptr_array_remove(plot->series, series);
    }
    return plot;
}

static void add_overall(Page *page, const GPtrArray *limits)
{
    g_autofree char *sentence = prose_limits(limits);
    if (sentence != NULL)
        page_add(page, BLOCK_LEAD, "%s", sentence);
    page_add(page, BLOCK_HEADING, "What each limit bought");
    page_add(
        page, BLOCK_NOTE,
        "Each is set against the configuration that differs only in lacking it. Figures "
        "are means over the instances, geometric for time and iterations. A negative saving "
        "is a loss, and a negative loss a gain. Statistics says whether they could be chance.");
    static const Figure savings[] = {
        {"Starts discarded", offsetof(LimitEffect, discarded[GATE_INITIAL])},
        {"Discarded before the long search", offsetof(LimitEffect, discarded[GATE_SEARCH])},
        {"Time saved", offsetof(LimitEffect, time_saved)},
        {0}};
    page_add_table(page, overall_table(limits));
    page_add_plot(page, bars_of(limits, savings, "What each limit skipped and saved", "Percent"));
}

static void add_instances(Page *page, const GPtrArray *limits)
{
    page_add(page, BLOCK_HEADING, "Each instance");
    page_add(page, BLOCK_NOTE,
             "The correlation is between a start's cost at the gate and its final cost. Near 0 the "
             "limit picks blindly, and only saves time by searching less.");
    Table *table = effects_new("Instance");
    table_add_column(table, "Correlation");
    table_add_column(table, "Correlation before the long search");
    for (guint i = 0; i < limits->len; i++) {
        const Limit *limit = limits->pdata[i];
        for (guint j = 0; j < limit->effects->len; j++) {
            const LimitEffect *effect = &g_array_index(limit->effects, LimitEffect, j);
            table_add_borrowed(table, limit->recipe->configuration->label)->marks =
                j == 0 ? MARK_RULE : MARK_QUIET;
            table_add_borrowed(table, effect->group->instance->name);
            add_effect(table, effect);
            for (GateName gate = 0; gate < GATE_COUNT; gate++)
                table_add_number(table, KIND_RATIO, effect->correlation[gate]);
        }
    }
    table_drop_empty_columns(table, 2);
    page_add_table(page, table);
}

Page *limit_page(const Analysis *analysis)
{
    const GPtrArray *limits = analysis->limits;
    if (limits->len == 0)
        return NULL;
    Page *page = page_new(PAGE_ARTICLE, "Acceptance limit",
                          "How good the starts were, and what discarding some bought");
    page_add(page, BLOCK_TITLE, "Acceptance limit");
    page_add(page, BLOCK_TEXT,
             "Each iteration builds a start and then improves it. A limit discards a start whose "
             "normalised cost (0 at the good bound, 1 at the bad one) is above it.");
    add_overall(page, limits);
    Page *details = page_new_details();
    add_starts_by_alpha(details, analysis->study);
    add_histograms(details, analysis);
    add_instances(details, limits);
    page_add_details(page, details);
    return page;
}

/* The part of a sheet that shows the mean cost of the starts, by alpha. */
#include "report/analysis/starts.h"
#include "report/sheets/sheets.h"

#define MOST_ALPHAS 25
#define MEAN_COST "Mean normalised initial cost"

static double cost_at(const Starts *starts, size_t instance, size_t column)
{
    return mean_value(starts->costs[instance * starts->labels->len + column]);
}

static Table *alpha_table(const Study *study, const Starts *starts)
{
    Table *table = table_new("Instance", NULL);
    for (guint column = 0; column < starts->labels->len; column++) {
        g_autofree char *heading = g_strconcat("alpha ", starts->labels->pdata[column], NULL);
        table_add_column(table, heading);
    }
    for (guint i = 0; i < study->instances->len; i++) {
        table_add_borrowed(table, ((const Instance *)study->instances->pdata[i])->name);
        for (guint column = 0; column < starts->labels->len; column++)
            table_add_number(table, KIND_FINE, cost_at(starts, i, column));
        table_mark_best(table, starts->labels->len, 1);
    }
    table_drop_empty_columns(table, 1);
    return table;
}

/* A line for each instance from `first` on, as far as the colours last. */
static Plot *alpha_plot(const Study *study, const Starts *starts, size_t first, size_t end)
{
    const Instance *const *instances = (const Instance *const *)study->instances->pdata;
    Plot *plot = plot_new(PLOT_PROFILE, "Alpha", MEAN_COST, "Starts by alpha: %s%s%s",
                          instances[first]->name, end - first > 1 ? " to " : "",
                          end - first > 1 ? instances[end - 1]->name : "");
    for (guint column = 0; column < starts->labels->len; column++)
        plot_add_label(plot, starts->labels->pdata[column]);
    for (size_t i = first; i < end; i++) {
        Series *series = plot_add_series(plot, instances[i]->name, i - first);
        for (guint column = 0; column < starts->labels->len; column++)
            series_add(series, 0, cost_at(starts, i, column));
    }
    return plot;
}

void add_starts_by_alpha(Page *page, const Study *study)
{
    g_auto(Starts) starts = starts_of(study);
    g_autoptr(Table) table = alpha_table(study, &starts);
    if (table_columns(table) == 1)
        return;
    page_add(page, BLOCK_HEADING, MEAN_COST ", by alpha");
    page_add(page, BLOCK_NOTE,
             "Alpha 0 builds greedily and 1 at random. A limit near this mean discards about half "
             "of the starts.");
    gboolean has_lines = table_columns(table) > 2 && starts.labels->len <= MOST_ALPHAS;
    page_add_table(page, g_steal_pointer(&table));
    size_t count = MIN(study->instances->len, 4 * MOST_SERIES);
    size_t charts = (count + MOST_SERIES - 1) / MOST_SERIES;
    for (size_t i = 0; has_lines && i < charts; i++)
        page_add_plot(page,
                      alpha_plot(study, &starts, i * count / charts, (i + 1) * count / charts));
    if (has_lines && count < study->instances->len)
        page_add(page, BLOCK_NOTE, "The charts show only the first %zu instances.", count);
}

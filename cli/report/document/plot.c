#include "report/document/plot.h"

#include <math.h>

static void series_free(void *pointer)
{
    Series *series = pointer;
    g_free(series->name);
    g_array_unref(series->x);
    g_array_unref(series->y);
    g_ptr_array_unref(series->texts);
    g_free(series);
}

Plot *plot_new(PlotKind kind, const char *x_title, const char *y_title, const char *title_format,
               ...)
{
    Plot *plot = g_new0(Plot, 1);
    va_list arguments;
    va_start(arguments, title_format);
    plot->title = g_strdup_vprintf(title_format, arguments);
    va_end(arguments);
    plot->kind = kind;
    plot->x_title = g_strdup(x_title);
    plot->y_title = g_strdup(y_title);
    plot->labels = g_ptr_array_new_with_free_func(g_free);
    plot->series = g_ptr_array_new_with_free_func(series_free);
    return plot;
}

void plot_free(Plot *plot)
{
    g_free(plot->name);
    g_free(plot->title);
    g_free(plot->x_title);
    g_free(plot->y_title);
    g_ptr_array_unref(plot->labels);
    g_ptr_array_unref(plot->series);
    g_free(plot);
}

void plot_add_label(Plot *plot, const char *label)
{
    /* libxlsxwriter cannot cache a range of labels that has an empty cell. */
    g_ptr_array_add(plot->labels, g_strdup(label != NULL && *label != '\0' ? label : " "));
}

Series *plot_add_series(Plot *plot, const char *name, size_t look)
{
    Series *series = g_new(Series, 1);
    *series = (Series){g_strdup(name),
                       look,
                       STROKE_LOOK,
                       g_array_new(FALSE, FALSE, sizeof(double)),
                       g_array_new(FALSE, FALSE, sizeof(double)),
                       g_ptr_array_new_with_free_func(g_free)};
    g_ptr_array_add(plot->series, series);
    return series;
}

Series *plot_add_stroke(Plot *plot, const char *name, Stroke stroke)
{
    Series *series = plot_add_series(plot, name, 0);
    series->stroke = stroke;
    return series;
}

void series_add(Series *series, double x, double y)
{
    g_array_append_val(series->x, x);
    g_array_append_val(series->y, y);
}

void series_add_text(Series *series, double x, double y, const char *text)
{
    series_add(series, x, y);
    g_ptr_array_add(series->texts, g_strdup(text != NULL && *text != '\0' ? text : " "));
}

void series_add_path(Series *series, const double *pairs, size_t count)
{
    if (series->y->len > 0)
        series_add(series, pairs[0], NAN);
    for (size_t i = 0; i < count; i++)
        series_add(series, pairs[2 * i], pairs[2 * i + 1]);
}

Extent series_extent(const GArray *values)
{
    Extent extent = {INFINITY, -INFINITY};
    for (guint i = 0; i < values->len; i++) {
        double value = g_array_index(values, double, i);
        if (isfinite(value))
            extent = (Extent){fmin(extent.low, value), fmax(extent.high, value)};
    }
    return extent;
}

static Extent plot_extent(const Plot *plot, gboolean of_x)
{
    Extent extent = {INFINITY, -INFINITY};
    for (guint i = 0; i < plot->series->len; i++) {
        const Series *series = g_ptr_array_index(plot->series, i);
        Extent part = series_extent(of_x ? series->x : series->y);
        extent = (Extent){fmin(extent.low, part.low), fmax(extent.high, part.high)};
    }
    return extent;
}

Extent plot_x_extent(const Plot *plot)
{
    return plot_extent(plot, TRUE);
}

Extent plot_y_extent(const Plot *plot)
{
    return plot_extent(plot, FALSE);
}

gboolean plot_has_legend(const Plot *plot)
{
    for (guint i = 0; i < plot->series->len; i++)
        if (((const Series *)plot->series->pdata[i])->stroke >= STROKE_THIN)
            return FALSE;
    return plot->series->len > 1 && plot->kind != PLOT_HEAT;
}

gboolean plot_is_empty(const Plot *plot)
{
    Extent y = plot_y_extent(plot);
    if (y.low > y.high)
        return TRUE;
    return plot->kind != PLOT_PLACES && fmax(fabs(y.low), fabs(y.high)) < 1e-12;
}

#include "report/xlsx/series.h"

#include "report/xlsx/axes.h"
#include "report/xlsx/text.h"

#include <math.h>

static void dress_bars(lxw_chart_series *drawn, const Plot *plot, Look look)
{
    char format[16];
    Extent y = plot_y_extent(plot);
    int decimals = 2 - (int)floor(log10(fmax(fabs(y.low), fabs(y.high))));
    chart_series_set_fill(drawn, &(lxw_chart_fill){.color = look.colour});
    chart_series_set_labels(drawn);
    chart_series_set_labels_num_format(drawn, axes_number_format(format, decimals));
    chart_series_set_labels_font(drawn, &(lxw_chart_font){.size = 9, .color = COLOUR_INK});
}

static void dress_line(lxw_chart_series *drawn, Look look)
{
    static const uint8_t dashes[] = {[DASH_NONE] = LXW_CHART_LINE_DASH_SOLID,
                                     [DASH_SHORT] = LXW_CHART_LINE_DASH_SQUARE_DOT,
                                     [DASH_DOTS] = LXW_CHART_LINE_DASH_ROUND_DOT,
                                     [DASH_AND_DOT] = LXW_CHART_LINE_DASH_DASH_DOT,
                                     [DASH_LONG] = LXW_CHART_LINE_DASH_LONG_DASH,
                                     [DASH_LONG_AND_DOT] = LXW_CHART_LINE_DASH_LONG_DASH_DOT,
                                     [DASH_LONG_AND_DOTS] = LXW_CHART_LINE_DASH_LONG_DASH_DOT_DOT};
    lxw_chart_line line = {
        .color = look.colour, .width = (float)look.width, .dash_type = dashes[look.dash]};
    chart_series_set_line(drawn, look.width > 0 ? &line : &(lxw_chart_line){.none = LXW_TRUE});
}

static void dress_markers(lxw_chart_series *drawn, Look look, uint8_t size)
{
    static const uint8_t markers[] = {[MARKER_CIRCLE] = LXW_CHART_MARKER_CIRCLE,
                                      [MARKER_SQUARE] = LXW_CHART_MARKER_SQUARE,
                                      [MARKER_TRIANGLE] = LXW_CHART_MARKER_TRIANGLE,
                                      [MARKER_DIAMOND] = LXW_CHART_MARKER_DIAMOND};
    chart_series_set_marker_type(drawn, markers[look.marker]);
    chart_series_set_marker_size(drawn, size);
    chart_series_set_marker_fill(drawn, &(lxw_chart_fill){.color = look.colour});
    chart_series_set_marker_line(drawn, &(lxw_chart_line){.color = look.colour});
}

static void add_texts(Book *book, lxw_chart_series *drawn, const Series *series)
{
    guint count = series->texts->len;
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    g_autofree lxw_chart_data_label *labels = g_new0(lxw_chart_data_label, count);
    g_autofree lxw_chart_data_label **list = g_new0(lxw_chart_data_label *, count + 1);
    lxw_chart_font font = {.size = count > 60 ? 7 : 9, .color = COLOUR_INK};
    for (guint i = 0; i < count; i++) {
        labels[i] =
            (lxw_chart_data_label){.value = text_for_chart(series->texts->pdata[i]), .font = &font};
        g_ptr_array_add(texts, (void *)labels[i].value);
        list[i] = &labels[i];
    }
    static const uint8_t positions[] = {[STROKE_POINTS] = LXW_CHART_LABEL_POSITION_ABOVE,
                                        [STROKE_TEXT_LEFT] = LXW_CHART_LABEL_POSITION_LEFT,
                                        [STROKE_TEXT_RIGHT] = LXW_CHART_LABEL_POSITION_RIGHT,
                                        [STROKE_TEXT_BELOW] = LXW_CHART_LABEL_POSITION_BELOW};
    chart_series_set_labels(drawn);
    chart_series_set_labels_position(drawn, positions[series->stroke]);
    book_check(book, chart_series_set_labels_custom(drawn, list));
}

void series_dress(Book *book, lxw_chart_series *drawn, const Plot *plot, const Series *series)
{
    Look look = look_of(series);
    if (plot->kind == PLOT_BARS) {
        dress_bars(drawn, plot, look);
        return;
    }
    dress_line(drawn, look);
    if (plot->kind == PLOT_PROFILE || series->stroke == STROKE_POINTS)
        dress_markers(drawn, look, plot->kind == PLOT_PLACES ? 10 : 6);
    if (series->texts->len > 0)
        add_texts(book, drawn, series);
}

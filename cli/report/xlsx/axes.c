#include "report/xlsx/axes.h"

#include "report/document/scale.h"
#include "report/xlsx/text.h"

#include <math.h>

/* What titles and numbers take from a chart's frame, in pixels. */
#define MARGIN_ACROSS 90
#define MARGIN_DOWN 110

const char *axes_number_format(char *format, int decimals)
{
    g_snprintf(format, 16, decimals > 0 ? "#,##0.%0*d" : "#,##0", CLAMP(decimals, 1, 8), 0);
    return format;
}

static void dress(lxw_chart_axis *axis, const char *title, gboolean gridlines)
{
    g_autofree char *safe = text_for_chart(title);
    chart_axis_set_name(axis, safe);
    chart_axis_set_name_font(
        axis, &(lxw_chart_font){.size = 10, .color = COLOUR_QUIET, .bold = LXW_EXPLICIT_FALSE});
    chart_axis_set_num_font(axis, &(lxw_chart_font){.size = 9, .color = COLOUR_INK});
    chart_axis_set_line(axis, &(lxw_chart_line){.color = COLOUR_AXIS});
    chart_axis_set_label_position(axis, LXW_CHART_AXIS_LABEL_POSITION_LOW);
    chart_axis_major_gridlines_set_visible(axis, gridlines ? LXW_TRUE : LXW_FALSE);
    if (gridlines)
        chart_axis_major_gridlines_set_line(
            axis, &(lxw_chart_line){.color = COLOUR_GUIDE, .width = 0.75F});
}

/* Figures near the largest double overflow, and are left to the spreadsheet. */
static void set_scale(lxw_chart_axis *axis, Scale scale)
{
    char format[16];
    if (!scale_is_usable(scale))
        return;
    chart_axis_set_min(axis, scale.low);
    chart_axis_set_max(axis, scale.high);
    if (scale.logarithmic)
        chart_axis_set_log_base(axis, (uint16_t)scale.step);
    else
        chart_axis_set_major_unit(axis, scale.step);
    chart_axis_set_num_format(axis, scale.logarithmic
                                        ? "[<1]0.######;#,##0"
                                        : axes_number_format(format, scale_decimals(scale)));
}

double axes_texts_width(const Plot *plot, Stroke stroke)
{
    double widest = 0;
    for (guint i = 0; i < plot->series->len; i++) {
        const Series *series = plot->series->pdata[i];
        for (guint j = 0; series->stroke == stroke && j < series->texts->len; j++)
            widest = fmax(widest, text_width(series->texts->pdata[j], (Font){.size = 9}));
    }
    return widest + 24;
}

static void hide(lxw_chart_axis *axis, Scale scale)
{
    chart_axis_set_min(axis, scale.low);
    chart_axis_set_max(axis, scale.high);
    if (scale.logarithmic)
        chart_axis_set_log_base(axis, 10);
    chart_axis_set_line(axis, &(lxw_chart_line){.none = LXW_TRUE});
    chart_axis_set_label_position(axis, LXW_CHART_AXIS_LABEL_POSITION_NONE);
    chart_axis_set_major_tick_mark(axis, LXW_CHART_AXIS_TICK_MARK_NONE);
    chart_axis_set_crossing_min(axis);
}

/* Its texts must lie within the axes, which are therefore longer than the drawing, and hidden. */
static void draw_sketch_axes(lxw_chart *chart, const Plot *plot, Frame frame)
{
    Extent x = plot_x_extent(plot), y = plot_y_extent(plot);
    Scale drawn = {x.low, x.high, 1, plot->logarithmic};
    double left = axes_texts_width(plot, STROKE_TEXT_LEFT),
           right = axes_texts_width(plot, STROKE_TEXT_RIGHT);
    double across = fmax(frame.width - MARGIN_ACROSS - left - right, 200);
    dress(chart->x_axis, plot->x_title, FALSE);
    dress(chart->y_axis, plot->y_title, FALSE);
    hide(chart->x_axis, (Scale){scale_value(drawn, -left / across),
                                scale_value(drawn, 1 + right / across), 1, plot->logarithmic});
    hide(chart->y_axis, (Scale){y.low - 1.2, y.high + 0.2, 1, FALSE});
}

/* A metre is about as long across as down, and there is room for the labels at the edges. */
static void set_plan(lxw_chart *chart, const Plot *plot, Frame frame)
{
    Extent x = scale_widened(plot_x_extent(plot)), y = scale_widened(plot_y_extent(plot));
    double across = frame.width - MARGIN_ACROSS, down = frame.height - MARGIN_DOWN;
    double scale = fmax((x.high - x.low) / (across - 140), (y.high - y.low) / (down - 70));
    double step = scale_round_step(scale * fmax(across, down) / 3);
    double middle_x = (x.low + x.high) / 2, middle_y = (y.low + y.high) / 2;
    set_scale(chart->x_axis,
              scale_in_steps((Extent){middle_x - scale * across / 2, middle_x + scale * across / 2},
                             step));
    set_scale(
        chart->y_axis,
        scale_in_steps((Extent){middle_y - scale * down / 2, middle_y + scale * down / 2}, step));
    chart_axis_set_crossing_min(chart->x_axis);
    chart_axis_set_crossing_min(chart->y_axis);
}

/* The library calls the horizontal axis x, also where bars make it the axis of values. */
static void draw_bar_axes(lxw_chart *chart, const Plot *plot)
{
    dress(chart->y_axis, plot->x_title, FALSE);
    dress(chart->x_axis, plot->y_title, TRUE);
    chart_axis_set_reverse(chart->y_axis);
    chart_axis_set_crossing_max(chart->y_axis);
    chart_axis_set_interval_unit(chart->y_axis, 1);
    chart_axis_set_major_tick_mark(chart->y_axis, LXW_CHART_AXIS_TICK_MARK_NONE);
    chart_axis_set_label_position(chart->x_axis, LXW_CHART_AXIS_LABEL_POSITION_NEXT_TO);
    set_scale(chart->x_axis, scale_of_y(plot));
}

void axes_draw(lxw_chart *chart, const Plot *plot, Frame frame)
{
    if (plot->kind == PLOT_BARS) {
        draw_bar_axes(chart, plot);
        return;
    }
    if (plot->kind == PLOT_SKETCH) {
        draw_sketch_axes(chart, plot, frame);
        return;
    }
    dress(chart->x_axis, plot->x_title, plot->logarithmic);
    dress(chart->y_axis, plot->y_title, plot->kind != PLOT_PLACES);
    if (plot->kind == PLOT_PLACES) {
        set_plan(chart, plot, frame);
        return;
    }
    set_scale(chart->y_axis, scale_of_y(plot));
    if (plot->kind == PLOT_PROFILE)
        return;
    set_scale(chart->x_axis, scale_of_x(plot));
    chart_axis_set_crossing_min(chart->x_axis);
    chart_axis_set_crossing_min(chart->y_axis);
}

#include "report/xlsx/chart.h"

#include "report/document/digits.h"
#include "report/xlsx/series.h"
#include "report/xlsx/text.h"

#include <math.h>

#define DATA_COLUMNS 3
#define TALLEST 700 /* fits a printed page either way up */

#define PRINTED_ROWS 30
#define LONGEST_HALF_PAGE_NAME 200
#define SKETCH_LINE 24
/* LibreOffice wraps a label at a width that follows the chart's height. At this many times the
 * label's width, it takes two lines at most. */
#define HEIGHT_FOR_TWO_LINES 2

static double widest_name(const Plot *plot)
{
    double widest = 0;
    for (guint i = 0; i < plot->series->len; i++)
        widest = fmax(
            widest, text_width(((const Series *)plot->series->pdata[i])->name, (Font){.size = 9}));
    return widest;
}

gboolean chart_suits_half_a_page(const Plot *plot)
{
    return plot->kind == PLOT_LINES &&
           (!plot_has_legend(plot) || widest_name(plot) <= LONGEST_HALF_PAGE_NAME);
}

/* Below the chart, a spreadsheet drops or cuts the entries that it has no room for. */
static gboolean has_legend_beside(const Plot *plot)
{
    return plot->kind == PLOT_LINES && !chart_suits_half_a_page(plot);
}

static double legend_height(const Plot *plot, double width)
{
    if (!plot_has_legend(plot) || has_legend_beside(plot))
        return 0;
    return 20 * ceil(plot->series->len / fmax(1, floor(width / (widest_name(plot) + 60))));
}

static double wanted_height(const Plot *plot, double width)
{
    if (plot->kind == PLOT_BARS)
        return fmax(190, 125 + plot->labels->len * (8.0 + 20 * plot->series->len)) +
               legend_height(plot, width);
    if (plot->kind == PLOT_SKETCH)
        return fmax(130 + SKETCH_LINE * (plot_y_extent(plot).high - plot_y_extent(plot).low),
                    HEIGHT_FOR_TWO_LINES * axes_texts_width(plot, STROKE_TEXT_LEFT));
    if (plot->kind != PLOT_PLACES)
        return 320 + legend_height(plot, width);
    Extent x = plot_x_extent(plot), y = plot_y_extent(plot);
    double shape = (y.high - y.low) / fmax(x.high - x.low, 1e-300);
    return fmax(260, 180 + (width - 230) * shape);
}

double chart_height(const Plot *plot, double width)
{
    return fmin(wanted_height(plot, width), TALLEST);
}

void chart_prepare_data_sheet(Sheet *data)
{
    const double widths[DATA_COLUMNS] = {420, 200, 200};
    sheet_set_columns(data, g_memdup2(widths, sizeof widths), DATA_COLUMNS, DATA_COLUMNS,
                      BREAKS_AUTOMATIC);
    worksheet_gridlines(data->worksheet, LXW_HIDE_ALL_GRIDLINES);
    sheet_end_printing(data, PRINTED_ROWS, DATA_COLUMNS);
}

static void write_heading(Sheet *data, const char *text, BlockKind kind)
{
    Font font = font_of_block(kind);
    size_t lines = text_wrap(text, font, sheet_width(data, 0, DATA_COLUMNS) - 10, MOST_LINES, NULL);
    sheet_write_span(data, 0, DATA_COLUMNS, text, styles_block(data->book->styles, kind));
    sheet_end_row(data, (double)lines * text_line_height(font) + 8);
}

/* A hole gets no cell: the library would copy an empty one with a format into the chart as 0. */
static void write_figure(Sheet *data, size_t column, double number)
{
    Cell cell = {.number = number, .kind = KIND_FINE};
    CellStyle style = {.kind = cell.kind,
                       .decimals = fabs(number) < 1e4 ? MOST_DECIMALS : 2,
                       .exponent = digits_need_exponent(&cell) != 0,
                       .right = 1,
                       .plain = 1};
    if (!cell_is_empty(&cell))
        sheet_write_number(data, column, number, styles_cell(data->book->styles, style));
}

/* A heading row of the series' name and the axes' titles, then a row for each point. */
static void write_series(Sheet *data, const Plot *plot, const Series *series)
{
    Styles *styles = data->book->styles;
    gboolean has_x = plot->kind != PLOT_BARS && plot->kind != PLOT_PROFILE;
    const GPtrArray *labels = has_x ? series->texts : plot->labels;
    lxw_format *right = styles_cell(styles, (CellStyle){.heading = 1, .right = 1, .wrapped = 1});
    g_autofree char *name = text_for_chart(series->name);
    sheet_write_text(data, 0, name, styles_cell(styles, (CellStyle){.heading = 1, .wrapped = 1}));
    sheet_write_text(data, 1, has_x ? plot->x_title : NULL, right);
    sheet_write_text(data, 2, plot->y_title, right);
    sheet_end_row(data, 2 * ROW_HEIGHT + 2);
    for (guint i = 0; i < series->y->len; i++) {
        if (i < labels->len) {
            g_autofree char *label = text_for_chart(labels->pdata[i]);
            sheet_write_text(data, 0, label, NULL);
        }
        write_figure(data, 1, has_x ? g_array_index(series->x, double, i) : NAN);
        write_figure(data, 2, g_array_index(series->y, double, i));
        sheet_end_row(data, ROW_HEIGHT);
    }
}

static void add_series(lxw_chart *chart, Sheet *data, const Plot *plot, const Series *series)
{
    lxw_row_t heading = (lxw_row_t)data->row, last = heading + series->y->len;
    lxw_col_t x = plot->kind == PLOT_BARS || plot->kind == PLOT_PROFILE ? 0 : 1;
    write_series(data, plot, series);
    lxw_chart_series *drawn = chart_add_series(chart, NULL, NULL);
    chart_series_set_name_range(drawn, data->name, heading, 0);
    chart_series_set_categories(drawn, data->name, heading + 1, x, last, x);
    chart_series_set_values(drawn, data->name, heading + 1, 2, last, 2);
    series_dress(data->book, drawn, plot, series);
}

static void dress_chart(lxw_chart *chart, const Plot *plot)
{
    g_autofree char *title = text_for_chart(plot->title);
    chart_title_set_name(chart, title);
    chart_title_set_name_font(chart, &(lxw_chart_font){.size = 11, .color = COLOUR_INK, .bold = 1});
    chart_legend_set_position(chart, !plot_has_legend(plot)    ? LXW_CHART_LEGEND_NONE
                                     : has_legend_beside(plot) ? LXW_CHART_LEGEND_RIGHT
                                                               : LXW_CHART_LEGEND_BOTTOM);
    chart_legend_set_font(chart, &(lxw_chart_font){.size = 9, .color = COLOUR_INK});
    chart_chartarea_set_line(chart, &(lxw_chart_line){.color = COLOUR_LINE});
    if (plot->kind == PLOT_BARS)
        chart_set_series_gap(chart, 50);
}

static void place_chart(Sheet *sheet, lxw_chart *chart, const Plot *plot, Frame frame)
{
    g_autofree char *description = text_for_chart(plot->title);
    lxw_chart_options options = {.x_offset = (int32_t)frame.left,
                                 .y_offset = 4,
                                 .x_scale = frame.width / 480,
                                 .y_scale = frame.height / 288,
                                 .description = description};
    book_check(sheet->book, worksheet_insert_chart_opt(sheet->worksheet, (lxw_row_t)sheet->row, 0,
                                                       chart, &options));
}

void chart_draw(Sheet *sheet, Sheet *data, const Plot *plot, Frame frame)
{
    static const uint8_t types[] = {[PLOT_BARS] = LXW_CHART_BAR,
                                    [PLOT_PROFILE] = LXW_CHART_LINE,
                                    [PLOT_LINES] = LXW_CHART_SCATTER_STRAIGHT,
                                    [PLOT_PLACES] = LXW_CHART_SCATTER_STRAIGHT,
                                    [PLOT_SKETCH] = LXW_CHART_SCATTER_STRAIGHT};
    lxw_chart *chart = workbook_add_chart(sheet->book->workbook, types[plot->kind]);
    g_autofree char *heading = g_strdup_printf("%s: %s", sheet->name, plot->title);
    write_heading(data, heading, BLOCK_HEADING);
    for (guint i = 0; i < plot->series->len; i++) {
        const Series *series = g_ptr_array_index(plot->series, i);
        if (series->y->len > 0)
            add_series(chart, data, plot, series);
    }
    sheet_end_row(data, ROW_HEIGHT);
    dress_chart(chart, plot);
    axes_draw(chart, plot, frame);
    place_chart(sheet, chart, plot, frame);
}

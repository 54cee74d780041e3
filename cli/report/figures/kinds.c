#include "report/figures/kinds.h"

#include <math.h>

#define WIDTH 350 /* about that of a page's text */
#define HEIGHT 190
#define WIDEST_TEXT 260
#define BELOW (2 * LINE_HEIGHT + TEXT_GAP) /* for the numbers and the title of x */
#define BAR 11
#define HEAT_ROW 20

static const Lettering centred = {.size = TEXT_SIZE, .align = ALIGN_MIDDLE};

static double widest_of(const GPtrArray *texts)
{
    double widest = 0;
    for (guint i = 0; i < texts->len; i++)
        widest = fmax(widest, canvas_text_width(texts->pdata[i], centred));
    return fmin(widest, WIDEST_TEXT);
}

static Area inner_area(Area area, double left, double right)
{
    return (Area){area.left + left, area.top + TEXT_GAP, area.width - left - right,
                  area.height - TEXT_GAP - BELOW};
}

/* Either title may be NULL. */
static void draw_titles(Canvas *canvas, Area outer, Area inner, const char *across,
                        const char *upward)
{
    Lettering lettering = {.size = TEXT_SIZE, .align = ALIGN_MIDDLE, .room = outer.width};
    if (across != NULL)
        canvas_text(canvas,
                    (Point){inner.left + inner.width / 2, inner.top + inner.height + BELOW - 5},
                    across, lettering);
    lettering.upward = TRUE;
    lettering.room = outer.height + 2 * LINE_HEIGHT;
    if (upward != NULL)
        canvas_text(canvas, (Point){outer.left + TEXT_GAP, inner.top + inner.height / 2}, upward,
                    lettering);
}

/* The labels stand at x = 0, 1 and so on. Where they would collide, only some are written. */
static Scale scale_of_labels(size_t count)
{
    return (Scale){-0.5, (double)count - 0.5, 1, FALSE};
}

static void draw_labels_below(const View *view, const GPtrArray *labels)
{
    double each = view->area.width / labels->len;
    guint stride = (guint)ceil((fmin(widest_of(labels), 40) + 2) / each);
    Lettering lettering = {.size = TEXT_SIZE, .align = ALIGN_MIDDLE, .room = each * stride - 2};
    for (guint i = 0; i < labels->len; i += stride)
        canvas_text(
            view->canvas,
            (Point){view_point(view, i, 0).x, view->area.top + view->area.height + TEXT_SIZE},
            labels->pdata[i], lettering);
}

static Point usual_size(const Plot *plot)
{
    (void)plot;
    return (Point){WIDTH, HEIGHT};
}

static View view_with_y_axis(Canvas *canvas, Area area, const Plot *plot, Scale x, Scale y)
{
    View view = {canvas, inner_area(area, LINE_HEIGHT + view_numbers_width(y) + 2 * TEXT_GAP, 14),
                 x, y};
    if (plot->kind == PLOT_PLACES)
        view_keep_proportions(&view);
    view_draw_y_axis(&view);
    draw_titles(canvas, area, view.area, plot->x_title, plot->y_title);
    return view;
}

static void draw_lines(Canvas *canvas, Area area, const Plot *plot)
{
    View view = view_with_y_axis(canvas, area, plot, scale_of_x(plot), scale_of_y(plot));
    view_draw_x_axis(&view);
    for (guint i = plot->series->len; i-- > 0;)
        view_draw_series(&view, plot->series->pdata[i], 0);
}

static void draw_profile(Canvas *canvas, Area area, const Plot *plot)
{
    View view =
        view_with_y_axis(canvas, area, plot, scale_of_labels(plot->labels->len), scale_of_y(plot));
    draw_labels_below(&view, plot->labels);
    for (guint i = 0; i < plot->series->len; i++) {
        const Series *series = plot->series->pdata[i];
        g_autofree Point *points = g_new(Point, series->y->len);
        for (guint j = 0; j < series->y->len; j++) {
            points[j] = view_point(&view, j, g_array_index(series->y, double, j));
            canvas_marker(canvas, points[j], look_of(series), 4.5);
        }
        canvas_line(canvas, points, series->y->len, look_of(series));
    }
}

static Point bars_size(const Plot *plot)
{
    return (Point){fmax(WIDTH, widest_of(plot->labels) + 220),
                   plot->labels->len * (BAR * plot->series->len + 5.0) + BELOW + TEXT_GAP};
}

static void draw_bar(const View *view, double middle, double value, guint32 colour, int decimals)
{
    double zero = view_point(view, 0, 0).x, end = view_point(view, value, 0).x;
    canvas_fill(view->canvas, (Area){zero, middle - BAR / 2.0, end - zero, BAR}, colour);
    canvas_text(view->canvas, (Point){fmax(end, zero) + 2, middle},
                words_fixed(value, decimals).text, (Lettering){.size = TEXT_SIZE - 1});
}

static int decimals_for(const Plot *plot)
{
    Extent y = plot_y_extent(plot);
    return (int)fmin(fmax(2 - floor(log10(fmax(fabs(y.low), fabs(y.high)))), 0), 9);
}

static void draw_bars(Canvas *canvas, Area area, const Plot *plot)
{
    double room = widest_of(plot->labels);
    View view = {canvas, inner_area(area, room + TEXT_GAP, 18), scale_of_y(plot),
                 scale_of_labels(plot->labels->len)};
    view_draw_x_axis(&view);
    draw_titles(canvas, area, view.area, plot->y_title, NULL);
    for (guint row = 0; row < plot->labels->len; row++) {
        double middle = view_point(&view, 0, plot->labels->len - 1 - row).y;
        canvas_text(canvas, (Point){view.area.left - TEXT_GAP, middle}, plot->labels->pdata[row],
                    (Lettering){.size = TEXT_SIZE, .align = ALIGN_END, .room = room});
        for (guint i = 0; i < plot->series->len; i++) {
            const Series *series = plot->series->pdata[i];
            if (isfinite(g_array_index(series->y, double, row)))
                draw_bar(&view, middle + BAR * (i - (plot->series->len - 1) / 2.0),
                         g_array_index(series->y, double, row), look_of(series).colour,
                         decimals_for(plot));
        }
    }
}

/* Both scales have one step, and room for the texts at the edges. */
static void scale_plan(const Plot *plot, Scale *x, Scale *y)
{
    Extent across = scale_widened(plot_x_extent(plot)), up = scale_widened(plot_y_extent(plot));
    double span = fmax(across.high - across.low, up.high - up.low),
           step = scale_round_step(span / 2);
    *x = scale_in_steps((Extent){across.low - span / 10, across.high + span / 10}, step);
    *y = scale_in_steps((Extent){up.low - span / 20, up.high + span / 20}, step);
}

static Point plan_size(const Plot *plot)
{
    Scale x, y;
    scale_plan(plot, &x, &y);
    return (Point){480, fmin(430 * (y.high - y.low) / (x.high - x.low), 560) + BELOW + TEXT_GAP};
}

static void draw_plan(Canvas *canvas, Area area, const Plot *plot)
{
    Scale x, y;
    scale_plan(plot, &x, &y);
    View view = view_with_y_axis(canvas, area, plot, x, y);
    view_draw_x_axis(&view);
    for (guint i = 0; i < plot->series->len; i++)
        view_draw_series(&view, plot->series->pdata[i], 90);
}

static Point sketch_size(const Plot *plot)
{
    Extent y = plot_y_extent(plot);
    double texts = view_texts_width(plot, STROKE_TEXT_LEFT, WIDEST_TEXT) +
                   view_texts_width(plot, STROKE_TEXT_RIGHT, WIDEST_TEXT);
    return (Point){fmax(WIDTH, texts + 240), LINE_HEIGHT * (y.high - y.low) + BELOW + TEXT_GAP};
}

static void draw_sketch(Canvas *canvas, Area area, const Plot *plot)
{
    Extent x = plot_x_extent(plot), y = plot_y_extent(plot);
    double numbers = view_texts_width(plot, STROKE_TEXT_BELOW, WIDEST_TEXT) / 2;
    double left = fmax(numbers, view_texts_width(plot, STROKE_TEXT_LEFT, WIDEST_TEXT));
    double right = fmax(numbers, view_texts_width(plot, STROKE_TEXT_RIGHT, WIDEST_TEXT));
    View view = {canvas,
                 inner_area(area, left + TEXT_GAP, right + TEXT_GAP),
                 {x.low, x.high, 1, plot->logarithmic},
                 {y.low, y.high, 1, FALSE}};
    draw_titles(canvas, area, view.area, plot->x_title, NULL);
    for (guint i = 0; i < plot->series->len; i++)
        view_draw_series(&view, plot->series->pdata[i], WIDEST_TEXT);
}

static double heat_names_width(const Plot *plot)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (guint i = 0; i < plot->series->len; i++)
        g_ptr_array_add(names, ((const Series *)plot->series->pdata[i])->name);
    return widest_of(names);
}

static Point heat_size(const Plot *plot)
{
    return (Point){fmax(WIDTH, heat_names_width(plot) + 30 + 40.0 * plot->labels->len),
                   HEAT_ROW * fmax(plot->series->len, 3) + BELOW + TEXT_GAP};
}

static void draw_heat(Canvas *canvas, Area area, const Plot *plot)
{
    guint rows = plot->series->len, columns = plot->labels->len;
    double room = heat_names_width(plot);
    View view = {canvas, inner_area(area, LINE_HEIGHT + room + 2 * TEXT_GAP, 0),
                 scale_of_labels(columns), scale_of_labels(rows)};
    Point size = {view.area.width / columns - 1, view.area.height / rows - 1};
    Extent extent = plot_y_extent(plot);
    draw_titles(canvas, area, view.area, plot->x_title, plot->y_title);
    draw_labels_below(&view, plot->labels);
    for (guint row = 0; row < rows; row++) {
        const Series *series = plot->series->pdata[row];
        for (guint column = 0; column < columns; column++) {
            double value = g_array_index(series->y, double, column);
            guint8 shade = shade_of(value, extent);
            Point at = view_point(&view, column, rows - 1 - row);
            canvas_fill(canvas, (Area){at.x - size.x / 2, at.y - size.y / 2, size.x, size.y},
                        shade_colour(shade));
            canvas_text(canvas, at, words_fixed(value, decimals_for(plot)).text, centred);
        }
        canvas_text(canvas,
                    (Point){view.area.left - TEXT_GAP, view_point(&view, 0, rows - 1 - row).y},
                    series->name, (Lettering){.size = TEXT_SIZE, .align = ALIGN_END, .room = room});
    }
}

const Painter *painter_of(PlotKind kind)
{
    static const Painter painters[] = {
        [PLOT_BARS] = {bars_size, draw_bars},       [PLOT_PROFILE] = {usual_size, draw_profile},
        [PLOT_LINES] = {usual_size, draw_lines},    [PLOT_PLACES] = {plan_size, draw_plan},
        [PLOT_SKETCH] = {sketch_size, draw_sketch}, [PLOT_HEAT] = {heat_size, draw_heat}};
    return &painters[kind];
}

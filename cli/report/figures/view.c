#include "report/figures/view.h"

#include <math.h>

static const Look guide = {COLOUR_GUIDE, 0.75, DASH_NONE, MARKER_CIRCLE};
static const Look axis = {COLOUR_AXIS, 1, DASH_NONE, MARKER_CIRCLE};

Point view_point(const View *view, double x, double y)
{
    return (Point){view->area.left + view->area.width * scale_share(view->x, x),
                   view->area.top + view->area.height * (1 - scale_share(view->y, y))};
}

void view_keep_proportions(View *view)
{
    Area *area = &view->area;
    double across = view->x.high - view->x.low, up = view->y.high - view->y.low;
    double unit = fmin(area->width / across, area->height / up);
    *area = (Area){area->left + (area->width - unit * across) / 2,
                   area->top + (area->height - unit * up) / 2, unit * across, unit * up};
}

double view_numbers_width(Scale scale)
{
    double widest = 0;
    for (size_t i = 0; i < scale_tick_count(scale); i++)
        widest = fmax(widest, canvas_text_width(scale_words(scale, scale_tick(scale, i)).text,
                                                (Lettering){.size = TEXT_SIZE}));
    return widest;
}

double view_texts_width(const Plot *plot, Stroke stroke, double most)
{
    double widest = 0;
    for (guint i = 0; i < plot->series->len; i++) {
        const Series *series = plot->series->pdata[i];
        for (guint j = 0; series->stroke == stroke && j < series->texts->len; j++)
            widest = fmax(
                widest, canvas_text_width(series->texts->pdata[j], (Lettering){.size = TEXT_SIZE}));
    }
    return fmin(widest, most);
}

void view_draw_x_axis(const View *view)
{
    const Area *area = &view->area;
    size_t count = scale_tick_count(view->x);
    double bottom = area->top + area->height;
    size_t stride =
        (size_t)ceil((view_numbers_width(view->x) + TEXT_GAP) * (double)count / (area->width + 40));
    for (size_t i = 0; i < count; i++) {
        double tick = scale_tick(view->x, i), x = view_point(view, tick, view->y.low).x;
        canvas_line(view->canvas, (Point[]){{x, area->top}, {x, bottom}}, 2, guide);
        if (i % stride == 0)
            canvas_text(view->canvas, (Point){x, bottom + TEXT_SIZE},
                        scale_words(view->x, tick).text,
                        (Lettering){.size = TEXT_SIZE, .align = ALIGN_MIDDLE});
    }
    canvas_line(view->canvas, (Point[]){{area->left, bottom}, {area->left + area->width, bottom}},
                2, axis);
}

void view_draw_y_axis(const View *view)
{
    const Area *area = &view->area;
    for (size_t i = 0; i < scale_tick_count(view->y); i++) {
        double tick = scale_tick(view->y, i), y = view_point(view, view->x.low, tick).y;
        canvas_line(view->canvas, (Point[]){{area->left, y}, {area->left + area->width, y}}, 2,
                    guide);
        canvas_text(view->canvas, (Point){area->left - TEXT_GAP, y},
                    scale_words(view->y, tick).text,
                    (Lettering){.size = TEXT_SIZE, .align = ALIGN_END});
    }
    canvas_line(view->canvas,
                (Point[]){{area->left, area->top}, {area->left, area->top + area->height}}, 2,
                axis);
}

static void draw_text(const View *view, Point at, const char *text, Stroke stroke, double room)
{
    Lettering lettering = {.size = TEXT_SIZE, .align = ALIGN_MIDDLE, .room = room};
    if (stroke == STROKE_TEXT_LEFT || stroke == STROKE_TEXT_RIGHT) {
        lettering.align = stroke == STROKE_TEXT_LEFT ? ALIGN_END : ALIGN_START;
        at.x += stroke == STROKE_TEXT_LEFT ? -TEXT_GAP : TEXT_GAP;
    } else {
        at.y += stroke == STROKE_TEXT_BELOW ? TEXT_SIZE : -TEXT_SIZE;
        lettering.size = stroke == STROKE_TEXT_BELOW ? TEXT_SIZE : TEXT_SIZE - 1.5;
    }
    canvas_text(view->canvas, at, text, lettering);
}

void view_draw_series(const View *view, const Series *series, double room)
{
    Look look = look_of(series);
    guint count = series->y->len;
    g_autofree Point *points = g_new(Point, count);
    for (guint i = 0; i < count; i++)
        points[i] = view_point(view, g_array_index(series->x, double, i),
                               g_array_index(series->y, double, i));
    if (look.width > 0)
        canvas_line(view->canvas, points, count, look);
    for (guint i = 0; i < count; i++) {
        if (series->stroke == STROKE_POINTS)
            canvas_marker(view->canvas, points[i], look, series->texts->len > 0 ? 5 : 3);
        if (i < series->texts->len)
            draw_text(view, points[i], series->texts->pdata[i], series->stroke, room);
    }
}

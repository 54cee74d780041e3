#include "report/plans/panel.h"

#include "report/plans/marks.h"

#include <math.h>

#define TITLE_HEIGHT 22
#define AXIS_HEIGHT 20
#define MOST_HEIGHT 400
#define ROW_PITCH 20
#define MOST_MARGIN 110
#define TICK 3
#define ROOM_FOR_DOTS 0.05

static const Look axis_look = {COLOUR_AXIS, 1, DASH_NONE, MARKER_CIRCLE};

static void extend(Extent *extent, double value)
{
    *extent = (Extent){fmin(extent->low, value), fmax(extent->high, value)};
}

/* Returns whether it has dots, whose labels need room. */
static gboolean cover(const GraspPicture *picture, Extent *x, Extent *y)
{
    gboolean has_dots = FALSE;
    for (const GraspMark *mark = picture->marks; mark < picture->marks + picture->mark_count;
         mark++) {
        has_dots |= mark->kind == GRASP_MARK_DOT;
        if (mark->kind != GRASP_MARK_NOTE)
            extend(y, mark->y);
        if (mark->kind != GRASP_MARK_NOTE && mark->kind != GRASP_MARK_ROW)
            extend(x, mark->x);
        if (mark->kind == GRASP_MARK_BOX || mark->kind == GRASP_MARK_LINE) {
            extend(x, mark->to_x);
            extend(y, mark->to_y);
        }
    }
    return has_dots;
}

/* An extent that is empty, or too large to compute with, gives way to any that can be drawn. */
static Scale scale_over(Extent extent, double room)
{
    Extent wide = scale_widened((Extent){extent.low - room, extent.high + room});
    Scale scale = {wide.low, wide.high, scale_round_step(0.75 * (wide.high - wide.low)), FALSE};
    return extent.low <= extent.high && scale_is_usable(scale) ? scale : (Scale){0, 1, 1, FALSE};
}

static double text_width(const char *text)
{
    return canvas_text_width(text, (Lettering){.size = TEXT_SIZE, .room = MOST_MARGIN});
}

static double margin_of(const Panel *panel)
{
    const GraspPicture *picture = panel->picture;
    Scale y = panel->view.y;
    double widest =
        picture->kind == GRASP_PICTURE_MAP
            ? fmax(text_width(scale_words(y, y.low).text), text_width(scale_words(y, y.high).text))
            : 0;
    for (size_t i = 0; i < picture->mark_count; i++)
        if (picture->marks[i].kind == GRASP_MARK_ROW)
            widest = fmax(widest, text_width(picture->marks[i].label));
    return widest + 2 * TEXT_GAP + TICK;
}

static void scale_map(View *view, const GraspPicture *pictures, size_t count)
{
    Extent x = {INFINITY, -INFINITY}, y = x;
    gboolean has_dots = FALSE;
    for (size_t i = 0; i < count; i++)
        has_dots |= pictures[i].kind == GRASP_PICTURE_MAP && cover(&pictures[i], &x, &y);
    double room = has_dots ? ROOM_FOR_DOTS * fmax(x.high - x.low, y.high - y.low) : 0;
    view->x = scale_over(x, room);
    view->y = scale_over(y, room);
    view->x.step = view->y.step = fmax(view->x.step, view->y.step);
}

static void scale_timeline(View *view, const GraspPicture *picture)
{
    Extent x = {INFINITY, -INFINITY}, y = x;
    cover(picture, &x, &y);
    view->x = scale_over(x, 0);
    Scale rows = scale_over(y, 0.2);
    view->y = (Scale){rows.high, rows.low, 1, FALSE};
}

void panel_fit(Panel *panel, const GraspPicture *pictures, size_t count)
{
    View *view = &panel->view;
    gboolean is_map = panel->picture->kind == GRASP_PICTURE_MAP;
    if (is_map)
        scale_map(view, pictures, count);
    else
        scale_timeline(view, panel->picture);
    double margin = margin_of(panel), width = panel->cell.width - margin - 3 * TEXT_GAP;
    double rise = fabs(view->y.high - view->y.low);
    double height = is_map ? width * (rise / (view->x.high - view->x.low)) : ROW_PITCH * rise;
    view->area = (Area){panel->cell.left + margin, panel->cell.top + TITLE_HEIGHT, width,
                        fmin(height, MOST_HEIGHT)};
    if (is_map)
        view_keep_proportions(view);
    panel->cell.height = TITLE_HEIGHT + view->area.height + AXIS_HEIGHT;
}

/* The axes stand a little off the picture, which may have an edge of its own there. */
static void draw_axis(const View *view, gboolean is_upright)
{
    Scale scale = is_upright ? view->y : view->x;
    Point from = view_point(view, view->x.low, view->y.low);
    Point to = view_point(view, is_upright ? view->x.low : view->x.high,
                          is_upright ? view->y.high : view->y.low);
    Point out = {is_upright ? -TICK : 0, is_upright ? 0 : TICK};
    canvas_line(view->canvas,
                (Point[]){{from.x + out.x, from.y + out.y}, {to.x + out.x, to.y + out.y}}, 2,
                axis_look);
    double first = ceil(scale.low / scale.step - 1e-9);
    for (int i = 0; i < 20 && (first + i) * scale.step <= scale.high + 1e-9 * scale.step; i++) {
        double tick = (first + i) * scale.step + 0.0;
        Point at =
            view_point(view, is_upright ? view->x.low : tick, is_upright ? tick : view->y.low);
        Point end = {at.x + 2 * out.x, at.y + 2 * out.y};
        canvas_line(view->canvas, (Point[]){{at.x + out.x, at.y + out.y}, end}, 2, axis_look);
        canvas_text(
            view->canvas, (Point){end.x + out.x / 2, end.y + 2 * out.y},
            scale_words(scale, tick).text,
            (Lettering){TEXT_SIZE - 1, is_upright ? ALIGN_END : ALIGN_MIDDLE, .room = MOST_MARGIN});
    }
}

/* Where the rows are too close for all their labels, only some get theirs. */
static void draw_rows(const Panel *panel)
{
    const View *view = &panel->view;
    double last = -INFINITY;
    for (size_t i = 0; i < panel->picture->mark_count; i++) {
        const GraspMark *mark = &panel->picture->marks[i];
        Point at = {view->area.left - TEXT_GAP, view_point(view, view->x.low, mark->y).y};
        if (mark->kind != GRASP_MARK_ROW || fabs(at.y - last) < TEXT_SIZE)
            continue;
        canvas_text(view->canvas, at, mark->label,
                    (Lettering){TEXT_SIZE, ALIGN_END, .room = MOST_MARGIN});
        last = at.y;
    }
}

void panel_draw(const Panel *panel)
{
    const View *view = &panel->view;
    canvas_text(view->canvas, (Point){view->area.left + view->area.width / 2, panel->cell.top + 8},
                panel->picture->title,
                (Lettering){TEXT_SIZE + 1.5, ALIGN_MIDDLE, panel->cell.width - 20, .bold = TRUE});
    draw_axis(view, FALSE);
    if (panel->picture->kind == GRASP_PICTURE_MAP)
        draw_axis(view, TRUE);
    draw_rows(panel);
    marks_draw(view, panel->picture, panel->heaviest);
}

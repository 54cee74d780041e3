#include "report/plans/marks.h"

#include "report/plans/labels.h"

#include <math.h>

#define COLOUR_FLOW 0xC2410C
#define HATCH_PITCH 5
#define MOST_LABELLED_DOTS 150

/* Roles differ in their edge or their hatching too, for those who print in grey. */
typedef struct {
    guint32 fill;
    Look edge;
    gboolean is_hatched;
} Style;

static const Style styles[] = {
    [GRASP_ROLE_PLAIN] = {0xDCE9F5, {COLOUR_QUIET, 1, DASH_NONE, MARKER_CIRCLE}, FALSE},
    [GRASP_ROLE_MOVED] = {0xFFE39A, {0x8A6100, 1.4, DASH_NONE, MARKER_DIAMOND}, FALSE},
    [GRASP_ROLE_FIXED] = {0xC5DEC9, {COLOUR_INK, 3, DASH_NONE, MARKER_SQUARE}, FALSE},
    [GRASP_ROLE_EMPTY] = {0xFFFFFF, {COLOUR_AXIS, 1, DASH_SHORT, MARKER_CIRCLE}, TRUE},
    [GRASP_ROLE_BLOCKED] = {0x8C949C, {0x52606D, 0.5, DASH_NONE, MARKER_SQUARE}, FALSE},
    [GRASP_ROLE_FLOW] = {0xFFFFFF, {COLOUR_FLOW, 3, DASH_NONE, MARKER_CIRCLE}, FALSE},
};

static guint32 group_colour(int32_t group)
{
    static const guint32 colours[] = {0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0xD55E00,
                                      0x332288, 0x999933, 0x882255, 0x44AA99, 0x666666};
    return colours[(guint32)(group - 1) % G_N_ELEMENTS(colours)];
}

static Style style_of(const GraspMark *mark)
{
    Style style = styles[mark->role];
    if (mark->role == GRASP_ROLE_PLAIN && mark->group > 0) {
        style.edge = (Look){group_colour(mark->group), 0.5, DASH_NONE, MARKER_CIRCLE};
        /* Halfway to white, so that dark letters can be read on it. */
        style.fill = ((style.edge.colour & 0xFEFEFE) >> 1) + 0x808080;
    }
    return style;
}

static void hatch(Canvas *canvas, Area area)
{
    int count = (int)((area.width + area.height) / HATCH_PITCH);
    g_autofree Point *points = g_new(Point, 3 * (size_t)count + 1);
    for (int i = 0; i < count; i++) {
        double reach = (i + 1) * HATCH_PITCH;
        Point *line = &points[(size_t)3 * (size_t)i];
        line[0] =
            (Point){area.left + fmin(reach, area.width), area.top + fmax(reach - area.width, 0)};
        line[1] =
            (Point){area.left + fmax(reach - area.height, 0), area.top + fmin(reach, area.height)};
        line[2] = (Point){NAN, NAN};
    }
    canvas_line(canvas, points, 3 * (size_t)count,
                (Look){COLOUR_LINE, 1, DASH_NONE, MARKER_CIRCLE});
}

static void draw_edge(Canvas *canvas, Area area, Look look)
{
    double right = area.left + area.width, bottom = area.top + area.height;
    Point corners[] = {{area.left, area.top}, {right, area.top},
                       {right, bottom},       {area.left, bottom},
                       {area.left, area.top}, {fmin(area.left + 1, right), area.top}};
    canvas_line(canvas, corners, G_N_ELEMENTS(corners), look);
}

/* An edge would be all there is to see of a very small box. */
static void draw_box(Canvas *canvas, Area area, Style style)
{
    canvas_fill(canvas, area, style.fill);
    if (style.is_hatched && area.width + area.height < 1e4)
        hatch(canvas, area);
    if (fmin(area.width, area.height) >= 2)
        draw_edge(canvas, area, style.edge);
}

static Area area_of(const View *view, const GraspMark *box)
{
    Point one = view_point(view, box->x, box->y), other = view_point(view, box->to_x, box->to_y);
    return (Area){fmin(one.x, other.x), fmin(one.y, other.y), fabs(one.x - other.x),
                  fabs(one.y - other.y)};
}

static Look look_of_line(const GraspMark *line, double heaviest)
{
    Look look = style_of(line).edge;
    if (line->role == GRASP_ROLE_FLOW)
        look.width = 0.8 + (heaviest > 0 ? 5 * fmax(line->weight, 0) / heaviest : 0);
    else if (line->role == GRASP_ROLE_PLAIN)
        look = (Look){group_colour(MAX(line->group, 1)), 1.6, DASH_NONE, MARKER_CIRCLE};
    return look;
}

/* Lines of one look that follow each other are one path, which keeps a tour's file small. */
static void draw_lines(const View *view, const GraspPicture *picture, double heaviest)
{
    g_autoptr(GArray) path = g_array_new(FALSE, FALSE, sizeof(Point));
    const GraspMark *last = NULL;
    for (size_t i = 0; i <= picture->mark_count; i++) {
        const GraspMark *line = i < picture->mark_count ? &picture->marks[i] : NULL;
        if (line && line->kind != GRASP_MARK_LINE)
            continue;
        gboolean follows = line && last && line->x == last->to_x && line->y == last->to_y &&
                           line->role == last->role && line->group == last->group &&
                           line->weight == last->weight;
        if (last && !follows) {
            canvas_line(view->canvas, &g_array_index(path, Point, 0), path->len,
                        look_of_line(last, heaviest));
            g_array_set_size(path, 0);
        }
        if (line) {
            Point ends[] = {view_point(view, line->x, line->y),
                            view_point(view, line->to_x, line->to_y)};
            g_array_append_vals(path, follows ? ends + 1 : ends, follows ? 1 : 2);
        }
        last = line;
    }
}

static void draw_dot(const View *view, const GraspMark *dot, size_t dots)
{
    Point at = view_point(view, dot->x, dot->y);
    Look look = style_of(dot).edge;
    double size = dots <= MOST_LABELLED_DOTS ? 3.5 : dots <= 2000 ? 2 : 0;
    size = dot->role == GRASP_ROLE_PLAIN ? size : 6;
    if (size > 0)
        canvas_marker(view->canvas, at, look, size);
    g_autofree char *label = g_strdelimit(g_strdup(dot->label), "\n", ' ');
    if (*label && dot->role == GRASP_ROLE_FIXED)
        label_box(view->canvas, (Area){at.x - 45, at.y - 15, 90, 11}, label, 0xFFFFFF);
    else if (*label && dots <= MOST_LABELLED_DOTS)
        canvas_text(view->canvas, (Point){at.x, at.y - 4 - size / 2}, label,
                    (Lettering){dots <= 50 ? 7 : 5.5, ALIGN_MIDDLE, .room = 90});
}

void marks_draw(const View *view, const GraspPicture *picture, double heaviest)
{
    const GraspMark *marks = picture->marks;
    size_t dots = 0;
    for (size_t i = 0; i < picture->mark_count; i++) {
        dots += marks[i].kind == GRASP_MARK_DOT;
        if (marks[i].kind == GRASP_MARK_BOX)
            draw_box(view->canvas, area_of(view, &marks[i]), style_of(&marks[i]));
    }
    /* A neighbour has covered half of the heavy edge. */
    for (size_t i = 0; i < picture->mark_count; i++)
        if (marks[i].kind == GRASP_MARK_BOX && marks[i].role == GRASP_ROLE_FIXED)
            draw_edge(view->canvas, area_of(view, &marks[i]), styles[GRASP_ROLE_FIXED].edge);
    draw_lines(view, picture, heaviest);
    for (size_t i = 0; i < picture->mark_count; i++) {
        if (marks[i].kind == GRASP_MARK_DOT)
            draw_dot(view, &marks[i], dots);
        else if (marks[i].kind == GRASP_MARK_BOX)
            label_box(view->canvas, area_of(view, &marks[i]), marks[i].label,
                      style_of(&marks[i]).fill);
    }
}

void marks_draw_sample(Canvas *canvas, Area area, GraspMarkRole role)
{
    double middle = area.top + area.height / 2;
    if (role == GRASP_ROLE_FLOW)
        canvas_line(canvas, (Point[]){{area.left, middle}, {area.left + area.width, middle}}, 2,
                    styles[role].edge);
    else
        draw_box(canvas, area, styles[role]);
}

/* From the top: a title, rows of pictures, each row with its legend and its notes. */
#include "report/plans/plan.h"

#include "common/delivery.h"
#include "common/paths.h"
#include "common/replacement.h"
#include "report/plans/labels.h"
#include "report/plans/marks.h"
#include "report/plans/panel.h"

#include <math.h>

#define MARGIN 10
#define TITLE_HEIGHT 26
#define LEGEND_HEIGHT 18
#define SAMPLE_WIDTH 18
#define NOTE_INDENT 24
#define MOST_NOTES 100
#define MOST_PICTURES 8

/* The functions here go over the sheet twice: first without a canvas, to learn its height. */

static double heaviest_flow(const Drawing *drawing)
{
    double heaviest = 0;
    for (size_t i = 0; i < drawing->count; i++)
        for (size_t k = 0; k < drawing->pictures[i].mark_count; k++)
            if (drawing->pictures[i].marks[k].role == GRASP_ROLE_FLOW)
                heaviest = fmax(heaviest, drawing->pictures[i].marks[k].weight);
    return heaviest;
}

/* The roles of the boxes and lines, as bits. A dot is known by its label. */
static unsigned roles_of(const GraspPicture *picture)
{
    unsigned roles = 0;
    for (size_t i = 0; i < picture->mark_count; i++)
        if (picture->marks[i].kind == GRASP_MARK_BOX || picture->marks[i].kind == GRASP_MARK_LINE)
            roles |= 1U << picture->marks[i].role;
    return roles;
}

/* Each returns the height that it takes. */

static double add_legend(Canvas *canvas, unsigned roles, double top)
{
    static const char *const names[] = {
        [GRASP_ROLE_PLAIN] = "stays",
        [GRASP_ROLE_MOVED] = "moves",
        [GRASP_ROLE_FIXED] = "fixed",
        [GRASP_ROLE_EMPTY] = "empty",
        [GRASP_ROLE_BLOCKED] = "blocked",
        [GRASP_ROLE_FLOW] = "the heaviest flows: the wider, the more"};
    if (!(roles & 1U << GRASP_ROLE_MOVED))
        roles &= ~(1U << GRASP_ROLE_PLAIN);
    Lettering lettering = {.size = TEXT_SIZE};
    double widths[G_N_ELEMENTS(names)] = {0}, left = PLAN_WIDTH / 2.0;
    for (unsigned role = 0; role < G_N_ELEMENTS(names); role++) {
        if (roles & 1U << role)
            widths[role] = SAMPLE_WIDTH + 5 * TEXT_GAP + canvas_text_width(names[role], lettering);
        left -= widths[role] / 2;
    }
    for (unsigned role = 0; canvas && role < G_N_ELEMENTS(names); role++) {
        if (widths[role] == 0)
            continue;
        marks_draw_sample(canvas, (Area){left, top + 3, SAMPLE_WIDTH, 10}, (GraspMarkRole)role);
        canvas_text(canvas, (Point){left + SAMPLE_WIDTH + TEXT_GAP, top + 8}, names[role],
                    lettering);
        left += widths[role];
    }
    return roles ? LEGEND_HEIGHT : 0;
}

static double add_note(Canvas *canvas, const char *text, gboolean is_heading, Area room)
{
    g_autoptr(GPtrArray) lines = label_wrap(text, TEXT_SIZE, room.width);
    for (guint i = 0; canvas && i < lines->len; i++)
        canvas_text(canvas, (Point){room.left, room.top + LINE_HEIGHT * (i + 1.0)}, lines->pdata[i],
                    (Lettering){TEXT_SIZE, ALIGN_START, room.width, .bold = is_heading});
    return LINE_HEIGHT * lines->len + 1.5;
}

static double add_notes(Canvas *canvas, const Panel *panel, double top)
{
    Area room = {panel->cell.left + NOTE_INDENT, top, panel->cell.width - NOTE_INDENT - MARGIN, 0};
    size_t count = 0;
    for (size_t i = 0; i < panel->picture->mark_count; i++) {
        const GraspMark *mark = &panel->picture->marks[i];
        if (mark->kind == GRASP_MARK_NOTE && ++count <= MOST_NOTES)
            room.top += add_note(canvas, mark->label, mark->role == GRASP_ROLE_FIXED, room);
    }
    if (count > MOST_NOTES) {
        g_autofree char *rest =
            g_strdup_printf("and %zu more, which the workbook lists", count - MOST_NOTES);
        room.top += add_note(canvas, rest, FALSE, room);
    }
    return room.top - top + (count > 0 ? LINE_HEIGHT : 0);
}

static double add_row(Canvas *canvas, const Drawing *drawing, size_t first, size_t abreast,
                      double top)
{
    Panel panels[2];
    double width = (PLAN_WIDTH - 2.0 * MARGIN) / (double)abreast, height = 0, notes = 0;
    unsigned roles = 0;
    for (size_t i = 0; i < abreast; i++) {
        panels[i] = (Panel){&drawing->pictures[first + i],
                            {MARGIN + (double)i * width, top, width, 0},
                            {.canvas = canvas},
                            heaviest_flow(drawing)};
        panel_fit(&panels[i], drawing->pictures, drawing->count);
        if (canvas)
            panel_draw(&panels[i]);
        height = fmax(height, panels[i].cell.height);
        roles |= roles_of(panels[i].picture);
    }
    height += add_legend(canvas, roles, top + height);
    for (size_t i = 0; drawing->title && i < abreast; i++)
        notes = fmax(notes, add_notes(canvas, &panels[i], top + height));
    return height + notes;
}

static gboolean is_map(const Drawing *drawing, size_t index)
{
    return index < drawing->count && drawing->pictures[index].kind == GRASP_PICTURE_MAP;
}

static double add_all(Canvas *canvas, const Drawing *drawing)
{
    double top = MARGIN + (drawing->title ? TITLE_HEIGHT : 0);
    if (canvas && drawing->title)
        canvas_text(canvas, (Point){PLAN_WIDTH / 2.0, MARGIN + 8}, drawing->title,
                    (Lettering){13, ALIGN_MIDDLE, PLAN_WIDTH - 2 * MARGIN, .bold = TRUE});
    for (size_t first = 0, abreast; first < MIN(drawing->count, MOST_PICTURES); first += abreast) {
        abreast = is_map(drawing, first) && is_map(drawing, first + 1) ? 2 : 1;
        top += add_row(canvas, drawing, first, abreast, top);
    }
    return ceil(top + MARGIN);
}

double plan_height(const Drawing *drawing)
{
    return add_all(NULL, drawing);
}

GString *plan_draw(const Drawing *drawing, CanvasFormat format)
{
    Canvas *canvas = canvas_new(format, PLAN_WIDTH, plan_height(drawing));
    add_all(canvas, drawing);
    return canvas_finish(canvas);
}

static gboolean write_file(const Drawing *drawing, const char *path, GError **error)
{
    gboolean is_pdf = path_has_ending(path, ".pdf");
    g_autoptr(GString) bytes = plan_draw(drawing, is_pdf ? CANVAS_PDF : CANVAS_SVG);
    if (bytes == NULL)
        return replacement_fail(path, "it could not be drawn; install a font, such as DejaVu Sans",
                                error);
    g_autofree char *written = deliver_bytes(path, is_pdf ? SEAL_PDF : SEAL_SVG, bytes, error);
    return written != NULL;
}

gboolean plan_is_one_file(const char *path)
{
    return path_has_ending(path, ".pdf") || path_has_ending(path, ".svg");
}

gboolean plan_write(const char *instance, const GArray *pictures, const char *path, GError **error)
{
    g_autofree char *title = g_strdup_printf("The plan for %s", instance);
    Drawing drawing = {title, &g_array_index(pictures, GraspPicture, 0), pictures->len};
    if (plan_is_one_file(path))
        return write_file(&drawing, path, error);
    g_autofree char *pdf = g_strconcat(path, ".pdf", NULL), *svg = g_strconcat(path, ".svg", NULL);
    return write_file(&drawing, pdf, error) && write_file(&drawing, svg, error);
}

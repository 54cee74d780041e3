#include "report/figures/canvas.h"

#include "common/display.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <math.h>
#include <string.h>

#define FONT "DejaVu Sans"
#define BASELINE 0.35  /* below the middle of the letters, as a share of their size */
#define LINE_SCALE 0.6 /* a figure is printed smaller than a chart is shown */
#define MOST_LETTERS 200

struct Canvas {
    cairo_t *cairo;
    GString *bytes;
    /* Cairo would turn an SVG file's letters into outlines, which cannot be searched or edited. So
     * its texts are collected here as elements, and added at the end. NULL otherwise. */
    GString *svg_texts;
};

static cairo_status_t collect(void *bytes, const unsigned char *data, unsigned int length)
{
    g_string_append_len(bytes, (const char *)data, length);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *surface_new(CanvasFormat format, GString *bytes, double width,
                                    double height)
{
    if (format == CANVAS_PDF)
        return cairo_pdf_surface_create_for_stream(collect, bytes, width, height);
    if (format == CANVAS_SVG)
        return cairo_svg_surface_create_for_stream(collect, bytes, width, height);
    cairo_surface_t *surface = cairo_image_surface_create(
        CAIRO_FORMAT_RGB24, (int)(CANVAS_PNG_SCALE * width), (int)(CANVAS_PNG_SCALE * height));
    cairo_surface_set_device_scale(surface, CANVAS_PNG_SCALE, CANVAS_PNG_SCALE);
    return surface;
}

Canvas *canvas_new(CanvasFormat format, double width, double height)
{
    Canvas *canvas = g_new0(Canvas, 1);
    canvas->bytes = g_string_new(NULL);
    cairo_surface_t *surface = surface_new(format, canvas->bytes, ceil(width), ceil(height));
    if (format == CANVAS_SVG) {
        cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PT);
        canvas->svg_texts = g_string_new(NULL);
    }
    canvas->cairo = cairo_create(surface);
    cairo_surface_destroy(surface);
    canvas_fill(canvas, (Area){0, 0, ceil(width), ceil(height)}, 0xFFFFFF);
    return canvas;
}

GString *canvas_finish(Canvas *canvas)
{
    cairo_surface_t *surface = cairo_get_target(canvas->cairo);
    gboolean is_sound = cairo_status(canvas->cairo) == CAIRO_STATUS_SUCCESS;
    if (is_sound && cairo_surface_get_type(surface) == CAIRO_SURFACE_TYPE_IMAGE)
        is_sound = cairo_surface_write_to_png_stream(surface, collect, canvas->bytes) ==
                   CAIRO_STATUS_SUCCESS;
    cairo_surface_finish(surface);
    is_sound &= cairo_surface_status(surface) == CAIRO_STATUS_SUCCESS;
    cairo_destroy(canvas->cairo);
    GString *bytes = canvas->bytes;
    if (canvas->svg_texts != NULL) {
        const char *end = g_strrstr(bytes->str, "</svg>");
        if (end != NULL)
            g_string_insert(bytes, end - bytes->str, canvas->svg_texts->str);
        g_string_free(canvas->svg_texts, TRUE);
    }
    g_free(canvas);
    if (!is_sound)
        g_string_free(g_steal_pointer(&bytes), TRUE);
    return bytes;
}

static void set_colour(cairo_t *cairo, guint32 colour)
{
    cairo_set_source_rgb(cairo, (colour >> 16) / 255.0, (colour >> 8 & 255) / 255.0,
                         (colour & 255) / 255.0);
}

void canvas_line(Canvas *canvas, const Point *points, size_t count, Look look)
{
    static const struct {
        int count;
        double lengths[6];
    } dashes[] = {[DASH_NONE] = {0, {0}},
                  [DASH_SHORT] = {2, {4, 2}},
                  [DASH_DOTS] = {2, {1.2, 1.6}},
                  [DASH_AND_DOT] = {4, {4, 2, 1.2, 2}},
                  [DASH_LONG] = {2, {9, 2.5}},
                  [DASH_LONG_AND_DOT] = {4, {9, 2, 1.2, 2}},
                  [DASH_LONG_AND_DOTS] = {6, {7, 1.6, 1.2, 1.6, 1.2, 1.6}}};
    cairo_t *cairo = canvas->cairo;
    for (size_t i = 0; i < count; i++) {
        if (isfinite(points[i].x + points[i].y))
            cairo_line_to(cairo, points[i].x, points[i].y);
        else
            cairo_new_sub_path(cairo);
    }
    set_colour(cairo, look.colour);
    cairo_set_line_width(cairo, LINE_SCALE * look.width);
    cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
    cairo_set_dash(cairo, dashes[look.dash].lengths, dashes[look.dash].count, 0);
    cairo_stroke(cairo);
}

void canvas_fill(Canvas *canvas, Area area, guint32 colour)
{
    if (!isfinite(area.left + area.top + area.width + area.height))
        return;
    cairo_rectangle(canvas->cairo, area.left, area.top, area.width, area.height);
    set_colour(canvas->cairo, colour);
    cairo_fill(canvas->cairo);
}

void canvas_marker(Canvas *canvas, Point at, Look look, double size)
{
    static const struct {
        int corners;
        double turn, reach;
    } shapes[] = {[MARKER_CIRCLE] = {20, 0, 0.5},
                  [MARKER_SQUARE] = {4, 0.5, 0.64},
                  [MARKER_TRIANGLE] = {3, 0, 0.7},
                  [MARKER_DIAMOND] = {4, 0, 0.66}};
    if (!isfinite(at.x + at.y))
        return;
    int corners = shapes[look.marker].corners;
    for (int corner = 0; corner < corners; corner++) {
        double angle = 2 * G_PI * (corner + shapes[look.marker].turn) / corners;
        double reach = size * shapes[look.marker].reach;
        cairo_line_to(canvas->cairo, at.x + reach * sin(angle), at.y - reach * cos(angle));
    }
    set_colour(canvas->cairo, look.colour);
    cairo_fill(canvas->cairo);
}

static void set_font(cairo_t *cairo, Lettering lettering)
{
    cairo_select_font_face(cairo, FONT, CAIRO_FONT_SLANT_NORMAL,
                           lettering.bold ? CAIRO_FONT_WEIGHT_BOLD : CAIRO_FONT_WEIGHT_NORMAL);
    cairo_set_font_size(cairo, lettering.size);
}

/* Measured large, since a font rounds the widths of small letters to whole pixels. */
static double measure(const char *clean, Lettering lettering)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *cairo = cairo_create(surface);
    cairo_text_extents_t extents;
    set_font(cairo, (Lettering){.size = 100, .bold = lettering.bold});
    cairo_text_extents(cairo, clean, &extents);
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
    return extents.x_advance * lettering.size / 100;
}

/* Neither XML nor Cairo takes the code points that Unicode sets aside as no characters. */
static void append_letters(GString *text, const gunichar *letters, glong count)
{
    for (glong i = 0; i < count; i++) {
        gboolean is_none =
            (letters[i] & 0xFFFE) == 0xFFFE || (letters[i] >= 0xFDD0 && letters[i] <= 0xFDEF);
        g_string_append_unichar(text, is_none ? 0xFFFD : letters[i]);
    }
}

static char *fitted(const char *text, Lettering lettering)
{
    glong count;
    g_autofree char *printable = display_printable(text);
    g_autofree gunichar *letters = g_utf8_to_ucs4_fast(printable, -1, &count);
    GString *shown = g_string_new(NULL);
    for (glong kept = MIN(count, MOST_LETTERS);; kept--) {
        append_letters(g_string_truncate(shown, 0), letters, kept - kept / 2);
        g_string_append(shown, kept < count ? "…" : "");
        append_letters(shown, letters + count - kept / 2, kept / 2);
        if (kept == 0 || lettering.room <= 0 ||
            measure(shown->str, lettering) <= lettering.room + 0.01)
            return g_string_free(shown, FALSE);
    }
}

double canvas_text_width(const char *text, Lettering lettering)
{
    g_autofree char *shown = fitted(text, lettering);
    return measure(shown, lettering);
}

static void add_svg_text(GString *svg, Point at, const char *text, Lettering lettering)
{
    static const char *const anchors[] = {
        [ALIGN_START] = "start", [ALIGN_MIDDLE] = "middle", [ALIGN_END] = "end"};
    const double figures[] = {at.x, at.y, BASELINE * lettering.size, lettering.size};
    char digits[G_N_ELEMENTS(figures)][G_ASCII_DTOSTR_BUF_SIZE];
    for (size_t i = 0; i < G_N_ELEMENTS(figures); i++)
        g_ascii_formatd(digits[i], sizeof digits[i], "%.2f", figures[i]);
    g_autofree char *escaped = g_markup_escape_text(text, -1);
    g_string_append_printf(svg,
                           "<text transform=\"translate(%s %s)%s\" y=\"%s\" font-size=\"%s\" "
                           "font-family=\"" FONT
                           ", sans-serif\"%s text-anchor=\"%s\" fill=\"#%06X\">%s</text>\n",
                           digits[0], digits[1], lettering.upward ? " rotate(-90)" : "", digits[2],
                           digits[3], lettering.bold ? " font-weight=\"bold\"" : "",
                           anchors[lettering.align], COLOUR_INK, escaped);
}

void canvas_text(Canvas *canvas, Point at, const char *text, Lettering lettering)
{
    if (!isfinite(at.x + at.y))
        return;
    g_autofree char *shown = fitted(text, lettering);
    if (canvas->svg_texts != NULL) {
        add_svg_text(canvas->svg_texts, at, shown, lettering);
        return;
    }
    cairo_t *cairo = canvas->cairo;
    cairo_save(cairo);
    cairo_translate(cairo, at.x, at.y);
    cairo_rotate(cairo, lettering.upward ? -G_PI_2 : 0);
    set_font(cairo, lettering);
    set_colour(cairo, COLOUR_INK);
    cairo_move_to(cairo, -measure(shown, lettering) * (double)lettering.align / 2,
                  BASELINE * lettering.size);
    cairo_show_text(cairo, shown);
    cairo_new_path(cairo);
    cairo_restore(cairo);
}

/* A sheet of paper to draw on, which becomes a PDF, SVG or PNG file. It knows nothing of plots.
 * Lengths are in points, from the top left corner. */
#ifndef CLI_REPORT_FIGURES_CANVAS_H
#define CLI_REPORT_FIGURES_CANVAS_H

#include "report/document/looks.h"

typedef enum { CANVAS_PDF, CANVAS_SVG, CANVAS_PNG } CanvasFormat;

#define CANVAS_PNG_SCALE 2.5 /* pixels for each point */

typedef struct Canvas Canvas;

typedef struct {
    double x, y;
} Point;

typedef struct {
    double left, top, width, height;
} Area;

typedef enum { ALIGN_START, ALIGN_MIDDLE, ALIGN_END } Align;

typedef struct {
    double size;
    Align align;
    double room; /* a longer text loses its middle; 0 for no limit */
    gboolean bold, upward;
} Lettering;

Canvas *canvas_new(CanvasFormat format, double width, double height);
/* Frees the canvas, and returns its file's bytes for g_string_free(); NULL if Cairo failed. */
GString *canvas_finish(Canvas *canvas);

/* A point that is not finite lifts the pen. */
void canvas_line(Canvas *canvas, const Point *points, size_t count, Look look);
void canvas_fill(Canvas *canvas, Area area, guint32 colour);
void canvas_marker(Canvas *canvas, Point at, Look look, double size);

/* One line of any bytes, with `at` halfway up its letters. It stays text in both formats. */
void canvas_text(Canvas *canvas, Point at, const char *text, Lettering lettering);
double canvas_text_width(const char *text, Lettering lettering);

#endif

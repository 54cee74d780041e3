/* An area of a canvas that shows a range of x and y, and what is drawn there in those terms. */
#ifndef CLI_REPORT_FIGURES_VIEW_H
#define CLI_REPORT_FIGURES_VIEW_H

#include "report/document/scale.h"
#include "report/figures/canvas.h"

#define TEXT_SIZE 8
#define LINE_HEIGHT 11
#define TEXT_GAP 4

typedef struct {
    Canvas *canvas;
    Area area;
    Scale x, y;
} View;

Point view_point(const View *view, double x, double y);

/* Shrinks the area about its middle until a unit is as long across as up, as a plan needs. */
void view_keep_proportions(View *view);

/* The widest number of a scale, and the widest text of the series with this stroke. */
double view_numbers_width(Scale scale);
double view_texts_width(const Plot *plot, Stroke stroke, double most);

/* Each draws guide lines, the axis, and its numbers beside the area. */
void view_draw_x_axis(const View *view);
void view_draw_y_axis(const View *view);

/* Its line, markers and texts, as its stroke says. No text is wider than `room`. */
void view_draw_series(const View *view, const Series *series, double room);

#endif

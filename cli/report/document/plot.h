/* The contents of a chart, which the workbook and the figure files each draw in their own way. */
#ifndef CLI_REPORT_DOCUMENT_PLOT_H
#define CLI_REPORT_DOCUMENT_PLOT_H

#include <glib.h>

/* As many as there are looks that everyone can tell apart. */
#define MOST_SERIES 7

typedef enum {
    PLOT_BARS,    /* a bar for each label; x is unused */
    PLOT_PROFILE, /* marked lines across the labels; x is unused */
    PLOT_LINES,   /* lines through the points */
    PLOT_PLACES,  /* a plan: x and y have one scale */
    PLOT_SKETCH,  /* no axes: the series are all there is, and a unit of y is a line of text */
    PLOT_HEAT,    /* a row for each series, shaded by y under each label; x is unused */
} PlotKind;

/* How a series is drawn. Those from STROKE_THIN on are parts of a drawing, and in no legend. */
typedef enum {
    STROKE_LOOK,     /* in its look */
    STROKE_BACKDROP, /* thin and pale, so that it hides no other line */
    STROKE_THIN,
    STROKE_BOLD,
    STROKE_GUIDE,
    STROKE_POINTS, /* markers, each with its text above it if it has one */
    STROKE_TEXT_LEFT,
    STROKE_TEXT_RIGHT,
    STROKE_TEXT_BELOW,
} Stroke;

typedef struct {
    char *name;
    size_t look; /* a configuration keeps its look from chart to chart */
    Stroke stroke;
    GArray *x, *y;
    GPtrArray *texts; /* one for each point, or none */
} Series;

typedef struct {
    PlotKind kind;
    char *title, *x_title, *y_title;
    char *name;           /* of its figure's file; NULL for its sheet's name and its title */
    gboolean logarithmic; /* x is a time or a ratio */
    gboolean from_zero;   /* the scale of y holds 0, so that a small difference looks small */
    GPtrArray *labels;
    GPtrArray *series;
} Plot;

Plot *plot_new(PlotKind kind, const char *x_title, const char *y_title, const char *title_format,
               ...) G_GNUC_PRINTF(4, 5);
void plot_free(Plot *plot);

void plot_add_label(Plot *plot, const char *label);
Series *plot_add_series(Plot *plot, const char *name, size_t look);
Series *plot_add_stroke(Plot *plot, const char *name, Stroke stroke);
/* A y of NaN leaves a hole. */
void series_add(Series *series, double x, double y);
void series_add_text(Series *series, double x, double y, const char *text);
/* A line of its own through `count` pairs of x and y. */
void series_add_path(Series *series, const double *pairs, size_t count);

typedef struct {
    double low, high; /* low > high if there is no point */
} Extent;

Extent series_extent(const GArray *values);
Extent plot_x_extent(const Plot *plot);
Extent plot_y_extent(const Plot *plot);

gboolean plot_has_legend(const Plot *plot);
/* Whether the chart would show nothing: no point, or only bars of no length. */
gboolean plot_is_empty(const Plot *plot);

#endif

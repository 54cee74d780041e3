/* The body of each kind of plot: all but its title and its legend. */
#ifndef CLI_REPORT_FIGURES_KINDS_H
#define CLI_REPORT_FIGURES_KINDS_H

#include "report/figures/view.h"

typedef struct {
    /* The width and height that it wants. */
    Point (*size)(const Plot *plot);
    void (*draw)(Canvas *canvas, Area area, const Plot *plot);
} Painter;

const Painter *painter_of(PlotKind kind);

#endif

/* Axes that end on round numbers. */
#ifndef CLI_REPORT_DOCUMENT_SCALE_H
#define CLI_REPORT_DOCUMENT_SCALE_H

#include "report/document/digits.h"
#include "report/document/plot.h"

typedef struct {
    double low, high;
    double step; /* between ticks; on a logarithmic scale, a factor */
    gboolean logarithmic;
} Scale;

/* 1, 2 or 5 times a power of ten, so that about six steps cover the span. */
double scale_round_step(double span);
/* An extent of no length gets some. */
Extent scale_widened(Extent extent);

Scale scale_in_steps(Extent extent, double step);
Scale scale_covering(Extent extent, gboolean logarithmic);
/* The scales of a plot's values: across for bars, whose figures need room past their ends. */
Scale scale_of_x(const Plot *plot);
Scale scale_of_y(const Plot *plot);

/* FALSE for figures near the largest double, which overflow. */
gboolean scale_is_usable(Scale scale);
int scale_decimals(Scale scale);
size_t scale_tick_count(Scale scale);
double scale_tick(Scale scale, size_t index);
Words scale_words(Scale scale, double tick);

/* Where a value lies, from 0 at `low` to 1 at `high`; and the way back. */
double scale_share(Scale scale, double value);
double scale_value(Scale scale, double share);

#endif

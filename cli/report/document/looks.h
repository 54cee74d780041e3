/* The colours, dashes and markers of charts, in the workbook and in figure files alike. */
#ifndef CLI_REPORT_DOCUMENT_LOOKS_H
#define CLI_REPORT_DOCUMENT_LOOKS_H

#include "report/document/plot.h"

#define COLOUR_INK 0x1F2933
#define COLOUR_ACCENT 0x1F4E79
#define COLOUR_QUIET 0x616E7C
#define COLOUR_LINE 0xD9DEE4
#define COLOUR_AXIS 0x9AA5B1
#define COLOUR_GUIDE 0xE4E7EB

typedef enum {
    DASH_NONE,
    DASH_SHORT,
    DASH_DOTS,
    DASH_AND_DOT,
    DASH_LONG,
    DASH_LONG_AND_DOT,
    DASH_LONG_AND_DOTS
} Dash;

typedef enum { MARKER_CIRCLE, MARKER_SQUARE, MARKER_TRIANGLE, MARKER_DIAMOND } Marker;

typedef struct {
    guint32 colour;
    double width; /* of its line, in points of a chart on the screen; 0 for none */
    Dash dash;
    Marker marker;
} Look;

Look look_of(const Series *series);

/* The shades of a heat map count from 1, the palest. They differ in lightness alone. */
#define SHADES 7
guint8 shade_of(double value, Extent extent);
guint32 shade_colour(guint8 shade);

#endif

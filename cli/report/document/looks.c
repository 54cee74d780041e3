#include "report/document/looks.h"

#include <math.h>

/* Okabe and Ito's colours, without the yellow that white paper hides. For grey print the first
 * three are far apart in lightness, dark and light take turns, and no two have the same dashes. */
static const Look looks[MOST_SERIES] = {
    {0x0072B2, 2, DASH_NONE, MARKER_CIRCLE},
    {0xE69F00, 2, DASH_SHORT, MARKER_SQUARE},
    {0x222222, 2, DASH_DOTS, MARKER_TRIANGLE},
    {0x56B4E9, 2, DASH_AND_DOT, MARKER_DIAMOND},
    {0xD55E00, 2, DASH_LONG, MARKER_TRIANGLE},
    {0xCC79A7, 2, DASH_LONG_AND_DOT, MARKER_CIRCLE},
    {0x009E73, 2, DASH_LONG_AND_DOTS, MARKER_SQUARE},
};

Look look_of(const Series *series)
{
    Look look = looks[series->look % MOST_SERIES];
    switch (series->stroke) {
    case STROKE_LOOK:
        return look;
    case STROKE_BACKDROP:
        return (Look){0x4D9CC9, 0.75, DASH_NONE, look.marker};
    case STROKE_THIN:
        return (Look){COLOUR_INK, 1, DASH_NONE, look.marker};
    case STROKE_BOLD:
        return (Look){look.colour, 3.5, DASH_NONE, look.marker};
    case STROKE_GUIDE:
        return (Look){COLOUR_GUIDE, 0.75, DASH_NONE, look.marker};
    default:
        return (Look){look.colour, 0, DASH_NONE, look.marker};
    }
}

guint8 shade_of(double value, Extent extent)
{
    double share = (value - extent.low) / (extent.high - extent.low);
    return (guint8)(share > 0 ? 1 + lround(fmin(share, 1) * (SHADES - 1)) : 1);
}

guint32 shade_colour(guint8 shade)
{
    static const guint32 blues[SHADES] = {0xF7FBFE, 0xE1EDF8, 0xC9DFF1, 0xAFD0E9,
                                          0x93BFE0, 0x77ACD7, 0x5B99CC};
    return blues[shade - 1];
}

#include "report/document/scale.h"

#include <math.h>

double scale_round_step(double span)
{
    double power = pow(10, floor(log10(span / 6))), multiple = span / 6 / power;
    return power * (multiple <= 1 ? 1 : multiple <= 2 ? 2 : multiple <= 5 ? 5 : 10);
}

Extent scale_widened(Extent extent)
{
    double least = fmax(1e-9, 1e-9 * fabs(extent.high));
    if (extent.high - extent.low >= least)
        return extent;
    double reach = fabs(extent.high) < 1e-8 ? 1 : fabs(extent.high) / 10;
    return (Extent){extent.low == 0 ? 0 : extent.low - reach, extent.high + reach};
}

Scale scale_in_steps(Extent extent, double step)
{
    return (Scale){floor(extent.low / step + 1e-9) * step, ceil(extent.high / step - 1e-9) * step,
                   step, FALSE};
}

/* Within one power of ten, a logarithmic scale doubles, so as to have ticks where the data are. */
Scale scale_covering(Extent extent, gboolean logarithmic)
{
    if (!logarithmic) {
        extent = scale_widened(extent);
        return scale_in_steps(extent, scale_round_step(extent.high - extent.low));
    }
    double base = extent.low == 1 && extent.high <= 32 ? 2 : 10;
    double low = floor(log(extent.low) / log(base) + 1e-9);
    double high = fmax(low + 1, ceil(log(extent.high) / log(base) - 1e-9));
    return (Scale){pow(base, low), pow(base, high), base, TRUE};
}

Scale scale_of_x(const Plot *plot)
{
    Extent x = plot_x_extent(plot);
    /* An upright line at the end of the scale would hide behind the axis. */
    double room = plot->logarithmic ? 0 : (x.high - x.low) / 50;
    return scale_covering((Extent){x.low == 0 ? 0 : x.low - room, x.high + room},
                          plot->logarithmic);
}

Scale scale_of_y(const Plot *plot)
{
    Extent y = plot_y_extent(plot);
    double room = 0.1 * (fmax(y.high, 0) - fmin(y.low, 0));
    if (plot->kind == PLOT_BARS)
        y = (Extent){y.low < 0 ? y.low - room : 0, fmax(y.high, 0) + room};
    else if (plot->from_zero)
        y = (Extent){fmin(y.low, 0), fmax(y.high, 0)};
    return scale_covering(y, FALSE);
}

gboolean scale_is_usable(Scale scale)
{
    return isfinite(4 * (fabs(scale.low) + fabs(scale.high))) && scale.high > scale.low &&
           (!scale.logarithmic || scale.low > 0);
}

int scale_decimals(Scale scale)
{
    return (int)fmax(0, ceil(-log10(scale.step) - 1e-9));
}

size_t scale_tick_count(Scale scale)
{
    double steps = scale.logarithmic ? log(scale.high / scale.low) / log(scale.step)
                                     : (scale.high - scale.low) / scale.step;
    return scale_is_usable(scale) && steps < 1000 ? (size_t)lround(steps) + 1 : 0;
}

double scale_tick(Scale scale, size_t index)
{
    return scale.logarithmic ? scale.low * pow(scale.step, (double)index)
                             : scale.low + (double)index * scale.step;
}

Words scale_words(Scale scale, double tick)
{
    scale.step = scale.logarithmic ? tick : scale.step;
    return words_fixed(tick, MIN(scale_decimals(scale), 12));
}

double scale_share(Scale scale, double value)
{
    return scale.logarithmic ? log(value / scale.low) / log(scale.high / scale.low)
                             : (value - scale.low) / (scale.high - scale.low);
}

double scale_value(Scale scale, double share)
{
    return scale.logarithmic ? scale.low * pow(scale.high / scale.low, share)
                             : scale.low + share * (scale.high - scale.low);
}

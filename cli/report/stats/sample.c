#include "report/stats/sample.h"

#include <math.h>
#include <stdlib.h>

void mean_add(Mean *mean, double value)
{
    if (isnan(value))
        return;
    mean->sum += value;
    mean->count++;
}

double mean_value(Mean mean)
{
    return mean.count > 0 ? mean.sum / (double)mean.count : NAN;
}

static int compare_values(const void *first, const void *second)
{
    double a = *(const double *)first, b = *(const double *)second;
    return (a > b) - (a < b);
}

void sample_sort(double *values, size_t count)
{
    if (count > 1)
        qsort(values, count, sizeof *values, compare_values);
}

Sample sample_describe(double *values, size_t count)
{
    if (count == 0)
        return (Sample){NAN, NAN, NAN, NAN, NAN};
    sample_sort(values, count);
    /* Sums run over distances from the least value, so equal values have exactly their mean. */
    double sum = 0, squares = 0;
    for (size_t i = 0; i < count; i++)
        sum += values[i] - values[0];
    double shift = sum / (double)count;
    for (size_t i = 0; i < count; i++)
        squares += (values[i] - values[0] - shift) * (values[i] - values[0] - shift);
    return (Sample){
        .mean = values[0] + shift,
        .median = (values[(count - 1) / 2] + values[count / 2]) / 2,
        .minimum = values[0],
        .maximum = values[count - 1],
        .deviation = count > 1 ? sqrt(squares / (double)(count - 1)) : NAN,
    };
}

static double quantile(const double *sorted, size_t count, double share)
{
    double position = share * (double)(count - 1), rest = position - floor(position);
    size_t below = (size_t)position;
    return rest > 0 ? sorted[below] + rest * (sorted[below + 1] - sorted[below]) : sorted[below];
}

Box sample_box(const double *sorted, size_t count)
{
    double first = quantile(sorted, count, 0.25), third = quantile(sorted, count, 0.75);
    Box box = {first, first, quantile(sorted, count, 0.5), third, third};
    double reach = 1.5 * (third - first);
    for (size_t i = 0; i < count; i++) {
        if (sorted[i] >= first - reach && sorted[i] <= third + reach) {
            box.low = fmin(box.low, sorted[i]);
            box.high = fmax(box.high, sorted[i]);
        }
    }
    return box;
}

gboolean sample_same(double first, double second)
{
    return fabs(first - second) <= 1e-12 * fmax(1, fmax(fabs(first), fabs(second)));
}

typedef struct {
    double value;
    size_t index;
} Entry;

static int compare_entries(const void *first, const void *second)
{
    const Entry *a = first, *b = second;
    int order = compare_values(&a->value, &b->value);
    return order != 0 ? order : (a->index > b->index) - (a->index < b->index);
}

size_t *sample_order(const double *values, size_t count)
{
    g_autofree Entry *entries = g_new(Entry, count + 1);
    for (size_t i = 0; i < count; i++)
        entries[i] = (Entry){values[i], i};
    qsort(entries, count, sizeof *entries, compare_entries);
    size_t *order = g_new0(size_t, count + 1);
    for (size_t i = 0; i < count; i++)
        order[i] = entries[i].index;
    return order;
}

double sample_rank(const double *values, size_t count, double *ranks)
{
    g_autofree size_t *order = sample_order(values, count);
    double ties = 0;
    for (size_t start = 0, end; start < count; start = end) {
        end = start + 1;
        while (end < count && sample_same(values[order[start]], values[order[end]]))
            end++;
        for (size_t i = start; i < end; i++)
            ranks[order[i]] = (double)(start + 1 + end) / 2;
        double size = (double)(end - start);
        ties += size * size * size - size;
    }
    return ties;
}

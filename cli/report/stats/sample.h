/* Descriptive statistics. A figure that a sample cannot give is NaN. */
#ifndef CLI_REPORT_STATS_SAMPLE_H
#define CLI_REPORT_STATS_SAMPLE_H

#include <glib.h>

/* A running mean that passes over NaN. It starts as {0}. */
typedef struct {
    double sum;
    size_t count;
} Mean;

void mean_add(Mean *mean, double value);
double mean_value(Mean mean);

typedef struct {
    double mean, median, minimum, maximum;
    double deviation; /* with count - 1 degrees of freedom */
} Sample;

/* Both sort `values`, which hold no NaN. */
void sample_sort(double *values, size_t count);
Sample sample_describe(double *values, size_t count);

/* Tukey's box: the quartiles, and whiskers to the furthest values within 1.5 times their distance.
 */
typedef struct {
    double low, first, median, third, high;
} Box;

/* `sorted` is not empty. Quartiles are interpolated, as NumPy and R do by default. */
Box sample_box(const double *sorted, size_t count);

/* Whether two figures differ by no more than the rounding of the sums that made them. */
gboolean sample_same(double first, double second);

/* Gives each value its rank from 1, and tied values their mean rank. Returns the sum of t^3 - t
 * over the groups of t ties, which rank tests need for their variance. */
double sample_rank(const double *values, size_t count, double *ranks);

/* The indices of `values` from the least value up, for g_free(). Equal ones keep their order. */
size_t *sample_order(const double *values, size_t count);

#endif

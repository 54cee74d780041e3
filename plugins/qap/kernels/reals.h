/* The inner loops of the structured starts, on rows of floats. reals_template.h writes them once.
 *
 * Every instruction set gives the same bits: each sum is taken in one order, and nothing comes from
 * the maths library. Rows are aligned, and their lengths are multiples of REAL_GROUP. */
#ifndef QAP_KERNELS_REALS_H
#define QAP_KERNELS_REALS_H

#include <grasp/phases.h>

#define REAL_GROUP 16
/* Larger than any cost, and still finite when a few are added or scaled. */
#define REAL_FAR 1e24F
/* A power of two below this one counts as 0, which keeps clear of slow subnormal numbers. */
#define LEAST_EXPONENT (-50)

typedef struct {
    int32_t column;
    float value;
} Entry;

/* A matrix by the entries of each row that are not 0. */
typedef struct {
    int32_t rows;
    size_t *starts; /* one more than there are rows */
    Entry *entries;
} SparseRows;

/* Dijkstra's search over the columns of a linear assignment. A column that is closed, or is only
 * padding, has an infinite toll and length. */
typedef struct {
    float *lengths, *tolls;
    int32_t *from; /* the row by which each column was reached */
    size_t count;
} Frontier;

typedef struct {
    /* Adds `left` times `right` to `sum`, or with `replace` stores it there, in the first `count`
     * columns. */
    void (*multiply)(float *sum, const SparseRows *left, const float *right, size_t stride,
                     size_t count, gboolean replace);
    /* Of a square of side `count`. */
    void (*transpose)(float *to, const float *from, size_t stride, size_t count);
    float (*dot)(const float *first, const float *second, size_t count);
    /* to = keep to + factor from */
    void (*mix)(float *to, float keep, const float *from, float factor, size_t count);
    /* to = keep to + factor from weights */
    void (*mix_weighted)(float *to, float keep, const float *from, float factor,
                         const float *weights, size_t count);
    /* row = 2 ^ (factor row + offsets - the largest such exponent) */
    void (*exponentiate)(float *row, float factor, const float *offsets, size_t count);
    /* Offers each column the length `base` + its cost + its toll. Returns the first of the nearest
     * columns. */
    int32_t (*extend)(Frontier *frontier, const float *costs, float base, int32_t row);
} Reals;

extern const Reals reals_portable, reals_avx2, reals_avx512;

const Reals *reals_for(GraspKernel kernel);

#endif

/* Two doubles that are worked on at once. Every machine gets the same results. */
#ifndef BUILTIN_PAIR_H
#define BUILTIN_PAIR_H

#include <glib.h>
#include <string.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

typedef double Pair __attribute__((vector_size(16)));

static inline Pair pair_load(const double *values)
{
    Pair pair;
    memcpy(&pair, values, sizeof pair);
    return pair;
}

static inline void pair_store(double *values, Pair pair)
{
    memcpy(values, &pair, sizeof pair);
}

/* These give `other` where either is NaN. */

static inline Pair pair_min(Pair one, Pair other)
{
#ifdef __SSE2__
    return _mm_min_pd(one, other);
#else
    return (Pair){MIN(one[0], other[0]), MIN(one[1], other[1])};
#endif
}

static inline Pair pair_max(Pair one, Pair other)
{
#ifdef __SSE2__
    return _mm_max_pd(one, other);
#else
    return (Pair){MAX(one[0], other[0]), MAX(one[1], other[1])};
#endif
}

#endif

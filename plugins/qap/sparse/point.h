/* Distances as the search measures them: in single precision, four lanes at a time. They only
 * guide it, since every cost that it reports comes from sparse_cost(). */
#ifndef QAP_SPARSE_POINT_H
#define QAP_SPARSE_POINT_H

#include "space.h"

#include <math.h>

/* x, y, z and 0; in a hierarchy, the number of the part at each level. */
typedef float Point __attribute__((vector_size(16), aligned(4)));
typedef int32_t PointBits __attribute__((vector_size(16)));

#define ALWAYS_INLINE static inline __attribute__((always_inline))

/* Lanes that add up to the distance. `steps` is what each level of a hierarchy adds to it. */
ALWAYS_INLINE Point point_gaps(Metric metric, Point steps, Point from, Point to)
{
    if (metric == HIERARCHY)
        return (Point)((PointBits)steps & (from != to));
    Point gaps = (Point)((PointBits)(from - to) & INT32_MAX);
    if (metric == MANHATTAN)
        return gaps;
    if (metric == CHEBYSHEV)
        return (Point){MAX(MAX(gaps[0], gaps[1]), gaps[2])};
    gaps *= gaps;
    return metric == EUCLIDEAN ? (Point){sqrtf(gaps[0] + gaps[1] + gaps[2])} : gaps;
}

ALWAYS_INLINE float point_total(Point lanes)
{
    return (lanes[0] + lanes[2]) + (lanes[1] + lanes[3]);
}

ALWAYS_INLINE float point_distance(Metric metric, Point steps, Point from, Point to)
{
    return point_total(point_gaps(metric, steps, from, to));
}

#endif

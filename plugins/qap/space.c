#include "space.h"

#include <math.h>

void space_clear(Space *space)
{
    g_clear_pointer(&space->points, g_free);
}

static double between_points(const Space *space, const double *from, const double *to)
{
    Metric metric = space->metric;
    double total = 0, scale = space->scale;
    for (size_t axis = 0; axis < SPACE_AXES; axis++) {
        double step = fabs(from[axis] - to[axis]);
        total = metric == CHEBYSHEV ? MAX(total, step)
                                    : total + (metric == MANHATTAN ? step : step * step);
    }
    if (metric == SQUARED_EUCLIDEAN)
        return total / (scale * scale);
    return (metric == EUCLIDEAN ? sqrt(total) : total) / scale;
}

double space_distance(const Space *space, int32_t from, int32_t to)
{
    if (space->points)
        return between_points(space, space->points + (size_t)from * SPACE_AXES,
                              space->points + (size_t)to * SPACE_AXES);
    for (int32_t level = 0; level < space->levels; level++)
        if (from / space->spans[level] != to / space->spans[level])
            return space->lengths[level];
    return 0;
}

double space_diameter(const Space *space)
{
    if (!space->points)
        return space->lengths[0];
    double least[SPACE_AXES], most[SPACE_AXES];
    for (size_t axis = 0; axis < SPACE_AXES; axis++) {
        least[axis] = most[axis] = space->points[axis];
        for (size_t i = 0; i < (size_t)space->count; i++) {
            least[axis] = MIN(least[axis], space->points[i * SPACE_AXES + axis]);
            most[axis] = MAX(most[axis], space->points[i * SPACE_AXES + axis]);
        }
    }
    return between_points(space, least, most);
}

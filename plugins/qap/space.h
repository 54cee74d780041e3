/* Locations whose distances are computed, and not stored: points, or the cores of a machine. */
#ifndef QAP_SPACE_H
#define QAP_SPACE_H

#include <glib.h>
#include <stdint.h>

enum { SPACE_AXES = 3, MOST_LEVELS = 4 };

typedef enum { EUCLIDEAN, SQUARED_EUCLIDEAN, MANHATTAN, CHEBYSHEV, HIERARCHY } Metric;

typedef struct {
    int32_t count;
    Metric metric;
    double *points; /* SPACE_AXES for each location, times `scale`; NULL in a hierarchy */
    double scale;   /* the power of ten that made them whole, or else 1 */
    gboolean is_whole;

    /* From the top down: the locations in one part of a level, and how far two are apart if that
     * is the first level at which they part. */
    int32_t levels;
    int32_t spans[MOST_LEVELS];
    double lengths[MOST_LEVELS];
} Space;

void space_clear(Space *space);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Space, space_clear)

double space_distance(const Space *space, int32_t from, int32_t to);
/* No two locations are further apart. */
double space_diameter(const Space *space);

#endif

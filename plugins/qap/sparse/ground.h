/* The locations as the search sees them.
 *
 * Those that have seats are its sites, and their seats its slots. Both are numbered along the tree
 * that halves them, so near numbers are near places. */
#ifndef QAP_SPARSE_GROUND_H
#define QAP_SPARSE_GROUND_H

#include "layout.h"
#include "sparse/tree.h"

typedef struct {
    Metric metric;
    Point steps; /* see point_gaps() */
    float pitch; /* about how far a site is from the next */
    /* Whether a slot has a point of its own, so that a step to a near one changes the cost. If not,
     * the slots are in crowds. */
    gboolean is_open;

    int32_t sites, slots;
    int32_t *location;   /* of each site */
    int32_t *first_slot; /* of each site, and last the number of slots */
    Point *points;       /* of each site */
    int32_t *site;       /* of each slot */
    int32_t *near;       /* `near_count` sites for each; none in a hierarchy */
    int32_t near_count;

    /* The first sites are a compact region with just enough slots for the linked vertices. */
    int32_t region;
    Cut *cuts;                            /* of the region, as in a Tree */
    int32_t dimensions, axes[SPACE_AXES]; /* along which it extends, the longest first */
} Ground;

Ground ground_new(const Space *space, const QapLayout *layout, int32_t linked);
void ground_clear(Ground *ground);

static inline float ground_distance(const Ground *ground, Point from, Point to)
{
    return point_distance(ground->metric, ground->steps, from, to);
}

#endif

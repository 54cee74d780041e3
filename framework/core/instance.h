/* The inside of an instance, for the rest of the framework. */
#ifndef CORE_INSTANCE_H
#define CORE_INSTANCE_H

#include <grasp/grasp.h>

typedef struct BoundsCache BoundsCache;

/* grasp_instance_read(), with `arrays` for the load unless that is NULL. */
GraspInstance *instance_make(const GraspRegistry *registry, const GraspProblem *problem,
                             GraspText *text, const GraspArray *arrays,
                             const GraspSettings *settings, GError **error);

struct GraspInstance {
    const GraspRegistry *registry;
    const GraspProblem *problem; /* full-sized, and so is its `phases`, which is never NULL */
    void *data;
    GraspShape shape;
    unsigned traits;
    char *checksum;
    char **notes, **warnings, **files;
    int32_t *start;      /* from grasp_load_start(); or NULL */
    BoundsCache *bounds; /* the one part that changes; it has its own lock */
};

/* How many counters the problem declares. */
static inline size_t instance_counter_count(const GraspInstance *instance)
{
    const GraspCounter *counters = instance->problem->counters;
    size_t count = 0;
    while (counters && counters[count].name)
        count++;
    return count;
}

#endif

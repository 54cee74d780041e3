#include "search/footprint.h"

#include "search/schedule.h"

#include <grasp/memory.h>
#include <sys/resource.h>

#define MOST_SLOTS 256
#define LEAST_SLOTS 4
#define MOST_SLOT_ENTRIES (1 << 22)

/* The incumbent, the spare iteration, the start, the result, the climb's and their like. */
#define OTHER_SOLUTIONS 20

/* malloc reserves this for a thread's heap, at a moment of its own, and then gives half back. */
#define HEAP_BYTES 0x1p27

int32_t footprint_slots(const GraspInstance *instance)
{
    int32_t affordable = MOST_SLOT_ENTRIES / grasp_instance_shape(instance)->length;
    return CLAMP(affordable, LEAST_SLOTS, MOST_SLOTS);
}

/* A slot holds a solution and its guide. */
gboolean footprint_fits(const GraspInstance *instance, int32_t elites, GError **error)
{
    double solutions =
        (elites ? elites : MOST_ELITES) + 2 * footprint_slots(instance) + OTHER_SOLUTIONS;
    double bytes = solutions * grasp_instance_shape(instance)->length * sizeof(int32_t);
    return grasp_memory_check(bytes, "the run's elites", error);
}

gboolean footprint_is_capped(void)
{
    struct rlimit cap;
    return getrlimit(RLIMIT_AS, &cap) != 0 || cap.rlim_cur != RLIM_INFINITY;
}

gboolean footprint_fits_heaps(guint count)
{
    return !footprint_is_capped() || grasp_memory_check(count * HEAP_BYTES, "threads", NULL);
}

#include "search/footprint.h"

#include "search/schedule.h"

#define MOST_SLOTS 256
#define LEAST_SLOTS 4
#define MOST_SLOT_ENTRIES (1 << 22)

/* The incumbent, the spare iteration, the start, the result, the climb's and their like. */
#define OTHER_SOLUTIONS 20

int32_t footprint_slots(const GraspInstance *instance)
{
    int32_t affordable = MOST_SLOT_ENTRIES / grasp_instance_shape(instance)->length;
    return CLAMP(affordable, LEAST_SLOTS, MOST_SLOTS);
}

/* A slot holds a solution and its guide. */
double footprint_bytes(const GraspInstance *instance, int32_t elites)
{
    double solutions =
        (elites ? elites : MOST_ELITES) + 2 * footprint_slots(instance) + OTHER_SOLUTIONS;
    return solutions * grasp_instance_shape(instance)->length * sizeof(int32_t);
}

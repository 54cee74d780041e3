/* What the plain functions say of a change to a solution. */
#ifndef CHECK_TRUTH_H
#define CHECK_TRUTH_H

#include <grasp/instance.h>

typedef struct {
    const char *name;
    double before, after;
} Truth;

typedef struct {
    Truth cost, violation;
} Outcome;

static inline Outcome outcome_of(const GraspInstance *instance, const int32_t *before,
                                 const int32_t *after)
{
    return (Outcome){
        {"cost", grasp_instance_cost(instance, before), grasp_instance_cost(instance, after)},
        {"violation", grasp_instance_violation(instance, before),
         grasp_instance_violation(instance, after)},
    };
}

#endif

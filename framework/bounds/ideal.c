#include "bounds/ideal.h"

#include "core/instance.h"

#include <math.h>

double ideal_of(const GraspInstance *instance)
{
    double ideal = instance->problem->ideal ? instance->problem->ideal(instance->data) : NAN;
    return isfinite(ideal) ? ideal : NAN;
}

gboolean ideal_narrow(const GraspInstance *instance, GraspBounds *bounds, GError **error)
{
    double ideal = ideal_of(instance);
    gboolean maximizes = instance->shape.sense == GRASP_MAXIMIZE;
    if (maximizes ? ideal < bounds->lower : ideal > bounds->upper) {
        g_set_error(error, GRASP_ERROR, GRASP_ERROR_FAULT,
                    "%s: `ideal` gives %.15g, but the bound method '%s' proves every cost to be "
                    "better; run `grasp check` on this instance",
                    instance->problem->name, ideal,
                    maximizes ? bounds->lower_method : bounds->upper_method);
        return FALSE;
    }
    if (maximizes && ideal < bounds->upper) {
        bounds->upper = ideal;
        bounds->upper_method = "ideal";
        bounds->upper_proven = TRUE;
    } else if (!maximizes && ideal > bounds->lower) {
        bounds->lower = ideal;
        bounds->lower_method = "ideal";
        bounds->lower_proven = TRUE;
    }
    return TRUE;
}

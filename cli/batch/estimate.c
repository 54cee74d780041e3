#include "batch/estimate.h"

#include <math.h>

Estimate estimate_of(const GraspResult *trial, const GraspSettings *settings)
{
    if (!trial)
        return (Estimate){0, TRUE};
    if (trial->stop != GRASP_STOP_TIME)
        return (Estimate){trial->seconds, FALSE};
    double wanted = fmin(grasp_settings_number(settings, "iterations"),
                         grasp_settings_number(settings, "stall"));
    if (isnan(wanted))
        return (Estimate){trial->seconds, TRUE};

    /* The count includes the iteration that the clock cut short on each thread. Those are half done
     * on average; but if there are no others, nothing tells how long one is. */
    double counted = (double)MAX(trial->iterations, 1);
    double cut = grasp_settings_number(settings, "threads");
    gboolean none_ended = counted <= cut;
    double done = none_ended ? counted : counted - cut / 2;
    return (Estimate){trial->seconds * wanted / done, none_ended};
}

#include "core/control_group.h"

#include <grasp/cores.h>
#include <math.h>
#include <sched.h>

/* Not every site confines a job to the cores that it was given. */
static double cores_from_slurm(void)
{
    const char *text = g_getenv("SLURM_CPUS_ON_NODE");
    guint64 cores;
    return text && g_ascii_string_to_unsigned(text, 10, 1, G_MAXINT32, &cores, NULL) ? (double)cores
                                                                                     : INFINITY;
}

int32_t grasp_usable_cores(void)
{
    cpu_set_t allowed;
    double cores = sched_getaffinity(0, sizeof allowed, &allowed) == 0
                       ? CPU_COUNT(&allowed)
                       : (double)g_get_num_processors();
    return (int32_t)fmax(1, fmin(cores, fmin(control_group_cores("/"), cores_from_slurm())));
}

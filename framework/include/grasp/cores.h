/* How many threads can run at once. */
#ifndef GRASP_CORES_H
#define GRASP_CORES_H

#include <grasp/api.h>

G_BEGIN_DECLS

/* The cores that the calling thread's affinity, the quota of its control group and its Slurm job
 * allow; at least 1. */
GRASP_API int32_t grasp_usable_cores(void);

G_END_DECLS

#endif

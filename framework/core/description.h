/* Makes descriptions, which only the framework does. */
#ifndef CORE_DESCRIPTION_H
#define CORE_DESCRIPTION_H

#include <grasp/description.h>

GraspDescription *description_new(void);
/* Takes over `start`, which may be NULL. */
void description_set_start(GraspDescription *description, int32_t *start);

#endif

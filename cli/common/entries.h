/* A solution's entries as users see them. */
#ifndef CLI_COMMON_ENTRIES_H
#define CLI_COMMON_ENTRIES_H

#include <grasp/grasp.h>

/* The instance's n: the length of a solution, but of lists the items alone. */
static inline int32_t entries_count(const GraspShape *shape)
{
    return shape->length - shape->lists;
}

/* Steps through what grasp_instance_format_solution() wrote. An entry counts from 0, and is
 * GRASP_END between two lists. */
gboolean entries_next(const char **text, int32_t *entry);

/* The inverse of grasp_instance_format_solution(), for g_free(). */
int32_t *entries_parse(const GraspInstance *instance, const char *text);

#endif

/* The half of grasp_memory_check() that is about addresses. */
#ifndef CORE_MEMORY_H
#define CORE_MEMORY_H

#include <glib.h>

/* Whether malloc would be granted this many bytes, and a margin. A control group is not asked: it
 * grants all, and kills when the pages are touched. */
gboolean memory_can_map(double bytes);

#endif

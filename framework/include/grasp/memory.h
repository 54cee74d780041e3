/* GLib's allocators abort when memory runs out, so whatever is about to take much asks first. */
#ifndef GRASP_MEMORY_H
#define GRASP_MEMORY_H

#include <grasp/api.h>

G_BEGIN_DECLS

/* Whether the system would grant `bytes` more now, and a margin for the small things that follow,
 * and the process's control group has room for them. Nothing is set aside. If not, the error is
 * GRASP_ERROR_SYSTEM, and names `purpose`, such as "each thread of the search". */
GRASP_API gboolean grasp_memory_check(double bytes, const char *purpose, GError **error);

G_END_DECLS

#endif

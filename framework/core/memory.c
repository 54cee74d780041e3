#include "core/memory.h"

#include "core/control_group.h"

#include <grasp/error.h>
#include <grasp/memory.h>
#include <math.h>
#include <sys/mman.h>

/* Twice a thread's usual stack. */
#define MARGIN 0x1p24
/* For less, reading a control group's files would take longer than using the memory. */
#define LEAST_FOR_GROUPS 0x1p20

/* Pages that are never touched cost nothing, and yet count against every limit that malloc meets.
 */
gboolean memory_can_map(double bytes)
{
    double wanted = fmax(bytes, 0) + MARGIN;
    if (wanted >= (double)G_MAXSSIZE)
        return FALSE;
    size_t size = (size_t)wanted;
    void *pages = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return pages != MAP_FAILED && munmap(pages, size) == 0;
}

gboolean grasp_memory_check(double bytes, const char *purpose, GError **error)
{
    if (memory_can_map(bytes) && !(bytes >= LEAST_FOR_GROUPS && bytes > control_group_room("/")))
        return TRUE;
    g_set_error(error, GRASP_ERROR, GRASP_ERROR_SYSTEM,
                "not enough memory for %s (%.0f MB more); allow more memory, or ask for less",
                purpose, ceil((fmax(bytes, 0) + MARGIN) / 1e6));
    return FALSE;
}

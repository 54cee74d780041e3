/* An array for a callback to fill, which shows where it wrote. */
#ifndef CHECK_GUARDED_H
#define CHECK_GUARDED_H

#include <glib.h>

/* Places past the end of an array, to catch a callback writing there. */
#define GUARD_PLACES 8
#define UNTOUCHED (-0x1.234567p900)

static inline double *guarded_new(size_t count)
{
    double *values = g_new(double, count + GUARD_PLACES);
    for (size_t i = 0; i < count + GUARD_PLACES; i++)
        values[i] = UNTOUCHED;
    return values;
}

/* For g_free(): that the callback wrote past the end, or left out place `wanted`; or NULL. */
static inline char *guarded_fault(const double *values, const char *name, size_t count,
                                  size_t wanted)
{
    for (size_t i = count; i < count + GUARD_PLACES; i++)
        if (values[i] != UNTOUCHED)
            return g_strdup_printf("writes %s[%zu], but there are %zu", name, i, count);
    return values[wanted] == UNTOUCHED ? g_strdup_printf("does not set %s[%zu]", name, wanted)
                                       : NULL;
}

#endif

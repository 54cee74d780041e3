#include "core/control_group.h"

#include <glib.h>
#include <math.h>
#include <string.h>

/* Version 1 writes no limit as a number near 2^63. */
#define NO_LIMIT 0x1p62

/* One group's limit; NaN if it has none. */
typedef double (*LimitFunc)(const char *folder, gboolean is_version_2);

static char *read_file(const char *folder, const char *name)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    char *contents = NULL;
    return g_file_get_contents(path, &contents, NULL, NULL) ? contents : g_strdup("");
}

/* NaN for "max", for -1 and for a file that is missing. */
static double limit_in(const char *text)
{
    double limit = g_ascii_isdigit(*text) ? g_ascii_strtod(text, NULL) : NAN;
    return limit < NO_LIMIT ? limit : NAN;
}

static double statistic(const char *text, const char *name)
{
    size_t length = strlen(name);
    for (const char *at = text; (at = strstr(at, name)) != NULL; at += length)
        if ((at == text || at[-1] == '\n') && at[length] == ' ')
            return g_ascii_strtod(at + length, NULL);
    return 0;
}

/* The group's usage would count cached files too, which the kernel drops before it kills. */
static double room_of(const char *folder, gboolean is_version_2)
{
    g_autofree char *cap = read_file(folder, is_version_2 ? "memory.max" : "memory.limit_in_bytes");
    double limit = limit_in(cap);
    if (isnan(limit))
        return NAN;
    g_autofree char *use = read_file(folder, "memory.stat");
    return limit - statistic(use, is_version_2 ? "anon" : "total_rss") -
           statistic(use, is_version_2 ? "shmem" : "total_shmem");
}

static double cores_of(const char *folder, gboolean is_version_2)
{
    g_autofree char *quota = read_file(folder, is_version_2 ? "cpu.max" : "cpu.cfs_quota_us");
    g_autofree char *period = is_version_2 ? g_strdup(quota + strcspn(quota, " "))
                                           : read_file(folder, "cpu.cfs_period_us");
    return limit_in(quota) / g_ascii_strtod(period, NULL);
}

/* A container may see its group's whole path and yet have that group mounted as the root. The
 * folders on the way are then missing, and the last has the limit. */
static double tightest_upwards(const char *mount, char *group, gboolean is_version_2,
                               LimitFunc limit_of)
{
    double tightest = INFINITY;
    for (char *end = group + strlen(group); end; end = strrchr(group, '/')) {
        *end = '\0';
        g_autofree char *folder = g_strconcat(mount, group, NULL);
        tightest = fmin(tightest, limit_of(folder, is_version_2));
    }
    return tightest;
}

/* A line is "NUMBER:CONTROLLERS:GROUP", and that of version 2 names no controllers. */
static double tightest(const char *root, const char *controller, LimitFunc limit_of)
{
    g_autofree char *text = read_file(root, "proc/self/cgroup");
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    double least = INFINITY;
    for (char **line = lines; *line; line++) {
        g_auto(GStrv) fields = g_strsplit(*line, ":", 3);
        if (g_strv_length(fields) < 3)
            continue;
        g_auto(GStrv) controllers = g_strsplit(fields[1], ",", -1);
        gboolean is_version_2 = !controllers[0];
        if (!is_version_2 && !g_strv_contains((const char *const *)controllers, controller))
            continue;
        g_autofree char *mount =
            g_build_filename(root, "sys/fs/cgroup", is_version_2 ? NULL : controller, NULL);
        least = fmin(least, tightest_upwards(mount, fields[2], is_version_2, limit_of));
    }
    return least;
}

double control_group_room(const char *root)
{
    return tightest(root, "memory", room_of);
}

double control_group_cores(const char *root)
{
    return tightest(root, "cpu", cores_of);
}

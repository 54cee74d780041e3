#include "common/paths.h"

#include <dlfcn.h>
#include <grasp/grasp.h>
#include <stdlib.h>
#include <string.h>

char *path_absolute(const char *path)
{
    g_autofree char *slashed = g_strconcat("/", path, "/", NULL);
    const char *last_step_up = g_strrstr(slashed, "/../");
    if (!last_step_up)
        return g_canonicalize_filename(path, NULL);
    size_t length = (size_t)(last_step_up - slashed) + strlen("..");
    g_autofree char *start = g_strndup(path, length);
    g_autofree char *folder = realpath(start, NULL);
    g_autofree char *whole = folder ? g_build_filename(folder, path + length, NULL) : NULL;
    return g_canonicalize_filename(whole ? whole : path, NULL);
}

char *path_resolved(const char *path)
{
    char *resolved = realpath(path, NULL);
    if (resolved)
        return resolved;
    g_autofree char *name = g_path_get_basename(path);
    g_autofree char *parent = g_path_get_dirname(path);
    g_autofree char *folder = realpath(parent, NULL);
    return folder ? g_build_filename(folder, name, NULL) : path_absolute(path);
}

gboolean path_is_same(const char *first, const char *second)
{
    g_autofree char *one = path_resolved(first);
    g_autofree char *other = path_resolved(second);
    return g_str_equal(one, other);
}

gboolean path_has_ending(const char *path, const char *ending)
{
    g_autofree char *lower = g_ascii_strdown(path, -1);
    return g_str_has_suffix(lower, ending);
}

gboolean path_is_module(const char *problem)
{
    return strchr(problem, '/') || g_str_has_suffix(problem, ".so") ||
           g_str_has_suffix(problem, ".py");
}

const char *path_of_library(void)
{
    static Dl_info library;
    if (!library.dli_fname)
        dladdr(grasp_version(), &library);
    return library.dli_fname;
}

/* The instance files that a pattern or a folder names. */
#include "experiment/reader.h"

#include <fnmatch.h>
#include <string.h>

#define WILDCARDS "*?["

/* What usually lies beside instances and is none. Only a pattern that spells such an ending out
 * takes those files. */
static const char *const other_endings[] = {
    ".sln",    ".sol",    ".opt",  ".csv", ".tsv", ".md",        ".xlsx", ".db",
    ".db-wal", ".db-shm", ".lock", ".bak", ".log", ".out",       ".so",   ".zip",
    ".gz",     ".pdf",    ".tex",  ".svg", "~",    "desktop.ini"};

static gboolean is_instance(const char *path, const char *pattern)
{
    g_autofree char *base = g_path_get_basename(path);
    g_autofree char *name = g_ascii_strdown(base, -1);
    g_autofree char *wanted = g_ascii_strdown(pattern, -1);
    for (size_t i = 0; i < G_N_ELEMENTS(other_endings); i++)
        if (g_str_has_suffix(name, other_endings[i]) && !g_str_has_suffix(wanted, other_endings[i]))
            return FALSE;
    return !g_str_has_prefix(name, "readme") && !g_str_has_prefix(name, "license") &&
           !strstr(name, ".db.bak") && g_file_test(path, G_FILE_TEST_IS_REGULAR);
}

/* Runs of digits compare as numbers, so nug5 comes before nug12, whatever the locale. */
static int compare_naturally(const void *first, const void *second)
{
    return strverscmp(*(char *const *)first, *(char *const *)second);
}

static GPtrArray *list_matches(const char *folder, const char *pattern)
{
    GPtrArray *matches = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name; listing && (name = g_dir_read_name(listing)) != NULL;)
        if (fnmatch(pattern, name, FNM_PERIOD) == 0)
            g_ptr_array_add(matches, g_str_equal(folder, ".")
                                         ? g_strdup(name)
                                         : g_build_filename(folder, name, NULL));
    g_ptr_array_sort(matches, compare_naturally);
    return matches;
}

/* A part that exists as it is written is no pattern, so folders may have brackets in their names.
 */
static GPtrArray *expand(const char *pattern)
{
    GPtrArray *found = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(found, g_strdup(g_path_is_absolute(pattern) ? "/" : "."));
    g_auto(GStrv) parts = g_strsplit(pattern, "/", -1);
    for (char **part = parts; *part && found->len > 0; part++) {
        g_autoptr(GPtrArray) folders = found;
        found = g_ptr_array_new_with_free_func(g_free);
        for (guint i = 0; i < folders->len; i++) {
            const char *folder = folders->pdata[i];
            g_autofree char *path =
                g_str_equal(folder, ".") ? g_strdup(*part) : g_build_filename(folder, *part, NULL);
            if (g_file_test(path, G_FILE_TEST_EXISTS))
                g_ptr_array_add(found, g_steal_pointer(&path));
            else if (strpbrk(*part, WILDCARDS))
                g_ptr_array_extend_and_steal(found, list_matches(folder, *part));
        }
    }
    return found;
}

guint find_instance_files(const char *pattern, GPtrArray *paths)
{
    gboolean is_folder = g_file_test(pattern, G_FILE_TEST_IS_DIR);
    g_autofree char *file = grasp_text_file(pattern);
    if (!is_folder && file) {
        g_ptr_array_add(paths, g_strdup(pattern));
        return 1;
    }
    guint before = paths->len;
    g_autoptr(GPtrArray) found = is_folder ? list_matches(pattern, "*") : expand(pattern);
    for (guint i = 0; i < found->len; i++)
        if (is_instance(found->pdata[i], is_folder ? "" : pattern))
            g_ptr_array_add(paths, g_strdup(found->pdata[i]));
    return paths->len - before;
}

#include "output/destination.h"

#include "common/messages.h"
#include "common/paths.h"
#include "report/report.h"

#include <grasp/text.h>
#include <string.h>
#include <unistd.h>

static gboolean check_writable(const char *path, GError **error)
{
    g_autoptr(GError) cause = NULL;
    return report_check_path(path, &cause) || usage_error(error, "%s", cause->message);
}

gboolean destination_check(const char *path, const char *ending, GError **error)
{
    if (path && !path_has_ending(path, ending))
        return usage_error(error, "the output cannot be '%s': give a FILE%s", path, ending);
    return !path || check_writable(path, error);
}

static gboolean is_of_another_kind(const char *path)
{
    static const char *const endings[] = {".db", ".xlsx", ".ini", ".sln"};
    g_autofree char *resolved = path_resolved(path);
    for (size_t i = 0; i < G_N_ELEMENTS(endings); i++)
        if (path_has_ending(resolved, endings[i]))
            return TRUE;
    return strstr(strrchr(resolved, '/'), ".db.bak") != NULL;
}

gboolean destination_check_csv(const char *path, gboolean is_taken, GError **error)
{
    if (g_str_equal(path, "-"))
        return usage_error(error, "--csv cannot be '-': give a FILE.csv, or /dev/stdout");
    if (is_taken || is_of_another_kind(path))
        return usage_error(error, "--csv would overwrite %s; give a FILE.csv of its own", path);
    return check_writable(path, error);
}

gboolean destination_check_inputs(const char *path, const char *const *inputs, GError **error)
{
    for (; path && *inputs; inputs++) {
        g_autofree char *file = grasp_text_file(*inputs);
        if (file && path_is_same(path, file))
            return usage_error(
                error, "the output would overwrite the input %s; give it another name", file);
    }
    return TRUE;
}

gboolean destination_check_folder(const char *path, GError **error)
{
    if (!path)
        return TRUE;
    g_autofree char *nearest = path_absolute(path);
    while (!g_file_test(nearest, G_FILE_TEST_EXISTS)) {
        g_autofree char *longer = nearest;
        nearest = g_path_get_dirname(longer);
    }
    if (!g_file_test(nearest, G_FILE_TEST_IS_DIR))
        return usage_error(error, "%s cannot be a folder, since %s is a file; name another", path,
                           nearest);
    return access(nearest, W_OK) == 0 ||
           usage_error(error, "%s: cannot be written: %s is read-only; name another folder", path,
                       nearest);
}

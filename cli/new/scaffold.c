#include "new/scaffold.h"

#include "common/paths.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <string.h>

const Starter starters[] = {
    {"permutation", "a permutation: each of 0 to length - 1 once", "296", "`load` and `cost`"},
    {"subset", "a subset: 1 for a member, else 0", "150", "`load`, `cost` and `violation`"},
    {"labels", "a label for each entry: one of 0 to labels - 1", "2", "`load` and `cost`"},
    {"lists", "each item once, in ordered lists", "383",
     "`load`, `list_cost` and `list_violation`"},
    {0},
};

/* A path is that of a file in templates/, less its ".in". */
static const struct {
    const char *path, *text;
} templates[] = {
#include "templates.inc"
};

/* A path as it must stand between double quotes in Python. */
static char *python_text(const char *path)
{
    GString *text = g_string_new(path);
    g_string_replace(text, "\\", "\\\\", 0);
    g_string_replace(text, "\"", "\\\"", 0);
    g_string_replace(text, "\n", "\\n", 0);
    return g_string_free(text, FALSE);
}

/* grasp.pc lies beside libgrasp, in a build tree and in an installed copy alike. */
static char *find_package_folder(void)
{
    if (!path_of_library())
        return g_strdup("");
    g_autofree char *library = path_resolved(path_of_library());
    g_autofree char *folder = g_path_get_dirname(library);
    g_autofree char *path = g_build_filename(folder, "pkgconfig", NULL);
    return python_text(path);
}

static char *find_program(void)
{
    g_autofree char *path = g_file_read_link("/proc/self/exe", NULL);
    return python_text(path ? path : "grasp");
}

static char *fill_in(const char *template, const char *name, const Starter *starter,
                     gboolean in_python)
{
    g_autofree char *package_folder = find_package_folder();
    g_autofree char *program = find_program();
    GString *text = g_string_new(template);
    g_string_replace(text, "@NAME@", name, 0);
    g_string_replace(text, "@ENDING@", in_python ? "py" : "so", 0);
    g_string_replace(text, "@SOLUTION@", starter->solution, 0);
    g_string_replace(text, "@CALLBACKS@", starter->callbacks, 0);
    g_string_replace(text, "@OPTIMUM@", starter->optimum, 0);
    g_string_replace(text, "@PACKAGE_FOLDER@", package_folder, 0);
    g_string_replace(text, "@PROGRAM@", program, 0);
    return g_string_free(text, FALSE);
}

/* The name of the file that a template gives; NULL if it is for another encoding or language. */
static char *file_name(const char *template_path, const char *name, const Starter *starter,
                       gboolean in_python)
{
    const char *slash = strchr(template_path, '/');
    if (slash && !g_str_has_prefix(template_path, starter->name))
        return NULL;
    const char *base = slash ? slash + 1 : template_path;
    if (g_str_equal(base, "sample.txt") || g_str_equal(base, "experiment.ini"))
        return g_strdup(base);
    if (g_str_equal(base, "plugin.py") != in_python)
        return NULL;
    return g_str_has_prefix(base, "plugin.") ? g_strconcat(name, strchr(base, '.'), NULL)
                                             : g_strdup(base);
}

static gboolean make_folder(const char *folder, GError **error)
{
    g_autoptr(GDir) contents = g_dir_open(folder, 0, NULL);
    if (contents ? g_dir_read_name(contents) != NULL : g_file_test(folder, G_FILE_TEST_EXISTS)) {
        g_set_error(error, GRASP_ERROR, GRASP_ERROR_INPUT,
                    "%s: it exists and is no empty folder; choose another name, or move it away",
                    folder);
        return FALSE;
    }
    if (g_mkdir_with_parents(folder, 0777) == 0)
        return TRUE;
    g_set_error(error, GRASP_ERROR, GRASP_ERROR_SYSTEM,
                "%s: the folder cannot be made (%s); choose a place that you can write to", folder,
                g_strerror(errno));
    return FALSE;
}

gboolean scaffold_write(const char *folder, const char *name, const Starter *starter,
                        gboolean in_python, GError **error)
{
    if (!make_folder(folder, error))
        return FALSE;
    g_autoptr(GPtrArray) written = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) cause = NULL;
    for (size_t i = 0; i < G_N_ELEMENTS(templates) && !cause; i++) {
        g_autofree char *file = file_name(templates[i].path, name, starter, in_python);
        if (!file)
            continue;
        g_autofree char *text = fill_in(templates[i].text, name, starter, in_python);
        char *path = g_build_filename(folder, file, NULL);
        g_ptr_array_add(written, path);
        g_file_set_contents(path, text, -1, &cause);
    }
    if (!cause)
        return TRUE;
    for (guint i = 0; i < written->len; i++)
        g_remove(written->pdata[i]);
    g_set_error(error, GRASP_ERROR, GRASP_ERROR_SYSTEM, "%s; no file was left in %s",
                cause->message, folder);
    return FALSE;
}

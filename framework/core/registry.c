#include "core/language.h"
#include "core/module.h"
#include "core/names.h"
#include "core/plugin_copy.h"

#include <grasp/error.h>
#include <grasp/registry.h>
#include <string.h>
#include <sys/stat.h>

#define MODULE_SUFFIX ".so"

/* A module in a search folder that could not be loaded. It harms only those who ask for it. */
typedef struct {
    char *name; /* of its file, without the suffix */
    char *message;
    guint place; /* how many plugins were found before it */
} Refusal;

struct GraspRegistry {
    GPtrArray *copies; /* in the order in which names are looked up */
    GArray *refusals;
};

static void refusal_clear(void *pointer)
{
    Refusal *refusal = pointer;
    g_free(refusal->name);
    g_free(refusal->message);
}

static PluginCopy *copy_at(const GraspRegistry *registry, size_t index)
{
    return index < registry->copies->len ? registry->copies->pdata[index] : NULL;
}

/* Tidying drops ".." by its letters, which after a link leads to another folder. */
static gboolean is_same_file(const char *first, const char *second)
{
    struct stat one, other;
    return stat(first, &one) == 0 && stat(second, &other) == 0 && one.st_dev == other.st_dev &&
           one.st_ino == other.st_ino;
}

static PluginCopy *load_copy(const char *path, GError **error)
{
    /* Absolute, because the loader does not look for a bare name in the current folder. */
    g_autofree char *folder = g_path_is_absolute(path) ? NULL : g_get_current_dir();
    g_autofree char *joined = folder ? g_build_filename(folder, path, NULL) : g_strdup(path);
    const GraspPlugin *original =
        (language_is_source(joined) ? language_open : module_open)(joined, error);
    g_autofree char *tidy = g_canonicalize_filename(joined, NULL);
    PluginCopy *copy =
        original ? plugin_copy_new(original, is_same_file(tidy, joined) ? tidy : joined, error)
                 : NULL;
    if (!copy)
        g_prefix_error(error, "%s: ", path);
    return copy;
}

static gboolean has_plugin(const GraspRegistry *registry, const char *name)
{
    for (guint i = 0; i < registry->copies->len; i++)
        if (names_match(copy_at(registry, i)->plugin.name, name))
            return TRUE;
    return FALSE;
}

static void add_found_module(GraspRegistry *registry, const char *folder, const char *file)
{
    g_autofree char *path = g_build_filename(folder, file, NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(PluginCopy) copy = load_copy(path, &error);
    if (!copy) {
        Refusal refusal = {g_strndup(file, strlen(file) - strlen(MODULE_SUFFIX)),
                           g_strdup(error->message), registry->copies->len};
        g_array_append_val(registry->refusals, refusal);
    } else if (!has_plugin(registry, copy->plugin.name)) {
        g_ptr_array_add(registry->copies, g_steal_pointer(&copy));
    }
}

static int compare_files(const void *first, const void *second)
{
    return strcmp(*(char *const *)first, *(char *const *)second);
}

/* In order of name, so that every machine ends up with the same list. */
static void scan_folder(GraspRegistry *registry, const char *folder)
{
    g_autoptr(GDir) listing = folder && *folder ? g_dir_open(folder, 0, NULL) : NULL;
    if (!listing)
        return;
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_free);
    for (const char *file; (file = g_dir_read_name(listing));)
        if (g_str_has_suffix(file, MODULE_SUFFIX))
            g_ptr_array_add(files, g_strdup(file));
    g_ptr_array_sort(files, compare_files);
    for (guint i = 0; i < files->len; i++)
        add_found_module(registry, folder, files->pdata[i]);
}

GraspRegistry *grasp_registry_new(void)
{
    GraspRegistry *registry = g_new(GraspRegistry, 1);
    registry->copies = g_ptr_array_new_with_free_func((GDestroyNotify)plugin_copy_free);
    registry->refusals = g_array_new(FALSE, FALSE, sizeof(Refusal));
    g_array_set_clear_func(registry->refusals, refusal_clear);

    const char *search_path = g_getenv("GRASP_PLUGIN_PATH");
    g_auto(GStrv) folders =
        g_strsplit(search_path ? search_path : "", G_SEARCHPATH_SEPARATOR_S, -1);
    for (char **folder = folders; *folder; folder++)
        scan_folder(registry, *folder);
    g_autofree char *home = module_home_folder();
    scan_folder(registry, home);
    return registry;
}

void grasp_registry_free(GraspRegistry *registry)
{
    if (!registry)
        return;
    g_ptr_array_unref(registry->copies);
    g_array_unref(registry->refusals);
    g_free(registry);
}

gboolean grasp_registry_add(GraspRegistry *registry, const GraspPlugin *plugin, GError **error)
{
    PluginCopy *copy = plugin_copy_new(plugin, NULL, error);
    if (!copy)
        return FALSE;
    g_ptr_array_insert(registry->copies, 0, copy);
    for (guint i = 0; i < registry->refusals->len; i++)
        g_array_index(registry->refusals, Refusal, i).place++;
    return TRUE;
}

/* Takes `copy`, and returns the registry's one copy of that module. */
static const PluginCopy *adopt(GraspRegistry *registry, PluginCopy *copy)
{
    for (guint i = 0; i < registry->copies->len; i++)
        if (copy_at(registry, i)->original == copy->original) {
            plugin_copy_free(copy);
            return copy_at(registry, i);
        }
    g_ptr_array_add(registry->copies, copy);
    return copy;
}

static const GraspProblem *find_by_path(GraspRegistry *registry, const char *path, GError **error)
{
    PluginCopy *copy = load_copy(path, error);
    if (!copy)
        return NULL;
    const GraspProblem *problem = adopt(registry, copy)->plugin.problems[0];
    if (!problem)
        g_set_error(error, GRASP_ERROR, GRASP_ERROR_PLUGIN,
                    "%s: the plugin offers bound methods and no problem; put its folder on "
                    "GRASP_PLUGIN_PATH and name a problem",
                    path);
    return problem;
}

static char *suggest_problem(const GraspRegistry *registry, const char *name)
{
    g_autofree char *file = g_strconcat(name, MODULE_SUFFIX, NULL);
    if (g_file_test(file, G_FILE_TEST_IS_REGULAR))
        return g_strdup_printf("for the module in this folder, write ./%s", file);

    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (guint i = 0; i < registry->copies->len; i++)
        for (const GraspProblem *const *each = copy_at(registry, i)->plugin.problems; *each; each++)
            g_ptr_array_add(names, (char *)(*each)->name);
    if (names->len == 0)
        return g_strdup("no plugin was found, so put their folder on GRASP_PLUGIN_PATH");
    g_ptr_array_add(names, NULL);
    const char *nearest = grasp_nearest_name(name, (const char *const *)names->pdata);
    if (nearest)
        return g_strdup_printf("did you mean '%s'?", nearest);
    g_autofree char *list = g_strjoinv(", ", (char **)names->pdata);
    return g_strdup_printf("give one of %s, or the path of a module", list);
}

static const GraspProblem *problem_named(const PluginCopy *copy, const char *name)
{
    for (const GraspProblem *const *each = copy->plugin.problems; *each; each++)
        if (names_match((*each)->name, name))
            return *each;
    return NULL;
}

static const Refusal *refusal_named(const GraspRegistry *registry, const char *name)
{
    for (guint i = 0; i < registry->refusals->len; i++)
        if (names_match(g_array_index(registry->refusals, Refusal, i).name, name))
            return &g_array_index(registry->refusals, Refusal, i);
    return NULL;
}

const GraspProblem *grasp_registry_find_problem(GraspRegistry *registry, const char *name,
                                                GError **error)
{
    if (strchr(name, G_DIR_SEPARATOR) || g_str_has_suffix(name, MODULE_SUFFIX) ||
        language_is_source(name))
        return find_by_path(registry, name, error);

    /* A broken qap.so early on the path is an error: a later one must not run in its place. */
    const Refusal *refusal = refusal_named(registry, name);
    for (guint i = 0; i < (refusal ? refusal->place : registry->copies->len); i++) {
        const GraspProblem *problem = problem_named(copy_at(registry, i), name);
        if (problem)
            return problem;
    }
    if (refusal) {
        g_set_error_literal(error, GRASP_ERROR, GRASP_ERROR_PLUGIN, refusal->message);
        return NULL;
    }
    g_autofree char *remedy = suggest_problem(registry, name);
    g_set_error(error, GRASP_ERROR, GRASP_ERROR_PLUGIN, "unknown problem '%s'; %s", name, remedy);
    return NULL;
}

const GraspPlugin *grasp_registry_plugin(const GraspRegistry *registry, size_t index)
{
    const PluginCopy *copy = copy_at(registry, index);
    return copy ? &copy->plugin : NULL;
}

const GraspPlugin *grasp_registry_plugin_of(const GraspRegistry *registry,
                                            const GraspProblem *problem)
{
    for (guint i = 0; i < registry->copies->len; i++)
        for (const GraspProblem *const *each = copy_at(registry, i)->plugin.problems; *each; each++)
            if (*each == problem)
                return &copy_at(registry, i)->plugin;
    return NULL;
}

const char *grasp_registry_path(const GraspRegistry *registry, const GraspPlugin *plugin)
{
    for (guint i = 0; i < registry->copies->len; i++)
        if (&copy_at(registry, i)->plugin == plugin)
            return copy_at(registry, i)->path;
    return NULL;
}

const char *grasp_registry_refusal(const GraspRegistry *registry, size_t index)
{
    if (index >= registry->refusals->len)
        return NULL;
    return g_array_index(registry->refusals, Refusal, index).message;
}

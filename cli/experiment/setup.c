#include "experiment/setup.h"

#include "common/paths.h"

#include <string.h>

static char *hash_of(const void *bytes, size_t length)
{
    char *hash = g_compute_checksum_for_data(G_CHECKSUM_SHA256, bytes, length);
    hash[SETUP_HASH_DIGITS] = '\0';
    return hash;
}

/* Each file is read once: a module that is rebuilt later is not the one that was loaded. */
static const char *hash_of_file(const char *path)
{
    static GHashTable *hashes;
    if (!path)
        return "built in";
    if (!hashes)
        hashes = g_hash_table_new(g_str_hash, g_str_equal);
    if (!g_hash_table_contains(hashes, path)) {
        g_autofree char *bytes = NULL;
        gsize length = 0;
        g_autofree char *file = grasp_text_file(path);
        gboolean is_read = file && g_file_get_contents(file, &bytes, &length, NULL);
        if (is_read && strlen(file) < strlen(path)) {
            /* Each sheet of a workbook is another input. */
            g_autofree char *of_file = hash_of(bytes, length);
            g_free(bytes);
            bytes = g_strconcat(of_file, path + strlen(file), NULL);
            length = strlen(bytes);
        }
        g_hash_table_insert(hashes, g_strdup(path),
                            is_read ? hash_of(bytes, length) : g_strdup("unreadable"));
    }
    return g_hash_table_lookup(hashes, path);
}

/* Bounds steer the limit and the stop at an optimum, so their plugins count too. */
static gboolean may_bound(const GraspPlugin *plugin, const GraspProblem *problem)
{
    for (const GraspBoundMethod *const *method = plugin->bound_methods; method && *method; method++)
        if ((*method)->view && problem->view)
            return TRUE;
    return FALSE;
}

static char *hash_of_build(const GraspRegistry *registry, const GraspProblem *problem)
{
    const GraspPlugin *own = grasp_registry_plugin_of(registry, problem), *plugin;
    g_autoptr(GString) hashes = g_string_new(hash_of_file(path_of_library()));
    g_string_append(hashes, hash_of_file(grasp_registry_path(registry, own)));
    /* That of a problem in Python has the hashes of the files that it imports. */
    g_string_append(hashes, own->summary);
    for (size_t i = 0; (plugin = grasp_registry_plugin(registry, i)) != NULL; i++)
        if (plugin != own && may_bound(plugin, problem))
            g_string_append(hashes, hash_of_file(grasp_registry_path(registry, plugin)));
    return hash_of(hashes->str, hashes->len);
}

/* No path goes in, so that a moved folder has the same setups. The instance's checksum already
 * covers the files that were loaded with it. */
static char *list_settings(const GraspSettings *settings)
{
    GString *lines = g_string_new(NULL);
    const GraspSetting *row;
    for (size_t i = 0; (row = grasp_settings_row(settings, i)) != NULL; i++) {
        const char *value = grasp_settings_text(settings, row->name);
        gboolean is_file = row->type == GRASP_SETTING_FILE;
        if (!value || strcmp(row->name, "seed") == 0 ||
            (is_file && (row->flags & GRASP_SETTING_FOR_LOAD)))
            continue;
        g_string_append_printf(lines, "%s = %s\n", row->name,
                               is_file ? hash_of_file(value) : value);
    }
    return g_string_free(lines, FALSE);
}

Setup *setup_new(const GraspRegistry *registry, const GraspInstance *instance,
                 const GraspSettings *settings)
{
    const GraspProblem *problem = grasp_instance_problem(instance);
    Setup *setup = g_new(Setup, 1);
    setup->problem = problem->name;
    setup->plugin = grasp_registry_plugin_of(registry, problem)->name;
    setup->instance_checksum = grasp_instance_checksum(instance);
    setup->settings = list_settings(settings);
    setup->build = hash_of_build(registry, problem);
    g_autofree char *whole = g_strjoin("\n", setup->problem, setup->instance_checksum, setup->build,
                                       setup->settings, NULL);
    setup->key = hash_of(whole, strlen(whole));
    return setup;
}

void setup_free(Setup *setup)
{
    if (!setup)
        return;
    g_free(setup->key);
    g_free(setup->settings);
    g_free(setup->build);
    g_free(setup);
}

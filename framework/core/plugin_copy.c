#include "core/plugin_copy.h"

#include "core/names.h"
#include "core/rungs.h"
#include "core/setting_value.h"
#include "core/standard_settings.h"

#include <grasp/error.h>
#include <string.h>

#define END_OF(type, field) (offsetof(type, field) + sizeof(void *))

G_GNUC_PRINTF(2, 3) static gboolean refuse(GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error,
                      g_error_new_valist(GRASP_ERROR, GRASP_ERROR_PLUGIN, format, arguments));
    va_end(arguments);
    return FALSE;
}

static void *allocate(PluginCopy *copy, size_t size)
{
    void *block = g_malloc0(size);
    g_ptr_array_add(copy->blocks, block);
    return block;
}

/* Copies a table that starts with its size. Fields that the plugin did not know stay zero. */
static void *widen(PluginCopy *copy, const void *table, size_t full_size)
{
    size_t *wide = allocate(copy, full_size);
    if (table)
        memcpy(wide, table, MIN(*(const size_t *)table, full_size));
    *wide = full_size;
    return wide;
}

static size_t list_length(const void *const *list)
{
    size_t length = 0;
    while (list && list[length])
        length++;
    return length;
}

static gboolean is_declared(const GraspSetting *table, const GraspSetting *end, const char *name)
{
    for (const GraspSetting *row = table; row != end && row->name; row++)
        if (names_match(row->name, name))
            return TRUE;
    return FALSE;
}

static gboolean is_plain_name(const char *name)
{
    return g_ascii_islower(*name) && !name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-_")];
}

static gboolean check_setting(const GraspSetting *table, const GraspSetting *row, GError **error)
{
    if (!is_plain_name(row->name))
        return refuse(error, "rename the setting '%s' to lower-case words joined by '-'",
                      row->name);
    if (is_declared(standard_settings, NULL, row->name))
        return refuse(error, "the setting '%s' clashes with the framework's own; rename it",
                      row->name);
    if (is_declared(table, row, row->name))
        return refuse(error, "the setting '%s' is declared twice; remove one", row->name);
    if ((unsigned)row->type > GRASP_SETTING_FILE || !(row->minimum <= row->maximum) ||
        (row->type == GRASP_SETTING_CHOICE && !row->words))
        return refuse(error, "the setting '%s' allows no value; mend its type, range or words",
                      row->name);
    SettingValue value = {0};
    g_autoptr(GError) cause = NULL;
    if (row->preset && !setting_value_parse(row, row->preset, &value, &cause))
        return refuse(error, "a setting's preset is not allowed: %s", cause->message);
    g_free(value.text);
    return TRUE;
}

/* Results are kept by name, so of two counters with one name the second would be lost. */
static gboolean check_counters(const GraspCounter *table, GError **error)
{
    for (const GraspCounter *row = table; row && row->name; row++)
        for (const GraspCounter *earlier = table; earlier < row; earlier++)
            if (names_match(earlier->name, row->name))
                return refuse(error, "the counter '%s' is declared twice; rename one", row->name);
    return TRUE;
}

static gboolean check_problem(const GraspProblem *problem, GError **error)
{
    if (problem->size < END_OF(GraspProblem, cost))
        return refuse(error, "a problem lacks its size; set .size = sizeof(GraspProblem)");
    if (!problem->name || !*problem->name)
        return refuse(error, "a problem has no name; set .name");
    if (!problem->load || !problem->cost)
        return refuse(error, "the problem '%s' needs both .load and .cost", problem->name);
    if ((unsigned)problem->encoding > GRASP_LISTS || (unsigned)problem->sense > GRASP_MAXIMIZE)
        return refuse(error,
                      "the problem '%s' has an unknown encoding or sense; it may need a "
                      "later grasp",
                      problem->name);
    return TRUE;
}

static const GraspProblem *copy_problem(PluginCopy *copy, const GraspProblem *original,
                                        GError **error)
{
    if (!check_problem(original, error))
        return NULL;
    GraspProblem *problem = widen(copy, original, sizeof *problem);
    g_autofree char *defect = rungs_defect(problem);
    if (defect) {
        refuse(error, "the problem '%s' %s", problem->name, defect);
        return NULL;
    }
    if (problem->phases && problem->phases->size < END_OF(GraspPhases, construct)) {
        refuse(error, "the phases of '%s' lack their size; set .size = sizeof(GraspPhases)",
               problem->name);
        return NULL;
    }
    problem->phases = widen(copy, problem->phases, sizeof(GraspPhases));
    for (const GraspSpecialist *row = problem->phases->specialists; row && row->construct; row++)
        if (!row->name || !row->prospect) {
            refuse(error, "each specialist of '%s' needs a name and a prospect", problem->name);
            return NULL;
        }
    if (!problem->summary)
        problem->summary = "";
    for (const GraspSetting *row = problem->settings; row && row->name; row++)
        if (!check_setting(problem->settings, row, error))
            return NULL;
    return check_counters(problem->counters, error) ? problem : NULL;
}

static const GraspBoundMethod *copy_bound_method(PluginCopy *copy, const GraspBoundMethod *original,
                                                 GError **error)
{
    GraspBoundMethod *method = widen(copy, original, sizeof *method);
    if (!method->name || !method->compute) {
        refuse(error, "a bound method needs .size = sizeof(GraspBoundMethod), .name and .compute");
        return NULL;
    }
    if (names_match(method->name, "auto") || names_match(method->name, "best") ||
        names_match(method->name, "sampled")) {
        refuse(error, "the bound method '%s' clashes with the framework's own; rename it",
               method->name);
        return NULL;
    }
    if (!method->summary)
        method->summary = "";
    return method;
}

static gboolean copy_lists(PluginCopy *copy, GError **error)
{
    GraspPlugin *plugin = &copy->plugin;
    size_t problem_count = list_length((const void *const *)plugin->problems);
    size_t method_count = list_length((const void *const *)plugin->bound_methods);
    if (problem_count + method_count == 0)
        return refuse(error, "the plugin offers no problem and no bound method; list one");

    const GraspProblem **problems = allocate(copy, (problem_count + 1) * sizeof(void *));
    for (size_t i = 0; i < problem_count; i++) {
        problems[i] = copy_problem(copy, plugin->problems[i], error);
        if (!problems[i])
            return FALSE;
    }
    const GraspBoundMethod **methods = allocate(copy, (method_count + 1) * sizeof(void *));
    for (size_t i = 0; i < method_count; i++) {
        methods[i] = copy_bound_method(copy, plugin->bound_methods[i], error);
        if (!methods[i])
            return FALSE;
    }
    plugin->problems = problems;
    plugin->bound_methods = methods;
    if (!plugin->name)
        plugin->name = problems[0] ? problems[0]->name : methods[0]->name;
    if (!plugin->summary)
        plugin->summary = problems[0] ? problems[0]->summary : methods[0]->summary;
    return TRUE;
}

/* Under another ABI not even `size` can be trusted, so the version is read first. */
static gboolean check_descriptor(const GraspPlugin *plugin, GError **error)
{
    if (plugin->abi_version != GRASP_ABI_VERSION)
        return refuse(error,
                      "the plugin has ABI version %u and this grasp has %d; rebuild it "
                      "against grasp " GRASP_VERSION,
                      plugin->abi_version, GRASP_ABI_VERSION);
    if (plugin->size < END_OF(GraspPlugin, problems))
        return refuse(error, "the plugin lacks its size; set .size = sizeof(GraspPlugin)");
    return TRUE;
}

PluginCopy *plugin_copy_new(const GraspPlugin *original, const char *path, GError **error)
{
    if (!check_descriptor(original, error))
        return NULL;
    g_autoptr(PluginCopy) copy = g_new0(PluginCopy, 1);
    copy->original = original;
    copy->path = g_strdup(path);
    copy->blocks = g_ptr_array_new_with_free_func(g_free);
    memcpy(&copy->plugin, original, MIN(original->size, sizeof copy->plugin));
    copy->plugin.size = sizeof copy->plugin;
    return copy_lists(copy, error) ? g_steal_pointer(&copy) : NULL;
}

void plugin_copy_free(PluginCopy *copy)
{
    g_ptr_array_unref(copy->blocks);
    g_free(copy->path);
    g_free(copy);
}

/* grasp plugins: what is installed, and what each plugin declares. */
#include "command.h"
#include "common/display.h"
#include "common/paths.h"
#include "common/words.h"
#include "help.h"

#include <stdio.h>

static void list_problems(const GraspPlugin *plugin)
{
    for (const GraspProblem *const *each = plugin->problems; *each; each++)
        help_print_entry((*each)->name, (*each)->summary);
}

static void list_bound_methods(const GraspPlugin *plugin)
{
    for (const GraspBoundMethod *const *each = plugin->bound_methods; *each; each++)
        help_print_entry((*each)->name, (*each)->summary);
}

static void list_all(const GraspRegistry *registry)
{
    const GraspPlugin *plugin;
    printf("Problems:\n");
    for (size_t i = 0; (plugin = grasp_registry_plugin(registry, i)); i++)
        list_problems(plugin);
    printf("\nBound methods:\n");
    for (size_t i = 0; (plugin = grasp_registry_plugin(registry, i)); i++)
        list_bound_methods(plugin);
    printf("\nPlugins:\n");
    for (size_t i = 0; (plugin = grasp_registry_plugin(registry, i)); i++)
        printf("  %-22s  %s\n", plugin->name, grasp_registry_path(registry, plugin));
    if (!grasp_registry_plugin(registry, 0))
        print_warning("no plugin was found; put their folder on GRASP_PLUGIN_PATH");
    for (size_t i = 0; grasp_registry_refusal(registry, i); i++)
        print_warning("%s", grasp_registry_refusal(registry, i));
}

static void show_problem(const GraspRegistry *registry, const GraspProblem *problem)
{
    display_field("problem", "%s", problem->name);
    display_field("summary", "%s", problem->summary);
    display_field("encoding", "%s", word_for_encoding(problem->encoding));
    display_field("sense", "%s", word_for_sense(problem->sense));
    display_field("module", "%s",
                  grasp_registry_path(registry, grasp_registry_plugin_of(registry, problem)));
    help_print_problem(registry, problem);
}

static void show_plugin(const GraspRegistry *registry, const GraspPlugin *plugin)
{
    display_field("plugin", "%s", plugin->name);
    display_field("summary", "%s", plugin->summary);
    display_field("module", "%s", grasp_registry_path(registry, plugin));
    if (plugin->problems[0])
        printf("\nProblems:\n");
    list_problems(plugin);
    if (plugin->bound_methods[0])
        printf("\nBound methods:\n");
    list_bound_methods(plugin);
}

/* The plugin of this name, or at this path. */
static const GraspPlugin *find_plugin(const GraspRegistry *registry, const char *name)
{
    const GraspPlugin *plugin;
    for (size_t i = 0; (plugin = grasp_registry_plugin(registry, i)); i++)
        if (g_ascii_strcasecmp(plugin->name, name) == 0 ||
            path_is_same(grasp_registry_path(registry, plugin), name))
            break;
    return plugin;
}

static Status run(Arguments *arguments, GError **error)
{
    g_autoptr(GraspRegistry) registry = grasp_registry_new();
    const char *name = arguments->operands[0];
    if (!name) {
        list_all(registry);
        return STATUS_DONE;
    }
    const GraspProblem *problem = grasp_registry_find_problem(registry, name, error);
    const GraspPlugin *plugin = problem ? NULL : find_plugin(registry, name);
    if (problem) {
        show_problem(registry, problem);
    } else if (plugin) {
        g_clear_error(error);
        show_plugin(registry, plugin);
    }
    return problem || plugin ? STATUS_DONE : STATUS_BAD_INPUT;
}

const Command command_plugins = {
    .name = "plugins",
    .summary = "list the problems and bound methods, or show one plugin",
    .usage = "[NAME]",
    .details =
        "NAME is a problem, a plugin, or the path of a module. Modules are looked for in the\n"
        "folders of GRASP_PLUGIN_PATH, which ':' separates, and then beside libgrasp.",
    .examples = "grasp plugins\ngrasp plugins qap",
    .most_operands = 1,
    .run = run,
};

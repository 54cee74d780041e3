#include "help.h"

#include <stdio.h>

#define TEXT_COLUMN 26
#define LAST_COLUMN 100

void help_print_entry(const char *name, const char *text)
{
    long column = 2 + g_utf8_strlen(name, -1);
    printf("  %s", name);
    g_auto(GStrv) words = g_strsplit(text ? text : "", " ", -1);
    for (char **word = words; *word; word++) {
        long width = g_utf8_strlen(*word, -1);
        if (word == words ? column + 2 > TEXT_COLUMN : column + 1 + width > LAST_COLUMN) {
            putchar('\n');
            column = 0;
        }
        long gap = MAX(TEXT_COLUMN - column, 1);
        printf("%*s%s", (int)gap, "", *word);
        column += gap + width;
    }
    putchar('\n');
}

static void print_options(const Option *options)
{
    printf("\nOptions:\n");
    for (const Option *option = options; option && option->name; option++) {
        g_autoptr(GString) name = g_string_new(NULL);
        if (option->letter)
            g_string_append_printf(name, "-%c, ", option->letter);
        g_string_append_printf(name, "--%s", option->name);
        if (option->value)
            g_string_append_printf(name, " %s", option->value);
        help_print_entry(name->str, option->help);
    }
    help_print_entry("-h, --help", "show this text");
}

static void print_setting(const GraspSetting *row)
{
    static const char *const placeholders[] = {
        [GRASP_SETTING_CHOICE] = "WORD", [GRASP_SETTING_INTEGER] = "N",
        [GRASP_SETTING_NUMBER] = "X",    [GRASP_SETTING_DURATION] = "TIME",
        [GRASP_SETTING_SEED] = "N",      [GRASP_SETTING_TEXT] = "TEXT",
        [GRASP_SETTING_FILE] = "FILE"};
    g_autofree char *name = g_strdup_printf("--%s %s", row->name, placeholders[row->type]);
    help_print_entry(name, row->help);

    gboolean free_form = row->type == GRASP_SETTING_TEXT || row->type == GRASP_SETTING_FILE;
    g_autofree char *allowed = free_form ? NULL : grasp_setting_allowed(row);
    g_autoptr(GString) values = g_string_new(allowed);
    if (row->preset)
        g_string_append_printf(values, "%sdefault: %s", allowed ? "; " : "", row->preset);
    if (values->len > 0)
        help_print_entry("", values->str);
}

static void print_bound_methods(const GraspRegistry *registry, const GraspProblem *problem)
{
    printf("\nBound methods (--bounds; the default is %s):\n",
           problem->default_bounds ? problem->default_bounds : "sampled");
    const GraspPlugin *owner = grasp_registry_plugin_of(registry, problem), *plugin;
    for (size_t i = 0; (plugin = grasp_registry_plugin(registry, i)); i++)
        for (const GraspBoundMethod *const *each = plugin->bound_methods; *each; each++) {
            /* Only an instance can tell which views it has, so a method says which it needs. */
            const char *view = (*each)->view;
            if (view ? !problem->view : plugin != owner)
                continue;
            g_autofree char *text = view && plugin != owner
                                        ? g_strdup_printf("%s (needs %s)", (*each)->summary, view)
                                        : g_strdup((*each)->summary);
            help_print_entry((*each)->name, text);
        }
    help_print_entry("best", "the tightest pair that a small share of the run's budget buys");
    help_print_entry("sampled", "the range of costs in a sample; not proven");
}

void help_print_problem(const GraspRegistry *registry, const GraspProblem *problem)
{
    if (problem->settings && problem->settings->name)
        printf("\nSettings of %s:\n", problem->name);
    for (const GraspSetting *row = problem->settings; row && row->name; row++)
        print_setting(row);
    if (problem->counters && problem->counters->name)
        printf("\nCounters of %s:\n", problem->name);
    for (const GraspCounter *counter = problem->counters; counter && counter->name; counter++)
        help_print_entry(counter->name, counter->help);
    print_bound_methods(registry, problem);
}

static void print_standard_settings(const char *const *heeded)
{
    if (!heeded)
        printf("\nSettings (the defaults are those of the hybrid algorithm):\n");
    else if (*heeded)
        printf("\nSettings:\n");
    g_autoptr(GraspSettings) settings = grasp_settings_new(NULL);
    const GraspSetting *row;
    for (size_t i = 0; (row = grasp_settings_row(settings, i)) != NULL; i++)
        if (!heeded || g_strv_contains(heeded, row->name))
            print_setting(row);
}

static void print_examples(const char *examples)
{
    g_auto(GStrv) lines = g_strsplit(examples, "\n", -1);
    printf("\nExample%s:\n", g_strv_length(lines) > 1 ? "s" : "");
    for (char **line = lines; *line; line++)
        printf("  %s\n", *line);
}

gboolean help_print_command(const Command *command, const Arguments *arguments, GError **error)
{
    const char *name = command->takes_settings ? arguments->operands[0] : NULL;
    g_autoptr(GraspRegistry) registry = name ? grasp_registry_new() : NULL;
    const GraspProblem *problem = name ? grasp_registry_find_problem(registry, name, error) : NULL;
    if (name && !problem)
        return FALSE;

    printf("Usage: %s %s\n\n%c%s.\n", arguments->program, command->usage,
           g_ascii_toupper(command->summary[0]), command->summary + 1);
    if (command->details)
        printf("\n%s\n", command->details);
    print_options(command->options);
    if (command->takes_settings)
        print_standard_settings(command->heeded_settings);
    if (problem)
        help_print_problem(registry, problem);
    else if (command->takes_settings)
        printf("\n'%s PROBLEM --help' adds the settings of that problem.\n", arguments->program);
    print_examples(command->examples);
    return TRUE;
}

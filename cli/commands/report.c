/* grasp report: a workbook from stored runs. */
#include "command.h"
#include "common/paths.h"
#include "output/destination.h"
#include "output/publish.h"
#include "store/store.h"

#include <string.h>

/* "x.db" gives "x", and with `is_shard` so does "x.3.db". For g_free(). */
static char *stem_of(const char *path, gboolean is_shard)
{
    char *stem = g_strndup(path, strlen(path) - (g_str_has_suffix(path, ".db") ? 3 : 0));
    char *dot = strrchr(stem, '.');
    if (is_shard && dot != NULL && dot[1] != '\0' &&
        dot[1 + strspn(dot + 1, G_CSET_DIGITS)] == '\0')
        *dot = '\0';
    return stem;
}

/* Stores of several experiments get a name of their own, so as not to replace the workbook of one.
 */
static char *default_workbook(const char *const *stores)
{
    g_autofree char *stem = stem_of(stores[0], stores[1] != NULL);
    for (const char *const *store = stores + 1; *store != NULL; store++) {
        g_autofree char *other = stem_of(*store, TRUE);
        if (strcmp(stem, other) != 0)
            return g_strdup("merged.xlsx");
    }
    return g_strconcat(stem, ".xlsx", NULL);
}

static gboolean is_among(const char *path, const char *const *paths)
{
    while (*paths != NULL && !path_is_same(path, *paths))
        paths++;
    return *paths != NULL;
}

static gboolean check_outputs(const Publication *files, const char *const *stores,
                              const Request *request, GError **error)
{
    if (!destination_check(files->workbook, ".xlsx", error) ||
        !destination_check_inputs(files->workbook, request->tables, error) ||
        !destination_check(files->latex, ".tex", error) ||
        !destination_check_folder(files->figures, error))
        return FALSE;
    if (is_among(files->workbook, stores))
        return usage_error(error, "%s would overwrite a store; give another name", files->workbook);
    const char *csv = files->csv;
    return csv == NULL ||
           destination_check_csv(csv,
                                 is_among(csv, stores) || is_among(csv, request->tables) ||
                                     is_among(csv, (const char *[]){files->latex, NULL}),
                                 error);
}

/* Every value of an option that may be repeated. It ends with NULL; free only the array. */
static const char **values_of(const Arguments *arguments, const char *name)
{
    const char **values = g_new0(const char *, arguments->flags->len + 1), **next = values;
    for (guint i = 0; i < arguments->flags->len; i++)
        if (g_str_equal(g_array_index(arguments->flags, Flag, i).name, name))
            *next++ = g_array_index(arguments->flags, Flag, i).value;
    return values;
}

static Status run(Arguments *arguments, GError **error)
{
    const char *const *stores = arguments->operands;
    const char *output = arguments_value(arguments, "output");
    g_autofree char *workbook = output != NULL ? g_strdup(output) : default_workbook(stores);
    Publication publication = {.workbook = workbook,
                               .csv = arguments_value(arguments, "csv"),
                               .latex = arguments_value(arguments, "latex"),
                               .figures = arguments_value(arguments, "figures"),
                               .as_json = arguments_has(arguments, "json")};
    g_autofree const char **instances = values_of(arguments, "instances");
    g_autofree const char **configurations = values_of(arguments, "configs");
    g_autofree const char **tables = values_of(arguments, "with");
    Request request = {arguments_value(arguments, "baseline"), arguments_value(arguments, "target"),
                       instances, configurations, tables};
    g_autoptr(Store) store = store_open_for_reading(stores, error);
    if (store == NULL || !check_outputs(&publication, stores, &request, error))
        return STATUS_BAD_INPUT;
    g_autoptr(Report) report = report_new(store, &request, error);
    if (report == NULL)
        return STATUS_BAD_INPUT;
    g_clear_pointer(&store, store_close);
    return publish_report(report, &publication, error) ? STATUS_DONE : STATUS_FAILED;
}

static const Option options[] = {
    {"output", 'o', "FILE.xlsx", "the workbook; by default x.xlsx for x.db, or for its shards"},
    {"baseline", 0, "LABEL", "the configuration with which the others are compared"},
    {"instances", 0, "PATTERN", "only the instances with these names, such as 'nug*, tai??a'"},
    {"configs", 0, "PATTERN", "only the configurations with these labels, or words of them"},
    {"target", 0, "VALUE", "compare the times to this cost, or to 'best-known within 1%'"},
    {"with", 0, "RESULTS.csv", "add other solvers' results, from a table with an instance a row"},
    {"csv", 0, "FILE", "also write a row for each run"},
    {"latex", 0, "FILE.tex", "also write the table for a paper"},
    {"figures", 0, "FOLDER", "also write each figure as PDF and SVG"},
    {"json", 0, NULL, "print the finding as one JSON object"},
    {0},
};

const Command command_report = {
    .name = "report",
    .summary = "write the workbook of stored runs",
    .usage = "STORE.db... [OPTION]...",
    .details =
        "It needs no instances or plugins, and on a local disk it works while a batch runs.\n"
        "Several stores are merged, and the runs that none of them holds are named.\n"
        "A file that has been edited is kept under another name, and one that is open is left "
        "alone.",
    .examples = "grasp report study.db\n"
                "grasp report study.db --target 'best-known within 1%' --json\n"
                "grasp report study.db --latex table.tex --figures figures\n"
                "grasp report study.*.db -o study.xlsx --csv study.csv",
    .options = options,
    .least_operands = 1,
    .most_operands = G_MAXUINT,
    .run = run,
};

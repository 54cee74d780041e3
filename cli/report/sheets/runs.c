/* The sheet Runs, which is also the CSV file: a row for each run that was made. */
#include "report/data/costs.h"
#include "report/sheets/sheets.h"

#include <math.h>
#include <string.h>

/* A run's figures in one place. The result of a failed run holds NaN and empty texts. */
typedef struct {
    Result result;
    Gate initial, search;
    const char *instance, *config, *status, *problem, *sense, *seed;
    double repetition, size, gap, hit, hit_cost, best_known, target, time_limit, seconds_to_target;
} Record;

typedef struct {
    const char *name;
    Kind kind;
    size_t offset;
    const char *help;
} Field;

#define AT(member) offsetof(Record, member)

static const Field first_fields[] = {
    {"instance", KIND_TEXT, AT(instance), "The instance's name."},
    {"config", KIND_TEXT, AT(config), "The configuration's label."},
    {"repetition", KIND_EXACT, AT(repetition), "Counts from 1."},
    {"status", KIND_TEXT, AT(status), "done or failed. A run that was never made has no row."},
    {"cost", KIND_EXACT, AT(result.cost), "The cost of the run's best solution."},
    {"best_known", KIND_EXACT, AT(best_known),
     "The instance's best-known value, if one was given."},
    {"gap", KIND_FINE, AT(gap),
     "How much worse the cost is than the best-known value, in percent."},
    {"hit", KIND_EXACT, AT(hit), "1 if the run reached hit_cost, else 0."},
    {"hit_cost", KIND_EXACT, AT(hit_cost),
     "The instance's target, or without one its best-known value."},
    {"seconds", KIND_SECONDS, AT(result.seconds), "The search alone, without loading or bounds."},
    {"cpu_seconds", KIND_SECONDS, AT(result.cpu_seconds),
     "The processor time of the search, summed over its threads."},
    {"threads_used", KIND_EXACT, AT(result.threads_used),
     "The threads that it had, which memory may hold below those asked for."},
    {"seconds_to_best", KIND_SECONDS, AT(result.seconds_to_best), "When the run found its best."},
    {"seconds_to_target", KIND_SECONDS, AT(seconds_to_target), "When it hit. Empty for a miss."},
    {"iterations", KIND_EXACT, AT(result.iterations), "Its starts, with those discarded."},
    {"discarded", KIND_EXACT, AT(result.discarded), "The starts that either limit discarded."},
    {"moves", KIND_EXACT, AT(result.moves), "The moves that it applied."},
    {"stop", KIND_TEXT, AT(result.stop), "The rule that ended it."},
    {"target", KIND_EXACT, AT(target), "The cost at which it was to stop."},
    {"time_limit", KIND_EXACT, AT(time_limit), "The seconds after which it was to stop."},
    {"start_cost", KIND_EXACT, AT(result.start_cost), "The cost of the solution given as start."},
    {"certified_gap", KIND_FINE, AT(result.certified_gap),
     "What its own bound proves, in percent, even if the optimum is known."},
    {"lower_bound", KIND_EXACT, AT(result.lower_bound), "The lower bound on the cost."},
    {"upper_bound", KIND_EXACT, AT(result.upper_bound), "The upper bound on the cost."},
    {"mean_initial_normalized", KIND_FINE, AT(result.mean_initial_normalized),
     "The mean normalised cost of the starts as they were built."},
    {"initial_limit", KIND_FINE, AT(initial.limit), "The first gate's limit when the run ended."},
    {"initial_seen", KIND_EXACT, AT(initial.seen), "The starts that came to the first gate."},
    {"initial_discarded", KIND_EXACT, AT(initial.discarded), "Those that it discarded."},
    {"initial_correlation", KIND_RATIO, AT(initial.correlation),
     "The correlation of a start's cost there with its final cost."},
    {"search_limit", KIND_FINE, AT(search.limit), "The second gate's limit when the run ended."},
    {"search_seen", KIND_EXACT, AT(search.seen), "The starts that came to the second gate."},
    {"search_discarded", KIND_EXACT, AT(search.discarded), "Those that it discarded."},
    {"search_mean", KIND_FINE, AT(search.mean), "Their mean normalised cost."},
    {"search_correlation", KIND_RATIO, AT(search.correlation),
     "The correlation of a start's cost there with its final cost."},
    {"problem", KIND_TEXT, AT(problem), "The problem's name."},
    {"sense", KIND_TEXT, AT(sense), "minimize or maximize."},
    {"size", KIND_EXACT, AT(size), "The length of a solution, n; of lists, the items."},
    {"seed", KIND_TEXT, AT(seed), "Kept as text, since a spreadsheet would round it."},
    {"kernel", KIND_TEXT, AT(result.kernel), "The instruction set that the search used."},
};

/* The long texts come after the settings and counters. */
static const Field last_fields[] = {
    {"failure", KIND_TEXT, AT(result.failure), "Why the run failed."},
    {"warnings", KIND_TEXT, AT(result.warnings), "What the run had to say."},
    {"solution", KIND_TEXT, AT(result.solution),
     "Counts from 1. A subset lists its members; | stands between lists."},
};

static const Field command_field = {"command", KIND_TEXT, 0, "Makes this run again."};

/* These came after 1.0, so they yield their names to a plugin's setting or counter. */
static const char *const later_fields[] = {"hit_cost", "cpu_seconds", "threads_used", NULL};

static Gate gate_of(const Result *result, GateName name)
{
    return result->gates[name] != NULL ? *result->gates[name]
                                       : (Gate){NAN, NAN, NAN, NAN, NAN, 0, NULL};
}

static Record record_of(const Run *run)
{
    const Group *group = run->group;
    const Instance *instance = group->instance;
    double cost = run->result->cost;
    return (Record){
        .result = *run->result,
        .initial = gate_of(run->result, GATE_INITIAL),
        .search = gate_of(run->result, GATE_SEARCH),
        .instance = instance->name,
        .config = group->configuration->label,
        .status = run_is_done(run) ? "done" : "failed",
        .problem = instance->problem,
        .sense = instance->sense > 0 ? "minimize" : "maximize",
        .seed = run->seed,
        .repetition = (double)run->repetition,
        .size = (double)instance->size,
        .gap = cost_gap(instance, cost, instance->best_known),
        .hit = isnan(instance->goal) ? NAN
               : isnan(run->arrival) ? 0.0
                                     : 1.0,
        .hit_cost = instance->goal,
        .best_known = instance->best_known,
        .target = group->target,
        .time_limit = group->time_limit,
        .seconds_to_target = run->arrival,
    };
}

static void add_fields(Table *table, const Record *record, const Field *fields, size_t count)
{
    for (const Field *field = fields; field < fields + count; field++) {
        const void *value = (const char *)record + field->offset;
        if (field->kind == KIND_TEXT)
            table_add_borrowed(table, *(const char *const *)value);
        else
            table_add_number(table, field->kind, *(const double *)value);
    }
}

static gboolean is_field(const char *name, const Field *fields, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (g_ascii_strcasecmp(fields[i].name, name) == 0)
            return TRUE;
    return FALSE;
}

/* A setting or a counter goes by its own name, unless a field or an earlier column has that. */
static void add_named_column(Table *table, const char *kind, const char *name)
{
    gboolean taken = is_field(name, last_fields, G_N_ELEMENTS(last_fields)) ||
                     is_field(name, &command_field, 1) ||
                     g_ptr_array_find_with_equal_func(table->headings, name, g_str_equal, NULL);
    g_autofree char *heading = taken ? g_strconcat(kind, "_", name, NULL) : g_strdup(name);
    table_add_column(table, heading);
}

static gboolean has_column_of_plugin(const Study *study, const char *name)
{
    for (guint i = 0; i < study->counters->len; i++)
        if (g_str_equal(g_array_index(study->counters, Counter, i).name, name))
            return TRUE;
    return study_setting_varies(study, name);
}

/* For g_free(). */
static char *heading_of(const Field *field, const Study *study)
{
    gboolean yields =
        g_strv_contains(later_fields, field->name) && has_column_of_plugin(study, field->name);
    return g_strconcat(yields ? "run_" : "", field->name, NULL);
}

static Table *start_table(const Study *study, const GPtrArray *settings)
{
    Table *table = table_new(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(first_fields); i++) {
        g_autofree char *heading = heading_of(&first_fields[i], study);
        table_add_column(table, heading);
    }
    for (guint i = 0; i < settings->len; i++)
        add_named_column(table, "setting", settings->pdata[i]);
    for (guint i = 0; i < study->counters->len; i++)
        add_named_column(table, "counter", g_array_index(study->counters, Counter, i).name);
    for (size_t i = 0; i < G_N_ELEMENTS(last_fields); i++)
        table_add_column(table, last_fields[i].name);
    table_add_column(table, command_field.name);
    table->label_columns = 3;
    return table;
}

Table *runs_table(const Study *study)
{
    g_autoptr(GPtrArray) settings = study_varying_settings(study);
    Table *table = start_table(study, settings);
    for (guint i = 0; i < study->runs->len; i++) {
        const Run *run = &g_array_index(study->runs, Run, i);
        if (run->result == NULL)
            continue;
        Record record = record_of(run);
        add_fields(table, &record, first_fields, G_N_ELEMENTS(first_fields));
        for (guint j = 0; j < settings->len; j++)
            table_add_value(table, recipe_value(run->group->recipe, settings->pdata[j]));
        const double *counters = run->result->counters;
        for (guint j = 0; j < study->counters->len; j++)
            table_add_number(table, KIND_EXACT, counters != NULL ? counters[j] : NAN);
        add_fields(table, &record, last_fields, G_N_ELEMENTS(last_fields));
        table_add_printf(table, "%s --seed %s", run->group->command, run->seed);
    }
    return table;
}

Page *runs_page(const Analysis *analysis)
{
    Page *page =
        page_new(PAGE_RECORDS, "Runs", "A row for each run, ready for a filter or a pivot");
    Table *table = runs_table(analysis->study);
    if (table_rows(table) > 0)
        table_drop_empty_columns(table, 5);
    page_add_table(page, table);
    return page;
}

static void explain_fields(Table *table, const Study *study, const Field *fields, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        g_autofree char *heading = heading_of(&fields[i], study);
        table_add_text(table, heading);
        table_add_borrowed(table, fields[i].help);
    }
}

void explain_run_columns(Table *table, const Study *study)
{
    explain_fields(table, study, first_fields, G_N_ELEMENTS(first_fields));
    for (guint i = 0; i < study->counters->len; i++) {
        const Counter *counter = &g_array_index(study->counters, Counter, i);
        table_add_borrowed(table, counter->name);
        table_add_printf(table, "A counter of the plugin: %s.", counter->help);
    }
    explain_fields(table, study, last_fields, G_N_ELEMENTS(last_fields));
    explain_fields(table, study, &command_field, 1);
}

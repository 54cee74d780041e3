/* Completes a plan with what only the instances can tell. */
#include "experiment/formula.h"
#include "experiment/plan.h"

#include <math.h>

#define MOST_NAMES_SHOWN 5

static void table_free(void *table)
{
    best_known_table_free(table);
}

/* Where no table is named, as in `grasp solve`, a best-known.csv beside the instance serves. */
static const BestKnownTable *table_beside(Plan *plan, GHashTable *tables,
                                          const PlanInstance *instance)
{
    const Recipe *recipe = instance->recipe;
    g_autofree char *file =
        best_known_path_beside(instance->file, recipe->set->problem, recipe->settings);
    BestKnownTable *table = file ? g_hash_table_lookup(tables, file) : NULL;
    if (table || !file)
        return table;
    g_autoptr(GError) error = NULL;
    experiment_add_input(plan->experiment, file);
    table = best_known_table_new();
    if (!best_known_table_read(table, file, &error)) {
        experiment_note(plan->experiment, "%s; the table is left out", error->message);
        best_known_table_free(table);
        table = best_known_table_new();
    }
    g_hash_table_insert(tables, g_steal_pointer(&file), table);
    return table;
}

/* FALSE if the file names a table, and that lacks the instance. */
static gboolean find_best_known(Plan *plan, PlanInstance *instance, GHashTable *tables)
{
    const BestKnown *known = NULL;
    gboolean is_named = FALSE;
    for (guint i = 0; i < instance->series_count && !known; i++) {
        const BestKnownTable *table =
            plan->series[instance->first_series + i].recipe->set->best_known;
        is_named |= table != NULL;
        known = table ? best_known_table_find(table, instance->file) : NULL;
    }
    const BestKnownTable *beside = is_named ? NULL : table_beside(plan, tables, instance);
    if (beside)
        known = best_known_table_find(beside, instance->file);
    if (known)
        instance->best_known = *known;
    return known || !is_named;
}

static void note_unlisted(Plan *plan, const GPtrArray *names)
{
    g_autoptr(GString) list = g_string_new(NULL);
    for (guint i = 0; i < MIN(names->len, MOST_NAMES_SHOWN); i++)
        g_string_append_printf(list, "%s%s", i ? ", " : "", (const char *)names->pdata[i]);
    if (names->len > MOST_NAMES_SHOWN)
        g_string_append_printf(list, " and %u more", names->len - MOST_NAMES_SHOWN);
    if (names->len > 0)
        experiment_note(plan->experiment, "The best-known table has no value for %s.", list->str);
}

/* NULL after a fault. */
static GraspSettings *work_out_settings(const Plan *plan, const Series *series, Faults *faults)
{
    const PlanInstance *instance = &plan->instances[series->instance];
    g_autoptr(GraspSettings) settings = grasp_settings_copy(series->recipe->settings);
    g_autoptr(GArray) formulas = g_array_copy(series->recipe->formulas);
    FormulaInput input = {instance->name, grasp_instance_shape(instance->loaded),
                          instance->best_known.value};
    int line;
    g_autoptr(GError) error = NULL;
    if (formulas_apply(formulas, settings, &input, &line, &error))
        return g_steal_pointer(&settings);
    if (!series->recipe->set->lacks_table)
        faults_take(faults, line, &error);
    return NULL;
}

/* Whole settings would take gigabytes for the most series that a plan may have. */
static void keep_formula_values(Plan *plan, Series *series, const GraspSettings *settings)
{
    const GArray *formulas = series->recipe->formulas;
    series->formula_values = g_new(const char *, formulas->len);
    for (guint i = 0; i < formulas->len; i++)
        series->formula_values[i] = g_string_chunk_insert_const(
            plan->experiment->strings,
            grasp_settings_text(settings, g_array_index(formulas, Formula, i).name));
}

static void complete_series(Plan *plan, Series *series, Faults *faults)
{
    g_autoptr(GraspSettings) settings = work_out_settings(plan, series, faults);
    if (!settings)
        return;
    keep_formula_values(plan, series, settings);
    g_autoptr(Setup) setup =
        setup_new(plan->experiment->registry, plan->instances[series->instance].loaded, settings);
    g_strlcpy(series->key, setup->key, sizeof series->key);
    series->is_sound = TRUE;
    double limit = grasp_solve_time_limit(settings);
    series->time_limit = isinf(limit) ? NAN : limit;
    plan->most_threads = MAX(plan->most_threads, (int)grasp_settings_number(settings, "threads"));
    if (isinf(limit) && !grasp_settings_text(settings, "iterations") &&
        !grasp_settings_text(settings, "stall"))
        experiment_note(plan->experiment,
                        "Only the target stops the runs of [config %s], so one that misses it "
                        "never ends; add a time or iterations.",
                        plan_configuration_of(plan, series)->section);
}

static void note_twins(Plan *plan)
{
    g_autoptr(GHashTable) firsts = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < plan->instance_count; i++) {
        PlanInstance *instance = &plan->instances[i];
        if (!instance->loaded)
            continue;
        const char *checksum = grasp_instance_checksum(instance->loaded);
        const PlanInstance *first = g_hash_table_lookup(firsts, checksum);
        if (!first)
            g_hash_table_insert(firsts, (char *)checksum, instance);
        else if (first->recipe->set->problem == instance->recipe->set->problem)
            experiment_note(plan->experiment,
                            "%s has the same contents as %s, so it has the same runs.",
                            instance->name, first->name);
    }
}

void plan_load(Plan *plan, Faults *faults)
{
    g_autoptr(GHashTable) tables =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, table_free);
    g_autoptr(GPtrArray) unlisted = g_ptr_array_new();
    for (guint i = 0; i < plan->instance_count; i++) {
        PlanInstance *instance = &plan->instances[i];
        GError *error = NULL;
        instance->loaded = instance->is_unsafe ? NULL : plan_read_instance(plan, i, &error);
        if (error)
            faults_take(faults, 0, &error);
        if (!instance->loaded)
            continue;
        instance->seed = plan_instance_seed(plan, instance->loaded);
        if (!find_best_known(plan, instance, tables))
            g_ptr_array_add(unlisted, instance->name);
        for (guint k = 0; k < instance->series_count; k++)
            complete_series(plan, &plan->series[instance->first_series + k], faults);
    }
    note_unlisted(plan, unlisted);
    note_twins(plan);
}

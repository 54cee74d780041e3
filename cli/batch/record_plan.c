/* Writes the plan of a batch to its store. */
#include "batch/state.h"
#include "common/load_settings.h"
#include "experiment/solve_command.h"
#include "store/plan.h"

static void record_recipe(Store *store, const Recipe *recipe)
{
    g_autoptr(GHashTable) formulas = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < recipe->formulas->len; i++) {
        const Formula *formula = &g_array_index(recipe->formulas, Formula, i);
        g_hash_table_insert(formulas, (char *)formula->name, (char *)formula->text);
    }
    load_settings_as_used(formulas, recipe->settings,
                          (const char *const *)recipe->set->paths->pdata, recipe->set->paths->len);
    store_plan_add_settings(store, recipe->configuration + 1, recipe->set->problem->name,
                            recipe->settings, formulas);
}

static void record_series(Batch *batch, guint index)
{
    const Plan *plan = batch->plan;
    const Series *series = &plan->series[index];
    const PlanInstance *instance = &plan->instances[series->instance];
    g_autoptr(GraspSettings) settings = series_settings(series);
    g_autoptr(Setup) setup = setup_new(batch->registry, instance->loaded, settings);
    g_autofree char *command =
        solve_command(series->recipe->set->problem_name, instance->path, settings);
    StoreSeries row = {series->instance + 1,
                       series->recipe->configuration + 1,
                       setup,
                       grasp_settings_number(settings, "target"),
                       series->time_limit,
                       command};
    int64_t id = store_plan_add_series(batch->store, &row, &batch->setups[index]);
    for (guint i = 0; i < plan->repetitions; i++) {
        guint run = index * plan->repetitions + i;
        store_plan_add_run(batch->store, id, i + 1, plan_seed(plan, run),
                           shard_of(&batch->shard, plan, run));
    }
}

gboolean batch_record_plan(Batch *batch, GError **error)
{
    const Experiment *experiment = batch->experiment;
    const Plan *plan = batch->plan;
    Store *store = batch->store;
    store_plan_begin(store, &(StoreExperiment){experiment->name, experiment->path, experiment->text,
                                               experiment->seed, experiment->baseline,
                                               batch->shard.number, batch->shard.count});
    for (guint i = 0; i < experiment->notes->len; i++)
        store_plan_add_note(store, experiment->notes->pdata[i]);
    store_plan_add_external_results(store, experiment->external_rows);
    for (guint i = 0; i < plan->instance_count; i++) {
        const PlanInstance *instance = &plan->instances[i];
        store_plan_add_instance(store, instance->name, instance->path, instance->loaded,
                                instance->best_known);
    }
    for (guint i = 0; i < experiment->configurations->len; i++) {
        const Configuration *configuration = experiment->configurations->pdata[i];
        store_plan_add_configuration(store, configuration->label, configuration->section);
    }
    for (guint i = 0; i < experiment->recipes->len; i++)
        record_recipe(store, experiment->recipes->pdata[i]);
    batch->setups = g_new(int64_t, plan->series_count);
    for (guint i = 0; i < plan->series_count; i++)
        record_series(batch, i);
    return store_plan_commit(store, error);
}

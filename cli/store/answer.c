#include "store/answer.h"

#include "common/load_settings.h"
#include "experiment/solve_command.h"
#include "store/machine.h"
#include "store/plan.h"
#include "store/results.h"

static char *name_of(const StoreAnswer *answer)
{
    const char *path = answer->path ? answer->path : load_settings_file(answer->settings);
    return instance_name_of(path ? path : "instance");
}

static gboolean write_plan(Store *store, const StoreAnswer *answer, int64_t *setup_id,
                           GError **error)
{
    const GraspSettings *settings = answer->settings;
    const char *algorithm = grasp_settings_text(settings, "algorithm");
    g_autofree char *name = name_of(answer);
    g_autofree char *command = solve_command(answer->problem, answer->path, settings);
    g_autoptr(Setup) setup = setup_new(answer->registry, answer->instance, settings);
    StoreSeries series = {.setup = setup,
                          .target = grasp_settings_number(settings, "target"),
                          .time_limit = grasp_settings_number(settings, "time"),
                          .command = command};

    store_plan_begin(store, &(StoreExperiment){.name = name, .seed = answer->result->seed});
    series.instance =
        store_plan_add_instance(store, name, answer->path, answer->instance, answer->best_known);
    series.configuration = store_plan_add_configuration(store, algorithm, algorithm);
    g_autoptr(GHashTable) used = g_hash_table_new(g_str_hash, g_str_equal);
    load_settings_as_used(used, settings, &answer->path, 1);
    store_plan_add_settings(store, series.configuration, setup->problem, settings, used);
    store_plan_add_run(store, store_plan_add_series(store, &series, setup_id), 1,
                       answer->result->seed, 0);
    return store_plan_commit(store, error);
}

gboolean store_record_answer(Store *store, const StoreAnswer *answer, GError **error)
{
    g_autoptr(GVariant) result =
        g_variant_ref_sink(pack_result(answer->instance, answer->result, answer->cpu_seconds));
    g_autoptr(GVariant) description = g_variant_ref_sink(
        pack_description(answer->instance, answer->result->solution, answer->settings));
    StoreResult run = {.seed = answer->result->seed,
                       .machine = this_machine(),
                       .result = result,
                       .description = description};
    return write_plan(store, answer, &run.setup, error) && store_add_result(store, &run, error) &&
           store_plan_end(store, answer->result->stop == GRASP_STOP_INTERRUPTED, error);
}

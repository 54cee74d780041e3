#include "store/plan.h"

#include "common/entries.h"
#include "common/paths.h"
#include "common/words.h"
#include "store/connection.h"

#include <string.h>

void store_plan_begin(Store *store, const StoreExperiment *experiment)
{
    store_script(store, "BEGIN IMMEDIATE;"
                        "DELETE FROM planned_run; DELETE FROM series; DELETE FROM setting;"
                        "DELETE FROM experiment; DELETE FROM configuration; DELETE FROM instance;"
                        "DELETE FROM counter_help; DELETE FROM note; DELETE FROM external_result;");
    store_change(store,
                 "INSERT INTO experiment"
                 " VALUES (?, ?, ?, ?, ?, ?, ?, ?, 'running', strftime('%s'), NULL)",
                 "ssssekkk", experiment->name, experiment->file ? "batch" : "solve",
                 experiment->file, experiment->text, experiment->seed, experiment->baseline,
                 (int64_t)experiment->shard, (int64_t)experiment->shard_count);
}

void store_plan_add_note(Store *store, const char *text)
{
    store_change(store, "INSERT OR IGNORE INTO note VALUES (NULL, ?)", "s", text);
}

void store_plan_add_external_results(Store *store, const GArray *rows)
{
    for (guint i = 0; i < rows->len; i++) {
        const ExternalRow *row = &g_array_index(rows, ExternalRow, i);
        store_change(store, "INSERT INTO external_result VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                     "slssdddd", row->source, (int64_t)i + 1, row->solver, row->instance, row->cost,
                     row->best, row->mean, row->seconds);
    }
}

int64_t store_plan_add_instance(Store *store, const char *name, const char *path,
                                const GraspInstance *instance, BestKnown best_known)
{
    const GraspProblem *problem = grasp_instance_problem(instance);
    const GraspShape *shape = grasp_instance_shape(instance);
    for (const GraspCounter *counter = problem->counters; counter && counter->name; counter++)
        store_change(store, "INSERT OR IGNORE INTO counter_help VALUES (?, ?, ?)", "sss",
                     problem->name, counter->name, counter->help);

    g_autofree char *whole_path = path ? path_absolute(path) : NULL;
    g_autofree char *notes = g_strjoinv("\n", (char **)grasp_instance_notes(instance));
    return store_change(store, "INSERT INTO instance VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                        "sssssisdit", name, whole_path, problem->name, word_for_sense(shape->sense),
                        word_for_encoding(problem->encoding), entries_count(shape),
                        grasp_instance_checksum(instance), best_known.value,
                        best_known.proven_optimal, notes);
}

int64_t store_plan_add_configuration(Store *store, const char *label, const char *section)
{
    return store_change(store, "INSERT INTO configuration VALUES (NULL, ?, ?)", "ss", label,
                        section);
}

void store_plan_add_settings(Store *store, int64_t configuration, const char *problem,
                             const GraspSettings *settings, GHashTable *formulas)
{
    const GraspSetting *row;
    for (size_t i = 0; (row = grasp_settings_row(settings, i)) != NULL; i++) {
        const char *formula = formulas ? g_hash_table_lookup(formulas, row->name) : NULL;
        if (strcmp(row->name, "seed") == 0 || g_strcmp0(formula, "") == 0)
            continue;
        store_change(store, "INSERT OR IGNORE INTO setting VALUES (?, ?, ?, ?, ?, ?, ?)", "lsissis",
                     configuration, problem, (int)i + 1, row->name,
                     formula ? formula : grasp_settings_text(settings, row->name),
                     formula || grasp_settings_is_given(settings, row->name), row->help);
    }
}

int64_t store_plan_add_series(Store *store, const StoreSeries *series, int64_t *setup_id)
{
    const Setup *setup = series->setup;
    *setup_id = store_integer(store, "SELECT id FROM setup WHERE key = ?", "s", setup->key);
    if (*setup_id == 0)
        *setup_id = store_change(store, "INSERT INTO setup VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)",
                                 "sssssss", setup->key, setup->problem, setup->instance_checksum,
                                 setup->settings, setup->build, grasp_version(), setup->plugin);
    return store_change(store, "INSERT INTO series VALUES (NULL, ?, ?, ?, ?, ?, ?)", "llldds",
                        series->instance, series->configuration, *setup_id, series->target,
                        series->time_limit, series->command);
}

void store_plan_add_run(Store *store, int64_t series, int64_t repetition, uint64_t seed, int shard)
{
    store_change(store, "INSERT INTO planned_run VALUES (NULL, ?, ?, ?, ?)", "llek", series,
                 repetition, seed, (int64_t)shard);
}

gboolean store_plan_commit(Store *store, GError **error)
{
    return store_commit(store, error);
}

gboolean store_plan_end(Store *store, gboolean interrupted, GError **error)
{
    store_change(store, "UPDATE experiment SET state = ?, ended = strftime('%s')", "s",
                 interrupted ? "interrupted" : "finished");
    return store_check(store, error);
}

/* Merges stores. Results are joined by what determines them. Plans are joined by their names, as
 * long as a name means the same in both; where it does not, the newcomer gets a number. */
#include "common/paths.h"
#include "store/connection.h"
#include "store/store.h"

static const char make_maps[] =
    "CREATE TEMP TABLE setup_map (old INTEGER PRIMARY KEY, new INTEGER);"
    "CREATE TEMP TABLE result_map (old INTEGER PRIMARY KEY, new INTEGER, is_added INTEGER);"
    "CREATE TEMP TABLE instance_map (old INTEGER PRIMARY KEY, new INTEGER);"
    "CREATE TEMP TABLE configuration_map (old INTEGER PRIMARY KEY, new INTEGER);"
    "CREATE TEMP TABLE last_result AS SELECT coalesce(max(id), 0) AS id FROM main.result;";

static const char drop_maps[] = "DROP TABLE setup_map; DROP TABLE result_map;"
                                "DROP TABLE instance_map; DROP TABLE configuration_map;"
                                "DROP TABLE last_result;";

/* Of two results of one run the first stays, unless it is a failure. */
static const char merge_results[] =
    "INSERT OR IGNORE INTO main.setup SELECT NULL, key, problem, instance_checksum, settings,"
    " build, grasp_version, plugin FROM source.setup;"
    "INSERT INTO setup_map SELECT s.id, m.id FROM source.setup s JOIN main.setup m USING (key);"
    "INSERT OR IGNORE INTO main.machine SELECT NULL, host, processor, system FROM source.machine;"
    "DELETE FROM main.result WHERE failure IS NOT NULL AND (setup, seed) IN"
    " (SELECT new, seed FROM source.result JOIN setup_map ON old = setup);"
    "INSERT OR IGNORE INTO main.result SELECT r.id + (SELECT id FROM last_result), new, seed, m.id,"
    " ended, failure, cost, iterations, discarded, moves, seconds, seconds_to_best, stop, kernel,"
    " lower_bound, upper_bound, bounds_method, bounds_proven, bounds_seconds, certified_gap,"
    " start_cost, mean_initial_normalized, warnings, solution"
    " FROM source.result r JOIN setup_map ON old = r.setup"
    " JOIN source.machine s ON s.id = r.machine"
    " JOIN main.machine m USING (host, processor, system);"
    "INSERT INTO result_map SELECT r.id, m.id, m.id > (SELECT id FROM last_result)"
    " FROM source.result r JOIN setup_map ON old = r.setup"
    " JOIN main.result m ON m.setup = new AND m.seed = r.seed AND m.solution = r.solution;"
    "INSERT INTO main.improvement SELECT new, position, seconds, iteration, cost"
    " FROM source.improvement JOIN result_map ON old = result AND is_added;"
    "INSERT INTO main.gate SELECT new, name, seen, discarded, final_limit, mean, deviation,"
    " minimum, maximum, correlation, first_bin, histogram"
    " FROM source.gate JOIN result_map ON old = result AND is_added;"
    "INSERT INTO main.counter SELECT new, name, value"
    " FROM source.counter JOIN result_map ON old = result AND is_added;"
    "INSERT OR IGNORE INTO main.description_table SELECT new, position, title, column_count,"
    " row_count FROM source.description_table JOIN result_map ON old = result;"
    "INSERT OR IGNORE INTO main.description_cell SELECT new, table_position, row_index,"
    " column_index, value FROM source.description_cell JOIN result_map ON old = result;"
    "INSERT OR IGNORE INTO main.description_point SELECT new, position, label, x, y"
    " FROM source.description_point JOIN result_map ON old = result;";

/* Each of a thousand shards holds the whole plan, so only repetitions that are new are looked at.
 * A run's shard means something only while all stores agree on how many there are. */
static const char merge_plan[] =
    "INSERT OR IGNORE INTO main.note SELECT NULL, text FROM source.note ORDER BY id;"
    "INSERT OR IGNORE INTO main.counter_help SELECT problem, name, help FROM source.counter_help;"
    "INSERT OR IGNORE INTO main.setting SELECT new, problem, position, name, value, given, help"
    " FROM source.setting JOIN configuration_map ON old = configuration;"
    "INSERT OR IGNORE INTO main.series SELECT NULL, i.new, c.new, u.new, target, time_limit,"
    " command FROM source.series s JOIN instance_map i ON i.old = s.instance"
    " JOIN configuration_map c ON c.old = s.configuration JOIN setup_map u ON u.old = s.setup"
    " ORDER BY s.id;"
    "INSERT INTO main.planned_run SELECT NULL, m.id, repetition, seed, shard FROM source.series s"
    " JOIN instance_map i ON i.old = s.instance JOIN configuration_map c ON c.old = s.configuration"
    " JOIN main.series m ON m.instance = i.new AND m.configuration = c.new"
    " CROSS JOIN source.planned_run p ON p.series = s.id AND p.repetition >"
    "  (SELECT coalesce(max(repetition), 0) FROM main.planned_run WHERE series = m.id)"
    " ORDER BY number;"
    "UPDATE main.planned_run SET shard = NULL WHERE number IN (SELECT number"
    " FROM main.experiment m CROSS JOIN source.experiment s ON m.shard_count IS NOT s.shard_count"
    " CROSS JOIN main.planned_run);"
    "INSERT INTO main.experiment SELECT name, kind, file, text, seed,"
    " (SELECT new FROM configuration_map WHERE old = baseline), NULL, shard_count, state, started,"
    " ended FROM source.experiment WHERE NOT EXISTS (SELECT * FROM main.experiment);"
    "UPDATE main.experiment AS m SET started = min(m.started, s.started),"
    " ended = max(m.ended, s.ended), state = iif(m.state = 'finished', s.state, m.state),"
    " shard_count = iif(m.shard_count = s.shard_count, s.shard_count, NULL),"
    " kind = iif((SELECT max(number) FROM main.planned_run) > 1, 'batch', m.kind)"
    " FROM source.experiment s;";

static const char merge_format_2[] =
    "INSERT INTO main.resource_use SELECT new, cpu_seconds, threads_used"
    " FROM source.resource_use JOIN result_map ON old = result AND is_added;"
    "INSERT OR IGNORE INTO main.external_result SELECT * FROM source.external_result;"
    "INSERT OR IGNORE INTO main.description_picture SELECT new, position, kind, title"
    " FROM source.description_picture JOIN result_map ON old = result;"
    "INSERT OR IGNORE INTO main.description_mark SELECT new, picture_position, position, kind,"
    " role, x, y, to_x, to_y, label, weight, group_number"
    " FROM source.description_mark JOIN result_map ON old = result;";

/* The statements that join the rows of a table by their names. */
typedef struct {
    const char *noun, *difference;
    const char *next;     /* the id and name of the source's first row after id ?1 */
    const char *find;     /* the id of the merged row named ?1 */
    const char *disagree; /* whether the source's row ?1 and the merged row ?2 differ */
    const char *add;      /* copies the source's row ?1 under the name ?2 */
    const char *map;
} NamedTable;

static const NamedTable instances = {
    "instance",
    "contents",
    "SELECT id, name FROM source.instance WHERE id > ?1 ORDER BY id LIMIT 1",
    "SELECT id FROM main.instance WHERE name = ?1",
    "SELECT s.problem <> m.problem OR s.checksum <> m.checksum"
    " FROM source.instance s, main.instance m WHERE s.id = ?1 AND m.id = ?2",
    "INSERT INTO main.instance SELECT NULL, ?2, path, problem, sense, encoding, size, checksum,"
    " best_known, proven_optimal, notes FROM source.instance WHERE id = ?1",
    "INSERT INTO instance_map VALUES (?1, ?2)",
};

/* Where two configurations share an instance, their setups and seeds decide. Only otherwise do
 * their settings, in which one file may go by two paths. */
static const NamedTable configurations = {
    "configuration",
    "settings, seeds or builds of the program",
    "SELECT id, label FROM source.configuration WHERE id > ?1 ORDER BY id LIMIT 1",
    "SELECT id FROM main.configuration WHERE label = ?1",
    "SELECT coalesce((SELECT max(u.new <> m.setup OR sp.seed <> mp.seed)"
    "  FROM instance_map i CROSS JOIN source.series s ON s.instance = i.old"
    "  JOIN setup_map u ON u.old = s.setup JOIN main.series m ON m.instance = i.new"
    "  JOIN source.planned_run sp ON sp.series = s.id AND sp.repetition = 1"
    "  JOIN main.planned_run mp ON mp.series = m.id AND mp.repetition = 1"
    "  WHERE s.configuration = ?1 AND m.configuration = ?2),"
    " (SELECT max(s.value IS NOT m.value)"
    "  FROM source.setting s JOIN main.setting m USING (problem, name)"
    "  WHERE s.configuration = ?1 AND m.configuration = ?2))",
    "INSERT INTO main.configuration SELECT NULL, ?2, section FROM source.configuration"
    " WHERE id = ?1",
    "INSERT INTO configuration_map VALUES (?1, ?2)",
};

static void note_renaming(Store *store, const NamedTable *table, const char *path,
                          const char *old_name, const char *name)
{
    g_autofree char *note = g_strdup_printf(
        "The %s \"%s\" has other %s in %s than in an earlier store, so it is kept apart as \"%s\".",
        table->noun, old_name, table->difference, path, name);
    store_change(store, "INSERT OR IGNORE INTO main.note VALUES (NULL, ?1)", "s", note);
}

static int64_t merge_row(Store *store, const NamedTable *table, const char *path, int64_t id,
                         const char *old_name)
{
    for (int attempt = 1;; attempt++) {
        g_autofree char *name =
            attempt == 1 ? g_strdup(old_name) : g_strdup_printf("%s (%d)", old_name, attempt);
        int64_t merged = store_integer(store, table->find, "s", name);
        if (merged && store_integer(store, table->disagree, "ll", id, merged))
            continue;
        if (attempt > 1)
            note_renaming(store, table, path, old_name, name);
        return merged ? merged : store_change(store, table->add, "ls", id, name);
    }
}

static void merge_by_name(Store *store, const NamedTable *table, const char *path)
{
    int64_t id = 0;
    for (sqlite3_stmt *row; (row = store_query(store, table->next, "l", id)) != NULL;) {
        id = sqlite3_column_int64(row, 0);
        g_autofree char *name = g_strdup((const char *)sqlite3_column_text(row, 1));
        sqlite3_reset(row);
        store_change(store, table->map, "ll", id, merge_row(store, table, path, id, name));
    }
}

static void attach(Store *store, const char *path)
{
    g_autofree char *absolute = path_absolute(path);
    char *sql = sqlite3_mprintf("ATTACH %Q AS source", absolute);
    store_script(store, sql);
    sqlite3_free(sql);
}

static gboolean merge(Store *store, const char *path, GError **error)
{
    g_autoptr(Store) checked = store_open_existing(path, error);
    if (!checked)
        return FALSE;
    attach(store, path);
    store_script(store, "BEGIN");
    store_script(store, make_maps);
    store_script(store, merge_results);
    merge_by_name(store, &instances, path);
    merge_by_name(store, &configurations, path);
    store_script(store, merge_plan);
    if (store_format(checked) >= 2)
        store_script(store, merge_format_2);
    store_script(store, drop_maps);
    if (!store_commit(store, error)) {
        g_prefix_error(error, "while merging %s into ", path);
        return FALSE;
    }
    store_script(store, "DETACH source");
    return store_check(store, error);
}

Store *store_open_for_reading(const char *const *paths, GError **error)
{
    if (!paths[1])
        return store_open_existing(paths[0], error);
    g_autoptr(Store) store = store_open(NULL, FALSE, error);
    for (const char *const *path = paths; store && *path; path++)
        if (!merge(store, *path, error))
            return NULL;
    return g_steal_pointer(&store);
}

#include "store/results.h"

#include "store/connection.h"
#include "store/pictures.h"

static int64_t machine_id(Store *store, GVariant *machine)
{
    const char *host, *processor, *system;
    g_variant_get(machine, "(&s&s&s)", &host, &processor, &system);
    int64_t id =
        store_integer(store, "SELECT id FROM machine WHERE (host, processor, system) = (?, ?, ?)",
                      "sss", host, processor, system);
    return id ? id
              : store_change(store, "INSERT INTO machine VALUES (NULL, ?, ?, ?)", "sss", host,
                             processor, system);
}

static void remove_earlier_attempt(Store *store, const StoreResult *run)
{
    static const char *const deletions[] = {
        "DELETE FROM improvement WHERE result = ?",
        "DELETE FROM gate WHERE result = ?",
        "DELETE FROM counter WHERE result = ?",
        "DELETE FROM resource_use WHERE result = ?",
        "DELETE FROM description_table WHERE result = ?",
        "DELETE FROM description_cell WHERE result = ?",
        "DELETE FROM description_point WHERE result = ?",
        "DELETE FROM description_picture WHERE result = ?",
        "DELETE FROM description_mark WHERE result = ?",
        "DELETE FROM result WHERE id = ?",
    };
    int64_t id = store_integer(store, "SELECT id FROM result WHERE setup = ? AND seed = ?", "le",
                               run->setup, run->seed);
    for (size_t i = 0; id && i < G_N_ELEMENTS(deletions); i++)
        store_change(store, deletions[i], "l", id);
}

static int64_t insert_result(Store *store, const StoreResult *run, int64_t machine)
{
    int64_t iterations, discarded, moves;
    double seconds, seconds_to_best, certified_gap, start_cost, mean_initial;
    const char *solution, *stop, *kernel, *warnings;
    g_variant_get_child(run->result, PACKED_SOLUTION, "&s", &solution);
    g_variant_get_child(run->result, PACKED_FIGURES, "(tttdd&s&sddd&s)", &iterations, &discarded,
                        &moves, &seconds, &seconds_to_best, &stop, &kernel, &certified_gap,
                        &start_cost, &mean_initial, &warnings);
    g_autoptr(GVariant) packed_bounds = g_variant_get_child_value(run->result, PACKED_RUN_BOUNDS);
    GraspBounds bounds = unpack_bounds(packed_bounds);
    return store_change(store,
                        "INSERT INTO result VALUES (NULL, ?, ?, ?, strftime('%s'), NULL,"
                        " ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                        "leldlllddssddtiddddts", run->setup, run->seed, machine,
                        packed_cost(run->result), iterations, discarded, moves, seconds,
                        seconds_to_best, stop, kernel, bounds.lower, bounds.upper, bounds.method,
                        bounds.proven, bounds.seconds, certified_gap, start_cost, mean_initial,
                        warnings, solution);
}

static void insert_trace(Store *store, int64_t id, GVariant *result)
{
    g_autoptr(GVariant) packed = g_variant_get_child_value(result, PACKED_TRACE);
    gsize length;
    const GraspImprovement *trace = g_variant_get_fixed_array(packed, &length, sizeof *trace);
    for (gsize i = 0; i < length; i++)
        store_change(store, "INSERT INTO improvement VALUES (?, ?, ?, ?, ?)", "lldld", id,
                     (int64_t)i + 1, trace[i].seconds, (int64_t)trace[i].iteration, trace[i].cost);
}

static void insert_gates(Store *store, int64_t id, GVariant *result)
{
    g_autoptr(GVariant) gates = g_variant_get_child_value(result, PACKED_GATES);
    for (gsize i = 0; i < g_variant_n_children(gates); i++) {
        GraspGate gate;
        const char *name, *histogram;
        int first_bin;
        g_variant_get_child(gates, i, "(&sttddddddi&s)", &name, &gate.seen, &gate.discarded,
                            &gate.limit, &gate.mean, &gate.deviation, &gate.minimum, &gate.maximum,
                            &gate.correlation, &first_bin, &histogram);
        store_change(store, "INSERT INTO gate VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                     "lsllddddddis", id, name, (int64_t)gate.seen, (int64_t)gate.discarded,
                     gate.limit, gate.mean, gate.deviation, gate.minimum, gate.maximum,
                     gate.correlation, first_bin, histogram);
    }
}

static void insert_counters(Store *store, int64_t id, GVariant *result)
{
    g_autoptr(GVariant) counters = g_variant_get_child_value(result, PACKED_COUNTERS);
    for (gsize i = 0; i < g_variant_n_children(counters); i++) {
        const char *name;
        uint64_t value;
        g_variant_get_child(counters, i, "(&st)", &name, &value);
        store_change(store, "INSERT OR IGNORE INTO counter VALUES (?, ?, ?)", "lsl", id, name,
                     (int64_t)value);
    }
}

static void insert_resource_use(Store *store, int64_t id, GVariant *result)
{
    double cpu_seconds;
    int threads_used;
    g_variant_get_child(result, PACKED_CPU_SECONDS, "d", &cpu_seconds);
    g_variant_get_child(result, PACKED_THREADS_USED, "i", &threads_used);
    store_change(store, "INSERT OR REPLACE INTO resource_use VALUES (?, ?, ?)", "ldi", id,
                 cpu_seconds, threads_used);
}

static void insert_table(Store *store, int64_t id, int position, GVariant *table)
{
    const char *title;
    int columns;
    g_autoptr(GVariant) cells = NULL;
    g_variant_get(table, "(&si@a(msd))", &title, &columns, &cells);
    int count = (int)g_variant_n_children(cells);
    store_change(store, "INSERT INTO description_table VALUES (?, ?, ?, ?, ?)", "lisii", id,
                 position, title, columns, count / columns - 1);
    for (int i = 0; i < count; i++) {
        const char *text;
        double number;
        g_variant_get_child(cells, (gsize)i, "(m&sd)", &text, &number);
        store_change(store, "INSERT INTO description_cell VALUES (?, ?, ?, ?, coalesce(?, ?))",
                     "liiisd", id, position, i / columns, i % columns, text, number);
    }
}

static void insert_description(Store *store, int64_t id, GVariant *description)
{
    g_autoptr(GVariant) tables = g_variant_get_child_value(description, 0);
    g_autoptr(GVariant) points = g_variant_get_child_value(description, 1);
    for (gsize i = 0; i < g_variant_n_children(tables); i++) {
        g_autoptr(GVariant) table = g_variant_get_child_value(tables, i);
        insert_table(store, id, (int)i + 1, table);
    }
    for (gsize i = 0; i < g_variant_n_children(points); i++) {
        const char *label;
        double x, y;
        g_variant_get_child(points, i, "(&sdd)", &label, &x, &y);
        store_change(store, "INSERT OR IGNORE INTO description_point VALUES (?, ?, ?, ?, ?)",
                     "lisdd", id, (int)i + 1, label, x, y);
    }
    g_autoptr(GVariant) pictures = g_variant_get_child_value(description, 2);
    store_add_pictures(store, id, pictures);
}

gboolean store_add_result(Store *store, const StoreResult *run, GError **error)
{
    store_change(store, "BEGIN IMMEDIATE", "");
    remove_earlier_attempt(store, run);
    int64_t machine = machine_id(store, run->machine);
    if (run->failure) {
        store_change(store,
                     "INSERT INTO result (setup, seed, machine, ended, failure)"
                     " VALUES (?, ?, ?, strftime('%s'), ?)",
                     "lels", run->setup, run->seed, machine, run->failure);
        return store_commit(store, error);
    }
    int64_t id = insert_result(store, run, machine);
    insert_trace(store, id, run->result);
    insert_gates(store, id, run->result);
    insert_counters(store, id, run->result);
    insert_resource_use(store, id, run->result);
    if (run->description)
        insert_description(store, id, run->description);
    return store_commit(store, error);
}

gboolean store_add_description(Store *store, int64_t result, GVariant *description, GError **error)
{
    store_change(store, "BEGIN IMMEDIATE", "");
    insert_description(store, result, description);
    return store_commit(store, error);
}

gboolean store_find_result(Store *store, const char *key, uint64_t seed, double *cost)
{
    sqlite3_stmt *row = store_query(store,
                                    "SELECT cost FROM setup s JOIN result r ON r.setup = s.id"
                                    " WHERE key = ? AND seed = ? AND stop <> 'interrupted'",
                                    "se", key, seed);
    if (!row)
        return FALSE;
    *cost = sqlite3_column_double(row, 0);
    sqlite3_reset(row);
    return TRUE;
}

int64_t store_find_undescribed(Store *store, const char *key, uint64_t seed, char **solution)
{
    sqlite3_stmt *row =
        store_query(store,
                    "SELECT r.id, solution FROM setup s JOIN result r ON r.setup = s.id"
                    " WHERE key = ? AND seed = ? AND solution IS NOT NULL"
                    " AND NOT EXISTS (SELECT * FROM description_table WHERE result = r.id)",
                    "se", key, seed);
    if (!row)
        return 0;
    int64_t id = sqlite3_column_int64(row, 0);
    *solution = g_strdup((const char *)sqlite3_column_text(row, 1));
    sqlite3_reset(row);
    return id;
}

int64_t store_count_unplanned(Store *store)
{
    return store_integer(
        store, "SELECT (SELECT count(*) FROM result) - count(DISTINCT result) FROM run", "");
}

#include "store/schema.h"

/* docs/store.md explains every column. A change that old readers cannot follow raises
 * STORE_VERSION. The text is in parts because C limits the length of a string. */

/* What has been computed. No row is ever removed, except a failure that a new attempt replaces. */
static const char results[] =
    "CREATE TABLE setup ("
    " id INTEGER PRIMARY KEY, key TEXT NOT NULL UNIQUE, problem TEXT NOT NULL,"
    " instance_checksum TEXT NOT NULL, settings TEXT NOT NULL, build TEXT NOT NULL,"
    " grasp_version TEXT NOT NULL, plugin TEXT NOT NULL);"
    "CREATE TABLE machine ("
    " id INTEGER PRIMARY KEY, host TEXT NOT NULL, processor TEXT NOT NULL, system TEXT NOT NULL,"
    " UNIQUE (host, processor, system));"
    "CREATE TABLE result ("
    " id INTEGER PRIMARY KEY, setup INTEGER NOT NULL REFERENCES setup, seed TEXT NOT NULL,"
    " machine INTEGER NOT NULL REFERENCES machine, ended INTEGER NOT NULL, failure TEXT,"
    " cost REAL, iterations INTEGER, discarded INTEGER, moves INTEGER, seconds REAL,"
    " seconds_to_best REAL, stop TEXT, kernel TEXT, lower_bound REAL, upper_bound REAL,"
    " bounds_method TEXT, bounds_proven INTEGER, bounds_seconds REAL, certified_gap REAL,"
    " start_cost REAL, mean_initial_normalized REAL, warnings TEXT, solution TEXT,"
    " UNIQUE (setup, seed));"
    "CREATE TABLE improvement ("
    " result INTEGER NOT NULL REFERENCES result, position INTEGER NOT NULL,"
    " seconds REAL, iteration INTEGER, cost REAL,"
    " PRIMARY KEY (result, position)) WITHOUT ROWID;"
    "CREATE TABLE gate ("
    " result INTEGER NOT NULL REFERENCES result, name TEXT NOT NULL, seen INTEGER NOT NULL,"
    " discarded INTEGER NOT NULL, final_limit REAL, mean REAL, deviation REAL, minimum REAL,"
    " maximum REAL, correlation REAL, first_bin INTEGER NOT NULL, histogram TEXT NOT NULL,"
    /* Without a rowid, each row of more than 1 kB would take a page of its own. */
    " PRIMARY KEY (result, name));"
    "CREATE TABLE counter ("
    " result INTEGER NOT NULL REFERENCES result, name TEXT NOT NULL, value INTEGER NOT NULL,"
    " PRIMARY KEY (result, name)) WITHOUT ROWID;"
    "CREATE TABLE description_table ("
    " result INTEGER NOT NULL REFERENCES result, position INTEGER NOT NULL, title TEXT,"
    " column_count INTEGER NOT NULL, row_count INTEGER NOT NULL,"
    " PRIMARY KEY (result, position)) WITHOUT ROWID;"
    "CREATE TABLE description_cell ("
    " result INTEGER NOT NULL REFERENCES result, table_position INTEGER NOT NULL,"
    " row_index INTEGER NOT NULL, column_index INTEGER NOT NULL, value,"
    " PRIMARY KEY (result, table_position, row_index, column_index)) WITHOUT ROWID;"
    "CREATE TABLE description_point ("
    " result INTEGER NOT NULL REFERENCES result, position INTEGER NOT NULL, label TEXT,"
    " x REAL, y REAL, PRIMARY KEY (result, position)) WITHOUT ROWID;";

/* What was last asked for. Each start of a batch replaces all of it. */
static const char plan[] =
    "CREATE TABLE experiment ("
    " name TEXT NOT NULL, kind TEXT NOT NULL, file TEXT, text TEXT, seed TEXT NOT NULL,"
    " baseline INTEGER REFERENCES configuration, shard INTEGER, shard_count INTEGER,"
    " state TEXT NOT NULL, started INTEGER NOT NULL, ended INTEGER);"
    "CREATE TABLE note (id INTEGER PRIMARY KEY, text TEXT NOT NULL UNIQUE);"
    "CREATE TABLE instance ("
    " id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, path TEXT, problem TEXT NOT NULL,"
    " sense TEXT NOT NULL, encoding TEXT NOT NULL, size INTEGER NOT NULL, checksum TEXT NOT NULL,"
    " best_known REAL, proven_optimal INTEGER NOT NULL, notes TEXT);"
    "CREATE TABLE counter_help ("
    " problem TEXT NOT NULL, name TEXT NOT NULL, help TEXT,"
    " PRIMARY KEY (problem, name)) WITHOUT ROWID;"
    "CREATE TABLE configuration ("
    " id INTEGER PRIMARY KEY, label TEXT NOT NULL UNIQUE, section TEXT NOT NULL);"
    "CREATE TABLE setting ("
    " configuration INTEGER NOT NULL REFERENCES configuration, problem TEXT NOT NULL,"
    " position INTEGER NOT NULL, name TEXT NOT NULL, value TEXT, given INTEGER NOT NULL,"
    " help TEXT, PRIMARY KEY (configuration, problem, position)) WITHOUT ROWID;"
    "CREATE TABLE series ("
    " id INTEGER PRIMARY KEY, instance INTEGER NOT NULL REFERENCES instance,"
    " configuration INTEGER NOT NULL REFERENCES configuration,"
    " setup INTEGER NOT NULL REFERENCES setup, target REAL, time_limit REAL,"
    " command TEXT NOT NULL, UNIQUE (instance, configuration));"
    "CREATE TABLE planned_run ("
    " number INTEGER PRIMARY KEY, series INTEGER NOT NULL REFERENCES series,"
    " repetition INTEGER NOT NULL, seed TEXT NOT NULL, shard INTEGER, UNIQUE (series, "
    "repetition));";

static const char views[] =
    "CREATE VIEW run AS SELECT"
    " p.number, s.instance, s.configuration, p.repetition, p.seed, p.shard, p.series, s.setup,"
    " r.id AS result,"
    " CASE WHEN r.id IS NULL THEN 'missing' WHEN r.failure IS NULL THEN 'done' ELSE 'failed' END"
    "  AS status,"
    " s.target, s.time_limit, s.command || ' --seed ' || p.seed AS command,"
    " r.machine, r.ended, r.failure, r.cost, r.iterations, r.discarded, r.moves, r.seconds,"
    " r.seconds_to_best, r.stop, r.kernel, r.lower_bound, r.upper_bound, r.bounds_method,"
    " r.bounds_proven, r.bounds_seconds, r.certified_gap, r.start_cost,"
    " r.mean_initial_normalized, r.warnings, r.solution"
    " FROM planned_run p JOIN series s ON s.id = p.series"
    " LEFT JOIN result r ON r.setup = s.setup AND r.seed = p.seed;"
    "CREATE VIEW best_run AS SELECT * FROM run WHERE number IN (SELECT ("
    " SELECT number FROM run JOIN instance ON instance.id = run.instance"
    " WHERE run.instance = i.id AND cost IS NOT NULL"
    " ORDER BY CASE sense WHEN 'maximize' THEN -cost ELSE cost END, number LIMIT 1"
    " ) FROM instance i);";

const char *const store_schema[] = {results, plan, views, NULL};

const char *const store_upgrades[STORE_VERSION] = {
    [1] = "CREATE TABLE resource_use ("
          " result INTEGER PRIMARY KEY REFERENCES result, cpu_seconds REAL);"
          "CREATE TABLE external_result ("
          " source TEXT NOT NULL, position INTEGER NOT NULL, solver TEXT NOT NULL,"
          " instance TEXT NOT NULL, cost REAL, best REAL, mean REAL, seconds REAL,"
          " PRIMARY KEY (source, position)) WITHOUT ROWID;",
};

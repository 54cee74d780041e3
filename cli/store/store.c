#include "store/store.h"

#include "common/paths.h"
#include "store/connection.h"
#include "store/log.h"
#include "store/schema.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <string.h>

#define BUSY_MILLISECONDS 30000

char *store_path_for(const char *workbook_path, int shard)
{
    int length = (int)strlen(workbook_path), ending = (int)strlen(".xlsx");
    if (length > ending && path_has_ending(workbook_path, ".xlsx"))
        length -= ending;
    return shard ? g_strdup_printf("%.*s.%d.db", length, workbook_path, shard)
                 : g_strdup_printf("%.*s.db", length, workbook_path);
}

static void finalize(void *statement)
{
    sqlite3_finalize(statement);
}

static Store *store_new(const char *path)
{
    Store *store = g_new0(Store, 1);
    store->name = g_strdup(path ? path : "the temporary store");
    store->statements = g_hash_table_new_full(NULL, NULL, NULL, finalize);
    store->synced = g_get_monotonic_time();
    return store;
}

static void open_connection(Store *store, const char *path, int flags)
{
    /* SQLite gives a meaning to relative names such as ":memory:" and "file:x". */
    g_autofree char *absolute = path ? path_absolute(path) : g_strdup("");
    flags |= SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX;
    if (sqlite3_open_v2(absolute, &store->database, flags, NULL) != SQLITE_OK)
        store_fail(store);
    sqlite3_busy_timeout(store->database, BUSY_MILLISECONDS);
}

static gboolean is_empty(Store *store)
{
    return store_integer(store, "SELECT count(*) FROM sqlite_master", "") == 0;
}

int store_format(Store *store)
{
    return (int)store_integer(store, "PRAGMA user_version", "");
}

static void check_marks(Store *store)
{
    int64_t application = store_integer(store, "PRAGMA application_id", "");
    int version = store_format(store);
    if (store->error)
        return;
    if (application != STORE_APPLICATION_ID)
        g_set_error(&store->error, GRASP_ERROR, GRASP_ERROR_INPUT,
                    "%s: this is not a store that grasp made; name another file", store->name);
    else if (version < 1 || version > STORE_VERSION)
        g_set_error(&store->error, GRASP_ERROR, GRASP_ERROR_INPUT,
                    "%s: the store has version %d, and this grasp reads up to version %d; use a "
                    "later grasp",
                    store->name, version, STORE_VERSION);
}

/* One transaction, so that a kill leaves the store as it was. An empty one has format 0. */
static gboolean bring_up_to_date(Store *store, int format, GError **error)
{
    if (format == STORE_VERSION)
        return TRUE;
    store_script(store, "BEGIN");
    store_script(store, "PRAGMA application_id = " G_STRINGIFY(STORE_APPLICATION_ID));
    store_script(store, "PRAGMA user_version = " G_STRINGIFY(STORE_VERSION));
    for (const char *const *part = store_schema; format == 0 && *part; part++)
        store_script(store, *part);
    for (int step = MAX(format, 1); step < STORE_VERSION; step++)
        store_script(store, store_upgrades[step]);
    return store_commit(store, error);
}

static char *unused_backup_path(const char *path)
{
    char *backup = g_strconcat(path, ".bak", NULL);
    for (int number = 2; g_file_test(backup, G_FILE_TEST_EXISTS); number++) {
        g_free(backup);
        backup = g_strdup_printf("%s.bak%d", path, number);
    }
    return backup;
}

static gboolean set_aside(Store *store, const char *path, GError **error)
{
    static const char *const parts[] = {"", "-wal", "-shm", "-journal"};
    Store *old = store_new(path);
    open_connection(old, path, 0);
    log_choose_index(old, path);
    log_fold(old);
    store_close(old);

    store->backup_path = unused_backup_path(path);
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++) {
        g_autofree char *from = g_strconcat(path, parts[i], NULL);
        g_autofree char *to = g_strconcat(store->backup_path, parts[i], NULL);
        if (g_rename(from, to) != 0 && errno != ENOENT) {
            g_set_error(error, GRASP_ERROR, GRASP_ERROR_SYSTEM,
                        "%s: cannot rename it to %s (%s); choose another output with -o", from, to,
                        g_strerror(errno));
            return FALSE;
        }
    }
    return TRUE;
}

Store *store_open(const char *path, gboolean fresh, GError **error)
{
    g_autoptr(Store) store = store_new(path);
    if (path) {
        store->lock = store_lock_take(path, error);
        if (!store->lock)
            return NULL;
        if (fresh && g_file_test(path, G_FILE_TEST_EXISTS) && !set_aside(store, path, error))
            return NULL;
    }
    open_connection(store, path, SQLITE_OPEN_CREATE);
    if (path)
        log_choose_index(store, path);
    gboolean is_new = is_empty(store);
    if (!is_new)
        check_marks(store);
    if (path)
        log_start(store, path);
    int format = is_new ? 0 : store_format(store);
    if (!store_check(store, error) || !bring_up_to_date(store, format, error))
        return NULL;
    return g_steal_pointer(&store);
}

static gboolean check_readable(const char *path, GError **error)
{
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
        g_set_error(error, GRASP_ERROR, GRASP_ERROR_INPUT, "%s: no such file; " STORE_NAMING, path);
        return FALSE;
    }
    g_autofree char *writer = log_is_on_network(path) ? store_lock_holder(path) : NULL;
    if (writer)
        g_set_error(error, GRASP_ERROR, GRASP_ERROR_INPUT,
                    "%s: a batch (%s) is writing it on a network file system, where nothing can "
                    "read it meanwhile; wait for that batch to end",
                    path, writer);
    return writer == NULL;
}

Store *store_open_existing(const char *path, GError **error)
{
    if (!check_readable(path, error))
        return NULL;
    g_autoptr(Store) store = store_new(path);
    open_connection(store, path, 0);
    sqlite3_db_config(store->database, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, NULL);
    store_script(store, "BEGIN");
    gboolean is_blank = is_empty(store);
    if (!is_blank)
        check_marks(store);
    is_blank = is_blank || store_integer(store, "SELECT count(*) FROM experiment", "") == 0;
    if (is_blank && !store->error)
        g_set_error(&store->error, GRASP_ERROR, GRASP_ERROR_INPUT,
                    "%s: the store is empty; run its experiment first", path);
    return store_check(store, error) ? g_steal_pointer(&store) : NULL;
}

void store_close(Store *store)
{
    if (!store)
        return;
    g_hash_table_unref(store->statements);
    if (store->is_logging)
        log_fold(store);
    sqlite3_close(store->database);
    store_lock_release(store->lock);
    g_clear_error(&store->error);
    g_free(store->name);
    g_free(store->backup_path);
    g_free(store);
}

sqlite3 *store_database(const Store *store)
{
    return store->database;
}

const char *store_name(const Store *store)
{
    return store->name;
}

const char *store_backup_path(const Store *store)
{
    return store->backup_path;
}

/* The inside of a store, and its way of running SQL. The first error sticks: later statements do
 * nothing, and store_commit() or store_check() reports it. */
#ifndef CLI_STORE_CONNECTION_H
#define CLI_STORE_CONNECTION_H

#include "store/lock.h"

#include <grasp/grasp.h>
#include <sqlite3.h>

#define STORE_NAMING "the store of x.xlsx is x.db"

typedef struct Store {
    sqlite3 *database;
    char *name, *backup_path;
    StoreLock *lock;        /* held by the one writer of a file */
    GHashTable *statements; /* prepared, by the address of their text */
    GError *error;
    gboolean is_logging; /* whether this connection turned the write-ahead log on */
    gint64 synced;       /* when commits last reached the disk itself, on the monotonic clock */
} Store;

/* Runs any number of statements that have no parameters. */
void store_script(Store *store, const char *sql);

/* Runs one statement, whose text must be static. `types` has a letter for each argument:
 *   i  int      l  int64_t      k  int64_t, with 0 as NULL      e  a uint64_t seed, as text
 *   d  double, with NaN as NULL      s  a string or NULL      t  the same, with "" as NULL
 * Returns the statement at its first row, or NULL if there is none. Reset it after reading. */
sqlite3_stmt *store_query(Store *store, const char *sql, const char *types, ...);

/* The same for one that gives a whole number, or nothing: then 0. */
int64_t store_integer(Store *store, const char *sql, const char *types, ...);

/* The same for one that changes the store. Returns the id of the last row inserted. */
int64_t store_change(Store *store, const char *sql, const char *types, ...);

/* Records the connection's last error, unless there is one already. */
void store_fail(Store *store);

/* Hands over the error, if there is one, and forgets it. */
gboolean store_check(Store *store, GError **error);

/* Commits the open transaction, or rolls it back if anything in it failed. */
gboolean store_commit(Store *store, GError **error);

#endif

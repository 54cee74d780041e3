/* The store: an SQLite file with the plan of a batch and every result. See docs/store.md. */
#ifndef CLI_STORE_STORE_H
#define CLI_STORE_STORE_H

#include <grasp/grasp.h>
#include <sqlite3.h>

/* For one thread of the process that opened it. */
typedef struct Store Store;

/* The store of "x.xlsx": "x.db", or "x.K.db" for a `shard` K other than 0. For g_free(). */
char *store_path_for(const char *workbook_path, int shard);

/* Opens a store for writing, and makes it if there is none. Only one process at a time can. With
 * `fresh`, an old store is first renamed; store_backup_path() says to what. A NULL `path` makes a
 * temporary store. */
Store *store_open(const char *path, gboolean fresh, GError **error);

/* Opens stores for reading, on a local disk even while a batch writes to them. `paths` ends with
 * NULL. Several are merged into a temporary store, whose table `note` says where they disagreed.
 * Either way the reader sees the stores as they were at this call. */
Store *store_open_for_reading(const char *const *paths, GError **error);

/* Opens one existing store without changing it. */
Store *store_open_existing(const char *path, GError **error);

/* A store that is open for reading keeps its format, and so may lack the later tables. */
int store_format(Store *store);

void store_close(Store *store);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Store, store_close)

/* A commit outlives its process at once, but a power cut only after a sync. Syncs if the last was
 * some seconds ago, so that long runs are synced one by one and short ones pay little. */
void store_sync_if_due(Store *store);

/* The connection, for queries. Borrowed. Finalise each statement before store_close(). */
sqlite3 *store_database(const Store *store);

/* The store's path, as messages give it. Borrowed. */
const char *store_name(const Store *store);

/* Where `fresh` put the old store; NULL if there was none. Borrowed. */
const char *store_backup_path(const Store *store);

#endif

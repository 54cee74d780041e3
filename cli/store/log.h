/* The write-ahead log. With it a commit is one write, which outlives the process without a sync. */
#ifndef CLI_STORE_LOG_H
#define CLI_STORE_LOG_H

#include "store/connection.h"

/* Whether several hosts may see this path. The log's usual index is memory that a store's
 * processes share, which those of different hosts cannot. */
gboolean log_is_on_network(const char *path);

/* Before the writer's first statement. On a network it keeps the index to itself, and so keeps out
 * every reader until it closes the store. */
void log_choose_index(Store *store, const char *path);

void log_start(Store *store, const char *path);

/* Folds the log into the file, so that a store at rest is one file that can be copied, and read
 * from a read-only folder. If that fails, the log stays, and the next opening reads it. */
void log_fold(Store *store);

#endif

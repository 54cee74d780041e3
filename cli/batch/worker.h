/* A child process that does tasks. Whatever a plugin does there, its parent lives on. */
#ifndef CLI_BATCH_WORKER_H
#define CLI_BATCH_WORKER_H

#include <glib.h>

/* Memory that a worker shares with its parent, to say that it is alive. */
typedef struct Watch Watch;

/* In the worker: it has hung unless it calls this again, or answers, within `seconds`. */
void watch_allow(Watch *watch, double seconds);

/* Runs in the worker, on its copy of the parent's memory. Returns the answer, floating. */
typedef GVariant *(*ServeFunc)(GVariant *task, Watch *watch, void *data);

typedef struct Worker Worker;

/* The process starts with the first task, and again after one that was lost. */
Worker *worker_new(ServeFunc serve, void *data);
void worker_free(Worker *worker);

void worker_send(Worker *worker, GVariant *task);

/* What to poll for the reply; -1 without a task, or if the process could not be started. */
int worker_socket(const Worker *worker);

/* Counts `elapsed` seconds against a worker with a task. TRUE if worker_collect() must be called,
 * though its socket is silent. */
gboolean worker_is_overdue(Worker *worker, double elapsed);

/* The reply, "((sss)sv)", for g_variant_unref(): the worker's machine, why the task was lost ("" if
 * it was not), and the answer. */
GVariant *worker_collect(Worker *worker);

#endif

/* What a worker does for a batch: everything that runs a plugin's code. */
#ifndef CLI_BATCH_TASKS_H
#define CLI_BATCH_TASKS_H

#include "batch/worker.h"
#include "experiment/plan.h"
#include "store/packing.h"

/* For each kind: what its index counts, its argument, and the answer. A `bounds` is a maybe of
 * PACKED_BOUNDS, and an error's message is "" if there is none. */
typedef enum {
    TASK_LOAD,     /* an instance; nothing; nothing. Shows that loading it does not crash. */
    TASK_CHECK,    /* an instance; its series, au; for each its index, an error and no bounds */
    TASK_PREPARE,  /* the same, with the bounds */
    TASK_RUN,      /* a run; bounds; an error, and a packed result in a variant */
    TASK_TRIAL,    /* a run; bounds; the fields of an Estimate, (db) */
    TASK_DESCRIBE, /* a run; its solution, s; a packed description */
} TaskKind;

/* How long TASK_TRIAL searches. */
#define TRIAL_SECONDS 0.05

/* Floating. `argument` may be NULL for nothing. */
GVariant *task_new(TaskKind kind, guint index, GVariant *argument);
TaskKind task_kind(GVariant *task);
guint task_index(GVariant *task);

/* A ServeFunc, whose data is the Plan. */
GVariant *task_serve(GVariant *task, Watch *watch, void *plan);

#endif

/* Counts the work of the stages that the gates lie between, without the clock. */
#ifndef SEARCH_METER_H
#define SEARCH_METER_H

#include "search/worker.h"

typedef enum { STAGE_CONSTRUCT, STAGE_DESCEND, STAGE_SEARCH, STAGE_COUNT } Stage;

/* A built-in phase counts its ticks. Of a problem's own phase only signs are seen. */
typedef struct {
    double ticks;
    double moves; /* with each entry that a construction settles, or that a descent must look at */
    double questions; /* how often it asked whether to stop, if that was counted */
} Work;

/* A workspace may carry its count towards the next question from one iteration into another. So
 * questions repeat only on a worker that has yet to run a phase. */
typedef enum { METERING_OFF, METERING_ON, METERING_QUESTIONS } Metering;

typedef struct {
    Worker *worker;            /* NULL while it is off */
    uint64_t moves, questions; /* at the last reading, and since then */
    double ticks;              /* at the last reading */
    gboolean (*should_stop)(Worker *worker);
    void *owner; /* the worker's own two, while questions are counted */
} Meter;

void meter_start(Meter *meter, Worker *worker, Metering metering);
void meter_stop(Meter *meter);

/* The work of the stage that has just ended. */
Work meter_read(Meter *meter, Stage stage, Search search);

#endif

/* Reads the planned runs, and the results of those that have been made. */
#ifndef CLI_REPORT_DATA_LOAD_RUNS_H
#define CLI_REPORT_DATA_LOAD_RUNS_H

#include "report/data/reader.h"

void load_runs(Loader *loader);

#endif

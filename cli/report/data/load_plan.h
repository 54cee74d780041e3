/* Reads what was asked for: instances, configurations, their settings, and their pairings. Only
 * those that the request picks are kept. */
#ifndef CLI_REPORT_DATA_LOAD_PLAN_H
#define CLI_REPORT_DATA_LOAD_PLAN_H

#include "report/data/reader.h"

void load_plan(Loader *loader);

#endif

/* Joins other solvers' results to the instances of a study. */
#ifndef CLI_REPORT_DATA_EXTERNALS_H
#define CLI_REPORT_DATA_EXTERNALS_H

#include "experiment/external.h"
#include "report/data/study.h"

/* `rows` is an array of ExternalRow. Those of a solver that the study has already are passed over.
 * So are those of instances that it lacks. */
void externals_add(Study *study, const GArray *rows);

#endif

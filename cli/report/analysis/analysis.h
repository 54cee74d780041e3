/* A study, and all that is worked out from it once for every kind of output. */
#ifndef CLI_REPORT_ANALYSIS_ANALYSIS_H
#define CLI_REPORT_ANALYSIS_ANALYSIS_H

#include "report/analysis/finding.h"
#include "report/analysis/limits.h"

typedef struct {
    Study *study;
    GPtrArray *contests, *findings; /* of Contest, and the Finding of each */
    GPtrArray *limits;              /* of Limit */
} Analysis;

/* Takes `study`. */
Analysis analysis_of(Study *study);
void analysis_clear(Analysis *analysis);

#endif

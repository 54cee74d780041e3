/* Parts a study into contests, and ranks and tests each by what it asks. */
#ifndef CLI_REPORT_ANALYSIS_CONTESTS_H
#define CLI_REPORT_ANALYSIS_CONTESTS_H

#include "report/analysis/contest.h"

/* An array of Contest, which borrow from `study`. */
GPtrArray *contests_of(const Study *study);

#endif

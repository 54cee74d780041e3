/* Says when runs had much less processor time than wall time. */
#ifndef CLI_REPORT_PROSE_STARVING_H
#define CLI_REPORT_PROSE_STARVING_H

#include "report/data/study.h"

/* Adds to a list of warnings, if there is cause. */
void warn_of_starving(GPtrArray *warnings, const Study *study);

#endif

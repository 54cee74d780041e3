/* Says who leads a contest of several. No sentence claims more than a corrected test allows. */
#ifndef CLI_REPORT_PROSE_LEAD_H
#define CLI_REPORT_PROSE_LEAD_H

#include "report/analysis/finding.h"

/* Each adds to a list of sentences. The first adds just one, which can stand alone. */
void prose_add_lead(GPtrArray *sentences, const Finding *finding);
void prose_add_evidence(GPtrArray *sentences, const Finding *finding);

#endif

/* What the figures come to, in sentences. Each array owns its texts, and is the caller's. */
#ifndef CLI_REPORT_PROSE_PROSE_H
#define CLI_REPORT_PROSE_PROSE_H

#include "report/analysis/analysis.h"
#include "report/prose/list.h"
#include "report/prose/terms.h"

/* What was run, on what, and for how long. For g_free(). */
char *prose_scope(const Study *study);
/* Such as "after 2 s or after 100 iterations". For g_free(). */
char *prose_stop_rules(const Group *group);

/* Who won, by how much, and whether that could be chance. The first sentence can stand alone. */
GPtrArray *prose_finding(const Finding *finding);

/* What a reader is told of a finding that is too brief. */
#define PROSE_TOO_BRIEF                                                                            \
    "Typical times were under 1 ms, so a difference in time may come from the machine alone."

/* The same for a single answer: its cost, and how good that is. */
GPtrArray *prose_answer(const Run *run);

/* What the limits bought, or NULL if none has a match without a limit. For g_free(). */
char *prose_limits(const GPtrArray *limits);

GPtrArray *prose_warnings(const Analysis *analysis);

/* Which repetitions of a group were never made, or NULL if all were. For g_free(). */
char *prose_missing_repetitions(const Group *group, guint most);

#endif

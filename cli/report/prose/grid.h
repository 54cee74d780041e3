/* Says what the settings of a grid do. */
#ifndef CLI_REPORT_PROSE_GRID_H
#define CLI_REPORT_PROSE_GRID_H

#include "report/analysis/effects.h"

/* Adds to a list of sentences. Returns whether any setting has a clear effect; then the first
 * sentence that it adds can stand alone. */
gboolean prose_add_effects(GPtrArray *sentences, const Contest *contest, const Effects *effects);

/* "alpha", or "alpha (with beta)" where others change with it. For g_free(). */
char *prose_factor(const Factor *factor);

#endif

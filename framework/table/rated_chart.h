/* A matrix whose entries are closeness ratings. */
#ifndef TABLE_RATED_CHART_H
#define TABLE_RATED_CHART_H

#include "table/sheet.h"

/* Whether the sheet holds one. `ratings` may be NULL. */
gboolean rated_chart_is(const GraspSheet *sheet, const Ratings *ratings, gboolean expected);
/* The same sheet, with its entries, and not its labels, counting as numbers. */
GraspSheet rated_chart_of(const GraspSheet *sheet, const Ratings *ratings);

#endif

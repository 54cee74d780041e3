/* The best-known value that `grasp solve` compares with, and may stop at. */
#ifndef CLI_SOLVE_REFERENCE_H
#define CLI_SOLVE_REFERENCE_H

#include "common/subject.h"
#include "experiment/best_known.h"

/* Looks the instance up in `table_path` or, if that is NULL, in a best-known.csv beside it. The
 * value is NaN if there is none. Only a table that the user named has to be readable. */
gboolean reference_find(const Subject *subject, const char *table_path, BestKnown *found,
                        GError **error);

/* Sets the target to `margin` percent worse than `best_known`, which must be a number. */
gboolean reference_set_target(Subject *subject, double best_known, double margin, GError **error);

#endif

/* --plan: the solution's pictures as files. A name without an ending stands for a PDF and an SVG
 * file. */
#ifndef CLI_SOLVE_PLAN_FILES_H
#define CLI_SOLVE_PLAN_FILES_H

#include "common/subject.h"

/* Before the search. A NULL `path` passes. */
gboolean plan_files_check(const char *path, GError **error);

gboolean plan_files_write(const char *path, const Subject *subject, const int32_t *solution,
                          GError **error);

#endif

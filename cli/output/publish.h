/* How a batch and `grasp report` end. */
#ifndef CLI_OUTPUT_PUBLISH_H
#define CLI_OUTPUT_PUBLISH_H

#include "report/report.h"

/* All but `workbook` may be NULL. */
typedef struct {
    const char *workbook, *csv, *latex, *figures;
    gboolean as_json;
    GPtrArray *shown; /* the warnings that the user has had already */
} Publication;

/* Prints the finding and its warnings, and writes the files. */
gboolean publish_report(const Report *report, const Publication *publication, GError **error);

#endif

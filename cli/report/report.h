/* The report of a store: a workbook, a CSV file, and a short table for the terminal. */
#ifndef CLI_REPORT_REPORT_H
#define CLI_REPORT_REPORT_H

#include <glib.h>

typedef struct Store Store;
typedef struct Report Report;

/* Whether a file could be written at `path` now. Leaves nothing behind. Ask before the runs. */
gboolean report_check_path(const char *path, GError **error);

/* Reads the planned runs of `store`, which is not kept. If some have not been made, the report
 * says that it is partial and names them. The caller frees the result. */
Report *report_new(Store *store, GError **error);
void report_free(Report *report);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Report, report_free)

/* Each spares people's work, as common/delivery.h says. The first returns the path that it wrote,
 * for g_free(). */
char *report_write_workbook(const Report *report, const char *path, GError **error);
gboolean report_write_csv(const Report *report, const char *path, GError **error);

/* The finding and the ranking, in lines that end with a newline. For g_free(). */
char *report_format_table(const Report *report);

/* The warnings of the Summary sheet, such as failed and missing runs. Borrowed; ends with NULL. */
const char *const *report_warnings(const Report *report);

#endif

/* The report of a store: a workbook, a CSV file, LaTeX, figures, JSON, and text for the terminal.
 */
#ifndef CLI_REPORT_REPORT_H
#define CLI_REPORT_REPORT_H

#include "report/data/request.h"

typedef struct Store Store;
typedef struct Report Report;

/* Whether a file could be written at `path` now. Leaves nothing behind. Ask before the runs. */
gboolean report_check_path(const char *path, GError **error);

/* Reads the planned runs of `store`. If some have not been made, the report says that it is partial
 * and names them. Neither argument is kept, and `request` may be NULL. The caller frees the result.
 */
Report *report_new(Store *store, const Request *request, GError **error);
void report_free(Report *report);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Report, report_free)

/* Each spares people's work, as common/delivery.h says. The first returns the path that it wrote,
 * for g_free(). */
char *report_write_workbook(const Report *report, const char *path, GError **error);
gboolean report_write_csv(const Report *report, const char *path, GError **error);
gboolean report_write_latex(const Report *report, const char *path, GError **error);
gboolean report_write_figures(const Report *report, const char *folder, GError **error);

/* The finding and the ranking, in lines that end with a newline. For g_free(). */
char *report_format_table(const Report *report);
/* The same as one line of JSON, without the newline. */
char *report_format_json(const Report *report, const char *workbook);

/* The warnings of the Summary sheet, such as failed and missing runs. Borrowed; ends with NULL. */
const char *const *report_warnings(const Report *report);

#endif

#include "output/publish.h"

#include "common/messages.h"

#include <stdio.h>

gboolean publish_report(const Report *report, const char *workbook, const char *csv,
                        GPtrArray *shown, GError **error)
{
    g_autofree char *table = report_format_table(report);
    fputs(table, stdout);
    for (const char *const *warning = report_warnings(report); *warning; warning++)
        if (!shown || !g_ptr_array_find_with_equal_func(shown, *warning, g_str_equal, NULL))
            print_warning("%s", *warning);
    g_autofree char *written = report_write_workbook(report, workbook, error);
    if (!written || (csv && !report_write_csv(report, csv, error)))
        return FALSE;
    printf("\nWorkbook: %s\n", written);
    return TRUE;
}

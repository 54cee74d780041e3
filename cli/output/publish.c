#include "output/publish.h"

#include "common/messages.h"

#include <stdio.h>

static void print_warnings(const Report *report, GPtrArray *shown)
{
    for (const char *const *warning = report_warnings(report); *warning; warning++)
        if (!shown || !g_ptr_array_find_with_equal_func(shown, *warning, g_str_equal, NULL))
            print_warning("%s", *warning);
}

gboolean publish_report(const Report *report, const Publication *publication, GError **error)
{
    g_autofree char *table = publication->as_json ? NULL : report_format_table(report);
    if (table)
        fputs(table, stdout);
    print_warnings(report, publication->shown);
    g_autofree char *workbook = report_write_workbook(report, publication->workbook, error);
    if (!workbook || (publication->csv && !report_write_csv(report, publication->csv, error)) ||
        (publication->latex && !report_write_latex(report, publication->latex, error)) ||
        (publication->figures && !report_write_figures(report, publication->figures, error)))
        return FALSE;
    g_autofree char *json = publication->as_json ? report_format_json(report, workbook) : NULL;
    if (json)
        puts(json);
    else
        printf("\nWorkbook: %s\n", workbook);
    return TRUE;
}

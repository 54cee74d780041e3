#include "report/report.h"

#include "common/replacement.h"
#include "report/sheets/sheets.h"
#include "report/text/csv.h"
#include "report/text/terminal.h"
#include "report/xlsx/workbook.h"

struct Report {
    Analysis analysis;
    GPtrArray *warnings; /* ends with NULL */
};

typedef Page *(*PageFunc)(const Analysis *analysis);

static const PageFunc batch_pages[] = {
    summary_page,    results_page,   limit_page, convergence_page, target_page,
    statistics_page, solutions_page, runs_page,  setup_page,       NULL};
static const PageFunc answer_pages[] = {answer_page, solutions_page, runs_page, setup_page, NULL};

gboolean report_check_path(const char *path, GError **error)
{
    if (replacement_is_stream(path))
        return TRUE;
    g_autoptr(Replacement) trial = replacement_begin(path, error);
    return trial != NULL;
}

Report *report_new(Store *store, GError **error)
{
    Study *study = study_load(store, error);
    if (study == NULL)
        return NULL;
    Report *report = g_new(Report, 1);
    report->analysis = (Analysis){study, contests_of(study), limits_of(study)};
    report->warnings = prose_warnings(&report->analysis);
    g_ptr_array_add(report->warnings, NULL);
    return report;
}

void report_free(Report *report)
{
    g_ptr_array_unref(report->warnings);
    g_ptr_array_unref(report->analysis.limits);
    g_ptr_array_unref(report->analysis.contests);
    study_free(report->analysis.study);
    g_free(report);
}

char *report_write_workbook(const Report *report, const char *path, GError **error)
{
    const Study *study = report->analysis.study;
    g_autoptr(GPtrArray) pages = g_ptr_array_new_with_free_func((GDestroyNotify)page_free);
    for (const PageFunc *make = study->is_answer ? answer_pages : batch_pages; *make; make++) {
        Page *page = (*make)(&report->analysis);
        if (page != NULL)
            g_ptr_array_add(pages, page);
    }
    return workbook_write(&(Document){study->name, pages, EXCEL_ROWS}, path, error);
}

gboolean report_write_csv(const Report *report, const char *path, GError **error)
{
    g_autoptr(Table) table = runs_table(report->analysis.study);
    return csv_write(table, path, error);
}

char *report_format_table(const Report *report)
{
    return terminal_summary(&report->analysis);
}

const char *const *report_warnings(const Report *report)
{
    return (const char *const *)report->warnings->pdata;
}

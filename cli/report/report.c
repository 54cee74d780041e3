#include "report/report.h"

#include "common/delivery.h"
#include "common/replacement.h"
#include "report/data/load.h"
#include "report/figures/figures.h"
#include "report/sheets/sheets.h"
#include "report/text/csv.h"
#include "report/text/json.h"
#include "report/text/latex.h"
#include "report/text/terminal.h"
#include "report/xlsx/workbook.h"

struct Report {
    Analysis analysis;
    GPtrArray *warnings; /* ends with NULL */
};

typedef Page *(*PageFunc)(const Analysis *analysis);

static const PageFunc batch_pages[] = {
    summary_page,   effects_page, paper_page,       results_page, families_page,
    spread_page,    limit_page,   convergence_page, target_page,  statistics_page,
    solutions_page, runs_page,    setup_page,       NULL};
static const PageFunc answer_pages[] = {answer_page, solutions_page, runs_page, setup_page, NULL};

gboolean report_check_path(const char *path, GError **error)
{
    if (replacement_is_stream(path))
        return TRUE;
    g_autoptr(Replacement) trial = replacement_begin(path, error);
    return trial != NULL;
}

Report *report_new(Store *store, const Request *request, GError **error)
{
    Study *study = study_load(store, request != NULL ? request : &(Request){0}, error);
    if (study == NULL)
        return NULL;
    Report *report = g_new(Report, 1);
    report->analysis = analysis_of(study);
    report->warnings = prose_warnings(&report->analysis);
    g_ptr_array_add(report->warnings, NULL);
    return report;
}

void report_free(Report *report)
{
    g_ptr_array_unref(report->warnings);
    analysis_clear(&report->analysis);
    g_free(report);
}

/* The sheet Runs is large and has no plot, so it can be left out. */
static GPtrArray *pages_of(const Analysis *analysis, gboolean with_runs)
{
    GPtrArray *pages = g_ptr_array_new_with_free_func((GDestroyNotify)page_free);
    for (const PageFunc *make = analysis->study->is_answer ? answer_pages : batch_pages; *make;
         make++) {
        Page *page = with_runs || *make != runs_page ? (*make)(analysis) : NULL;
        if (page != NULL)
            g_ptr_array_add(pages, page);
    }
    return pages;
}

char *report_write_workbook(const Report *report, const char *path, GError **error)
{
    g_autoptr(GPtrArray) pages = pages_of(&report->analysis, TRUE);
    return workbook_write(&(Document){report->analysis.study->name, pages, EXCEL_ROWS}, path,
                          error);
}

gboolean report_write_figures(const Report *report, const char *folder, GError **error)
{
    g_autoptr(GPtrArray) pages = pages_of(&report->analysis, FALSE);
    return figures_write(pages, folder, error);
}

gboolean report_write_latex(const Report *report, const char *path, GError **error)
{
    g_autoptr(GString) latex = latex_begin();
    for (guint i = 0; i < report->analysis.findings->len; i++) {
        const Finding *finding = report->analysis.findings->pdata[i];
        if (finding->contest->count == 0)
            continue;
        g_autoptr(Table) table = paper_table(finding);
        g_autofree char *caption = paper_caption(finding);
        latex_add_table(latex, table, caption);
    }
    latex_end(latex);
    g_autofree char *written = deliver_bytes(path, SEAL_LATEX, latex, error);
    return written != NULL;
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

char *report_format_json(const Report *report, const char *workbook)
{
    return json_of_analysis(&report->analysis, workbook);
}

const char *const *report_warnings(const Report *report)
{
    return (const char *const *)report->warnings->pdata;
}

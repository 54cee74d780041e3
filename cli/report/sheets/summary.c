/* The first sheet: of a batch, or of a single answer. */
#include "report/analysis/curves.h"
#include "report/sheets/sheets.h"

static void add_sentences(Page *page, const GPtrArray *sentences)
{
    for (guint i = 0; i < sentences->len; i++)
        page_add(page, i == 0 ? BLOCK_LEAD : BLOCK_TEXT, "%s", (const char *)sentences->pdata[i]);
}

static void add_warnings(Page *page, const Analysis *analysis)
{
    g_autoptr(GPtrArray) warnings = prose_warnings(analysis);
    for (guint i = 0; i < warnings->len; i++)
        page_add(page, BLOCK_WARNING, "%s", (const char *)warnings->pdata[i]);
}

static void add_contents(Page *page)
{
    page_add(page, BLOCK_HEADING, "The other sheets");
    page_add_contents(page);
}

Page *summary_page(const Analysis *analysis)
{
    const Study *study = analysis->study;
    Page *page = page_new(PAGE_ARTICLE, "Summary", "The finding");
    g_autofree char *scope = prose_scope(study), *limits = prose_limits(analysis->limits);
    page_add(page, BLOCK_TITLE, "Summary: %s%s", study->name,
             study->missing > 0 ? " (partial)" : "");
    page_add(page, BLOCK_TEXT, "%s", scope);
    if (analysis->contests->len > 1)
        page_add(page, BLOCK_NOTE, "Each of these is ranked and tested by itself.");
    for (guint i = 0; i < analysis->contests->len; i++) {
        const Contest *contest = analysis->contests->pdata[i];
        g_autoptr(GPtrArray) finding = prose_finding(analysis->findings->pdata[i]);
        if (contest->title != NULL)
            page_add(page, BLOCK_SUBHEADING, "%s", contest->title);
        add_sentences(page, finding);
    }
    if (limits != NULL)
        page_add(page, BLOCK_TEXT, "%s", limits);
    add_warnings(page, analysis);
    for (guint i = 0; i < analysis->contests->len; i++)
        if (((const Contest *)analysis->contests->pdata[i])->count > 0)
            add_ranking(page, analysis->findings->pdata[i]);
    add_contents(page);
    return page;
}

static Plot *progress_plot(const Study *study, const Run *run)
{
    Plot *plot = plot_new(PLOT_LINES, "Time (s)", "Best cost so far", "How the search went");
    plot->logarithmic = TRUE;
    curve_of_run(study, run, plot_add_series(plot, run->group->configuration->label, 0));
    return plot;
}

Page *answer_page(const Analysis *analysis)
{
    const Study *study = analysis->study;
    const Run *run = &g_array_index(study->runs, Run, 0);
    const Instance *instance = run->group->instance;
    Page *page = page_new(PAGE_ARTICLE, "Summary", "The answer");
    g_autoptr(GPtrArray) sentences = prose_answer(run);
    page_add(page, BLOCK_TITLE, "The answer for %s", instance->name);
    add_sentences(page, sentences);
    if (instance->notes != NULL)
        page_add(page, BLOCK_NOTE, "How the input was read: %s", instance->notes);
    add_warnings(page, analysis);
    if (!add_plan(page, instance) && run->result->trace_length > 1)
        page_add_plot(page, progress_plot(study, run));
    add_description(page, instance, TABLES_SHORT);
    add_contents(page);
    return page;
}

/* The sheet Paper table, which is also the LaTeX file: the table that papers usually have. */
#include "report/data/costs.h"
#include "report/sheets/sheets.h"

#include <math.h>

#define LABEL_COLUMNS 3

typedef enum { COLUMN_BEST, COLUMN_MEAN, COLUMN_TIME, COLUMN_HITS, COLUMN_COUNT } Column;

/* The entries are the contest's configurations, and then the other solvers. */
typedef struct {
    const Finding *finding;
    const Contest *contest;
    Table *table;
    size_t entries, width; /* `width` columns for each */
} Paper;

static const External *external_at(const Paper *paper, size_t entry)
{
    size_t own = paper->contest->count;
    return entry < own ? NULL
                       : g_array_index(paper->finding->outsiders, Outsider, entry - own).external;
}

static double figure_at(const Paper *paper, const Instance *instance, size_t entry, Column column)
{
    const Contest *contest = paper->contest;
    if (external_at(paper, entry) != NULL) {
        const ExternalFigures *given = external_on(external_at(paper, entry), instance);
        return (double[]){given->best, given->mean, given->seconds, NAN}[column];
    }
    const Figures *figures = &contest_group(contest, instance, entry)->figures;
    double seconds = contest->question == QUESTION_TARGET        ? figures->expected_seconds
                     : contest->speed_measure == MEASURE_TO_BEST ? figures->seconds_to_best
                                                                 : figures->seconds;
    double hits =
        figures->done + figures->failed > 0 && !isnan(instance->goal) ? (double)figures->hits : NAN;
    return (double[]){figures->best, figures->cost.mean, seconds, hits}[column];
}

/* Costs that a target cut short, times under one deadline or too brief, and others' times are no
 * contest. */
static void mark_row(const Paper *paper, int sense, gboolean spares_costs)
{
    const Contest *contest = paper->contest;
    Cell *first = table_cell(paper->table, table_rows(paper->table) - 1, LABEL_COLUMNS);
    for (Column column = 0; column <= COLUMN_MEAN && !spares_costs; column++)
        cells_mark_best_or_tied(first + column, paper->entries, paper->width, sense);
    if (contest->question == QUESTION_TARGET ||
        ((contest_is_timed(contest) || contest->speed != NULL) && !paper->finding->is_too_brief))
        cells_mark_best_or_tied(first + COLUMN_TIME, contest->count, paper->width, 1);
    if (paper->width > COLUMN_HITS)
        cells_mark_best(first + COLUMN_HITS, contest->count, paper->width, -1);
}

static void add_instance(const Paper *paper, const Instance *instance)
{
    static const Kind kinds[] = {KIND_EXACT, KIND_MEAN, KIND_SECONDS, KIND_EXACT};
    table_add_borrowed(paper->table, instance->name);
    table_add_count(paper->table, instance->size);
    table_add_number(paper->table, KIND_EXACT, instance->best_known);
    for (size_t entry = 0; entry < paper->entries; entry++)
        for (Column column = 0; column < paper->width; column++)
            table_add_number(paper->table, kinds[column],
                             figure_at(paper, instance, entry, column));
    mark_row(paper, instance->sense, instance->is_cut_short);
}

/* A hole leaves no mean, since means over different instances would not compare. */
static double mean_at(const Paper *paper, size_t entry, Column column, gboolean as_gap)
{
    const GPtrArray *instances = paper->contest->compared;
    double mean = 0;
    for (guint i = 0; i < instances->len; i++) {
        const Instance *instance = instances->pdata[i];
        double figure = figure_at(paper, instance, entry, column);
        mean +=
            (as_gap ? cost_gap(instance, figure, instance->best_known) : figure) / instances->len;
    }
    return as_gap && column > COLUMN_MEAN ? NAN : mean;
}

static double total_cost(const Contest *contest, const Standing *standing)
{
    double total = 0;
    for (guint i = 0; i < contest->compared->len; i++) {
        const Instance *instance = contest->compared->pdata[i];
        total +=
            instance->sense * contest_group(contest, instance, standing->column)->figures.cost.mean;
    }
    return total;
}

/* The largest instances decide a mean of costs, which may then contradict the mean gap. */
static gboolean mean_cost_misleads(const Contest *contest)
{
    const Standing *best = contest_best_by_score(contest);
    double own = total_cost(contest, best);
    for (const Standing *it = contest->standings; it < contest->standings + contest->count; it++)
        if (total_cost(contest, it) < own && !sample_same(it->score, best->score))
            return TRUE;
    return FALSE;
}

static void add_means(const Paper *paper, gboolean as_gap)
{
    const GPtrArray *instances = paper->contest->compared;
    gboolean spares_costs =
        contest_is_cut_short(paper->contest) || (!as_gap && mean_cost_misleads(paper->contest));
    table_add_borrowed(paper->table, as_gap ? "Mean gap (%)" : "Mean")->marks =
        as_gap ? 0 : MARK_RULE;
    for (size_t column = 1; column < LABEL_COLUMNS; column++)
        table_add_number(paper->table, KIND_EXACT, NAN);
    for (size_t entry = 0; entry < paper->entries; entry++)
        for (Column column = 0; column < paper->width; column++)
            table_add_number(paper->table,
                             column == COLUMN_TIME ? KIND_SECONDS
                             : as_gap              ? KIND_FINE
                                                   : KIND_MEAN,
                             mean_at(paper, entry, column, as_gap));
    mark_row(paper, as_gap ? 1 : ((const Instance *)instances->pdata[0])->sense, spares_costs);
}

Table *paper_table(const Finding *finding)
{
    static const char *const headings[] = {"Best", "Mean", "Time (s)", "Hits"};
    const Contest *contest = finding->contest;
    Paper paper = {finding, contest, table_new("Instance", "n", "Best known", NULL),
                   contest->count + finding->outsiders->len,
                   contest->question == QUESTION_TARGET ? COLUMN_COUNT : COLUMN_HITS};
    for (size_t entry = 0; entry < paper.entries; entry++) {
        const External *external = external_at(&paper, entry);
        for (Column column = 0; column < paper.width; column++)
            table_add_spanned_column(paper.table,
                                     external ? external->label : contest_label(contest, entry),
                                     headings[column]);
    }
    for (guint i = 0; i < contest->instances->len; i++)
        add_instance(&paper, contest->instances->pdata[i]);
    if (contest->instances->len > 1)
        add_means(&paper, FALSE);
    if (contest->known_count == contest->compared->len && !contest->absolute &&
        !contest_is_cut_short(contest))
        add_means(&paper, TRUE);
    table_drop_empty_columns(paper.table, 2);
    return paper.table;
}

char *paper_caption(const Finding *finding)
{
    const Contest *contest = finding->contest;
    const Group *group = contest_group(contest, contest->compared->pdata[0], 0);
    GString *text = g_string_new(NULL);
    g_string_printf(text, "The best and mean %s of %s on each instance of %s, and the %s.",
                    group->instance->sense > 0 ? "cost" : "value",
                    words_count(group->run_count, "run").text, contest->problem,
                    contest->question == QUESTION_TARGET ? "time spent for each hit of the target"
                    : contest->speed_measure == MEASURE_TO_BEST ? "mean time to a run's best"
                                                                : "mean time of a run");
    if (contest->count + finding->outsiders->len > 1)
        g_string_append(text, " The best of each row is in bold.");
    if (contest_is_cut_short(contest))
        g_string_append(text, " Costs are not compared where runs stopped at a target.");
    else if (mean_cost_misleads(contest))
        g_string_append(
            text, " The mean costs are not compared, since the largest instances decide them.");
    if (finding->unequal != NULL)
        g_string_append(text, " The configurations had different budgets.");
    if (finding->has_holes)
        g_string_append(text, " Some runs failed or are missing.");
    if (contest->compared->len < contest->instances->len)
        g_string_append_printf(text, " The means are over the %s of the ranking.",
                               words_count(contest->compared->len, "instance").text);
    if (finding->outsiders->len > 0)
        g_string_append(text,
                        " External results were not run here, and their times do not compare.");
    return g_string_free(text, FALSE);
}

Page *paper_page(const Analysis *analysis)
{
    g_autoptr(Page) page = page_new(PAGE_ARTICLE, "Paper table",
                                    "Best, mean and time on each instance, as papers give them");
    page_add(page, BLOCK_TITLE, "Paper table");
    for (guint i = 0; i < analysis->findings->len; i++) {
        const Finding *finding = analysis->findings->pdata[i];
        if (finding->contest->count == 0)
            continue;
        g_autofree char *caption = paper_caption(finding);
        add_contest_title(page, finding->contest);
        page_add(page, BLOCK_NOTE, "%s", caption);
        page_add_table(page, paper_table(finding));
    }
    return page_count(page, BLOCK_TABLE) > 0 ? g_steal_pointer(&page) : NULL;
}

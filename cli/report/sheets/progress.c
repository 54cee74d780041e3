/* The sheets Convergence and Time to target. */
#include "report/analysis/curves.h"
#include "report/sheets/sheets.h"

#include <math.h>

/* The looser target, in percent, which shows something where no run hit. */
#define SLACK 1

/* Some instances of a contest: many, or one. */
typedef struct {
    const Study *study;
    const Contest *contest;
    const Instance *const *instances;
    size_t count;
    const char *name;
} Scope;

static Scope whole_scope(const Study *study, const Contest *contest, const GPtrArray *list)
{
    const Instance *const *instances = (const Instance *const *)list->pdata;
    size_t count = list->len;
    return (Scope){study, contest, instances, count,
                   count == 1 ? instances[0]->name : "All instances"};
}

static Scope narrowed(Scope scope, size_t index)
{
    return (Scope){scope.study, scope.contest, scope.instances + index, 1,
                   scope.instances[index]->name};
}

static Selection select_runs(Scope scope, const Standing *standing)
{
    return (Selection){scope.study, standing->configuration, scope.instances, scope.count};
}

static void start_contest(Page *page, const Contest *contest)
{
    add_contest_title(page, contest);
    note_missing_lines(page, contest);
}

typedef Plot *(*PlotFunc)(Scope scope);

static void add_instance_plots(Page *page, Scope scope, PlotFunc plot_of, const char *if_empty)
{
    add_contest_title(page, scope.contest);
    page_add(page, BLOCK_HEADING, "Each instance");
    size_t count = MIN(scope.count, MOST_CHARTS);
    if (count < scope.count)
        page_add(page, BLOCK_NOTE,
                 "Only %zu of the %zu instances are chosen for a chart, evenly spread over "
                 "their list.",
                 count, scope.count);
    g_autoptr(GPtrArray) empty = list_new();
    for (size_t i = 0; i < count; i++) {
        Scope one = narrowed(scope, count > 1 ? i * (scope.count - 1) / (count - 1) : 0);
        if (!page_add_plot(page, plot_of(one)))
            list_add(empty, "%s", one.name);
    }
    g_autofree char *names = list_join(empty, MOST_CHARTS);
    if (empty->len > 0)
        page_add(page, BLOCK_NOTE, "There is no chart for %s: %s.", names, if_empty);
}

static Plot *convergence_plot(Scope scope)
{
    const Contest *contest = scope.contest;
    Plot *plot = plot_new(PLOT_LINES, "Time (s)", prose_score_heading(contest), "%s", scope.name);
    plot->logarithmic = TRUE;
    for (size_t line = 0; line < count_lines(contest); line++) {
        const Standing *standing = standing_of_line(contest, line);
        Selection selection = select_runs(scope, standing);
        curve_of_convergence(&selection, contest, add_line(plot, contest, line));
    }
    return plot;
}

Page *convergence_page(const Analysis *analysis)
{
    g_autoptr(Page) page =
        page_new(PAGE_ARTICLE, "Convergence", "How the solutions improve over time");
    page_add(page, BLOCK_TITLE, "Convergence");
    page_add(
        page, BLOCK_NOTE,
        "How far the best solution so far is from the best known or found, as a mean over the "
        "runs: lower and further left "
        "is better. A line starts once its runs have a solution; it does not wait for one that "
        "took ten times as long as most. A run that has ended keeps its last. Time is on a "
        "logarithmic scale.");
    Page *details = page_new_details();
    for (guint i = 0; i < analysis->contests->len; i++) {
        const Contest *contest = analysis->contests->pdata[i];
        if (contest->count == 0)
            continue;
        Scope scope = whole_scope(analysis->study, contest, contest->compared);
        start_contest(page, contest);
        if (contest->question == QUESTION_TARGET)
            page_add(page, BLOCK_NOTE,
                     "Where runs stopped at the target, none counts as better than it.");
        page_add_plot(page, name_plot(convergence_plot(scope), "convergence", contest));
        if (scope.count > 1)
            add_instance_plots(
                details, scope, convergence_plot,
                "every run had reached the reference by the time all had a solution");
    }
    page_add_details(page, details);
    return page_count(page, BLOCK_PLOT) > 0 ? g_steal_pointer(&page) : NULL;
}

static Plot *arrivals_plot(Scope scope, double slack)
{
    Plot *plot = plot_new(
        PLOT_LINES, "Time (s)",
        slack > 0 ? "Runs within " G_STRINGIFY(SLACK) "% (%)" : "Runs that have hit (%)", "%s%s",
        scope.name, slack > 0 ? ": coming within " G_STRINGIFY(SLACK) "% of a hit" : "");
    plot->logarithmic = TRUE;
    Arrivals arrivals[MOST_SERIES];
    size_t count = count_lines(scope.contest);
    double start = INFINITY;
    for (size_t line = 0; line < count; line++) {
        Selection selection = select_runs(scope, standing_of_line(scope.contest, line));
        arrivals[line] = arrivals_of(&selection, slack);
        const GArray *seconds = arrivals[line].seconds;
        start = fmin(start,
                     seconds->len > 0 ? g_array_index(seconds, double, 0) : arrivals[line].longest);
    }
    for (size_t line = 0; line < count; line++) {
        curve_of_arrivals(&arrivals[line], start, add_line(plot, scope.contest, line));
        arrivals_clear(&arrivals[line]);
    }
    return plot;
}

static Plot *target_plot(Scope scope)
{
    return arrivals_plot(scope, 0);
}

static void add_target_rows(Table *table, Scope scope)
{
    const Contest *contest = scope.contest;
    for (const Standing *it = contest->standings; it < contest->standings + contest->count; it++) {
        Selection selection = select_runs(scope, it);
        g_auto(Arrivals) arrivals = arrivals_of(&selection, 0);
        double hits = arrivals.seconds->len;
        table_add_borrowed(table, scope.name)->marks =
            it == contest->standings ? (contest->count > 1 ? MARK_RULE : 0) : MARK_QUIET;
        table_add_borrowed(table, it->configuration->label);
        table_add_count(table, arrivals.runs);
        table_add_number(table, KIND_EXACT, hits);
        table_add_number(table, KIND_SHARE, 100 * hits / (double)arrivals.runs);
        table_add_number(table, KIND_SECONDS, arrivals_median(&arrivals));
        table_add_number(table, KIND_SECONDS, hits > 0 ? arrivals.spent / hits : NAN);
    }
}

static Table *target_table(Scope scope, gboolean each_apart)
{
    Table *table = table_new("Instance", "Configuration", "Runs", "Hits", "Hits (%)",
                             "Median time (s)", "Expected time (s)", NULL);
    for (size_t i = 0; i < (each_apart ? scope.count : 1); i++)
        add_target_rows(table, each_apart ? narrowed(scope, i) : scope);
    table_drop_empty_columns(table, 2);
    return table;
}

/* Unlike a mean, a share of hits needs no finished run, so every instance with a goal counts. */
static void add_arrivals(Page *page, Page *details, const Study *study, const Contest *contest)
{
    g_autoptr(GPtrArray) instances = g_ptr_array_new();
    for (guint i = 0; i < contest->instances->len; i++)
        if (!isnan(((const Instance *)contest->instances->pdata[i])->goal))
            g_ptr_array_add(instances, contest->instances->pdata[i]);
    if (instances->len == 0)
        return;
    Scope scope = whole_scope(study, contest, instances);
    start_contest(page, contest);
    page_add(page, BLOCK_TEXT, "A hit is a run that reached %s%s.", prose_goal_name(contest),
             instances->len < contest->instances->len ? "; instances without one are left out"
                                                      : "");
    gboolean has_hits =
        page_add_plot(page, name_plot(target_plot(scope), "time to target", contest));
    if (!has_hits)
        page_add(page, BLOCK_TEXT, "No run of %s hit.",
                 contest->count > MOST_SERIES ? "those configurations" : "any configuration");
    if (!has_hits && !contest->absolute)
        page_add_plot(page, name_plot(arrivals_plot(scope, SLACK), "time to target", contest));
    page_add(page, BLOCK_HEADING, "Hits and times");
    page_add(
        page, BLOCK_NOTE,
        "The median is the time by which half of all runs had hit; it is empty if fewer ever "
        "did. The expected time is all the time spent, misses included, for each hit. Both pool "
        "the runs, so slow instances weigh more than in the Summary.");
    page_add_table(page, target_table(scope, FALSE));
    if (!has_hits || scope.count == 1)
        return;
    add_instance_plots(details, scope, target_plot, "none of these configurations hit");
    page_add_table(details, target_table(scope, TRUE));
}

Page *target_page(const Analysis *analysis)
{
    g_autoptr(Page) page =
        page_new(PAGE_ARTICLE, "Time to target", "How many runs hit, and how soon");
    page_add(page, BLOCK_TITLE, "Time to target");
    page_add(page, BLOCK_NOTE,
             "The share of all runs that have hit by each time: higher and further left is better. "
             "A run that missed or failed still counts, so a line may end below 100%%; each chart "
             "has its own scale.");
    Page *details = page_new_details();
    for (guint i = 0; i < analysis->contests->len; i++)
        if (((const Contest *)analysis->contests->pdata[i])->count > 0)
            add_arrivals(page, details, analysis->study, analysis->contests->pdata[i]);
    page_add_details(page, details);
    return page_count(page, BLOCK_TABLE) > 0 ? g_steal_pointer(&page) : NULL;
}

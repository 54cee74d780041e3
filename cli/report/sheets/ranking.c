/* The part of the Summary that ranks the configurations: a table and a chart. */
#include "report/sheets/sheets.h"

#include <math.h>

#define MOST_BARS 12

static const char *against_leader(const Finding *finding, const Standing *standing)
{
    static const char *const verdicts[] = {[VERDICT_SAME] = "the same",
                                           [VERDICT_TOO_FEW] = "too few data to tell",
                                           [VERDICT_UNCLEAR] = "no clear difference",
                                           [VERDICT_FIRST] = "clearly worse",
                                           [VERDICT_SECOND] = "more often better"};
    if (standing == finding->contest->standings)
        return NULL;
    if (finding->contest->question == QUESTION_SPEED && finding->is_too_brief)
        return "too brief to tell";
    if (finding->steadier != NULL &&
        failures_exceed(finding->contest->standings->failures, standing->failures))
        return "failed less often";
    Pair pair = finding_pair(finding, standing);
    return verdicts[pair_verdict(&pair)];
}

Table *ranking_table(const Finding *finding)
{
    const Contest *contest = finding->contest;
    Table *table =
        table_new("Configuration", "Rank", prose_measure_heading(contest), "Instances won or tied",
                  "Hits (%)", "Failed runs", "Mean time (s)", "Against the first", NULL);
    gboolean has_failures = FALSE;
    for (size_t i = 0; i < contest->count; i++)
        has_failures |= contest->standings[i].failures.failed > 0;
    for (const Standing *it = contest->standings; it < contest->standings + contest->count; it++) {
        gboolean leads = it->place == 1 && contest->count > 1 && !contest_is_level(contest);
        table_add_printf(table, "%s%s", it->configuration->label,
                         it->column == contest->baseline ? " (baseline)" : "")
            ->marks = leads ? MARK_STRONG : 0;
        table_add_count(table, it->place);
        table_add_number(table, prose_measure_kind(contest),
                         contest_has_values(contest) ? contest_shown(contest, it->value) : NAN)
            ->marks = leads ? MARK_BEST : 0;
        gboolean has_wins = contest->count > 1 && !contest->by_repetition;
        table_add_number(table, KIND_EXACT, has_wins ? (double)it->wins : NAN);
        table_add_number(table, KIND_SHARE, 100 * (double)it->hits / (double)it->runs);
        table_add_number(table, KIND_EXACT, has_failures ? (double)it->failures.failed : NAN);
        table_add_number(table, KIND_SECONDS, it->seconds);
        table_add_borrowed(table, against_leader(finding, it));
    }
    table_drop_empty_columns(table, 1);
    table->prose = contest->count > 1;
    return table;
}

static char *verdict_on(const Contest *contest, const Outsider *outsider)
{
    static const char *const reasons[] = {
        [TEST_ONLY_BEST] = "not tested: it gives only its best, which is set against the best here",
        [TEST_CUT_SHORT] = "not tested: the runs here stopped at a target",
        [TEST_TOO_FEW] = "not tested: too few instances"};
    static const char *const verdicts[] = {[VERDICT_SAME] = "the same",
                                           [VERDICT_TOO_FEW] = "too few data to tell",
                                           [VERDICT_UNCLEAR] = "no clear difference",
                                           [VERDICT_FIRST] = "clearly worse",
                                           [VERDICT_SECOND] = "clearly better"};
    const Pair *pair = &outsider->pair;
    if (outsider->validity != TEST_VALID)
        return g_strdup(reasons[outsider->validity]);
    return g_strdup_printf("%s%s (%s)", verdicts[pair_verdict(pair)],
                           contest_is_timed(contest) ? " in quality" : "",
                           words_p(pair->adjusted_p).text);
}

Table *outsiders_table(const Finding *finding)
{
    const Contest *contest = finding->contest;
    Table *table = table_new("Other solver", "Instances", prose_score_heading(contest),
                             "The first, on the same", "Against the first", NULL);
    table->prose = TRUE;
    for (guint i = 0; i < finding->outsiders->len; i++) {
        const Outsider *outsider = &g_array_index(finding->outsiders, Outsider, i);
        g_autofree char *verdict = verdict_on(contest, outsider);
        table_add_borrowed(table, outsider->external->label);
        table_add_count(table, outsider->pair.count);
        table_add_number(table, KIND_FINE, outsider->score);
        table_add_number(table, KIND_FINE, outsider->own_score);
        table_add_text(table, verdict);
    }
    return table;
}

static Plot *bars_new(const char *what, const char *measure, const char *which, size_t count)
{
    g_autofree char *part = g_strdup_printf("the %s %d of %zu; ", which, MOST_BARS, count);
    Plot *plot = plot_new(PLOT_BARS, what, measure, "%s: %sless is better", measure,
                          count > MOST_BARS ? part : "");
    plot_add_series(plot, measure, 0);
    return plot;
}

static void add_bar(Plot *plot, const char *label, double value)
{
    if (plot->labels->len == MOST_BARS)
        return;
    plot_add_label(plot, label);
    series_add(plot->series->pdata[0], 0, value);
}

static Plot *configurations_plot(const Contest *contest, gboolean by_time)
{
    gboolean to_best = contest->speed_measure == MEASURE_TO_BEST;
    const char *time_heading = to_best ? "Mean time to best (s)" : "Mean time (s)";
    Plot *plot = bars_new("Configuration", by_time ? time_heading : prose_measure_heading(contest),
                          "first", contest->count);
    for (const Standing *it = contest->standings; it < contest->standings + contest->count; it++) {
        double seconds = to_best ? it->seconds_to_best : it->seconds;
        add_bar(plot, contest->short_labels[it->column],
                by_time ? seconds : contest_shown(contest, it->value));
    }
    return plot;
}

/* A lone configuration has no rivals to show, so this shows where it did worst. */
static Plot *instances_plot(const Contest *contest, gboolean by_time)
{
    const Instance *const *instances = (const Instance *const *)contest->compared->pdata;
    size_t count = contest->compared->len;
    g_autofree double *values = g_new0(double, count);
    for (size_t i = 0; i < count; i++) {
        const Group *group = contest_group(contest, instances[i], 0);
        values[i] = by_time
                        ? group->figures.seconds_to_best
                        : contest_shown(contest, blocks_value(contest, group, contest->measure));
    }
    Plot *plot =
        bars_new("Instance", by_time ? "Mean time to best (s)" : prose_measure_heading(contest),
                 "worst", count);
    g_autofree size_t *order = sample_order(values, count);
    for (size_t i = count; i-- > 0;)
        add_bar(plot, instances[order[i]]->name, values[order[i]]);
    return plot;
}

/* Where quality tells nothing apart, the chart shows time. */
static void add_chart(Page *page, const Finding *finding)
{
    const Contest *contest = finding->contest;
    Plot *(*plot_of)(const Contest *, gboolean) =
        contest->count > 1 ? configurations_plot : instances_plot;
    if (finding_is_a_sweep(finding) && !contest_is_level(contest)) {
        page_add_plot(page, effects_plot(contest, finding->effects->pdata[0]));
        return;
    }
    gboolean is_telling = contest_has_values(contest) && !contest_is_level(contest);
    if (is_telling && page_add_plot(page, name_plot(plot_of(contest, FALSE), "ranking", contest)))
        return;
    if (contest->question == QUESTION_QUALITY)
        page_add_plot(page, name_plot(plot_of(contest, TRUE), "ranking", contest));
}

void add_ranking(Page *page, const Finding *finding)
{
    const Contest *contest = finding->contest;
    page_add(page, BLOCK_HEADING, "Ranking%s%s", contest->title ? " for " : "",
             contest->title ? contest->title : "");
    g_autofree char *note = prose_measure_note(contest);
    if (contest->standings->runs > 0)
        page_add(page, BLOCK_NOTE, "%s A hit is a run that reached %s.",
                 contest_has_values(contest) ? note : "", prose_goal_name(contest));
    else if (contest_has_values(contest))
        page_add(page, BLOCK_NOTE, "%s With no best-known value there is no gap and no hit.", note);
    page_add_table(page, ranking_table(finding));
    if (finding->outsiders->len > 0) {
        page_add(page, BLOCK_NOTE,
                 "External results were taken from a table, and not run here. Their budgets and "
                 "machines are unknown, so they are not ranked, and their times are not compared.");
        page_add_table(page, outsiders_table(finding));
    }
    add_chart(page, finding);
}

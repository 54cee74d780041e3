/* The sheet Statistics: the tests, each with a line on how to read it. */
#include "report/sheets/sheets.h"

#include <math.h>

#define MOST_PRINTED_PAIRS 28

static Table *pairs_new(const char *first, const char *second, const char *difference)
{
    return table_new(first, second, "Wins", "Ties", "Losses", difference, "95% from", "95% to",
                     "Effect size", "Method", "p", "Holm p", "Verdict", NULL);
}

/* Differences of the logarithms of times are shown as ratios. */
static void add_test(Table *table, const Pair *pair, gboolean timed)
{
    const char *const verdicts[] = {[VERDICT_SAME] = "the same",
                                    [VERDICT_TOO_FEW] = "too few data",
                                    [VERDICT_UNCLEAR] = "no clear difference",
                                    [VERDICT_FIRST] = timed ? "A is faster" : "A is better",
                                    [VERDICT_SECOND] = timed ? "B is faster" : "B is better"};
    const double ends[] = {pair->difference.mean, pair->difference.low, pair->difference.high};
    Verdict verdict = pair_verdict(pair);
    table_add_count(table, pair->test.positive);
    table_add_count(table, pair->test.zero);
    table_add_count(table, pair->test.negative);
    for (size_t i = 0; i < G_N_ELEMENTS(ends); i++)
        table_add_number(table, timed ? KIND_RATIO : KIND_FINE, timed ? exp(ends[i]) : ends[i]);
    table_add_number(table, KIND_RATIO, isnan(pair->test.p) ? NAN : pair->test.effect);
    table_add_borrowed(table, isnan(pair->test.p) ? NULL : pair->test.exact ? "exact" : "normal");
    table_add_number(table, KIND_P, pair->test.p);
    table_add_number(table, KIND_P, pair->adjusted_p);
    table_add_borrowed(table, verdicts[verdict])->marks =
        verdict == VERDICT_FIRST || verdict == VERDICT_SECOND ? MARK_BEST : 0;
}

static Table *pairs_table(const Contest *contest, const Comparison *comparison)
{
    gboolean timed = comparison == contest->speed || contest_is_timed(contest);
    Table *table = pairs_new("A", "B", timed ? "B / A" : "B − A");
    for (guint i = 0; i < comparison->pairs->len; i++) {
        const Pair *pair = &g_array_index(comparison->pairs, Pair, i);
        table_add_borrowed(table, contest_label(contest, pair->first));
        table_add_borrowed(table, contest_label(contest, pair->second));
        add_test(table, pair, timed);
    }
    table_drop_empty_columns(table, 2);
    return table;
}

static void add_blocks_note(Page *page, const Contest *contest)
{
    size_t count = contest->main->block_count;
    if (contest->by_repetition)
        page_add(page, BLOCK_TEXT,
                 "With one instance, the tests pair its %s, which share their seeds. They hold "
                 "for that instance alone.",
                 words_count(count, "repetition").text);
    else
        page_add(page, BLOCK_TEXT,
                 "The tests pair the %s. Each counts once, with the mean of its repetitions.",
                 words_count(count, "instance").text);
}

/* The baseline's pairs are a smaller family than the rest, and so may need fewer blocks. */
static void warn_of_too_few(Page *page, const Contest *contest)
{
    const Comparison *all = contest->main;
    size_t least = G_MAXSIZE, most = 0;
    for (guint i = 0; i < all->pairs->len; i++) {
        least = MIN(least, g_array_index(all->pairs, Pair, i).least_count);
        most = MAX(most, g_array_index(all->pairs, Pair, i).least_count);
    }
    if (all->block_count < least)
        page_add(page, BLOCK_WARNING,
                 "That is too few: among %s, no pair can differ clearly with fewer than %s.%s",
                 words_count(contest->count, "configuration").text,
                 words_count(least, prose_block_name(contest)).text,
                 contest->baseline == NOBODY && contest->count > 3
                     ? " Against a named baseline it takes fewer."
                     : "");
    else if (all->block_count < most)
        page_add(page, BLOCK_WARNING, "That is too few for some of the pairs, which take %s.",
                 words_count(most, prose_block_name(contest)).text);
}

static void add_ranks(Page *page, const Contest *contest)
{
    const Comparison *all = contest->main;
    page_add(page, BLOCK_HEADING, "Friedman ranks");
    page_add(page, BLOCK_NOTE,
             "On each %s the best configuration has rank 1, and ties share theirs. Unlike a %s, a "
             "mean rank is not swayed by one large difference.",
             prose_block_name(contest), prose_measure_name(contest));
    Table *table = table_new("Configuration", "Mean rank", NULL);
    g_autofree size_t *order = sample_order(all->mean_ranks, all->column_count);
    for (size_t i = 0; i < all->column_count; i++) {
        table_add_borrowed(table, contest_label(contest, order[i]));
        table_add_number(table, KIND_RATIO, all->mean_ranks[order[i]]);
    }
    page_add_table(page, table);
    if (isnan(all->friedman.p))
        return;
    page_add(page, BLOCK_NOTE,
             "A p below 0.05 says that the configurations are not all alike; here %s. Kendall's W "
             "runs from 0 (the %ss disagree on the order) to 1 (they agree).",
             all->friedman.p < SIGNIFICANCE ? "they differ" : "there is no clear difference",
             prose_block_name(contest));
    table = table_new("Friedman's test", "Value", NULL);
    table_add_borrowed(table, "Chi-squared");
    table_add_number(table, KIND_RATIO, all->friedman.statistic);
    table_add_borrowed(table, "p");
    table_add_number(table, KIND_P, all->friedman.p);
    table_add_borrowed(table, "Kendall's W");
    table_add_number(table, KIND_RATIO, all->friedman.concordance);
    page_add_table(page, table);
}

static const char *subject_of(const Contest *contest)
{
    static const char *const subjects[] = {[QUESTION_QUALITY] = "Quality",
                                           [QUESTION_TARGET] = "Time to target",
                                           [QUESTION_SPEED] = "Speed"};
    return subjects[contest->question];
}

static void add_pairs(Page *page, const Contest *contest)
{
    page_add(page, BLOCK_HEADING, "%s, pair by pair", subject_of(contest));
    g_autofree char *difference =
        contest_is_timed(contest)
            ? g_strdup_printf("B / A is the geometric mean of their ratio in %s; above 1",
                              prose_measure_name(contest))
            : g_strdup_printf("B − A is the difference in %s; above 0", prose_score_unit(contest));
    page_add(
        page, BLOCK_NOTE,
        "Wins, ties and losses count the %ss on which A is better than, equal to or worse "
        "than B. %s, A is better. Its 95%% interval (Student's t, not corrected) is widened by "
        "one large difference, so it may allow a tie where the verdict, which goes by ranks, is "
        "clear.",
        prose_block_name(contest), difference);
    if (contest_is_timed(contest) && times_are_too_brief(contest->main))
        page_add(page, BLOCK_WARNING, PROSE_TOO_BRIEF);
    page_add(page, BLOCK_NOTE,
             "The effect size (rank-biserial) runs from −1, if B always wins, to 1, if A does. p "
             "(Wilcoxon's signed-rank test, two-sided, without the ties) is how often chance alone "
             "gives so one-sided a result. Holm p allows for the number of pairs%s: below 0.05 the "
             "difference is clear.",
             contest->baseline != NOBODY ? ", with the baseline's pairs counted apart" : "");
    if (contest->count > MOST_FOR_ALL_PAIRS)
        page_add(page, BLOCK_NOTE,
                 "With over %d configurations, only the pairs of the first and of the baseline are "
                 "listed. The correction still counts them all.",
                 MOST_FOR_ALL_PAIRS);
    page_add_table(page, pairs_table(contest, contest->main));
}

static void add_speed(Page *page, const Contest *contest)
{
    page_add(page, BLOCK_HEADING, "Speed, pair by pair");
    page_add(page, BLOCK_NOTE,
             "The same test on the logarithms of the %s. B / A is the geometric mean of their "
             "ratio: at 2, A takes half the time. It takes no account of quality.",
             contest->speed_measure == MEASURE_TO_BEST ? "times to best" : "running times");
    if (times_are_too_brief(contest->speed))
        page_add(page, BLOCK_WARNING, PROSE_TOO_BRIEF);
    page_add_table(page, pairs_table(contest, contest->speed));
}

static void add_instances(Page *page, const Contest *contest)
{
    Table *table =
        pairs_new("Instance", "Repetitions", contest_is_timed(contest) ? "B / A" : "B − A");
    size_t most = 0;
    for (guint i = 0; i < contest->instance_tests->len; i++) {
        const InstanceTest *test = &g_array_index(contest->instance_tests, InstanceTest, i);
        table_add_borrowed(table, test->instance->name);
        table_add_count(table, test->pair.count);
        add_test(table, &test->pair, contest_is_timed(contest));
        most = MAX(most, test->pair.count);
    }
    if (most < LEAST_BLOCKS) {
        table_free(table);
        return;
    }
    page_add(page, BLOCK_HEADING, "%s, instance by instance%s%s", subject_of(contest),
             contest->title ? ", for " : "", contest->title ? contest->title : "");
    page_add(page, BLOCK_NOTE,
             "A is “%s” and B is “%s”. Each row pairs the repetitions of one instance, and holds "
             "for it alone. Holm p allows for every instance and every pair that could have been "
             "shown here, so a clear difference takes at least %s.",
             contest->standings->configuration->label, contest->rival->configuration->label,
             words_count(g_array_index(contest->instance_tests, InstanceTest, 0).pair.least_count,
                         "repetition")
                 .text);
    page_add_table(page, table);
}

static void add_contest(Page *page, Page *details, const Contest *contest)
{
    add_contest_title(page, contest);
    add_blocks_note(page, contest);
    warn_of_too_few(page, contest);
    if (contest->main->block_count == 0)
        return;
    add_ranks(page, contest);
    if (contest->main->pairs->len > MOST_PRINTED_PAIRS) {
        page = details;
        add_contest_title(page, contest);
    }
    add_pairs(page, contest);
    if (contest->speed != NULL)
        add_speed(page, contest);
    if (contest->instance_tests != NULL)
        add_instances(details, contest);
}

Page *statistics_page(const Analysis *analysis)
{
    g_autoptr(Page) page =
        page_new(PAGE_ARTICLE, "Statistics", "Whether the differences could be chance");
    page_add(page, BLOCK_TITLE, "Statistics");
    Page *details = page_new_details();
    for (guint i = 0; i < analysis->contests->len; i++)
        if (((const Contest *)analysis->contests->pdata[i])->count > 1)
            add_contest(page, details, analysis->contests->pdata[i]);
    page_add_details(page, details);
    return page->blocks->len > 1 ? g_steal_pointer(&page) : NULL;
}

#include "report/prose/lead.h"

#include "report/prose/list.h"
#include "report/prose/terms.h"

#include <math.h>

static const char *label_of(const Standing *standing)
{
    return standing->configuration->label;
}

static Words block_words(const Contest *contest, size_t count)
{
    return words_count(count, prose_block_name(contest));
}

/* The labels of those that the leader beats clearly, or else of those that it does not. */
static GPtrArray *list_rivals(const Finding *finding, gboolean beaten)
{
    const Contest *contest = finding->contest;
    GPtrArray *rivals = list_new();
    for (size_t i = 1; i < contest->count; i++) {
        Pair pair = finding_pair(finding, &contest->standings[i]);
        if ((pair_verdict(&pair) == VERDICT_FIRST) == beaten)
            list_add(rivals, "“%s”", label_of(&contest->standings[i]));
    }
    return rivals;
}

static void append_winner(GString *text, const Finding *finding, const char *own, const char *other)
{
    const Contest *contest = finding->contest;
    gboolean has_misses = contest->question == QUESTION_TARGET && contest_has_misses(contest);
    const char *praise = contest->question == QUESTION_QUALITY ? "best in quality"
                         : contest->question == QUESTION_SPEED ? "fastest at the same work"
                         : has_misses                          ? "best at reaching the target"
                                                               : "fastest to the target";
    g_string_printf(text, "“%s” is clearly %s, with %s against %s for “%s”",
                    label_of(finding->winner), praise, own, other, label_of(finding->nearest));
    if (contest_is_timed(contest) && !has_misses)
        g_string_append_printf(
            text, ": %s %s", contest->question == QUESTION_SPEED ? "it finishes" : "it gets there",
            prose_speed_up(exp(finding->nearest->value - finding->winner->value)).text);
}

static void append_open_race(GString *text, const Finding *finding, const char *own,
                             const char *other)
{
    const Standing *first = finding->contest->standings, *rival = finding->nearest;
    g_autoptr(GPtrArray) level = list_rivals(finding, FALSE);
    g_string_printf(text,
                    "“%s” %s with %s, %s there is no clear difference between it and “%s” (%s)",
                    label_of(first), rival->place == 1 ? "shares first place" : "leads", own,
                    rival->place == 1 ? "and" : "but", label_of(rival), other);
    if (level->len == 2)
        g_string_append_printf(text, " or %s", (const char *)level->pdata[1]);
    else if (level->len > 2)
        g_string_append_printf(text, " or %s", words_count(level->len - 1, "other").text);
}

/* "No clear difference" would be read as "alike", which so few data cannot show either. */
static void append_too_few(GString *text, const Finding *finding, const char *own,
                           const char *other)
{
    const Contest *contest = finding->contest;
    size_t count = contest->main->block_count;
    g_string_printf(text,
                    "“%s” leads with %s against %s for “%s”, but there is no clear winner: %s %s "
                    "too few to tell",
                    label_of(contest->standings), own, other, label_of(finding->nearest),
                    block_words(contest, count).text, count == 1 ? "is" : "are");
}

static void append_failures(GString *text, const Finding *finding, const char *own)
{
    const Standing *first = finding->contest->standings, *other = finding->steadier;
    g_string_printf(text,
                    "There is no clear winner: “%s” leads with %s where it finished, but it failed "
                    "in %s of %s, and “%s” in %s",
                    label_of(first), own, words_exact((double)first->failures.failed).text,
                    words_count(first->failures.made, "run").text, label_of(other),
                    other->failures.failed > 0 ? words_exact((double)other->failures.failed).text
                                               : "none");
}

/* What a reader who stops at the first line must still know. */
static void append_cautions(GString *text, const Finding *finding)
{
    const Standing *shakier = finding->shakier;
    if (finding->winner != NULL && finding->winner->failures.failed > 0)
        g_string_append(text, " Some of its runs failed.");
    if (shakier != NULL)
        g_string_append_printf(text, " “%s” failed in %s of %s, which its mean does not show.",
                               label_of(shakier),
                               words_exact((double)shakier->failures.failed).text,
                               words_count(shakier->failures.made, "run").text);
    if (finding->unequal != NULL)
        g_string_append(text, " But the budgets differ.");
}

void prose_add_lead(GPtrArray *sentences, const Finding *finding)
{
    const Contest *contest = finding->contest;
    const Standing *first = contest->standings, *rival = finding->nearest;
    g_autofree char *own = g_strdup_printf("a %s of %s", prose_measure_name(contest),
                                           prose_value(contest, first->value, rival->value).text);
    Words other = prose_value(contest, rival->value, first->value);
    Pair pair = finding_pair(finding, rival);
    g_autoptr(GString) text = g_string_new(NULL);
    if (finding->winner != NULL)
        append_winner(text, finding, own, other.text);
    else if (finding->steadier != NULL)
        append_failures(text, finding, own);
    else if (contest->question == QUESTION_TARGET && finding->unreached == contest->compared->len)
        g_string_assign(text, "No run reached the target, so no configuration is ahead");
    else if (contest->question == QUESTION_SPEED && finding->is_too_brief)
        g_string_assign(text, "Every configuration did the same work and found the same costs, in "
                              "too short a time to name a fastest");
    else if (contest_is_level(contest))
        g_string_printf(text, "There is no clear difference in %s: every configuration has %s",
                        contest_is_timed(contest) ? "time" : "quality", own);
    else if (pair_verdict(&pair) == VERDICT_SECOND)
        g_string_printf(text,
                        "There is no clear winner: “%s” leads with %s, but “%s” (%s) is "
                        "clearly more often the better",
                        label_of(first), own, label_of(rival), other.text);
    else if (pair_verdict(&pair) == VERDICT_TOO_FEW && rival->place > 1)
        append_too_few(text, finding, own, other.text);
    else
        append_open_race(text, finding, own, other.text);
    g_string_append_c(text, '.');
    append_cautions(text, finding);
    list_add(sentences, "%s", text->str);
}

static void add_record(GPtrArray *sentences, const Finding *finding, const Standing *rival)
{
    const Contest *contest = finding->contest;
    const Standing *first = contest->standings;
    Pair pair = finding_pair(finding, rival);
    if (pair_verdict(&pair) == VERDICT_SAME && !comparison_is_flat(contest->main))
        list_add(sentences, "“%s” and “%s” did equally well on every %s.", label_of(first),
                 label_of(rival), prose_block_name(contest));
    if (pair_verdict(&pair) == VERDICT_SAME || pair.count == 0)
        return;
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "“%s” did better than %s“%s” on %zu of %s", label_of(first),
                    rival->column == contest->baseline ? "the baseline " : "", label_of(rival),
                    pair.test.positive, block_words(contest, pair.count).text);
    if (pair.test.zero > 0)
        g_string_append_printf(text, ", the same on %zu", pair.test.zero);
    g_string_append_printf(text, " and worse on %zu", pair.test.negative);
    if (pair_verdict(&pair) == VERDICT_TOO_FEW)
        list_add(sentences, "%s. To tell that from chance takes at least %s on which they differ.",
                 text->str, block_words(contest, pair.least_count).text);
    else if (pair_verdict(&pair) == VERDICT_SECOND)
        list_add(sentences,
                 "%s. So its lead comes from a few large differences, and the test favours the "
                 "other (%s).",
                 text->str, words_p(pair.adjusted_p).text);
    else
        list_add(sentences, "%s, which %s.", text->str, prose_chance(pair.adjusted_p).text);
}

static void add_doubts(GPtrArray *sentences, const Finding *finding)
{
    const Contest *contest = finding->contest;
    const Standing *first = contest->standings;
    const double *ranks = contest->main->mean_ranks;
    if (finding->by_rank != NULL) {
        double best = ranks[finding->by_rank->column], own = ranks[first->column];
        list_add(
            sentences,
            "The %s and the ranks disagree: “%s” has the best mean rank, %s against %s for “%s”.",
            prose_measure_name(contest), label_of(finding->by_rank), words_apart(best, own).text,
            words_apart(own, best).text, label_of(first));
    }
    const Sway *sway = &finding->sway;
    if (sway->instance != NULL && sway->turns)
        list_add(sentences,
                 "One instance decides the mean: without %s, “%s” would be ahead of “%s”.",
                 sway->instance->name, label_of(sway->other), label_of(first));
    else if (sway->instance != NULL)
        list_add(
            sentences, "One instance decides the mean: %s alone makes %s%% of the lead over “%s”.",
            sway->instance->name, words_fixed(100 * sway->share, 0).text, label_of(sway->other));
}

/* Where the instances together cannot decide, each may still do so for itself. */
static void add_single_instances(GPtrArray *sentences, const Finding *finding)
{
    const Contest *contest = finding->contest;
    Pair whole = finding_pair(finding, contest->rival);
    size_t better = 0, worse = 0;
    for (guint i = 0; contest->instance_tests != NULL && i < contest->instance_tests->len; i++) {
        Verdict verdict =
            pair_verdict(&g_array_index(contest->instance_tests, InstanceTest, i).pair);
        better += verdict == VERDICT_FIRST;
        worse += verdict == VERDICT_SECOND;
    }
    if (pair_verdict(&whole) != VERDICT_FIRST && better + worse > 0)
        list_add(sentences,
                 "Taking each instance by itself, “%s” is clearly better than “%s” on %zu and "
                 "clearly worse on %zu; that says nothing of other instances.",
                 label_of(contest->standings), label_of(contest->rival), better, worse);
}

void prose_add_evidence(GPtrArray *sentences, const Finding *finding)
{
    const Contest *contest = finding->contest;
    if (contest->question == QUESTION_SPEED && finding->is_too_brief)
        return;
    if (finding->steadier != NULL) {
        list_add(sentences,
                 "Failed runs are in no mean, so every figure flatters those that failed.");
        return;
    }
    add_record(sentences, finding, finding->nearest);
    if (contest->baseline == contest->rival->column && contest->rival != finding->nearest)
        add_record(sentences, finding, contest->rival);
    add_doubts(sentences, finding);
    g_autoptr(GPtrArray) beaten = list_rivals(finding, TRUE);
    g_autofree char *names = list_join(beaten, 3);
    if (beaten->len > 0 && beaten->len + 1 < contest->count)
        list_add(sentences, "“%s” is clearly better than %s.", label_of(contest->standings), names);
    add_single_instances(sentences, finding);
}

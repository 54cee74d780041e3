/* Says what a contest comes to. */
#include "report/prose/grid.h"
#include "report/prose/lead.h"
#include "report/prose/prose.h"

#include <math.h>

static const char *label_of(const Standing *standing)
{
    return standing->configuration->label;
}

/* Runs that stop only at the best-known value can be judged by their gaps as well. */
static void add_final_gaps(GPtrArray *sentences, const Contest *contest)
{
    const Standing *best = contest_best_by_score(contest);
    if (contest->question != QUESTION_TARGET || !contest_has_misses(contest) ||
        contest_is_cut_short(contest) || contest->known_count < contest->compared->len ||
        isnan(best->score))
        return;
    const Standing *other = best == contest->standings ? best + 1 : contest->standings;
    if (contest->count == 1)
        list_add(sentences, "The runs ended with a %s of %s.", prose_score_name(contest),
                 prose_score(contest, best->score, best->score).text);
    else if (!isnan(other->score))
        list_add(sentences, "The runs of “%s” ended with a %s of %s, and those of “%s” with %s.",
                 label_of(best), prose_score_name(contest),
                 prose_score(contest, best->score, other->score).text, label_of(other),
                 prose_score(contest, other->score, best->score).text);
}

static void add_lone_finding(GPtrArray *sentences, const Contest *contest)
{
    const Standing *only = contest->standings;
    const Group *group = contest_group(contest, contest->compared->pdata[0], 0);
    if (only->runs == 0 && contest->by_repetition)
        list_add(sentences,
                 "The best of %s of “%s” found %s, and their mean is %s. There is no best-known "
                 "value to compare with.",
                 words_count(group->figures.done, "run").text, label_of(only),
                 words_exact(group->figures.best).text,
                 words_rounded(group->figures.cost.mean).text);
    else if (only->runs == 0)
        list_add(sentences,
                 "There is no best-known value to compare “%s” with, so it has no gap and no hits. "
                 "Its costs are on the sheet Results.",
                 label_of(only));
    else if (only->hits == 0 && (contest->known_count == 0 || contest_is_timed(contest)))
        list_add(sentences, "“%s” reached %s in none of %s.", label_of(only),
                 prose_goal_name(contest), words_count(only->runs, "run").text);
    else
        list_add(sentences, "“%s” reached %s in %s of %s, with a %s of %s.", label_of(only),
                 prose_goal_name(contest), words_exact((double)only->hits).text,
                 words_count(only->runs, "run").text, prose_measure_name(contest),
                 prose_value(contest, only->value, only->value).text);
    add_final_gaps(sentences, contest);
    list_add(sentences,
             "A run took %s on average, and found its best after %s. With one configuration there "
             "is nothing to test.",
             words_seconds(only->seconds).text, words_seconds(only->seconds_to_best).text);
}

static void add_hits(GPtrArray *sentences, const Finding *finding)
{
    const Contest *contest = finding->contest;
    const Standing *first = contest->standings, *rival = finding->nearest;
    if (!contest_has_misses(contest)) {
        list_add(sentences, "Every run reached the target.");
        return;
    }
    if (finding->unreached == contest->compared->len)
        return;
    list_add(sentences, "%s“%s” hit in %s of %s, and “%s” in %s of %s.",
             contest->incomplete->len > 0 ? "On the instances that are ranked, " : "",
             label_of(first), words_exact((double)first->hits).text,
             words_count(first->runs, "run").text, label_of(rival),
             words_exact((double)rival->hits).text, words_exact((double)rival->runs).text);
    double ratio = finding->times_as_fast;
    if (finding->both_hit > 0)
        list_add(sentences,
                 "By the time spent for each hit, “%s” gets there %s on the %s where both did hit.",
                 label_of(ratio >= 1 ? first : rival), prose_speed_up(fmax(ratio, 1 / ratio)).text,
                 words_count(finding->both_hit, "instance").text);
}

static void add_race(GPtrArray *sentences, const Finding *finding)
{
    const Contest *contest = finding->contest;
    const Closest *closest = &finding->closest;
    add_hits(sentences, finding);
    if (finding->unreached > 0 && !sample_same(closest->scores[0], closest->scores[1]))
        list_add(
            sentences,
            "On %s no run hit, and those count as ties. There “%s” ended closest, with a %s of "
            "%s against %s for “%s”.",
            words_count(finding->unreached, "instance").text,
            contest_label(contest, closest->columns[0]), prose_score_name(contest),
            prose_score(contest, closest->scores[0], closest->scores[1]).text,
            prose_score(contest, closest->scores[1], closest->scores[0]).text,
            contest_label(contest, closest->columns[1]));
    if (finding->is_timed_to_loosest)
        list_add(sentences,
                 "The configurations do not share one target, so their final costs do not "
                 "compare. All are timed to the loosest target, from their traces.");
    else
        add_final_gaps(sentences, contest);
}

static void add_budgets(GPtrArray *sentences, const Finding *finding)
{
    const Contest *contest = finding->contest;
    const Instance *instance = contest->compared->pdata[0];
    g_autofree char *own =
        prose_stop_rules(instance_group(instance, contest->standings->configuration));
    g_autofree char *other =
        prose_stop_rules(instance_group(instance, finding->unequal->configuration));
    list_add(sentences, "This is no comparison at one budget: “%s” stops %s, and “%s” %s.",
             label_of(contest->standings), own, label_of(finding->unequal), other);
}

static void add_speed(GPtrArray *sentences, const Contest *contest)
{
    const Comparison *speed = contest->speed;
    if (speed == NULL || speed->block_count == 0)
        return;
    size_t fastest = speed->order[0], leader = contest->standings->column;
    size_t other = fastest == leader ? speed->order[1] : leader;
    Pair pair = comparison_pair(speed, fastest, other);
    if (pair_verdict(&pair) == VERDICT_SAME)
        return;
    double ratio = exp(pair.difference.mean);
    g_autofree char *chance =
        pair_verdict(&pair) == VERDICT_TOO_FEW
            ? g_strdup_printf("though there are too few %ss to rule out chance",
                              prose_block_name(contest))
            : g_strdup_printf("which %s", prose_chance(pair.adjusted_p).text);
    list_add(sentences, "“%s” was the fastest: on a typical %s it %s %s %s “%s”, %s.",
             contest_label(contest, fastest), prose_block_name(contest),
             contest->speed_measure == MEASURE_TO_BEST ? "found its best" : "finished",
             prose_speed_up(ratio).text, ratio >= 2 ? "as" : "than", contest_label(contest, other),
             chance);
}

/* Among many configurations a winner is seldom clear, and then the settings are the news. */
static void add_lead_and_effects(GPtrArray *sentences, const Finding *finding)
{
    const Contest *contest = finding->contest;
    g_autoptr(GPtrArray) early = list_new(), late = list_new();
    gboolean says_it_all = finding->winner != NULL && finding_is_a_sweep(finding);
    for (guint i = 0; !says_it_all && i < finding->effects->len; i++) {
        GPtrArray *own = list_new();
        gboolean is_clear = prose_add_effects(own, contest, finding->effects->pdata[i]);
        gboolean leads = is_clear && finding->winner == NULL && finding->unequal == NULL &&
                         finding->steadier == NULL;
        g_ptr_array_extend_and_steal(leads ? early : late, own);
    }
    g_ptr_array_extend_and_steal(sentences, g_steal_pointer(&early));
    prose_add_lead(sentences, finding);
    prose_add_evidence(sentences, finding);
    g_ptr_array_extend_and_steal(sentences, g_steal_pointer(&late));
}

static void add_contested_finding(GPtrArray *sentences, const Finding *finding)
{
    const Contest *contest = finding->contest;
    add_lead_and_effects(sentences, finding);
    if (finding->unequal != NULL)
        add_budgets(sentences, finding);
    if (contest->question == QUESTION_TARGET)
        add_race(sentences, finding);
    else if (finding->has_unmet_target)
        list_add(sentences,
                 "No run was stopped by its target, so the costs at the end are compared.");
    else if (contest->question == QUESTION_SPEED && !finding->is_too_brief)
        list_add(sentences,
                 "All made the same iterations and found the same costs, so time decides.");
    if (finding->is_too_brief)
        list_add(sentences, PROSE_TOO_BRIEF);
    else
        add_speed(sentences, contest);
    if (contest->by_repetition)
        list_add(sentences, "This holds for %s alone: repetitions say nothing of other instances.",
                 ((const Instance *)contest->compared->pdata[0])->name);
}

GPtrArray *prose_finding(const Finding *finding)
{
    const Contest *contest = finding->contest;
    GPtrArray *sentences = list_new();
    if (contest->count == 0)
        list_add(sentences, "Nothing can be ranked: %s.",
                 contest->entrants->len == 0 ? "no run has finished"
                 : contest->incomplete->len == 0
                     ? "no instance has a best-known value to work the target out from"
                     : "no instance has a finished run of every configuration");
    else if (contest->count == 1)
        add_lone_finding(sentences, contest);
    else
        add_contested_finding(sentences, finding);
    return sentences;
}

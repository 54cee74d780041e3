#include "report/analysis/finding.h"

#include "report/analysis/blocks.h"
#include "report/analysis/question.h"

#include <math.h>
#include <string.h>

/* One instance decides a lead if it makes up this much of it, among at least so many. */
#define DECISIVE_SHARE 0.6
#define LEAST_FOR_SHARE 4

Pair finding_pair(const Finding *finding, const Standing *standing)
{
    const Contest *contest = finding->contest;
    return comparison_pair(contest->main, contest->standings->column, standing->column);
}

gboolean finding_is_a_sweep(const Finding *finding)
{
    const Grid *grid = finding->grids->len == 1 ? finding->grids->pdata[0] : NULL;
    return grid != NULL && grid->section == NULL && grid->factors->len == 1;
}

static void compare_failures(Finding *finding)
{
    const Contest *contest = finding->contest;
    const Standing *first = contest->standings;
    for (size_t i = contest->count - 1; contest_hides_failures(contest) && i > 0; i--) {
        if (failures_exceed(first->failures, first[i].failures))
            finding->steadier = &first[i];
        if (failures_exceed(first[i].failures, first->failures))
            finding->shakier = &first[i];
    }
}

static void find_winner(Finding *finding)
{
    const Contest *contest = finding->contest;
    for (size_t i = 1; i < contest->count && finding->nearest == NULL; i++) {
        Pair pair = finding_pair(finding, &contest->standings[i]);
        if (pair_verdict(&pair) != VERDICT_FIRST)
            finding->nearest = &contest->standings[i];
    }
    if (finding->nearest != NULL)
        return;
    finding->nearest = &contest->standings[1];
    if (finding->steadier == NULL &&
        (contest->question != QUESTION_SPEED || !finding->is_too_brief))
        finding->winner = contest->standings;
}

static const Standing *find_best_by_rank(const Contest *contest)
{
    const double *ranks = contest->main->mean_ranks;
    const Standing *best = contest->standings;
    for (size_t i = 1; i < contest->count; i++)
        if (ranks[contest->standings[i].column] < ranks[best->column] - 1e-9)
            best = &contest->standings[i];
    return best->place > 1 ? best : NULL;
}

/* The block that adds most to the leader's lead over `other`. */
static Sway sway_against(const Contest *contest, const Standing *other)
{
    Sway sway = {.other = other};
    double most = 0, lead = 0;
    for (size_t block = 0; block < contest->main->block_count; block++) {
        double part = comparison_value(contest->main, block, other->column) -
                      comparison_value(contest->main, block, contest->standings->column);
        lead += part;
        if (part > most) {
            most = part;
            sway.instance = contest->compared->pdata[block];
        }
    }
    sway.turns = most > lead && !sample_same(most, lead);
    sway.share = most / lead;
    return sway;
}

/* Without a clear winner among many, some close rival is nearly always one instance away, and that
 * says nothing. So only the second and the best by rank are looked at. */
static Sway find_sway(const Finding *finding)
{
    const Contest *contest = finding->contest;
    const Standing *other = finding->by_rank != NULL ? finding->by_rank : &contest->standings[1];
    if (contest->compared->len < 3 || other->place == 1)
        return (Sway){0};
    Sway sway = sway_against(contest, other);
    gboolean is_large = sway.share >= DECISIVE_SHARE && contest->compared->len >= LEAST_FOR_SHARE;
    return sway.turns || is_large ? sway : (Sway){0};
}

/* A budget that every run stayed within to hit its target made no difference. */
static const Standing *find_unequal(const Contest *contest)
{
    if (contest->question == QUESTION_TARGET && !contest_has_misses(contest))
        return NULL;
    for (size_t i = 1; i < contest->count; i++)
        if (question_budgets_differ(contest, contest->standings->column,
                                    contest->standings[i].column))
            return &contest->standings[i];
    return NULL;
}

/* Returns whether no run hit. */
static gboolean count_misses(Finding *finding, const Instance *instance)
{
    size_t hits = 0;
    for (size_t column = 0; column < finding->contest->count; column++) {
        const Group *group = contest_group(finding->contest, instance, column);
        hits += group->figures.hits;
        for (const Run *run = group->runs; run < group->runs + group->run_count; run++)
            finding->stopped_too_soon +=
                run_is_done(run) && isnan(run->arrival) && strcmp(run->result->stop, "target") == 0;
    }
    finding->unreached += hits == 0;
    return hits == 0;
}

static Closest find_closest(const Contest *contest, const GPtrArray *unreached)
{
    g_autofree double *scores = g_new0(double, contest->count);
    for (size_t column = 0; column < contest->count; column++) {
        Mean score = {0};
        for (guint i = 0; i < unreached->len; i++)
            mean_add(&score,
                     blocks_value(contest, contest_group(contest, unreached->pdata[i], column),
                                  MEASURE_SCORE));
        scores[column] = score.count > 0 ? mean_value(score) : 0;
    }
    g_autofree size_t *order = sample_order(scores, contest->count);
    return (Closest){{order[0], order[1]}, {scores[order[0]], scores[order[1]]}};
}

static void judge_race(Finding *finding, const Study *study)
{
    const Contest *contest = finding->contest;
    Mean ratio = {0};
    g_autoptr(GPtrArray) unreached = g_ptr_array_new();
    for (guint i = 0; i < contest->compared->len; i++) {
        const Instance *instance = contest->compared->pdata[i];
        if (count_misses(finding, instance) && !instance->is_cut_short)
            g_ptr_array_add(unreached, (void *)instance);
        if (finding->nearest == NULL)
            continue;
        const Figures *own = &instance_group(instance, contest->standings->configuration)->figures;
        const Figures *other = &instance_group(instance, finding->nearest->configuration)->figures;
        if (own->hits > 0 && other->hits > 0)
            mean_add(&ratio,
                     log_seconds(other->expected_seconds) - log_seconds(own->expected_seconds));
    }
    finding->both_hit = ratio.count;
    finding->times_as_fast = exp(mean_value(ratio));
    finding->is_timed_to_loosest = study->asked_target == NULL && question_targets_differ(contest);
    if (contest->count > 1)
        finding->closest = find_closest(contest, unreached);
}

static void survey(Finding *finding)
{
    const Contest *contest = finding->contest;
    for (guint i = 0; i < contest->instances->len; i++) {
        const Instance *instance = contest->instances->pdata[i];
        finding->has_unmet_target |= instance->has_target && contest->question != QUESTION_TARGET;
        for (guint j = 0; j < instance->groups->len; j++) {
            const Group *group = instance->groups->pdata[j];
            finding->has_holes |= group->figures.done < group->run_count;
        }
    }
}

Finding *finding_new(const Contest *contest, const Study *study)
{
    Finding *finding = g_new0(Finding, 1);
    finding->contest = contest;
    if (contest->count > 1) {
        finding->is_too_brief =
            times_are_too_brief(contest_is_timed(contest) ? contest->main : contest->speed);
        compare_failures(finding);
        find_winner(finding);
        finding->by_rank = find_best_by_rank(contest);
        finding->sway = find_sway(finding);
        finding->unequal = find_unequal(contest);
    }
    if (contest->count > 0 && contest->question == QUESTION_TARGET)
        judge_race(finding, study);
    survey(finding);
    finding->grids = grids_of(contest);
    if (contest->question == QUESTION_SPEED && finding->is_too_brief)
        g_ptr_array_set_size(finding->grids, 0);
    finding->effects = g_ptr_array_new_with_free_func((GDestroyNotify)effects_free);
    for (guint i = 0; i < finding->grids->len; i++)
        g_ptr_array_add(finding->effects, effects_of(contest, finding->grids->pdata[i]));
    finding->outsiders = outsiders_of(contest, study);
    return finding;
}

void finding_free(Finding *finding)
{
    g_ptr_array_unref(finding->effects);
    g_ptr_array_unref(finding->grids);
    g_array_unref(finding->outsiders);
    g_free(finding);
}

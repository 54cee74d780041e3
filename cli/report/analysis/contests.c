#include "report/analysis/contests.h"

#include "common/labels.h"
#include "report/analysis/blocks.h"
#include "report/analysis/question.h"

#include <math.h>
#include <stdlib.h>

static void find_entrants(Contest *contest, const Study *study)
{
    const Instance *first = contest->instances->pdata[0];
    for (guint position = 0; position < first->groups->len; position++) {
        size_t done = 0;
        for (guint i = 0; i < contest->instances->len; i++) {
            const Instance *instance = contest->instances->pdata[i];
            done += ((const Group *)instance->groups->pdata[position])->figures.done;
        }
        const Group *group = first->groups->pdata[position];
        if (done > 0 && group->configuration == study->baseline)
            contest->baseline = contest->entrants->len;
        if (done > 0)
            g_ptr_array_add(contest->entrants, (void *)group->configuration);
    }
    g_autofree const char **labels = g_new0(const char *, contest->entrants->len + 1);
    for (guint column = 0; column < contest->entrants->len; column++)
        labels[column] = contest_label(contest, column);
    contest->short_labels = labels_shortened(labels);
}

/* A lone configuration would be at no distance from its own best, and flatter its mean gap. */
static void set_aside_unknown(Contest *contest)
{
    for (guint i = 0; i < contest->compared->len;) {
        if (isnan(((const Instance *)contest->compared->pdata[i])->best_known))
            g_ptr_array_add(contest->aimless, g_ptr_array_remove_index(contest->compared, i));
        else
            i++;
    }
}

/* The list that an instance belongs in. */
static GPtrArray *sort_instance(const Contest *contest, const Instance *instance)
{
    gboolean gapless = FALSE;
    for (guint column = 0; column < contest->entrants->len; column++) {
        const Figures *figures = &contest_group(contest, instance, column)->figures;
        if (figures->done == 0)
            return contest->incomplete;
        gapless |=
            instance->reference == 0 && (figures->cost.minimum != 0 || figures->cost.maximum != 0);
    }
    if (contest->question == QUESTION_TARGET)
        return isnan(instance->goal) ? contest->aimless : contest->compared;
    return gapless && !contest->absolute ? contest->gapless : contest->compared;
}

/* It is called before the question is set, which changes how instances are sorted. */
static gboolean has_mostly_zeros(const Contest *contest)
{
    size_t gapless = 0, with_gap = 0;
    for (guint i = 0; i < contest->instances->len; i++) {
        const Instance *instance = contest->instances->pdata[i];
        const GPtrArray *list = sort_instance(contest, instance);
        gapless += list == contest->gapless;
        with_gap += list == contest->compared && instance->reference != 0;
    }
    return gapless > 0 && gapless >= with_gap;
}

static void sort_instances(Contest *contest)
{
    for (guint i = 0; i < contest->instances->len; i++) {
        Instance *instance = contest->instances->pdata[i];
        GPtrArray *list = sort_instance(contest, instance);
        g_ptr_array_add(list, instance);
        contest->known_count += list == contest->compared && !isnan(instance->best_known);
    }
    if (contest->entrants->len == 1 && contest->known_count > 0 &&
        contest->question == QUESTION_QUALITY)
        set_aside_unknown(contest);
    contest->by_repetition = contest->compared->len == 1;
}

static void add_instance(Contest *contest, const Instance *instance)
{
    double best = INFINITY, count = contest->compared->len;
    for (size_t column = 0; column < contest->count; column++)
        best = fmin(best, blocks_value(contest, contest_group(contest, instance, column),
                                       contest->measure));
    for (Standing *it = contest->standings; it < contest->standings + contest->count; it++) {
        const Group *group = instance_group(instance, it->configuration);
        const Figures *figures = &group->figures;
        double value = blocks_value(contest, group, contest->measure);
        it->value += value / count;
        it->score += blocks_value(contest, group, MEASURE_SCORE) / count;
        it->seconds += figures->seconds / count;
        it->seconds_to_best += figures->seconds_to_best / count;
        it->wins += sample_same(value, best) ? 1 : 0;
        it->hits += figures->hits;
        it->runs += isnan(instance->goal) ? 0 : figures->done + figures->failed;
    }
}

static Failures count_failures(const Contest *contest, size_t column)
{
    Failures failures = {0};
    for (guint i = 0; i < contest->instances->len; i++) {
        const Group *group = contest_group(contest, contest->instances->pdata[i], column);
        failures.failed += group->figures.failed;
        failures.made += group->figures.failed + group->figures.done;
    }
    return failures;
}

static int compare_standings(const void *first, const void *second)
{
    const Standing *a = first, *b = second;
    if (!sample_same(a->value, b->value))
        return a->value < b->value ? -1 : 1;
    if (a->failures.failed != b->failures.failed)
        return a->failures.failed < b->failures.failed ? -1 : 1;
    return (a->column > b->column) - (a->column < b->column);
}

static void rank(Contest *contest, Question question)
{
    static const Measure measures[] = {[QUESTION_QUALITY] = MEASURE_SCORE,
                                       [QUESTION_TARGET] = MEASURE_TO_TARGET,
                                       [QUESTION_SPEED] = MEASURE_SECONDS};
    contest->question = question;
    contest->measure = measures[question];
    contest->count = contest->entrants->len;
    Standing *standings = contest->standings =
        g_renew(Standing, contest->standings, contest->count);
    for (guint i = 0; i < contest->count; i++)
        standings[i] = (Standing){contest->entrants->pdata[i], .column = i,
                                  .failures = count_failures(contest, i)};
    for (guint i = 0; i < contest->compared->len; i++)
        add_instance(contest, contest->compared->pdata[i]);
    qsort(standings, contest->count, sizeof *standings, compare_standings);
    for (size_t i = 0; i < contest->count; i++) {
        gboolean tied = i > 0 && sample_same(standings[i].value, standings[i - 1].value);
        standings[i].place = tied ? standings[i - 1].place : i + 1;
    }
    g_clear_pointer(&contest->main, comparison_free);
    contest->main = blocks_compare(contest, contest->measure, standings->column);
}

/* Under one time limit, running times say nothing. The time to the best cost then tells, but only
 * between runs that found the same cost. */
static void compare_times(Contest *contest)
{
    gboolean has_deadline =
        contest->question == QUESTION_QUALITY && question_has_one_deadline(contest);
    contest->speed_measure = has_deadline ? MEASURE_TO_BEST : MEASURE_SECONDS;
    if (contest->question == QUESTION_QUALITY && contest->count > 1 &&
        (!has_deadline || comparison_is_flat(contest->main)))
        contest->speed =
            blocks_compare(contest, contest->speed_measure, contest->standings->column);
}

static void test_rival(Contest *contest)
{
    size_t leader = contest->standings->column;
    contest->rival = contest->baseline != NOBODY && contest->baseline != leader
                         ? contest_standing(contest, contest->baseline)
                         : &contest->standings[1];
    if (!contest->by_repetition)
        contest->instance_tests = blocks_test_instances(contest, leader, contest->rival->column);
}

static void judge(Contest *contest, const Study *study)
{
    find_entrants(contest, study);
    contest->absolute = has_mostly_zeros(contest);
    contest->question = question_is_target(contest, study) ? QUESTION_TARGET : QUESTION_QUALITY;
    if (contest->entrants->len > 0)
        sort_instances(contest);
    if (contest->compared->len == 0)
        return;
    rank(contest, contest->question);
    if (contest->question == QUESTION_QUALITY && question_is_speed(contest))
        rank(contest, QUESTION_SPEED);
    compare_times(contest);
    if (contest->count > 1)
        test_rival(contest);
}

static char *signature_of(const Instance *instance)
{
    GString *signature = g_string_new(instance->problem);
    for (guint i = 0; i < instance->groups->len; i++) {
        const Group *group = instance->groups->pdata[i];
        g_string_append_printf(signature, " %zu", group->configuration->index);
    }
    return g_string_free(signature, FALSE);
}

static char *title_of(const Contest *contest)
{
    const GPtrArray *instances = contest->instances;
    const Instance *first = instances->pdata[0], *last = instances->pdata[instances->len - 1];
    if (instances->len == 1)
        return g_strdup_printf("%s: %s", contest->problem, first->name);
    return g_strdup_printf("%s: %s %s %s", contest->problem, first->name,
                           instances->len == 2 ? "and" : "to", last->name);
}

GPtrArray *contests_of(const Study *study)
{
    GPtrArray *contests = g_ptr_array_new_with_free_func((GDestroyNotify)contest_free);
    g_autoptr(GHashTable) known = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < study->instances->len; i++) {
        Instance *instance = study->instances->pdata[i];
        g_autofree char *signature = signature_of(instance);
        Contest *contest = g_hash_table_lookup(known, signature);
        if (contest == NULL) {
            contest = contest_new(instance->problem);
            g_hash_table_insert(known, g_steal_pointer(&signature), contest);
            g_ptr_array_add(contests, contest);
        }
        g_ptr_array_add(contest->instances, instance);
    }
    for (guint i = 0; i < contests->len; i++) {
        Contest *contest = contests->pdata[i];
        contest->title = contests->len > 1 ? title_of(contest) : NULL;
        judge(contest, study);
    }
    return contests;
}

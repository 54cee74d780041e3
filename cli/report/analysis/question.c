#include "report/analysis/question.h"

#include <math.h>
#include <string.h>

gboolean question_is_target(const Contest *contest, const Study *study)
{
    gboolean is_reached = FALSE;
    for (guint i = 0; i < contest->instances->len; i++)
        is_reached |= ((const Instance *)contest->instances->pdata[i])->met_target;
    return study->asked_target != NULL || is_reached;
}

static gboolean is_same(double first, double second)
{
    return first == second || (isnan(first) && isnan(second));
}

static gboolean have_one_budget(const Group *first, const Group *second)
{
    static const char *const rules[] = {"iterations", "stall"};
    for (size_t i = 0; i < G_N_ELEMENTS(rules); i++)
        if (g_strcmp0(recipe_value(first->recipe, rules[i]),
                      recipe_value(second->recipe, rules[i])) != 0)
            return FALSE;
    return is_same(first->time_limit, second->time_limit);
}

static gboolean have_one_target(const Group *first, const Group *second)
{
    return is_same(first->target, second->target);
}

static gboolean met_the_clock(const Group *group)
{
    for (const Run *run = group->runs; run < group->runs + group->run_count; run++)
        if (run_is_done(run) && strcmp(run->result->stop, "time") == 0)
            return TRUE;
    return FALSE;
}

static gboolean did_the_same_work(const Group *first, const Group *second)
{
    return have_one_budget(first, second) && !met_the_clock(first) && !met_the_clock(second) &&
           first->figures.iterations == second->figures.iterations;
}

typedef gboolean (*AlikeFunc)(const Group *first, const Group *second);

static gboolean are_alike(const Contest *contest, size_t first, size_t second, AlikeFunc alike)
{
    for (guint i = 0; i < contest->compared->len; i++) {
        const Instance *instance = contest->compared->pdata[i];
        if (!alike(contest_group(contest, instance, first),
                   contest_group(contest, instance, second)))
            return FALSE;
    }
    return TRUE;
}

static gboolean are_all_alike(const Contest *contest, AlikeFunc alike)
{
    for (size_t column = 1; column < contest->entrants->len; column++)
        if (!are_alike(contest, column - 1, column, alike))
            return FALSE;
    return TRUE;
}

gboolean question_is_speed(const Contest *contest)
{
    return contest->count > 1 && contest->main->block_count > 0 &&
           comparison_is_flat(contest->main) && are_all_alike(contest, did_the_same_work);
}

gboolean question_has_one_deadline(const Contest *contest)
{
    return are_alike(contest, 0, 0, groups_share_deadline) &&
           are_all_alike(contest, groups_share_deadline);
}

gboolean question_budgets_differ(const Contest *contest, size_t first, size_t second)
{
    return !are_alike(contest, first, second, have_one_budget);
}

gboolean question_targets_differ(const Contest *contest)
{
    return !are_all_alike(contest, have_one_target);
}

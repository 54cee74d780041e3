#include "builtin/searches/excursion.h"

#include "builtin/walk/layout.h"

#include <string.h>

static size_t solution_bytes(const Walk *walk)
{
    return (size_t)walk->neighbourhood.length * sizeof(int32_t);
}

Excursion excursion_begin(Builtin *builtin, Errand *errand)
{
    Walk *walk = &builtin->walk;
    walk_adopt(walk, walk->step->cost);
    float *activity = errand->lessons.activity;
    if (!activity && walk->neighbourhood.encoding == GRASP_SUBSET)
        activity =
            memset(builtin->activity, 0, (size_t)walk->neighbourhood.length * sizeof *activity);
    focus_renew(walk, activity);
    return (Excursion){walk, climate_begin(walk, errand), activity, builtin->best, walk->now, TRUE};
}

void excursion_keep_best(Excursion *excursion)
{
    Walk *walk = excursion->walk;
    if (excursion->is_at_best)
        memcpy(excursion->best_solution, walk->step->solution, solution_bytes(walk));
    excursion->is_at_best = FALSE;
}

static void note_best(Excursion *excursion)
{
    Walk *walk = excursion->walk;
    if (!standing_is_better(walk->now, excursion->best))
        return;
    excursion->best = walk->now;
    excursion->is_at_best = TRUE;
    if (walk->rungs.list_cost)
        walk->layout.crest = lists_crest(walk, walk->layout.values);
}

void excursion_apply(Excursion *excursion, const Change *change)
{
    Walk *walk = excursion->walk;
    GraspMove move = change->move;
    if (change->loss > 0 || change->violation > 0 ||
        walk->survey->traits & GRASP_TRAIT_LONGEST_LIST)
        excursion_keep_best(excursion);
    walk_apply(walk, change);
    walk->step->moves++;
    if (walk->neighbourhood.encoding == GRASP_SUBSET && move.kind != GRASP_MOVE_OWN) {
        excursion->activity[move.first]++;
        if (move.kind == GRASP_MOVE_EXCHANGE)
            excursion->activity[move.second]++;
    }
    note_best(excursion);
}

void excursion_choose(Excursion *excursion, Row *row, Choice *choice)
{
    Change change;
    while (excursion_next(excursion, row, choice->score, &change)) {
        double score = excursion_score(excursion, &change);
        if (score <= choice->score)
            choice_offer(choice, excursion->walk, &change, score);
    }
}

gboolean excursion_is_over(const Excursion *excursion)
{
    const Walk *walk = excursion->walk;
    return pace_is_over(&walk->pace) || (standing_is_feasible(excursion->best) &&
                                         excursion->best.value <= walk->sign * walk->step->target);
}

void excursion_end(Excursion *excursion)
{
    Walk *walk = excursion->walk;
    climate_end(&excursion->climate);
    if (excursion->climate.errand->end)
        memcpy(excursion->climate.errand->end, walk->step->solution, solution_bytes(walk));
    if (!excursion->is_at_best)
        memcpy(walk->step->solution, excursion->best_solution, solution_bytes(walk));
}

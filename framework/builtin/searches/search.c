/* Hands an errand to the search that serves it. */
#include "builtin/searches/excursion.h"

#include "builtin/walk/bonded.h"
#include "core/instance.h"

#include <string.h>

static void run(Builtin *builtin, Errand *errand)
{
    if (errand->search == SEARCH_TABU)
        search_by_tabu(builtin, errand);
    else if (errand->search == SEARCH_ANNEAL)
        search_by_annealing(builtin, errand);
    else if (errand->search == SEARCH_ILS && builtin->ring.order)
        ring_iterate(&builtin->ring, errand, builtin->best);
    else if (errand->search == SEARCH_RECREATE && shelves_can_price(&builtin->shelves))
        shelves_recreate(&builtin->shelves, errand, builtin->best);
    else
        search_by_iterating(builtin, errand);
}

/* Renumbers the labels in use from 0, the rarest last, and returns how many there are. */
static int32_t pack_labels(Builtin *builtin)
{
    const GraspShape *shape = &builtin->instance->shape;
    int32_t *solution = builtin->walk.step->solution, *numbers = builtin->pool;
    int32_t rarest = solution[0], used = 0;
    memset(numbers, 0, (size_t)shape->labels * sizeof *numbers);
    for (int32_t entry = 0; entry < shape->length; entry++)
        numbers[solution[entry]]++;
    for (int32_t label = 0; label < shape->labels; label++)
        rarest = numbers[label] && numbers[label] < numbers[rarest] ? label : rarest;
    for (int32_t label = 0; label < shape->labels; label++)
        numbers[label] = numbers[label] && label != rarest ? used++ : 0;
    numbers[rarest] = used;
    for (int32_t entry = 0; entry < shape->length; entry++)
        solution[entry] = numbers[solution[entry]];
    return used + 1;
}

/* Each entry of the last label takes the best of the others. */
static void drop_last_label(Walk *walk)
{
    int32_t last = --walk->neighbourhood.labels;
    for (int32_t entry = 0; entry < walk->neighbourhood.length; entry++) {
        if (walk->step->solution[entry] != last)
            continue;
        Choice choice = {.score = INFINITY};
        for (int32_t label = 0; label < last && (choice.ties == 0 || !walk->pace.stopped);
             label++) {
            Change change = walk_judge(walk, (GraspMove){GRASP_MOVE_RELABEL, entry, label});
            if (change.loss <= choice.score)
                choice_offer(&choice, walk, &change, change.loss);
        }
        walk_apply(walk, &choice.change);
    }
}

/* A count of labels gives a search no slope. So this takes a label away from each feasible
 * solution, and searches for no violation with those that are left. */
static void squeeze(Builtin *builtin, Errand *errand)
{
    Walk *walk = &builtin->walk;
    GraspStep *step = walk->step;
    size_t bytes = (size_t)walk->neighbourhood.length * sizeof(int32_t);
    double target = step->target;
    int32_t *fewest = NULL;
    builtin_aim(builtin, TRUE);
    step->target = 0;
    do {
        int32_t used = pack_labels(builtin);
        walk_refresh(walk);
        /* A search that starts out infeasible may need every label. */
        if (walk->now.value == 0 || errand->from > 0)
            walk->neighbourhood.labels = used;
        if (walk->now.value == 0) {
            fewest = memcpy(builtin->positions, step->solution, bytes);
            if (used == 1 || used <= target || pace_is_over(&walk->pace))
                break;
            drop_last_label(walk);
        }
        if (walk->asked == &builtin->bonded)
            bonded_narrow(walk->asked, walk->neighbourhood.labels);
        walk_end(walk);
        run(builtin, errand);
    } while (walk_plain_value(walk, step->solution) == 0);
    if (errand->end && walk_plain_value(walk, step->solution) == 0)
        memcpy(errand->end, step->solution, bytes);
    if (fewest)
        memcpy(step->solution, fewest, bytes);
    step->target = target;
    builtin_aim(builtin, FALSE);
}

void builtin_search(Builtin *builtin, GraspStep *step, Errand *errand)
{
    Walk *walk = builtin_begin(builtin, step);
    double given_cost = builtin_remember_given(builtin);
    walk->pace.limit = errand->work;
    int kind_count = walk->neighbourhood.kind_count;
    if (errand->is_light)
        walk->neighbourhood.kind_count = 1;
    if (walk->survey->traits & GRASP_TRAIT_FEWEST_LABELS && walk->sign > 0 &&
        walk->rungs.violation && walk->neighbourhood.kinds[0] == GRASP_MOVE_RELABEL)
        squeeze(builtin, errand);
    else
        run(builtin, errand);
    walk->neighbourhood.kind_count = kind_count;
    walk_end(walk);
    builtin_hold_to_given(builtin, given_cost);
}

/* Construction by insertion, and the relinking of lists. */
#include "builtin/searches/climate.h"
#include "builtin/shelves/shelves.h"
#include "builtin/walk/layout.h"

#include <string.h>

/* Violation counts for this much more than the cost that it typically trades for. */
#define PREFERENCE_FOR_FEASIBLE 16

/* Needs a whole solution in the step. */
static void weigh_violation(Shelves *shelves)
{
    Walk *walk = shelves->walk;
    shelves->weight = 1;
    if (!walk->rungs.violation)
        return;
    walk_refresh(walk);
    double weight = PREFERENCE_FOR_FEASIBLE * typical_weight(walk);
    shelves->weight = weight > 0 ? weight : 1;
}

/* Where the cost is the longest list, a list pays extra for growing past the mean. */
static void place_evenly(Shelves *shelves, int32_t item)
{
    if (shelves->walk->survey->traits & GRASP_TRAIT_LONGEST_LIST &&
        shelves->walk->rungs.list_cost) {
        for (int32_t index = 0; index < shelves->count; index++)
            shelves_measure(shelves, index);
        shelves->crest = lists_crest(shelves->walk, shelves->values);
    }
    shelves_place(shelves, item, 0);
}

static int compare_burdens(const void *first, const void *second, void *burdens)
{
    double one = ((const double *)burdens)[*(const int32_t *)first];
    double other = ((const double *)burdens)[*(const int32_t *)second];
    return (one > other) - (one < other);
}

/* As Nawaz, Enscore and Ham do: the items that cost most on their own go in first, each in its best
 * place. The next one is drawn from the first `alpha` share of those that are left. */
void shelves_construct(Shelves *shelves, double alpha)
{
    Walk *walk = shelves->walk;
    GraspRandom *random = walk->step->random;
    neighbourhood_draw_solution(&walk->neighbourhood, random, walk->step->solution);
    weigh_violation(shelves);
    shelves_load(shelves, NULL);
    int32_t *loose = shelves->loose;
    grasp_random_shuffle(random, loose, shelves->loose_count);
    if (walk->survey->burdens)
        g_qsort_with_data(loose, shelves->loose_count, sizeof *loose, compare_burdens,
                          walk->survey->burdens);
    while (shelves->loose_count > 0) {
        int32_t left = --shelves->loose_count;
        int32_t skips = grasp_random_below(random, MAX((int32_t)(alpha * (left + 1)), 1));
        int32_t item = loose[left - skips];
        memmove(loose + left - skips, loose + left - skips + 1, (size_t)skips * sizeof *loose);
        place_evenly(shelves, item);
    }
    shelves_store(shelves, walk->step->solution);
}

/* The shelf, not yet taken over, that holds most of a list's items. */
static int32_t find_twin(Shelves *shelves, GraspList list)
{
    double *counts = shelves->keys;
    memset(counts, 0, (size_t)shelves->count * sizeof *counts);
    for (int32_t i = 0; i < list.count; i++)
        if (shelves->shelf_of[list.items[i]] != GRASP_UNSET)
            counts[shelves->shelf_of[list.items[i]]]++;
    int32_t twin = GRASP_UNSET;
    for (int32_t index = 0; index < shelves->count; index++) {
        counts[index] += shelves->shelves[index].count == 0 ? 0.5 : 0;
        if (shelves->shelves[index].stamp != shelves->stamp &&
            (twin == GRASP_UNSET || counts[index] > counts[twin]))
            twin = index;
    }
    return twin;
}

/* What the shelf held and the list lacks is left loose, with the list's own items among it. */
static void take_over(Shelves *shelves, GraspList list)
{
    int32_t index = shelves_are_alike(shelves) ? find_twin(shelves, list) : list.index;
    shelves->shelves[index].stamp = shelves->stamp;
    shelves_take(shelves, index, 0, shelves->shelves[index].count);
    for (int32_t i = 0; i < list.count; i++) {
        int32_t item = list.items[i];
        if (shelves->shelf_of[item] != GRASP_UNSET)
            shelves_take(shelves, shelves->shelf_of[item], shelves_position(shelves, item), 1);
        shelves_put(shelves, index, i, item);
    }
    int32_t kept = 0;
    for (int32_t i = 0; i < shelves->loose_count; i++)
        if (shelves->shelf_of[shelves->loose[i]] == GRASP_UNSET)
            shelves->loose[kept++] = shelves->loose[i];
    shelves->loose_count = kept;
}

/* How far a list is from an item, or else a random number. */
static double remoteness_of(Shelves *shelves, GraspList list, int32_t seed)
{
    Walk *walk = shelves->walk;
    if (walk->survey->links.source == LINKS_NONE)
        return grasp_random_unit(walk->step->random);
    double sum = 0;
    for (int32_t i = 0; i < list.count; i++)
        sum += list.items[i] == seed ? 0 : link_of(&walk->links, seed, list.items[i]);
    return isnan(sum) ? INFINITY : sum / list.count;
}

/* The solution takes a `share` of the guide's lists whole, those around one item if items can be
 * near each other. The items that this leaves without a list go to their best places. */
void shelves_relink(Shelves *shelves, const int32_t *guide, double share)
{
    Walk *walk = shelves->walk;
    int32_t seed = shelves_draw_item(shelves), in_use = 0;
    weigh_violation(shelves);
    shelves_load(shelves, walk->step->solution);
    guide = shelves_view(shelves, guide);
    double *remotenesses = walk->deltas, *ranked = walk->deltas + walk->neighbourhood.length;
    for (GraspList list = {0}; grasp_next_list(guide, shelves->count, &list);)
        if (list.count > 0)
            ranked[in_use++] = remotenesses[list.index] = remoteness_of(shelves, list, seed);
    int32_t wanted = (int32_t)(share * in_use + 0.5);
    double bar = wanted > 0 ? value_of_rank(ranked, in_use, wanted - 1) : -INFINITY;
    shelves->stamp++;
    for (GraspList list = {0}; grasp_next_list(guide, shelves->count, &list);)
        if (list.count > 0 && remotenesses[list.index] <= bar && !walk_spend(walk, shelves->count))
            take_over(shelves, list);
    walk->step->moves += (uint64_t)(wanted + shelves->loose_count);
    grasp_random_shuffle(walk->step->random, shelves->loose, shelves->loose_count);
    while (shelves->loose_count > 0) {
        int32_t item = shelves->loose[--shelves->loose_count];
        if (shelves_can_price(shelves))
            place_evenly(shelves, item);
        else
            shelves_put(shelves, grasp_random_below(walk->step->random, shelves->count), 0, item);
    }
    shelves_store(shelves, walk->step->solution);
}

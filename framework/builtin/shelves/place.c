/* Finds the best place for an item. */
#include "builtin/shelves/divided.h"
#include "builtin/shelves/shelves.h"
#include "builtin/walk/layout.h"

#include <string.h>

/* Where near items are known, an item is offered the shelves of the nearest only. */
#define MOST_NEAR_SHELVES 5

/* The item goes down the list a place at a time. Violation is asked only where the price leaves a
 * chance, on the guess that an item lessens none. */
static void price_by_trial(Shelves *shelves, GraspList list, int32_t item, double bar,
                           double *prices, double *violations)
{
    Walk *walk = shelves->walk;
    int32_t *trial = walk->scratch;
    GraspList longer = {trial, list.count + 1, list.index};
    shelves_measure(shelves, list.index);
    double value = shelves->values[list.index];
    memcpy(trial + 1, list.items, (size_t)list.count * sizeof *trial);
    for (int32_t place = 0; place <= list.count; place++) {
        trial[place] = item;
        prices[place] = walk->pace.stopped
                            ? 0
                            : layout_list_value(walk, longer) - (value < INFINITY ? value : 0);
        if (violations && walk->rungs.list_violation && prices[place] <= bar && !walk->pace.stopped)
            violations[place] =
                layout_list_violation(walk, longer) - shelves->violations[list.index];
        else if (violations)
            violations[place] = 0;
        prices[place] *= walk->sign;
        trial[place] = place < list.count ? list.items[place] : item;
    }
}

static void offer(Shelves *shelves, Place *best, Place place, double blink)
{
    GraspRandom *random = shelves->walk->step->random;
    if (blink > 0 && grasp_random_unit(random) < blink)
        return;
    place.ties = place.score < best->score ? 1 : best->ties + 1;
    if (place.ties == 1 || grasp_random_below(random, place.ties) == 0)
        *best = place;
    best->ties = place.ties;
}

void shelves_price(Shelves *shelves, int32_t index, int32_t item, double blink, Place *best)
{
    Walk *walk = shelves->walk;
    GraspList list = shelves_list(shelves, index);
    double *scores = walk->deltas, crest = shelves->crest, sign = walk->sign;
    double *violations = walk->rungs.violation ? scores + walk->neighbourhood.length : NULL;
    if (shelves->is_divided)
        divided_insertion(shelves, index, item, scores, scores + walk->neighbourhood.length);
    else if (walk->rungs.insertion)
        walk->rungs.insertion(walk->step, list, item, scores, violations);
    else
        price_by_trial(shelves, list, item, best->score, scores, violations);
    walk_spend(walk, 3 * TICKS_OF_DELTA + (violations ? 5 : 2) * (int64_t)list.count);
    if (crest < INFINITY) {
        shelves_measure(shelves, index);
        double value = shelves->values[index];
        for (int32_t place = 0; place <= list.count; place++)
            scores[place] = list_score(value + scores[place], crest) - list_score(value, crest);
    }
    for (int32_t place = 0; place <= list.count; place++) {
        double score = scores[place] =
            sign * scores[place] + (violations ? shelves->weight * violations[place] : 0);
        if (G_UNLIKELY(score <= best->score) && isfinite(score))
            offer(shelves, best,
                  (Place){index, place, score, 0, violations && violations[place] > 0}, blink);
    }
}

/* One item's look at the shelves. */
typedef struct {
    Shelves *shelves;
    int32_t item;
    double bulk, blink;
    Place best;
} Look;

/* What the item would pay on a shelf for its bulk alone, as far as capacities are known. */
static inline double fine_on(const Look *look, int32_t index)
{
    const double *capacities = look->shelves->walk->survey->capacities;
    if (!capacities)
        return 0;
    double excess = look->shelves->shelves[index].bulk + look->bulk - capacities[index];
    return look->shelves->weight * CLAMP(excess, 0, look->bulk);
}

/* A shelf is passed over if its fine alone is worse than the best place, on the guess that an item
 * makes no list cheaper. */
static inline gboolean visit(Look *look, int32_t index, double most_fine)
{
    Shelves *shelves = look->shelves;
    double fine = fine_on(look, index);
    if (fine > most_fine || (fine > 0 && fine > look->best.score) ||
        shelves->shelves[index].stamp == shelves->stamp)
        return FALSE;
    shelves->shelves[index].stamp = shelves->stamp;
    shelves_price(shelves, index, look->item, look->blink, &look->best);
    return TRUE;
}

static void visit_near(Look *look, double most_fine)
{
    Shelves *shelves = look->shelves;
    const Near *near = &shelves->walk->survey->near;
    const int32_t *nodes = near->nodes + (size_t)look->item * (size_t)near->width;
    for (int32_t i = 0, visited = 0; i < near->width && visited < MOST_NEAR_SHELVES; i++)
        if (nodes[i] < shelves->items && shelves->shelf_of[nodes[i]] != GRASP_UNSET)
            visited += visit(look, shelves->shelf_of[nodes[i]], most_fine);
    walk_spend(shelves->walk, 2 * (int64_t)near->width);
}

/* The shelves that suit the item, for as long as its price alone leaves them a chance. */
static void visit_homes(Look *look, double most_fine)
{
    Shelves *shelves = look->shelves;
    const Home *homes = shelves_homes(shelves, look->item), *home = homes;
    for (; home < homes + shelves->count && home->price <= look->best.score; home++) {
        double value = shelves->values[home->list], crest = shelves->crest;
        if (!shelves->shelves[home->list].is_measured ||
            !(list_score(value + home->price, crest) - list_score(value, crest) > look->best.score))
            visit(look, home->list, most_fine);
    }
    walk_spend(shelves->walk, 3 * (home - homes));
}

/* Of empty shelves that are alike, one stands for all. */
static void visit_rest(Look *look, gboolean only_empty, double most_fine)
{
    Shelves *shelves = look->shelves;
    if (shelves->walk->survey->homes && !only_empty) {
        visit_homes(look, most_fine);
        return;
    }
    gboolean are_alike = shelves_are_alike(shelves), wants_empty = TRUE;
    for (int32_t index = 0;
         index < shelves->count && (wants_empty || !only_empty) && !shelves->walk->pace.stopped;
         index++) {
        gboolean is_empty = shelves->shelves[index].count == 0;
        if (is_empty ? wants_empty : !only_empty)
            visit(look, index, most_fine);
        wants_empty = wants_empty && !(is_empty && are_alike);
    }
    walk_spend(shelves->walk, shelves->count);
}

/* First the shelves that have room: the near ones, or else all. Then those that have none. */
void shelves_place(Shelves *shelves, int32_t item, double blink)
{
    const Survey *survey = shelves->walk->survey;
    Look look = {shelves,
                 item,
                 shelves_bulk(shelves, item),
                 blink,
                 {.shelf = item % shelves->count, .score = INFINITY}};
    gboolean is_narrow = shelves->count > 1 && survey->near.width > 0 &&
                         !(survey->traits & GRASP_TRAIT_LONGEST_LIST) &&
                         !shelves->walk->pace.stopped;
    shelves->stamp++;
    if (is_narrow)
        visit_near(&look, 0);
    visit_rest(&look, look.best.ties > 0 && !look.best.violates, 0);
    if (survey->capacities && is_narrow && (shelves->may_overload || look.best.ties == 0))
        visit_near(&look, INFINITY);
    if (survey->capacities && ((!is_narrow && shelves->may_overload) || look.best.ties == 0))
        visit_rest(&look, FALSE, INFINITY);
    shelves_put(shelves, look.best.shelf, look.best.place, item);
}

/* The items with the greatest keys come last, and so are placed first. */
static void sort_loose(Shelves *shelves, const double *keys, double sign)
{
    int32_t *loose = shelves->loose;
    for (int32_t i = 1; keys && i < shelves->loose_count; i++) {
        int32_t item = loose[i], place = i;
        for (; place > 0 && sign * keys[loose[place - 1]] > sign * keys[item]; place--)
            loose[place] = loose[place - 1];
        loose[place] = item;
    }
}

/* In the mix of Christiaens and Vanden Berghe: at random, the bulky first, the dear first, or the
 * cheap first. */
void shelves_place_loose(Shelves *shelves, double blink)
{
    const Survey *survey = shelves->walk->survey;
    GraspRandom *random = shelves->walk->step->random;
    grasp_random_shuffle(random, shelves->loose, shelves->loose_count);
    int32_t draw =
        shelves->count > 1 && shelves->loose_count < 200 ? grasp_random_below(random, 11) : 0;
    if (draw >= 4)
        sort_loose(shelves, draw < 8 && survey->bulks ? survey->bulks : survey->burdens,
                   draw == 10 ? -1 : 1);
    while (shelves->loose_count > 0)
        shelves_place(shelves, shelves->loose[--shelves->loose_count], blink);
}

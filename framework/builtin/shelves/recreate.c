/* Ruin and recreate: take a few items out, put each back in its best place, and go on from the
 * result if annealing's rule accepts it. A permutation also descends, which makes this the iterated
 * greedy of Ruiz and Stützle. */
#include "builtin/searches/climate.h"
#include "builtin/shelves/shelves.h"
#include "builtin/walk/layout.h"

#include <string.h>

#define BLINK 0.01
#define WEIGHT_RATE 0.01

/* Moves an item to its best place, or to one that is as good. Returns what that gained. */
static double move_to_best(Shelves *shelves, int32_t item)
{
    int32_t position = shelves_position(shelves, item);
    Place best = {.place = position, .score = INFINITY};
    shelves_take(shelves, 0, position, 1);
    shelves->loose_count--;
    shelves_price(shelves, 0, item, 0, &best);
    shelves_put(shelves, 0, best.place, item);
    shelves->walk->step->moves += best.place != position;
    return shelves->walk->deltas[position] - best.score;
}

/* Goes round the items until a whole round has gained nothing. Prices that are only near the truth
 * might never let it end, so it has a limit. */
static void descend(Shelves *shelves, double margin)
{
    Walk *walk = shelves->walk;
    int32_t *order = walk->focus, count = shelves->shelves[0].count;
    memcpy(order, shelves->shelves[0].items, (size_t)count * sizeof *order);
    grasp_random_shuffle(walk->step->random, order, count);
    for (int64_t turn = 0, quiet = 0;
         quiet < count && turn < 20 * (int64_t)count && !walk->pace.stopped; turn++)
        quiet = move_to_best(shelves, order[turn % count]) > margin ? 0 : quiet + 1;
}

/* Also sets the change in what guides the search, where that is not the cost. */
static Standing measure(Shelves *shelves, double *guided)
{
    Walk *walk = shelves->walk;
    const GraspProblem *rungs = &walk->rungs;
    Standing standing = {0, 0};
    for (int32_t i = 0; i < shelves->touched_count; i++) {
        int32_t index = shelves->touched[i];
        shelves_measure(shelves, index);
        *guided += list_score(shelves->values[index], shelves->crest) -
                   list_score(shelves->shelves[index].saved_value, shelves->crest);
    }
    if (!shelves_know_values(shelves) || (rungs->violation && !shelves_know_violations(shelves)))
        shelves_store(shelves, walk->scratch);
    standing.value = shelves_know_values(shelves)
                         ? lists_value(walk, shelves->values, shelves->count) + shelves->constant
                         : walk_plain_value(walk, walk->scratch);
    for (int32_t index = 0; shelves_know_violations(shelves) && index < shelves->count; index++)
        standing.violation += shelves->violations[index];
    if (!shelves_know_violations(shelves))
        standing.violation = walk_plain_violation(walk, walk->scratch);
    walk_spend(walk, shelves->count);
    return standing;
}

static Standing try_once(Shelves *shelves, Standing now, double *score)
{
    Walk *walk = shelves->walk;
    gboolean descends = !shelves_are_lists(shelves) && !survey_trusts_near(walk->survey);
    shelves_ruin(shelves);
    walk->step->moves += (uint64_t)shelves->loose_count;
    shelves_place_loose(shelves, descends ? 0 : BLINK);
    if (descends)
        descend(shelves, rounding_margin(now.value));
    double guided = 0;
    Standing tried = measure(shelves, &guided);
    double loss = shelves->crest < INFINITY ? guided : tried.value - now.value;
    loss = fabs(loss) <= rounding_margin(now.value) ? 0 : loss;
    *score = now.value < INFINITY ? loss + shelves->weight * (tried.violation - now.violation) : 0;
    return tried;
}

static void set_crest(Shelves *shelves)
{
    if (shelves->walk->rungs.list_cost)
        shelves->crest = lists_crest(shelves->walk, shelves->values);
}

void shelves_recreate(Shelves *shelves, Errand *errand, int32_t *best)
{
    Walk *walk = shelves->walk;
    GraspStep *step = walk->step;
    size_t bytes = (size_t)walk->neighbourhood.length * sizeof *best;
    walk_adopt(walk, step->cost);
    Climate climate = climate_begin(walk, errand);
    Standing now = walk->now, least = now;
    memcpy(best, step->solution, bytes);
    shelves_load(shelves, step->solution);
    for (int32_t index = 0; index < shelves->count; index++)
        shelves_measure(shelves, index);
    shelves->constant =
        shelves->is_divided ? now.value - lists_value(walk, shelves->values, shelves->count) : 0;
    set_crest(shelves);
    shelves->may_overload = !errand->is_strict;
    while (!pace_is_over(&walk->pace) && shelves->items > 0 &&
           !(standing_is_feasible(least) && least.value <= walk->sign * step->target)) {
        double score = 0;
        shelves->weight = climate.weight;
        Standing tried = try_once(shelves, now, &score);
        if (standing_is_better(tried, least)) {
            least = tried;
            shelves_store(shelves, best);
            set_crest(shelves);
        }
        if (!walk->pace.stopped && climate_accepts(&climate, score)) {
            now = tried;
            shelves_commit(shelves);
        } else {
            shelves_revert(shelves);
        }
        climate_adapt(&climate, now.violation == 0, WEIGHT_RATE);
    }
    climate_end(&climate);
    if (errand->end)
        shelves_store(shelves, errand->end);
    memcpy(step->solution, best, bytes);
}

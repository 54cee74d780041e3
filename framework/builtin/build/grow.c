/* The construction of a subset of any size. It grows from empty, by members that lessen the
 * violation or, leaving that as it is, the cost. That serves covering and packing alike. */
#include "builtin/builtin_private.h"

#include <string.h>

/* Without `price`, each choice is among at most this many entries. */
#define MOST_TRIED 16

static Change judge_joining(Walk *walk, int32_t entry)
{
    return walk_judge(walk, (GraspMove){GRASP_MOVE_FLIP, entry, 1});
}

static gboolean helps(const Change *change)
{
    if (change->loss == INFINITY)
        return FALSE;
    return change->loss == LOSS_OF_RESCUE || change->violation < 0 ||
           (change->violation == 0 && change->loss < 0);
}

/* Each round prices all that are left, and draws until one helps. The others drawn are dropped. */
static void grow_by_price(Builtin *builtin, double alpha)
{
    Walk *walk = &builtin->walk;
    Candidates *candidates = &builtin->candidates;
    int32_t *pool = builtin->pool;
    candidates->count = walk->neighbourhood.length;
    gboolean has_grown = TRUE;
    while (candidates->count > 0) {
        for (int32_t i = 0; has_grown && i < candidates->count && !walk_spend(walk, TICKS_OF_DELTA);
             i++)
            candidates->prices[i] = walk->sign * walk->rungs.price(walk->step, pool[i], 1);
        if (walk_spend(walk, candidates->count / 4))
            return;
        int32_t index = candidates_draw(candidates, alpha, walk->step->random);
        if (candidates->prices[index] == INFINITY)
            return;
        Change change = judge_joining(walk, pool[index]);
        candidates->count--;
        pool[index] = pool[candidates->count];
        candidates->prices[index] = candidates->prices[candidates->count];
        has_grown = helps(&change);
        if (has_grown)
            walk_apply(walk, &change);
    }
}

/* What each entry takes up of a packing constraint does not show while there is room to spare. It
 * shows in the full set, as the violation that goes when the entry does. */
static void measure_bulk(Walk *walk, double *bulk)
{
    int32_t length = walk->neighbourhood.length, *solution = walk->step->solution;
    for (int32_t entry = 0; entry < length; entry++)
        solution[entry] = 1;
    walk_adopt(walk, NAN);
    double total = 0;
    for (int32_t entry = 0; entry < length && !walk_spend(walk, 1); entry++) {
        double change = walk_violation_change(walk, &(Change){.move = {GRASP_MOVE_FLIP, entry, 0}});
        bulk[entry] = MAX(-change, 0);
        total += bulk[entry];
    }
    /* An entry that takes up nothing is the best buy, but its price must stay finite. */
    double least = total > 0 ? 1e-6 * total / length : 1;
    for (int32_t entry = 0; entry < length; entry++)
        bulk[entry] = MAX(bulk[entry], least);
    memset(solution, 0, (size_t)length * sizeof *solution);
    walk_refresh(walk);
}

/* The loss for each unit of violation removed, as in covering, or of room taken, as in packing. */
static double price_of_joining(const Change *change, const double *bulk)
{
    if (change->violation < 0)
        return change->loss / -change->violation;
    return bulk ? change->loss / bulk[change->move.first] : change->loss;
}

/* Each round draws entries until it has a few that help, and drops those that do not. */
static void grow_by_flips(Builtin *builtin, double alpha)
{
    Walk *walk = &builtin->walk;
    Candidates *candidates = &builtin->candidates;
    int32_t *pool = builtin->pool, left = walk->neighbourhood.length;
    double *bulk = walk->rungs.violation && walk->now.violation == 0
                       ? walk->deltas + walk->neighbourhood.length + 1
                       : NULL;
    if (bulk)
        measure_bulk(walk, bulk);
    while (left > 0) {
        Change changes[MOST_TRIED];
        int32_t count = 0;
        while (count < MIN(left, MOST_TRIED) && !walk->pace.stopped) {
            int32_t index = count + grasp_random_below(walk->step->random, left - count);
            int32_t entry = pool[index];
            Change change = judge_joining(walk, entry);
            if (!helps(&change)) {
                pool[index] = pool[--left];
                continue;
            }
            pool[index] = pool[count];
            pool[count] = entry;
            candidates->prices[count] = price_of_joining(&change, bulk);
            changes[count++] = change;
        }
        if (count == 0)
            return;
        candidates->count = count;
        int32_t index = candidates_draw(candidates, alpha, walk->step->random);
        walk_apply(walk, &changes[index]);
        pool[index] = pool[--left];
    }
}

/* Where a problem says only whether a subset is feasible, no single member seems to help. Adding
 * at random those that do no harm finds the feasible side, if it lies that way. */
static void grow_blindly(Builtin *builtin)
{
    Walk *walk = &builtin->walk;
    int32_t length = walk->neighbourhood.length, *order = builtin->positions;
    fill_with_indices(order, length);
    grasp_random_shuffle(walk->step->random, order, length);
    for (int32_t i = 0; i < length && !standing_is_feasible(walk->now) && !walk->pace.stopped;
         i++) {
        if (walk->step->solution[order[i]])
            continue;
        Change change = judge_joining(walk, order[i]);
        if (change.loss < INFINITY && change.violation <= 0)
            walk_apply(walk, &change);
    }
}

void builtin_grow_subset(Builtin *builtin, double alpha)
{
    Walk *walk = &builtin->walk;
    int32_t length = walk->neighbourhood.length;
    memset(walk->step->solution, 0, (size_t)length * sizeof(int32_t));
    fill_with_indices(builtin->pool, length);
    walk_refresh(walk);
    if (walk->rungs.price)
        grow_by_price(builtin, alpha);
    else
        grow_by_flips(builtin, alpha);
    if (!standing_is_feasible(walk->now))
        grow_blindly(builtin);
}

/* Lists from which items can be taken out, and priced back in. A permutation is one such list. */
#ifndef BUILTIN_SHELVES_SHELVES_H
#define BUILTIN_SHELVES_SHELVES_H

#include "builtin/candidates.h"
#include "builtin/errand.h"
#include "builtin/shelves/state.h"

gboolean shelves_init(Shelves *shelves, Walk *walk, const Survey *survey);
void shelves_clear(Shelves *shelves);

/* Whether the problem can say what an item costs at each place. */
gboolean shelves_can_price(const Shelves *shelves);

/* Whether they hold lists, whether those are alike, and whether each list's part of the cost and of
 * the violation is known. */
static inline gboolean shelves_are_lists(const Shelves *shelves)
{
    return shelves->is_divided || shelves->walk->neighbourhood.lists;
}

static inline gboolean shelves_are_alike(const Shelves *shelves)
{
    return shelves->is_divided || shelves->walk->survey->traits & GRASP_TRAIT_ALIKE;
}

static inline gboolean shelves_know_values(const Shelves *shelves)
{
    return shelves->is_divided || shelves->walk->rungs.list_cost;
}

static inline gboolean shelves_know_violations(const Shelves *shelves)
{
    return shelves->is_divided || shelves->walk->rungs.list_violation;
}

/* The solution in the form of lists, if it has another. It lasts until the next call. */
const int32_t *shelves_view(Shelves *shelves, const int32_t *solution);

/* Any item that is not a divider. */
int32_t shelves_draw_item(const Shelves *shelves);

/* With no solution, every item is loose. */
void shelves_load(Shelves *shelves, const int32_t *solution);
/* No item may be loose. */
void shelves_store(const Shelves *shelves, int32_t *solution);

static inline const Home *shelves_homes(const Shelves *shelves, int32_t item)
{
    return shelves->walk->survey->homes + (size_t)item * (size_t)shelves->count;
}

int32_t shelves_position(const Shelves *shelves, int32_t item);
/* The items become the last of the loose ones. */
void shelves_take(Shelves *shelves, int32_t index, int32_t first, int32_t count);
/* The caller takes the item from among the loose ones. */
void shelves_put(Shelves *shelves, int32_t index, int32_t place, int32_t item);

/* Ends a change, one way or the other. */
void shelves_commit(Shelves *shelves);
void shelves_revert(Shelves *shelves);

/* Brings a shelf's value and violation up to date, if the problem has `list_cost`. */
void shelves_measure(Shelves *shelves, int32_t index);

/* These are in place.c. */

typedef struct {
    int32_t shelf, place;
    double score;
    int32_t ties;
    gboolean violates;
} Place;

/* Offers `best` each place of a shelf. It overlooks a share `blink` of them. The walk's `deltas`
 * then hold the scores of a permutation's places. */
void shelves_price(Shelves *shelves, int32_t index, int32_t item, double blink, Place *best);
/* Puts an item in its best place on the shelves that are worth asking. */
void shelves_place(Shelves *shelves, int32_t item, double blink);
/* The same for all the loose ones, in an order drawn from several kinds. */
void shelves_place_loose(Shelves *shelves, double blink);

/* In ruin.c: takes a few items out. */
void shelves_ruin(Shelves *shelves);

/* The phases, in phases.c and recreate.c. Each leaves its solution in the step, without its cost.
 */
void shelves_construct(Shelves *shelves, double alpha);
void shelves_relink(Shelves *shelves, const int32_t *guide, double share);
void shelves_recreate(Shelves *shelves, Errand *errand, int32_t *best);

#endif

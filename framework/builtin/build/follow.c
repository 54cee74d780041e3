/* Builds a permutation by going from each item to a near one that is still free. */
#include "builtin/builtin_private.h"

/* Where no near item is free, the choice is among this many of the others. */
#define MOST_TRIED 256
#define MOST_MEASURED 24

typedef struct {
    int32_t *items, count;
    int32_t *places; /* where each item stands among them; past `count` once it is taken */
} Free;

static void take(Free *free_items, int32_t item)
{
    int32_t place = free_items->places[item], last = free_items->items[--free_items->count];
    free_items->items[place] = last;
    free_items->places[last] = place;
    free_items->places[item] = G_MAXINT32;
}

static int32_t draw_next(Builtin *builtin, const Free *free_items, int32_t last, double alpha)
{
    Walk *walk = &builtin->walk;
    const Near *near = &walk->survey->near;
    Candidates *candidates = &builtin->candidates;
    int32_t *offered = walk->scratch, count = 0;
    for (size_t i = (size_t)last * (size_t)near->width, end = i + (size_t)near->width; i < end; i++)
        if (near->nodes[i] < walk->neighbourhood.length &&
            free_items->places[near->nodes[i]] < free_items->count) {
            offered[count] = near->nodes[i];
            candidates->prices[count++] = near->links[i];
        }
    int32_t tried = walk->pace.stopped                             ? 1
                    : walk->survey->links.source == LINKS_MEASURED ? MOST_MEASURED
                                                                   : MOST_TRIED;
    tried = count > 0 ? 0 : MIN(tried, free_items->count);
    for (int32_t place = grasp_random_below(walk->step->random, free_items->count); count < tried;
         count++) {
        offered[count] = free_items->items[(place + count) % free_items->count];
        candidates->prices[count] = link_of(&walk->links, last, offered[count]);
    }
    candidates->count = count;
    walk_spend(walk, TICKS_OF_MOVE + 2 * TICKS_OF_DELTA * (int64_t)count);
    return offered[candidates_draw(candidates, alpha, walk->step->random)];
}

void builtin_follow_links(Builtin *builtin, double alpha)
{
    Walk *walk = &builtin->walk;
    int32_t length = walk->neighbourhood.length, *order = walk->step->solution;
    Free free_items = {builtin->pool, length, builtin->positions};
    fill_with_indices(free_items.items, length);
    grasp_random_shuffle(walk->step->random, free_items.items, length);
    for (int32_t place = 0; place < length; place++)
        free_items.places[free_items.items[place]] = place;
    for (int32_t position = 0; position < length; position++) {
        order[position] = position ? draw_next(builtin, &free_items, order[position - 1], alpha)
                                   : free_items.items[0];
        take(&free_items, order[position]);
    }
}

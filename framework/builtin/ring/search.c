/* Descent and iterated local search on a ring. */
#include "builtin/ring/ring.h"
#include "builtin/searches/climate.h"

#include <string.h>

#define WANDER 30

void ring_descend(Ring *ring)
{
    Walk *walk = ring->walk;
    ring_load(ring);
    for (int32_t place = 0; place < ring->size; place++)
        queue_push(ring->awake, ring->order[place]);
    /* Links that a faulty problem gives differently each time could lead round in a circle. */
    uint64_t first_move = walk->step->moves, most = 100 * (uint64_t)ring->size;
    while (ring->awake->count > 0 && !walk->pace.stopped && walk->step->moves - first_move < most) {
        ring->flip_count = 0;
        walk->step->moves += ring_improve(ring, queue_pop(ring->awake)) > 0;
    }
    queue_empty(ring->awake);
    if (walk->step->moves > first_move)
        ring_store(ring, walk->step->solution);
}

static int32_t wander(const Ring *ring, int32_t node)
{
    const Near *near = &ring->walk->survey->near;
    GraspRandom *random = ring->walk->step->random;
    for (int32_t steps = 1 + grasp_random_below(random, WANDER); steps > 0; steps--)
        node = near->nodes[(size_t)node * (size_t)near->width +
                           (size_t)grasp_random_below(random, near->width)];
    return node;
}

/* Four nodes that lie close together, in the order of the ring. FALSE if two are the same. */
static gboolean draw_cuts(const Ring *ring, int32_t cuts[4])
{
    cuts[0] = grasp_random_below(ring->walk->step->random, ring->size);
    for (int count = 1; count < 4; count++) {
        int32_t node = wander(ring, cuts[0]), steps = ring_steps(ring, cuts[0], node, FALSE);
        int place = count;
        for (; ring_steps(ring, cuts[0], cuts[place - 1], FALSE) > steps; place--)
            cuts[place] = cuts[place - 1];
        if (cuts[place - 1] == node)
            return FALSE;
        cuts[place] = node;
    }
    return TRUE;
}

/* The double bridge: A B C D becomes A D C B, which no chain can undo in one go. Returns its loss,
 * or INFINITY if it made none. */
static double kick(Ring *ring)
{
    Links *links = &ring->walk->links;
    int32_t lasts[4], firsts[4];
    walk_spend(ring->walk, 10 * TICKS_OF_MOVE);
    if (!draw_cuts(ring, lasts))
        return INFINITY;
    for (int i = 0; i < 4; i++)
        firsts[i] = ring_next(ring, lasts[i], FALSE);
    double loss = 0;
    for (int i = 0; i < 4; i++)
        loss += link_of(links, lasts[i], firsts[(i + 2) % 4]) - link_of(links, lasts[i], firsts[i]);
    if (!isfinite(loss))
        return INFINITY;
    ring_flip(ring, firsts[0], lasts[3], FALSE);
    for (int i = 0; i < 3; i++)
        ring_flip(ring, lasts[i + 1], firsts[i], FALSE);
    for (int i = 0; i < 4; i++) {
        queue_push(ring->awake, lasts[i]);
        queue_push(ring->awake, firsts[i]);
    }
    return loss;
}

/* A chain that has just won back the kick's loss has most likely undone it. */
static double kick_and_mend(Ring *ring)
{
    ring->flip_count = 0;
    double loss = kick(ring);
    while (ring->awake->count > 0 && !ring->walk->pace.stopped &&
           ring->flip_count + FLIPS_OF_CHAIN <= MOST_FLIPS) {
        double gain = ring_improve(ring, queue_pop(ring->awake));
        ring->walk->step->moves += gain > 0;
        loss -= gain;
        if (gain > 0 && fabs(loss) <= ring->margin)
            break;
    }
    queue_empty(ring->awake);
    return fabs(loss) <= ring->margin ? 0 : loss;
}

/* The best ring is written out only when the search is about to leave it for a worse one. */
static void keep_ring_before(Ring *ring, int32_t *best)
{
    int32_t flip_count = ring->flip_count;
    ring_rewind(ring, 0);
    ring_store(ring, best);
    ring_replay(ring, flip_count);
}

void ring_iterate(Ring *ring, Errand *errand, int32_t *best)
{
    Walk *walk = ring->walk;
    GraspStep *step = walk->step;
    Climate climate = climate_begin(walk, errand);
    ring_load(ring);
    double value = value_of_cost(walk->sign, step->cost), least = value;
    gboolean is_at_best = TRUE;
    while (!pace_is_over(&walk->pace) && !(least <= walk->sign * step->target)) {
        double loss = kick_and_mend(ring);
        if (!climate_accepts(&climate, loss)) {
            ring_rewind(ring, 0);
            continue;
        }
        if (is_at_best && loss > 0)
            keep_ring_before(ring, best);
        value += loss;
        is_at_best = value <= least + ring->margin && (loss <= 0 && (is_at_best || loss < 0));
        least = MIN(least, value);
    }
    climate_end(&climate);
    if (errand->end)
        ring_store(ring, errand->end);
    if (is_at_best)
        ring_store(ring, step->solution);
    else
        memcpy(step->solution, best, (size_t)walk->neighbourhood.length * sizeof *best);
}

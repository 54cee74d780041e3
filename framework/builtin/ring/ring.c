#include "builtin/ring/ring.h"

gboolean ring_init(Ring *ring, Walk *walk, Queue *awake, const Survey *survey)
{
    size_t size = (size_t)survey->links.nodes;
    *ring = (Ring){.walk = walk,
                   .awake = awake,
                   .size = survey->links.nodes,
                   .order = g_try_new(int32_t, size),
                   .places = g_try_new(int32_t, size),
                   .flips = g_try_new(Flip, MOST_FLIPS)};
    if (ring->order && ring->places && ring->flips)
        return TRUE;
    ring_clear(ring);
    return FALSE;
}

void ring_clear(Ring *ring)
{
    g_clear_pointer(&ring->order, g_free);
    g_clear_pointer(&ring->places, g_free);
    g_clear_pointer(&ring->flips, g_free);
}

/* A path's finish follows its last item, and then comes its start. */
void ring_load(Ring *ring)
{
    Walk *walk = ring->walk;
    int32_t items = walk->neighbourhood.length;
    for (int32_t place = 0; place < ring->size; place++) {
        ring->order[place] = place < items ? walk->step->solution[place] : 2 * items + 1 - place;
        ring->places[ring->order[place]] = place;
    }
    ring->is_mirrored = FALSE;
    ring->flip_count = 0;
    ring->margin = 100 * rounding_margin(walk->step->cost);
    ring->margin = isfinite(walk->step->cost) ? MIN(ring->margin, 0.5) : 0.5;
    walk_spend(walk, ring->size);
}

void ring_store(const Ring *ring, int32_t *solution)
{
    int32_t items = ring->walk->neighbourhood.length;
    gboolean is_path = ring->size > items;
    gboolean backward = is_path && ring_next(ring, items, FALSE) > items;
    int32_t place = ring->places[is_path ? ring_next(ring, items, backward) : 0];
    int32_t stride = backward != ring->is_mirrored ? ring->size - 1 : 1;
    for (int32_t position = 0; position < items; position++) {
        solution[position] = ring->order[place];
        place -= place + stride >= ring->size ? ring->size - stride : -stride;
    }
    walk_spend(ring->walk, ring->size);
}

static void turn(Ring *ring, Flip flip)
{
    int32_t *restrict order = ring->order, *restrict places = ring->places, size = ring->size;
    int32_t low = flip.first, high = (low + flip.count - 1) % size;
    for (int32_t left = flip.count / 2; left > 0;) {
        int32_t run = MIN(left, MIN(size - low, high + 1));
        for (left -= run; run > 0; run--, low++, high--) {
            int32_t one = order[low], other = order[high];
            order[low] = other;
            order[high] = one;
            places[other] = low;
            places[one] = high;
        }
        low = low < size ? low : 0;
        high = high < 0 ? size - 1 : high;
    }
    ring->is_mirrored ^= flip.mirrors;
    ring->walk->pace.work += 10 + flip.count / 2;
}

/* Turning the rest of the ring instead gives the mirror image, and may be less work. */
void ring_flip(Ring *ring, int32_t first, int32_t last, gboolean backward)
{
    int32_t count = ring_steps(ring, first, last, backward) + 1;
    Flip flip = {ring->places[backward != ring->is_mirrored ? last : first], count, FALSE};
    if (2 * count > ring->size)
        flip = (Flip){(flip.first + count) % ring->size, ring->size - count, TRUE};
    ring->flips[ring->flip_count++] = flip;
    turn(ring, flip);
}

void ring_rewind(Ring *ring, int32_t flip_count)
{
    while (ring->flip_count > flip_count)
        turn(ring, ring->flips[--ring->flip_count]);
}

void ring_replay(Ring *ring, int32_t flip_count)
{
    while (ring->flip_count < flip_count)
        turn(ring, ring->flips[ring->flip_count++]);
}

/* An order whose cost is the sum of its links, as a ring of nodes. Any stretch of it can be turned
 * round without a look at the rest, so it is searched by chains of such flips. */
#ifndef BUILTIN_RING_RING_H
#define BUILTIN_RING_RING_H

#include "builtin/errand.h"
#include "builtin/queue.h"
#include "builtin/walk/walk.h"

#define MOST_FLIPS 4096

typedef struct {
    int32_t first, count; /* places in the array */
    gboolean mirrors;
} Flip;

typedef struct {
    Walk *walk;
    Queue *awake;
    int32_t size;
    int32_t *order, *places; /* `order` is NULL if the ring is not in use */
    gboolean is_mirrored;    /* the array runs against the ring */
    Flip *flips;             /* the way back */
    int32_t flip_count;
    double margin; /* a smaller gain may be a rounding error */
} Ring;

gboolean ring_init(Ring *ring, Walk *walk, Queue *awake, const Survey *survey);
void ring_clear(Ring *ring);

/* From the walk's solution, and to any. */
void ring_load(Ring *ring);
void ring_store(const Ring *ring, int32_t *solution);

static inline int32_t ring_next(const Ring *ring, int32_t node, gboolean backward)
{
    int32_t place = ring->places[node];
    if (backward != ring->is_mirrored)
        return ring->order[(place ? place : ring->size) - 1];
    return ring->order[place + 1 < ring->size ? place + 1 : 0];
}

/* The steps from one node to another. */
static inline int32_t ring_steps(const Ring *ring, int32_t from, int32_t to, gboolean backward)
{
    int32_t steps = ring->places[to] - ring->places[from];
    steps = backward != ring->is_mirrored ? -steps : steps;
    return steps < 0 ? steps + ring->size : steps;
}

/* Turns round the stretch from `first` to `last`, as met in that direction. */
void ring_flip(Ring *ring, int32_t first, int32_t last, gboolean backward);
/* Undoes flips until `flip_count` are left. */
void ring_rewind(Ring *ring, int32_t flip_count);
/* Makes again those that were just undone, up to `flip_count`. */
void ring_replay(Ring *ring, int32_t flip_count);

/* In chain.c: makes one improving chain from the node, wakes its nodes, and returns the gain; or
 * returns 0 and leaves the ring as it was. It needs room for FLIPS_OF_CHAIN flips. */
#define DEEPEST_CHAIN 6
#define FLIPS_OF_CHAIN (3 * DEEPEST_CHAIN)
double ring_improve(Ring *ring, int32_t node);

/* In search.c: the two phases. Each leaves its solution in the step, without its cost. `best` is
 * room for a solution. */
void ring_descend(Ring *ring);
void ring_iterate(Ring *ring, Errand *errand, int32_t *best);

#endif

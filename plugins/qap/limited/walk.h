/* A layout that is changed by swaps, with its cost and its distance from today's kept up to date.
 */
#ifndef QAP_LIMITED_WALK_H
#define QAP_LIMITED_WALK_H

#include "qap.h"

/* Values are whole, and minimised. Prices may wrap around, since only their differences count. */
typedef struct {
    const Qap *qap;   /* first, as in the workspace of search/ */
    int32_t n, named; /* the facilities from `named` on stand for empty seats */
    int32_t *place, *tenant;
    int32_t *home;    /* today's location of each named facility */
    uint64_t *prices; /* of each named facility in each seat, while the others stay */
    uint64_t *changes;
    int64_t value;
    int32_t moved, barred;
} LimitedWalk;

/* `first` is a named facility, and comes before `second`. */
typedef struct {
    int32_t first, second;
    int64_t delta;
    int32_t moved, barred; /* after it */
} LimitedSwap;

/* It starts at today's layout. */
void walk_init(LimitedWalk *walk, const Qap *qap);
void walk_clear(LimitedWalk *walk);

void walk_make(LimitedWalk *walk, int32_t first, int32_t second);
/* Swaps its way to a solution. FALSE if it was told to stop on the way. */
gboolean walk_to(LimitedWalk *walk, const int32_t *solution, GraspStep *step);
double walk_cost(const LimitedWalk *walk, int64_t value);

static inline int32_t walk_violation(const LimitedWalk *walk, int32_t moved, int32_t barred)
{
    return MAX(moved - walk->qap->most_moves, 0) + barred;
}

static inline size_t walk_cell(const LimitedWalk *walk, int32_t row, int32_t column)
{
    return (size_t)row * (size_t)walk->n + (size_t)column;
}

/* A swap within one location changes nothing. */
static inline gboolean walk_is_idle(const LimitedWalk *walk, int32_t first, int32_t second)
{
    const int32_t *location_of = walk->qap->layout->location_of;
    return location_of[walk->place[first]] == location_of[walk->place[second]];
}

static inline void walk_judge_one(const LimitedWalk *walk, int32_t facility, int32_t to,
                                  uint64_t *delta, LimitedSwap *swap)
{
    const int32_t *location_of = walk->qap->layout->location_of;
    const uint8_t *forbidden = walk->qap->matrices.forbidden;
    int32_t from = walk->place[facility];
    size_t old = walk_cell(walk, facility, from);
    size_t new = walk_cell(walk, facility, to);
    if (forbidden)
        swap->barred += forbidden[new] - forbidden[old];
    if (facility >= walk->named)
        return;
    *delta += walk->prices[new] - walk->prices[old];
    swap->moved +=
        (location_of[from] == walk->home[facility]) - (location_of[to] == walk->home[facility]);
}

/* Each price takes the other facility to stay, so the pair's own term needs correcting. */
static inline LimitedSwap walk_judge(const LimitedWalk *walk, int32_t first, int32_t second)
{
    const int64_t *flow = walk->qap->matrices.flow;
    const int64_t *distance = walk->qap->matrices.distance;
    int32_t one = walk->place[first];
    int32_t other = walk->place[second];
    LimitedSwap swap = {first, second, 0, walk->moved, walk->barred};
    uint64_t delta =
        (uint64_t)(flow[walk_cell(walk, first, second)] + flow[walk_cell(walk, second, first)]) *
        (uint64_t)(distance[walk_cell(walk, one, other)] + distance[walk_cell(walk, other, one)] -
                   distance[walk_cell(walk, one, one)] - distance[walk_cell(walk, other, other)]);
    walk_judge_one(walk, first, other, &delta, &swap);
    walk_judge_one(walk, second, one, &delta, &swap);
    swap.delta = (int64_t)(walk->qap->sense == GRASP_MAXIMIZE ? 0 - delta : delta);
    return swap;
}

#endif

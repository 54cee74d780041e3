#include "limited/walk.h"

/* The flow between two facilities; that of one with itself is among its linear costs. */
static uint64_t flow_of(const LimitedWalk *walk, int32_t from, int32_t to)
{
    return from == to ? 0 : (uint64_t)walk->qap->matrices.flow[walk_cell(walk, from, to)];
}

static uint64_t distance_of(const LimitedWalk *walk, int32_t from, int32_t to)
{
    return (uint64_t)walk->qap->matrices.distance[walk_cell(walk, from, to)];
}

/* Adds to each price what `changes` holds for its seat, times the facility's flows to and from
 * `first`, less those of `second`, which may be -1 for nobody. */
static void spread_changes(LimitedWalk *walk, int32_t first, int32_t second)
{
    const uint64_t *outward = walk->changes;
    const uint64_t *inward = walk->changes + walk->n;
    for (int32_t facility = 0; facility < walk->named; facility++) {
        uint64_t to =
            flow_of(walk, facility, first) - (second < 0 ? 0 : flow_of(walk, facility, second));
        uint64_t from =
            flow_of(walk, first, facility) - (second < 0 ? 0 : flow_of(walk, second, facility));
        uint64_t *prices = walk->prices + walk_cell(walk, facility, 0);
        for (int32_t seat = (to | from) ? walk->n : 0; seat-- > 0;)
            prices[seat] += to * outward[seat] + from * inward[seat];
    }
}

static void fill_prices(LimitedWalk *walk)
{
    const QapMatrices *matrices = &walk->qap->matrices;
    for (int32_t facility = 0; facility < walk->named; facility++)
        for (int32_t seat = 0; seat < walk->n; seat++)
            walk->prices[walk_cell(walk, facility, seat)] =
                (uint64_t)matrices->flow[walk_cell(walk, facility, facility)] *
                    distance_of(walk, seat, seat) +
                (matrices->linear ? (uint64_t)matrices->linear[walk_cell(walk, facility, seat)]
                                  : 0);
    for (int32_t other = 0; other < walk->named; other++) {
        for (int32_t seat = 0; seat < walk->n; seat++) {
            walk->changes[seat] = distance_of(walk, seat, walk->place[other]);
            walk->changes[walk->n + seat] = distance_of(walk, walk->place[other], seat);
        }
        spread_changes(walk, other, -1);
    }
}

void walk_init(LimitedWalk *walk, const Qap *qap)
{
    const QapLayout *layout = qap->layout;
    size_t n = (size_t)qap->matrices.n;
    int32_t named = grasp_names_count(layout->facilities);
    int64_t sum = qap_sum(qap, layout->today);
    *walk = (LimitedWalk){.qap = qap,
                          .n = qap->matrices.n,
                          .named = named,
                          .place = g_memdup2(layout->today, n * sizeof(int32_t)),
                          .tenant = g_new(int32_t, n),
                          .home = g_new(int32_t, n),
                          .prices = g_new(uint64_t, (size_t)named * n),
                          .changes = g_new(uint64_t, 2 * n),
                          .value = qap->sense == GRASP_MAXIMIZE ? -sum : sum,
                          .barred = (int32_t)qap_violation(qap, layout->today)};
    for (int32_t facility = 0; facility < walk->n; facility++) {
        walk->tenant[walk->place[facility]] = facility;
        walk->home[facility] = layout->location_of[walk->place[facility]];
    }
    fill_prices(walk);
}

void walk_clear(LimitedWalk *walk)
{
    g_free(walk->place);
    g_free(walk->tenant);
    g_free(walk->home);
    g_free(walk->prices);
    g_free(walk->changes);
}

void walk_make(LimitedWalk *walk, int32_t first, int32_t second)
{
    int32_t one = walk->place[first];
    int32_t other = walk->place[second];
    LimitedSwap swap = walk_judge(walk, first, second);
    walk->value += swap.delta;
    walk->moved = swap.moved;
    walk->barred = swap.barred;
    walk->place[first] = other;
    walk->place[second] = one;
    walk->tenant[other] = first;
    walk->tenant[one] = second;
    if (MIN(first, second) >= walk->named)
        return;
    for (int32_t seat = 0; seat < walk->n; seat++) {
        walk->changes[seat] = distance_of(walk, seat, other) - distance_of(walk, seat, one);
        walk->changes[walk->n + seat] =
            distance_of(walk, other, seat) - distance_of(walk, one, seat);
    }
    spread_changes(walk, first, second);
}

gboolean walk_to(LimitedWalk *walk, const int32_t *solution, GraspStep *step)
{
    for (int32_t facility = 0; facility < walk->n; facility++) {
        if (walk->place[facility] == solution[facility])
            continue;
        if (grasp_step_should_stop(step))
            return FALSE;
        walk_make(walk, facility, walk->tenant[solution[facility]]);
    }
    return TRUE;
}

double walk_cost(const LimitedWalk *walk, int64_t value)
{
    return (double)(walk->qap->sense == GRASP_MAXIMIZE ? -value : value) /
           walk->qap->matrices.divisor;
}

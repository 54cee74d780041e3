#include "builtin/walk/layout.h"

#include <string.h>

/* The crest lies this share of the way from the longest list down to the mean. */
#define CREST_DEPTH 0.5

static gboolean counts_longest(const Walk *walk)
{
    return (walk->survey->traits & GRASP_TRAIT_LONGEST_LIST) != 0;
}

double lists_value(const Walk *walk, const double *values, int32_t count)
{
    double value = values[0];
    for (int32_t list = 1; list < count; list++)
        value = counts_longest(walk) ? MAX(value, values[list]) : value + values[list];
    return value;
}

double lists_crest(const Walk *walk, const double *values)
{
    if (!counts_longest(walk))
        return INFINITY;
    double longest = lists_value(walk, values, walk->neighbourhood.lists), sum = 0;
    for (int32_t list = 0; list < walk->neighbourhood.lists; list++)
        sum += values[list];
    return longest < INFINITY ? longest - CREST_DEPTH * (longest - sum / walk->neighbourhood.lists)
                              : INFINITY;
}

double layout_list_value(Walk *walk, GraspList list)
{
    walk_spend(walk, TICKS_OF_DELTA + list.count);
    return value_of_cost(walk->sign, walk->rungs.list_cost(walk->step->data, list));
}

double layout_list_violation(Walk *walk, GraspList list)
{
    walk_spend(walk, TICKS_OF_DELTA + list.count);
    return bounded_violation(walk->rungs.list_violation(walk->step->data, list));
}

static void measure_list(Walk *walk, int32_t index)
{
    if (walk->rungs.list_cost)
        walk->layout.values[index] = layout_list_value(walk, layout_list(walk, index));
    if (walk->rungs.list_violation)
        walk->layout.violations[index] = layout_list_violation(walk, layout_list(walk, index));
}

static void place_items(Walk *walk, int32_t first, int32_t end)
{
    for (int32_t position = first; position < end; position++)
        walk->layout.positions[walk->step->solution[position]] = position;
    walk_spend(walk, (end - first) / 2);
}

/* The first of these lists starts where it did. */
static void place_lists(Walk *walk, int32_t first, int32_t last)
{
    Layout *layout = &walk->layout;
    const int32_t *solution = walk->step->solution;
    for (int32_t list = first, position = layout->starts[first]; list <= last; position++) {
        layout->list_at[position] = list;
        if (solution[position] == GRASP_END)
            layout->starts[++list] = position + 1;
        else
            layout->positions[solution[position]] = position;
    }
    walk_spend(walk, layout->starts[last + 1] - layout->starts[first]);
}

void layout_fill(Walk *walk)
{
    int32_t lists = walk->neighbourhood.lists;
    if (!lists) {
        place_items(walk, 0, walk->neighbourhood.length);
        return;
    }
    place_lists(walk, 0, lists - 1);
    for (int32_t list = 0; list < lists; list++)
        measure_list(walk, list);
}

/* The position before which the items of an insertion or a segment go; else just `second`. */
static int32_t target_of(const Change *change)
{
    GraspMove move = change->move;
    gboolean shifts =
        move.kind & (GRASP_MOVE_INSERT | GRASP_MOVE_SEGMENT) && move.second > move.first;
    return move.second + (shifts ? change->count : 0);
}

void layout_follow(Walk *walk, const Change *change)
{
    GraspMove move = change->move;
    if (move.kind == GRASP_MOVE_OWN) {
        layout_fill(walk);
    } else if (walk->neighbourhood.lists) {
        int32_t one = walk->layout.list_at[move.first];
        int32_t other = walk->layout.list_at[target_of(change)];
        place_lists(walk, MIN(one, other), MAX(one, other));
        measure_list(walk, one);
        if (other != one)
            measure_list(walk, other);
    } else if (move.kind == GRASP_MOVE_SWAP) {
        place_items(walk, move.first, move.first + 1);
        place_items(walk, move.second, move.second + 1);
    } else {
        place_items(walk, MIN(move.first, move.second),
                    MAX(move.first, move.second) + change->count);
    }
}

/* Makes the move on a copy of its one or two lists. Returns how many there are. */
static int rehearse(Walk *walk, const Change *change, GraspList lists[2])
{
    const Layout *layout = &walk->layout;
    int32_t places[] = {change->move.first, target_of(change)};
    int32_t low = layout->list_at[MIN(places[0], places[1])];
    int32_t high = layout->list_at[MAX(places[0], places[1])];
    int count = low == high ? 1 : 2;
    int32_t filled = 0, shifts[2] = {0};
    for (int i = 0; i < count; i++) {
        GraspList list = layout_list(walk, i ? high : low);
        shifts[i] = layout->starts[list.index] - filled;
        memcpy(walk->scratch + filled, list.items, ((size_t)list.count + 1) * sizeof(int32_t));
        filled += list.count + 1;
    }
    Change local = *change;
    local.move.first -= shifts[layout->list_at[places[0]] != low];
    local.move.second -= shifts[layout->list_at[places[1]] != low];
    change_apply(&local, walk->scratch);
    GraspList list = {0};
    for (int i = 0; grasp_next_list(walk->scratch, count, &list); i++)
        lists[i] = (GraspList){list.items, list.count, i ? high : low};
    walk_spend(walk, TICKS_OF_MOVE + filled / 2);
    return count;
}

double layout_loss(Walk *walk, const Change *change)
{
    GraspList lists[2];
    double loss = 0, crest = walk->layout.crest;
    for (int i = rehearse(walk, change, lists); i-- > 0;)
        loss += list_score(layout_list_value(walk, lists[i]), crest) -
                list_score(walk->layout.values[lists[i].index], crest);
    return loss;
}

double layout_violation_change(Walk *walk, const Change *change)
{
    GraspList lists[2];
    double gain = 0;
    for (int i = rehearse(walk, change, lists); i-- > 0;)
        gain += layout_list_violation(walk, lists[i]) - walk->layout.violations[lists[i].index];
    return gain;
}

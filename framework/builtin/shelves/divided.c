#include "builtin/shelves/divided.h"

void divided_to_lists(const Walk *walk, const int32_t *order, int32_t *lists)
{
    const Dividers *dividers = &walk->survey->dividers;
    int32_t length = walk->neighbourhood.length, start = 0;
    while (dividers->lists == dividers->count &&
           !dividers_hold(dividers, order[(start + length - 1) % length]))
        start++;
    for (int32_t i = 0; i < length; i++) {
        int32_t item = order[start + i < length ? start + i : start + i - length];
        lists[i] = dividers_hold(dividers, item) ? GRASP_END : item;
    }
    lists[length] = GRASP_END;
}

int32_t divided_end(const Walk *walk, int32_t index)
{
    const Dividers *dividers = &walk->survey->dividers;
    return index < dividers->count ? dividers->first + index : GRASP_UNSET;
}

/* Every list is priced as if it ran between the first two dividers. The ends of a path are taken to
 * be a depot too: if they are not, the plain cost has the last word. */
static int32_t node_at(const Walk *walk, GraspList list, int32_t position)
{
    int32_t first = walk->survey->dividers.first;
    return position < 0 ? first : position < list.count ? list.items[position] : first + 1;
}

double divided_value(Walk *walk, GraspList list)
{
    double value = 0;
    for (int32_t position = 0; position <= list.count; position++)
        value +=
            link_of(&walk->links, node_at(walk, list, position - 1), node_at(walk, list, position));
    walk_spend(walk, TICKS_OF_DELTA * (int64_t)list.count);
    return value;
}

/* The bulk is a running sum, which may keep a rounding error. */
double divided_violation(const Shelves *shelves, int32_t index, double more_bulk)
{
    double capacity = shelves->walk->survey->capacities[index];
    double excess = shelves->shelves[index].bulk + more_bulk - capacity;
    return excess > 1e-12 * fabs(capacity) ? excess : 0;
}

void divided_insertion(Shelves *shelves, int32_t index, int32_t item, double *prices,
                       double *violations)
{
    Walk *walk = shelves->walk;
    Links *links = &walk->links;
    GraspList list = shelves_list(shelves, index);
    double excess = divided_violation(shelves, index, shelves_bulk(shelves, item)) -
                    divided_violation(shelves, index, 0);
    int32_t before = node_at(walk, list, -1);
    for (int32_t place = 0; place <= list.count; place++) {
        int32_t after = node_at(walk, list, place);
        prices[place] = walk->sign * (link_of(links, before, item) + link_of(links, item, after) -
                                      link_of(links, before, after));
        violations[place] = excess;
        before = after;
    }
}

/* The moves of an order that bring an item to a partner. */
#include "builtin/walk/row.h"

#define DRAWN_PARTNERS 8
#define MOST_NEAR_PARTNERS 12

/* In lists, one more partner is the end of a list, which may be an empty one. */
static int32_t near_partners(const Walk *walk)
{
    return MIN(walk->survey->near.width, MOST_NEAR_PARTNERS) + (walk->neighbourhood.lists > 0);
}

/* As a power of 2. A move can put an item before or after a near one. Where any position is a
 * partner, one of those is enough. Segments come in two lengths. */
static int ways_of(const Walk *walk, Source source)
{
    gboolean is_near = source.span == SPAN_NEAR;
    if (source.kind == GRASP_MOVE_SWAP)
        return is_near && !walk->rungs.violation ? 1 : 2 * is_near;
    return is_near + (source.kind == GRASP_MOVE_SEGMENT);
}

int32_t pairs_count(const Walk *walk, Source source)
{
    int32_t partners = source.span == SPAN_NEAR  ? near_partners(walk)
                       : source.span == SPAN_ALL ? walk->neighbourhood.length
                                                 : DRAWN_PARTNERS;
    return partners << ways_of(walk, source);
}

static int32_t end_of_spare_list(const Walk *walk, int32_t item)
{
    const int32_t *starts = walk->layout.starts;
    int32_t lists = walk->neighbourhood.lists, list = item % lists;
    for (int32_t i = 0; i < lists && starts[list + 1] - starts[list] > 1; i++)
        list = list + 1 < lists ? list + 1 : 0;
    return starts[list + 1] - 1;
}

/* The start and the finish of a path stand just outside it. */
static int32_t near_position(const Walk *walk, int32_t item, int32_t rank)
{
    const Near *near = &walk->survey->near;
    if (walk->neighbourhood.lists && rank == near_partners(walk) - 1)
        return end_of_spare_list(walk, item);
    int32_t node = near->nodes[(size_t)item * (size_t)near->width + (size_t)rank];
    int32_t items = walk->survey->links.items;
    const Dividers *dividers = &walk->survey->dividers;
    if (dividers_hold(dividers, node))
        node = dividers->first + grasp_random_below(walk->step->random, dividers->count);
    return node < items ? walk->layout.positions[node] : node == items ? -1 : items;
}

static int32_t partner_position(Walk *walk, const Row *row, int32_t position, int32_t rank)
{
    GraspRandom *random = walk->step->random;
    if (row->span == SPAN_NEAR)
        return near_position(walk, row->first, rank);
    if (row->span == SPAN_ALL)
        return rank;
    if (row->span == SPAN_SOME)
        return grasp_random_below(random, walk->neighbourhood.length);
    int32_t offset = 1 + grasp_random_below(random, 2 << rank / 2);
    return position + (rank % 2 ? offset : -offset);
}

/* The items from `first` on go before the position `gap`. */
static gboolean shift(const Walk *walk, int32_t first, int32_t count, int32_t gap, Change *change)
{
    int32_t length = walk->neighbourhood.length, last = first + count - 1;
    change->count = count;
    change->move.first = first;
    change->move.second = gap > first ? gap - count : gap;
    if (first < 0 || last >= length || gap < 0 || gap > length || (gap >= first && gap <= last + 1))
        return FALSE;
    const int32_t *list_at = walk->layout.list_at;
    return !walk->neighbourhood.lists ||
           (gap < length && last + 1 < length && list_at[first] == list_at[last + 1]);
}

static gboolean join(const Walk *walk, int32_t one, int32_t other, Change *change)
{
    int32_t first = change->move.first = MIN(one, other);
    int32_t second = change->move.second = MAX(one, other);
    if (first < 0 || first == second || second >= walk->neighbourhood.length)
        return FALSE;
    if (!walk->neighbourhood.lists)
        return TRUE;
    int ends =
        (walk->step->solution[first] == GRASP_END) + (walk->step->solution[second] == GRASP_END);
    gboolean share_a_list = walk->layout.list_at[first] == walk->layout.list_at[second];
    if (change->move.kind == GRASP_MOVE_TAILS)
        return !share_a_list && ends < 2;
    return ends == 0 && (share_a_list || change->move.kind == GRASP_MOVE_SWAP);
}

gboolean pairs_move(Walk *walk, const Row *row, int32_t column, Change *change)
{
    int ways = ways_of(walk, (Source){row->kind, row->span});
    int32_t way = column & ((1 << ways) - 1), own = walk->layout.positions[row->first];
    int32_t other = partner_position(walk, row, own, column >> ways);
    gboolean is_near = row->span == SPAN_NEAR;
    int32_t after = is_near ? way & 1 : other > own, count = 2 + (way >> is_near);
    *change = (Change){.move.kind = row->kind, .count = 1};
    switch (row->kind) {
    case GRASP_MOVE_INSERT:
        return shift(walk, own, 1, other + (is_near || !walk->neighbourhood.lists ? after : 0),
                     change);
    case GRASP_MOVE_SEGMENT:
        return is_near ? shift(walk, after ? own : own - count + 1, count, other + after, change)
                       : shift(walk, own, count, other + (walk->neighbourhood.lists ? 0 : after),
                               change);
    case GRASP_MOVE_SWAP:
        return way < 3 &&
               join(walk, own, is_near && way < 2 ? other + 2 * after - 1 : other, change);
    case GRASP_MOVE_REVERSE:
        if (is_near && ABS(own - other) < 2)
            return FALSE;
        return is_near ? join(walk, MIN(own, other) + after, MAX(own, other) - !after, change)
                       : join(walk, own, other, change);
    default:
        return is_near ? join(walk, own + after, other + !after, change)
                       : join(walk, own, other, change);
    }
}

#include "builtin/survey/links.h"

#include "core/instance.h"

#include <math.h>

#define MEMOS_FOR_EACH_ITEM 384
#define MOST_MEMOS (1 << 20)
#define MEMO_TRIES 4

/* The items of a probe: see gain_of_detour(). */
#define PROBE_LENGTH 5

/* Tables follow the search's solution, so a delta that reads them cannot judge another. */
static GraspMoveKind find_transposer(const GraspInstance *instance)
{
    Neighbourhood neighbourhood;
    if (!instance->problem->delta || instance->problem->prepare || instance->problem->update ||
        !neighbourhood_init(&neighbourhood, instance, NULL))
        return 0;
    return neighbourhood.kind_count ? neighbourhood.kinds[0] : 0;
}

gboolean links_init(Links *links, const LinkModel *model, const GraspInstance *instance,
                    const GraspStep *step)
{
    size_t items = (size_t)model->items, memos = 1;
    size_t wanted =
        model->source == LINKS_MEASURED ? items * MIN(2 * items, MEMOS_FOR_EACH_ITEM) : 1;
    while (memos < wanted && memos < MOST_MEMOS)
        memos *= 2;
    *links = (Links){.model = model,
                     .problem = instance->problem,
                     .sign = instance->shape.sense == GRASP_MAXIMIZE ? -1 : 1,
                     .probe = *step,
                     .transposer = find_transposer(instance),
                     .order = g_try_new(int32_t, items + 1),
                     .partial = g_try_new(int32_t, items + 1),
                     .memos = g_try_new0(Memo, memos),
                     .memo_mask = memos - 1};
    /* The counts of a run must not depend on which links a thread happens to remember. */
    links->probe.counters = g_try_new0(uint64_t, instance_counter_count(instance) + 1);
    if (!links->order || !links->partial || !links->memos || !links->probe.counters)
        return FALSE;
    for (int32_t item = 0; item < model->items; item++) {
        links->order[item] = item;
        links->partial[item] = GRASP_UNSET;
    }
    return TRUE;
}

void links_clear(Links *links)
{
    g_clear_pointer(&links->order, g_free);
    g_clear_pointer(&links->partial, g_free);
    g_clear_pointer(&links->memos, g_free);
    g_clear_pointer(&links->probe.counters, g_free);
}

static void trade(int32_t *order, int32_t first, int32_t second)
{
    move_apply((GraspMove){GRASP_MOVE_SWAP, first, second}, order);
}

/* The change in value as the second item of the order moves two places on. */
static double pass_two(Links *links)
{
    const GraspProblem *problem = links->problem;
    int32_t *order = links->probe.solution = links->order;
    double change = links->transposer ? 0 : -problem->cost(links->probe.data, order);
    for (int32_t place = 1; place <= 2; place++) {
        if (links->transposer)
            change +=
                problem->delta(&links->probe, &(GraspMove){links->transposer, place, place + 1});
        trade(order, place, place + 1);
    }
    if (!links->transposer)
        change += problem->cost(links->probe.data, order);
    trade(order, 2, 3);
    trade(order, 1, 2);
    return links->sign * change;
}

/* Call the last item h, and S(a, b) = w(a, h) + w(h, b) - w(a, b) the detour through it. An order
 * that starts p h q a b changes by S(a, b) - S(p, q) as it becomes p q a h b. And -S(a, b) is the
 * link w(a, b) up to a term for each item. The references (p, q) are three pairs, so that one of
 * them is always apart from a and b. */
static double gain_of_detour(Links *links, int reference, int32_t from, int32_t to)
{
    int32_t *order = links->order, sources[PROBE_LENGTH];
    int32_t probe[] = {2 * reference, links->model->items - 1, 2 * reference + 1, from, to};
    for (int32_t place = 0; place < PROBE_LENGTH; place++) {
        int32_t source = probe[place];
        while (order[source] != probe[place])
            source = order[source];
        trade(order, place, sources[place] = source);
    }
    double change = pass_two(links);
    for (int32_t place = PROBE_LENGTH; place-- > 0;)
        trade(order, place, sources[place]);
    return -change;
}

double link_offset(Links *links, int reference)
{
    return reference ? gain_of_detour(links, 0, 2 * reference, 2 * reference + 1) : 0;
}

static double measure(Links *links, int32_t from, int32_t to)
{
    int reference = 0;
    while (from / 2 == reference || to / 2 == reference)
        reference++;
    return gain_of_detour(links, reference, from, to) + links->model->offsets[reference];
}

double link_measured(Links *links, int32_t from, int32_t to)
{
    const LinkModel *model = links->model;
    int32_t low = MIN(from, to), high = MAX(from, to);
    if (high == model->items - 1)
        return 0;
    from = model->is_symmetric ? low : from;
    to = model->is_symmetric ? high : to;
    uint64_t key = (uint64_t)from << 32 | (uint64_t)to, home = key * 0x9e3779b97f4a7c15U >> 40;
    Memo *memo = NULL;
    for (uint64_t i = 0; i < MEMO_TRIES && (!memo || memo->key); i++) {
        memo = &links->memos[(home + i) & links->memo_mask];
        if (memo->key == key)
            return memo->link;
    }
    *memo = (Memo){key, measure(links, from, to)};
    return memo->link;
}

double link_of_nodes(Links *links, int32_t from, int32_t to)
{
    const LinkModel *model = links->model;
    int32_t low = MIN(from, to), high = MAX(from, to);
    if (high >= model->items) {
        const double *table = high == model->items ? model->starts : model->finishes;
        return low >= model->items ? -INFINITY : table[low];
    }
    if (model->source == LINKS_MEASURED)
        return link_measured(links, from, to) + (model->leaving[from] + model->entering[to]);
    if (model->source == LINKS_REMOTENESS)
        return links->problem->remoteness(links->probe.data, from, to);
    links->partial[0] = from;
    links->probe.solution = links->partial;
    return links->sign * links->problem->price(&links->probe, 1, to);
}

static int32_t node_at(const LinkModel *model, const int32_t *order, int32_t position)
{
    gboolean is_path = model->nodes > model->items;
    if (position < 0)
        return is_path ? model->items : order[model->items - 1];
    if (position == model->items)
        return is_path ? model->items + 1 : order[0];
    return order[position];
}

/* The blocks from `low` up to `middle` and from there up to `end` trade places. */
static double change_of_rotation(Links *links, const int32_t *order, int32_t low, int32_t middle,
                                 int32_t end)
{
    int32_t before = node_at(links->model, order, low - 1),
            after = node_at(links->model, order, end);
    double inside = link_of(links, order[end - 1], order[low]) -
                    link_of(links, order[middle - 1], order[middle]);
    if (after == order[low])
        return 0; /* a whole cycle turns */
    return inside + link_of(links, before, order[middle]) +
           link_of(links, order[middle - 1], after) - link_of(links, before, order[low]) -
           link_of(links, order[end - 1], after);
}

static double change_of_reversal(Links *links, const int32_t *order, int32_t first, int32_t last)
{
    int32_t before = node_at(links->model, order, first - 1);
    int32_t after = node_at(links->model, order, last + 1);
    double change = 0;
    for (int32_t i = first; i < last && !links->model->is_symmetric; i++)
        change += link_of(links, order[i + 1], order[i]) - link_of(links, order[i], order[i + 1]);
    if (after == order[first])
        return change + link_of(links, after, before) - link_of(links, before, after);
    return change + link_of(links, before, order[last]) + link_of(links, order[first], after) -
           link_of(links, before, order[first]) - link_of(links, order[last], after);
}

/* What `item` adds in the place of the one at `position`, whose neighbour it is not. */
static double change_of_replacing(Links *links, const int32_t *order, int32_t position,
                                  int32_t item)
{
    int32_t before = node_at(links->model, order, position - 1), old = order[position];
    int32_t after = node_at(links->model, order, position + 1);
    return link_of(links, before, item) + link_of(links, item, after) -
           link_of(links, before, old) - link_of(links, old, after);
}

static double change_of_swap(Links *links, const int32_t *order, int32_t first, int32_t second)
{
    if (second == first + 1)
        return change_of_rotation(links, order, first, second, second + 1);
    if (node_at(links->model, order, second + 1) != order[first])
        return change_of_replacing(links, order, first, order[second]) +
               change_of_replacing(links, order, second, order[first]);
    /* Neighbours across the seam of a cycle. */
    int32_t turned[] = {order[second - 1], order[second], order[first], order[first + 1]};
    return change_of_rotation(links, turned, 1, 2, 3);
}

double links_change(Links *links, const int32_t *order, GraspMove move, int32_t count)
{
    if (move.kind == GRASP_MOVE_SWAP)
        return change_of_swap(links, order, move.first, move.second);
    if (move.kind == GRASP_MOVE_REVERSE)
        return change_of_reversal(links, order, move.first, move.second);
    if (move.first < move.second)
        return change_of_rotation(links, order, move.first, move.first + count,
                                  move.second + count);
    return change_of_rotation(links, order, move.second, move.first, move.first + count);
}

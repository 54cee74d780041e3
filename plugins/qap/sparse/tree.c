#include "sparse/tree.h"

static void trade(Item *first, Item *second)
{
    Item kept = *first;
    *first = *second;
    *second = kept;
}

/* Hoare's selection. The pivot's place is scrambled, since points often come in patterns. */
void items_select(Item *items, int32_t low, int32_t high, int32_t rank, int32_t axis)
{
    uint32_t scramble = (uint32_t)rank;
    for (high--; low < high;) {
        scramble = scramble * 1664525U + 1013904223U;
        int32_t drawn = low + (int32_t)((uint64_t)scramble * (uint32_t)(high - low + 1) >> 32);
        float one = items[drawn].at[axis], other = items[low + high - drawn].at[axis];
        float pivot = CLAMP(items[rank].at[axis], MIN(one, other), MAX(one, other));
        int32_t left = low, right = high;
        while (left <= right) {
            while (items[left].at[axis] < pivot)
                left++;
            while (items[right].at[axis] > pivot)
                right--;
            if (left <= right)
                trade(&items[left++], &items[right--]);
        }
        if (right < rank)
            low = left;
        if (rank < left)
            high = right;
    }
}

static int32_t longest_axis(const Item *items, int32_t low, int32_t high)
{
    int32_t longest = 0;
    float length = 0;
    for (int32_t axis = 0; axis < SPACE_AXES; axis++) {
        float least = items[low].at[axis], most = least;
        for (int32_t i = low + 1; i < high; i++) {
            least = MIN(least, items[i].at[axis]);
            most = MAX(most, items[i].at[axis]);
        }
        if (most - least > length) {
            length = most - least;
            longest = axis;
        }
    }
    return longest;
}

/* A cut through a row of a mesh would part it at random, so it goes beside the row if it can. */
static Cut cut_range(Item *items, int32_t low, int32_t high)
{
    int32_t axis = longest_axis(items, low, high), middle = low + (high - low) / 2;
    items_select(items, low, high, middle, axis);
    float border = items[middle].at[axis];
    int32_t before = middle, after = middle;
    for (int32_t i = middle - 1; i >= low; i--)
        if (items[i].at[axis] == border)
            trade(&items[i], &items[--before]);
    for (int32_t i = middle; i < high; i++)
        if (items[i].at[axis] == border)
            trade(&items[i], &items[after++]);
    int32_t clean =
        before > low && (middle - before <= after - middle || after == high) ? before : after;
    gboolean is_balanced = MIN(clean - low, high - clean) > (high - low) / 8;
    return (Cut){is_balanced ? clean : middle, axis, border};
}

// NOLINTBEGIN(misc-no-recursion): a half has at most 7/8 of the items, so the depth is small
static void grow(Item *items, Cut *cut, int32_t low, int32_t high)
{
    if (high - low < 2)
        return;
    *cut = cut_range(items, low, high);
    grow(items, cut + 1, low, cut->middle);
    grow(items, cut + (cut->middle - low), cut->middle, high);
}

typedef struct {
    Item from;
    Metric metric;
    int32_t wanted;
    int32_t *ids;
    float distances[MOST_NEAR];
} Query;

static void offer(Query *query, const Item *item)
{
    float distance =
        point_distance(query->metric, (Point){0}, item_point(item), item_point(&query->from));
    int32_t rank = query->wanted - 1;
    if (distance >= query->distances[rank] || item->id == query->from.id)
        return;
    for (; rank > 0 && query->distances[rank - 1] > distance; rank--) {
        query->distances[rank] = query->distances[rank - 1];
        query->ids[rank] = query->ids[rank - 1];
    }
    query->distances[rank] = distance;
    query->ids[rank] = item->id;
}

/* The half that holds item `own` goes first, so that equal points do not all name the same few. */
static void seek(Query *query, const Item *items, int32_t own, const Cut *cut, int32_t low,
                 int32_t high)
{
    if (high - low <= MOST_NEAR) {
        for (int32_t i = low; i < high; i++)
            offer(query, &items[i]);
        return;
    }
    float past = query->from.at[cut->axis] - cut->border;
    gboolean is_first = past < 0 || (past == 0 && own < cut->middle);
    for (int32_t turn = 0; turn < 2; turn++, is_first = !is_first) {
        if (turn > 0 && fabsf(past) >= query->distances[query->wanted - 1])
            return;
        if (is_first)
            seek(query, items, own, cut + 1, low, cut->middle);
        else
            seek(query, items, own, cut + (cut->middle - low), cut->middle, high);
    }
}
// NOLINTEND(misc-no-recursion)

Tree tree_new(Item *items, int32_t count)
{
    Tree tree = {count, items, g_new0(Cut, (size_t)count + 1)};
    grow(items, tree.cuts, 0, count);
    return tree;
}

void tree_clear(Tree *tree)
{
    g_free(tree->items);
    g_free(tree->cuts);
}

int32_t *tree_nearest(const Tree *tree, Metric metric, int32_t wanted)
{
    int32_t *nearest = g_new0(int32_t, (size_t)tree->count * (size_t)wanted + 1);
    for (int32_t i = 0; i < tree->count && wanted > 0; i++) {
        Query query = {.from = tree->items[i],
                       .metric = metric == SQUARED_EUCLIDEAN ? EUCLIDEAN : metric,
                       .wanted = wanted,
                       .ids = nearest + (size_t)tree->items[i].id * (size_t)wanted};
        for (int32_t rank = 0; rank < wanted; rank++)
            query.distances[rank] = INFINITY;
        seek(&query, tree->items, i, tree->cuts, 0, tree->count);
    }
    return nearest;
}

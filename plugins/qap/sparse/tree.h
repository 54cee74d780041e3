/* Locations halved again and again across their longest side (a k-d tree). */
#ifndef QAP_SPARSE_TREE_H
#define QAP_SPARSE_TREE_H

#include "sparse/point.h"

enum { MOST_NEAR = 12 };

typedef struct {
    float at[SPACE_AXES];
    int32_t id;
} Item;

static inline Point item_point(const Item *item)
{
    return (Point){item->at[0], item->at[1], item->at[2]};
}

typedef struct {
    int32_t middle; /* the first item of the second half */
    int32_t axis;
    float border; /* no item of the first half is past it, and none of the second before it */
} Cut;

/* The cut of a range is followed by those of its first half, and then by those of its second. */
typedef struct {
    int32_t count;
    Item *items;
    Cut *cuts;
} Tree;

/* Takes `items`. */
Tree tree_new(Item *items, int32_t count);
void tree_clear(Tree *tree);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Tree, tree_clear)

/* For each id, the ids of the `wanted` others that are nearest, nearest first. `wanted` is less
 * than the count, and at most MOST_NEAR. For g_free(). */
int32_t *tree_nearest(const Tree *tree, Metric metric, int32_t wanted);

/* Reorders items so that none before `rank` is greater on the axis, and none after it less. */
void items_select(Item *items, int32_t low, int32_t high, int32_t rank, int32_t axis);

#endif

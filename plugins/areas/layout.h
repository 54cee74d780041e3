/* The rectangles that a tree stands for. */
#ifndef AREAS_LAYOUT_H
#define AREAS_LAYOUT_H

#include "tree.h"

/* A position in the tree, with all that is below it. */
typedef struct {
    Box room;
    double need, empty; /* the areas of its departments, and of its pieces of empty floor */
    double least[2];    /* a room that is narrower along an axis cannot hold its departments */
    int32_t size;       /* in positions */
} Node;

typedef struct {
    int32_t *tree;
    Node *nodes;
    /* For each department. None overlap, so one whose room is too small is smaller than it should
     * be, or narrower. */
    Box *boxes;
    Centre *centres;
    Centre *room_centres;
    guint8 *is_used; /* for tree_mend() */
    double cost, violation;
} Layout;

/* The layout of any labels. */
Layout layout_new(const Plant *plant, const int32_t *labels);
void layout_clear(Layout *layout);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Layout, layout_clear)

/* Works out the rest from `tree`. */
void layout_arrange(Layout *layout, const Plant *plant);
/* The same from any labels. */
void layout_decode(Layout *layout, const Plant *plant, const int32_t *labels);

/* In rooms.c: the part of layout_arrange() that fills `nodes`. */
void layout_cut_rooms(Layout *layout, const Plant *plant);

#endif

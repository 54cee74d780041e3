/* The ways in which a tree changes. */
#ifndef AREAS_MOVES_H
#define AREAS_MOVES_H

#include "layout.h"

typedef enum {
    EDIT_SWAP,   /* two subtrees trade places; `first` comes before `second` */
    EDIT_GRAFT,  /* `first` leaves with the cut `parent`, and is cut from `second` by `label` */
    EDIT_RECUT,  /* the cut `first` becomes `label` */
    EDIT_MIRROR, /* `first` is mirrored along each axis in the bits of `label`, then turned if 4 */
} EditKind;

typedef struct {
    int32_t start, size;
} Subtree;

/* It is kept in a GraspOwnMove. */
typedef struct {
    int32_t kind;
    Subtree first, second;
    int32_t parent, label;
} Edit;

/* A layout, and the ways through its tree that drawing a move needs. */
typedef struct {
    Layout layout;
    int32_t *parents;   /* of each position; the root's is itself */
    int32_t *positions; /* of each department, or -1 if it is fixed */
} Chart;

void chart_follow_layout(Chart *chart, const Plant *plant);

/* FALSE if the draw gave nothing that would change the layout. */
gboolean edit_draw(const Chart *chart, const Plant *plant, GraspRandom *random, Edit *edit);
/* `edited` is not `tree`. */
void edit_apply(const Edit *edit, const Plant *plant, const int32_t *tree, int32_t *edited);

#endif

/* A solution is a slicing tree: the floor is cut in two, and each part again, until every piece has
 * a room. It is written as labels, each cut before its two parts. A label below the number of
 * pieces is that piece, and any other is a cut. */
#ifndef AREAS_TREE_H
#define AREAS_TREE_H

#include "cuts.h"
#include "plant.h"

static inline int32_t tree_length(const Plant *plant)
{
    return 2 * plant->piece_count - 1;
}

/* About half are cuts, so that labels drawn at random make a bushy tree. */
static inline int32_t tree_labels(const Plant *plant)
{
    return plant->piece_count + (plant->piece_count / plant->cut_kinds + 1) * plant->cut_kinds;
}

/* Makes a tree of any labels: each piece once, and each cut as the number of pieces plus its kind.
 * A tree stays as it is. `is_used` is scratch, with a place for each piece. */
void tree_mend(const Plant *plant, const int32_t *labels, int32_t *tree, guint8 *is_used);

#endif

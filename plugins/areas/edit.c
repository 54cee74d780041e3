/* Makes a move. A subtree is one stretch of the labels. */
#include "moves.h"

#include <string.h>

static int32_t end_of(Subtree subtree)
{
    return subtree.start + subtree.size;
}

static int32_t *append(int32_t *to, const int32_t *tree, int32_t start, int32_t end)
{
    memcpy(to, tree + start, (size_t)(end - start) * sizeof *tree);
    return to + (end - start);
}

static void swap(const Edit *edit, const int32_t *tree, int32_t *edited)
{
    int32_t *to = edited + edit->first.start;
    to = append(to, tree, edit->second.start, end_of(edit->second));
    to = append(to, tree, end_of(edit->first), edit->second.start);
    append(to, tree, edit->first.start, end_of(edit->first));
}

static void graft(const Edit *edit, const int32_t *tree, int32_t *edited)
{
    int32_t start = MIN(edit->parent, edit->second.start), *to = edited + start;
    int32_t end = MAX(end_of(edit->first), edit->second.start + 1);
    for (int32_t i = start; i < end; i++) {
        if (i == edit->second.start) {
            *to++ = edit->label;
            to = append(to, tree, edit->first.start, end_of(edit->first));
        }
        if (i != edit->parent && (i < edit->first.start || i >= end_of(edit->first)))
            *to++ = tree[i];
    }
}

static void mirror(const Edit *edit, int32_t pieces, int32_t *tree)
{
    for (int32_t i = edit->first.start; i < end_of(edit->first); i++) {
        int32_t kind = tree[i] - pieces;
        if (kind < 0)
            continue;
        kind ^= edit->label >> (kind & CUT_AXIS) & 1 ? CUT_REVERSED : 0;
        tree[i] = pieces + (edit->label & 4 ? kind ^ CUT_AXIS : kind);
    }
}

void edit_apply(const Edit *edit, const Plant *plant, const int32_t *tree, int32_t *edited)
{
    append(edited, tree, 0, tree_length(plant));
    if (edit->kind == EDIT_SWAP)
        swap(edit, tree, edited);
    else if (edit->kind == EDIT_GRAFT)
        graft(edit, tree, edited);
    else if (edit->kind == EDIT_RECUT)
        edited[edit->first.start] = edit->label;
    else
        mirror(edit, plant->piece_count, edited);
}

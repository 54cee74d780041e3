#include "tree.h"

#include <string.h>

void tree_mend(const Plant *plant, const int32_t *labels, int32_t *tree, guint8 *is_used)
{
    int32_t pieces = plant->piece_count, cuts = 0, leaves = 0;
    memset(is_used, 0, (size_t)pieces);
    for (int32_t i = 0; i < tree_length(plant); i++) {
        int32_t label = labels[i];
        /* One more leaf than cuts would end the tree. */
        if (cuts < pieces - 1 && (label >= pieces || leaves == cuts)) {
            int32_t kind = label >= pieces ? label - pieces : label;
            tree[i] = pieces + (kind < plant->cut_kinds ? kind : kind % plant->cut_kinds);
            cuts++;
            continue;
        }
        label = label < pieces ? label : label % pieces;
        while (is_used[label])
            label = label + 1 < pieces ? label + 1 : 0;
        is_used[label] = TRUE;
        tree[i] = label;
        leaves++;
    }
}

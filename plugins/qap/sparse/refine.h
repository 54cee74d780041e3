/* Improves a cut by the passes of Fiduccia and Mattheyses. */
#ifndef QAP_SPARSE_REFINE_H
#define QAP_SPARSE_REFINE_H

#include "sparse/piece.h"

/* What the sizes on side 0 may add up to. */
typedef struct {
    int32_t least, most;
} Quota;

/* Brings the sides within the quota, or as near as the largest vertex allows, and returns the cost.
 * A side of one vertex grows from there. */
double refine_cut(const Piece *piece, Quota quota, uint8_t *sides);

#endif

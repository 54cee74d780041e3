/* Cuts some vertices of the net in two, to go to two points. */
#ifndef QAP_SPARSE_BISECT_H
#define QAP_SPARSE_BISECT_H

#include "sparse/board.h"
#include "sparse/refine.h"

/* What cutting a piece once costs for each of its links, as a multiple of weighing one in a sweep.
 */
#define WORK_OF_BISECTING 40.0

/* The piece has `count` vertices, from `order[first]` on. `rank` is each vertex's place in `order`.
 * Those outside pull from where they are `at`. */
Piece bisect_gather(const Board *board, const int32_t *order, const int32_t *rank, int32_t first,
                    int32_t count, const Point ends[2]);

/* Coarsens the piece, cuts that, and refines the cut on the way back. Returns the cost of the best
 * of `tries`. It keeps the quota even if it is told to stop. */
double bisect(Board *board, const Piece *piece, Quota quota, int32_t tries, uint8_t *sides);

#endif

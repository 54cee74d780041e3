/* Draws the net in space, from the numbers of links to a few far-flung vertices (the pivot scaling
 * of Brandes and Pich). It takes a breadth-first search for each, and no n by n matrix. */
#ifndef QAP_SPARSE_DRAWING_H
#define QAP_SPARSE_DRAWING_H

#include "sparse/board.h"

/* A point for each linked vertex, for g_free(); NULL if it was told to stop. The axes are the
 * leading ones in order, each stretched to the same spread. */
Point *draw_net(Board *board);

#endif

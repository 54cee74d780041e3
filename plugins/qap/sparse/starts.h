/* What sees more of a layout than a swap does. A construction gives every linked vertex its
 * `place`, even if it is told to stop. */
#ifndef QAP_SPARSE_STARTS_H
#define QAP_SPARSE_STARTS_H

#include "sparse/board.h"

/* Lays a drawing of the net over the sites, which must be points, and turns it until it fits. */
void lay_drawing(Board *board);

/* Cuts the net in two as the sites are cut, again and again. Each cut is the best of `tries`. */
void halve_net(Board *board, int32_t tries);

/* Smooths out the folds and seams of a whole layout on points, where that lowers its cost. It makes
 * as many rounds as `work` pays for, and one at least. */
void iron_layout(Board *board, double work);
double work_of_ironing(const Board *board);

#endif

/* Turns and mirrors one set of points onto another, with no pairs known, by making their moments up
 * to the fourth agree. That is smooth where matching nearest points would lock into a lattice. */
#ifndef QAP_START_TURNING_H
#define QAP_START_TURNING_H

#include "start/embedding.h"

/* Turns the first `axes` axes of `moving`: to the best fit that `tries` random beginnings lead to.
 */
void turn_onto(Canvas *canvas, Embedding *moving, const Embedding *fixed, int32_t axes,
               int32_t tries);

#endif

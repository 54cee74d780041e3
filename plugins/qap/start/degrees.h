/* What the degrees say when two graphs are matched. Left alone, the relaxation pairs the hubs first
 * and by little more than chance, and then builds on that. */
#ifndef QAP_START_DEGREES_H
#define QAP_START_DEGREES_H

#include "start/relaxation.h"

/* All 0, and of no effect, unless the instance matches two graphs without weights. The rows are the
 * canvas's. */
typedef struct {
    const Canvas *canvas;
    float *facility_roots, *location_roots; /* of 1 more than each degree */
    float *location_squares, *location_damping;
    float trust; /* in degrees. It is drawn, since the two graphs may differ little or much. */
} Degrees;

Degrees degrees_of(const Relaxation *relaxation);

/* Divides each entry by the fourth root of its two degrees: a hub's sums vary more by chance. */
void degrees_damp_hubs(const Degrees *degrees, float *gradient);

/* Takes from each entry the squared difference of its two roots, times `unit` and the trust. Where
 * edges are lost at random, that is the logarithm of the chance of the two degrees. */
void degrees_favour_likes(const Degrees *degrees, float *gradient, float unit);

#endif

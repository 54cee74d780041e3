/* The small QAP in which each block of one level is one item. */
#ifndef QAP_START_COARSE_H
#define QAP_START_COARSE_H

#include "start/nesting.h"

/* A solution by the seats of a nesting: the model's facility and location at each. */
typedef struct {
    int32_t *facilities, *locations;
} Seating;

/* Its facility I stands for the facilities of block I, and its location K for the locations of
 * block K. The identity is the present solution. Only blocks of one size may trade places. */
Qap *coarse_new(const Model *model, const Level *level, const Seating *seating);
void coarse_free(Qap *coarse);

#endif

/* The QAP over doubly stochastic matrices X, in which X[i][k] is the share of facility i at
 * location k. Its value is <X, Q(X)> / 2 + <X, linear>, where Q(X) is the sum over the model's
 * terms of flow X distance'. All is scaled so that no entry is above 1. */
#ifndef QAP_START_RELAXATION_H
#define QAP_START_RELAXATION_H

#include "start/assign.h"

typedef struct {
    Canvas *canvas;
    Assigner assigner;
    SparseRows flow[MOST_TERMS], distance[MOST_TERMS]; /* less their backgrounds */
    float *linear;                                     /* or NULL */
    float *shares;                                     /* X */
    float *scratch[2];
    float *ones, *scales, *sums; /* rows */
} Relaxation;

/* The shares start even, but for a little noise. */
Relaxation relaxation_new(Canvas *canvas);
void relaxation_clear(Relaxation *relaxation);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Relaxation, relaxation_clear)

/* Stores Q(shares), unless it is told to stop. It overwrites the scratch. */
void relaxation_multiply(Relaxation *relaxation, float *product, const float *shares);

/* Scales the rows and columns of `weights` towards sums of 1 (Sinkhorn), and moves the shares
 * `pace` of the way there. It leaves the columns' factors in `scales`. */
void relaxation_approach(Relaxation *relaxation, float *weights, float pace);

/* Gives the step the permutation that is nearest to the shares. */
void relaxation_deliver(Relaxation *relaxation);

#endif

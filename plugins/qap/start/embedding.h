/* Draws a graph in space, so that distances follow the numbers of links between its items.
 *
 * The axes are the leading eigenvectors of the centred squares of those numbers (classical
 * scaling). Unlike the Laplacian's, they stand well apart, so that a few products find them, and
 * the second runs across a long narrow shape and not along it. */
#ifndef QAP_START_EMBEDDING_H
#define QAP_START_EMBEDDING_H

#include "start/links.h"

#define AXES 3

typedef struct {
    float *axes[AXES];    /* rows of the canvas: the coordinates, which add up to 0 */
    double spreads[AXES]; /* the sums of their squares, largest first */
    float *present;       /* 1 for an item with a link; the others have no place */
    int32_t count;        /* of those with one */
} Embedding;

/* `scratch` is a matrix of the canvas. */
Embedding embed(Canvas *canvas, const Links *links, float *scratch);

#endif

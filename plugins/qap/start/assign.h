/* The linear assignment problem, by shortest augmenting paths. */
#ifndef QAP_START_ASSIGN_H
#define QAP_START_ASSIGN_H

#include "start/canvas.h"

typedef struct {
    Canvas *canvas;
    int32_t *place;  /* the result: the column of each row */
    int32_t *tenant; /* the row of each column */
    int32_t *closed; /* the columns that a search has closed, in order */
    float *closed_at;
    float *tolls; /* the columns' dual values; those of one problem speed up a similar one */
    float *bars;  /* REAL_FAR for each forbidden placement; NULL if there is none */
    Frontier frontier;
} Assigner;

/* Its memory is the canvas's. */
Assigner assigner_new(Canvas *canvas);

/* Fills `place` at the least sum of `costs`, to which it first adds the bars. When told to stop, it
 * gives the rows that are left their cheapest free columns. */
void assign(Assigner *assigner, float *costs);

/* The same, without the tolls of the last problem. */
void assign_afresh(Assigner *assigner, float *costs);

#endif

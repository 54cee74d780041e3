/* What one structured start works with: square matrices of floats, and a stop test that holds. */
#ifndef QAP_START_CANVAS_H
#define QAP_START_CANVAS_H

#include "search/workspace.h"

typedef struct {
    GraspStep *step;
    Workspace *workspace;
    const Model *model;
    const Reals *reals;
    int32_t n;
    size_t width;  /* n, padded to whole groups; the padding is 0 */
    size_t stride; /* from one row to the next */
    gboolean stopped;
    GPtrArray *memory;
} Canvas;

Canvas canvas_open(GraspStep *step);
/* Frees every row and matrix. */
void canvas_close(Canvas *canvas);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Canvas, canvas_close)

/* Both are zeroed, and last as long as the canvas. */
float *canvas_rows(Canvas *canvas, size_t count);
float *canvas_matrix(Canvas *canvas);
/* A row with `value` in its first n entries. */
float *canvas_row_of(Canvas *canvas, float value);

static inline float *canvas_row(const Canvas *canvas, float *matrix, int32_t row)
{
    return matrix + (size_t)row * canvas->stride;
}

/* The entries of the n rows of a matrix, to treat it as one row. */
static inline size_t canvas_area(const Canvas *canvas)
{
    return (size_t)canvas->n * canvas->stride;
}

/* The sum of the products of the entries of two matrices. */
double canvas_inner(const Canvas *canvas, float *first, float *second);

/* Counts work on this many entries. Once TRUE, it stays so. */
gboolean canvas_should_stop(Canvas *canvas, size_t entries);

/* Gives the step these places of the model's facilities, cleared of forbidden ones, and the cost.
 */
void canvas_deliver(const Canvas *canvas, const int32_t *place);

#endif

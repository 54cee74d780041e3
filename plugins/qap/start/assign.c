#include "start/assign.h"

#include <math.h>
#include <string.h>

enum { NOBODY = -1 };

static float *new_bars(Canvas *canvas)
{
    float *bars = canvas_matrix(canvas);
    for (int32_t i = 0; i < canvas->n; i++)
        for (int32_t k = 0; k < canvas->n; k++)
            canvas_row(canvas, bars, i)[k] = model_forbids(canvas->model, i, k) ? REAL_FAR : 0;
    return bars;
}

static int32_t *new_list(Canvas *canvas)
{
    return (int32_t *)canvas_rows(canvas, 1);
}

Assigner assigner_new(Canvas *canvas)
{
    Assigner assigner = {.canvas = canvas, .frontier.count = canvas->width};
    assigner.place = new_list(canvas);
    assigner.tenant = new_list(canvas);
    assigner.closed = new_list(canvas);
    assigner.closed_at = canvas_rows(canvas, 1);
    assigner.tolls = canvas_rows(canvas, 1);
    assigner.bars = canvas->model->penalty ? new_bars(canvas) : NULL;
    assigner.frontier.lengths = canvas_rows(canvas, 1);
    assigner.frontier.tolls = canvas_rows(canvas, 1);
    assigner.frontier.from = new_list(canvas);
    for (size_t k = (size_t)canvas->n; k < canvas->width; k++)
        assigner.tolls[k] = INFINITY;
    return assigner;
}

static void move_along_path(Assigner *assigner, int32_t column)
{
    while (column != NOBODY) {
        int32_t row = assigner->frontier.from[column], vacated = assigner->place[row];
        assigner->place[row] = column;
        assigner->tenant[column] = row;
        column = vacated;
    }
}

/* Among equally near columns a free one ends the search, which matters where most costs are equal.
 */
static int32_t prefer_free(const Assigner *assigner, int32_t column)
{
    const float *lengths = assigner->frontier.lengths;
    for (int32_t other = column; other < assigner->canvas->n; other++)
        if (lengths[other] == lengths[column] && assigner->tenant[other] == NOBODY)
            return other;
    return column;
}

/* Returns the number of rows that it went through. */
static int32_t settle(Assigner *assigner, float *costs, int32_t row)
{
    const Canvas *canvas = assigner->canvas;
    Frontier *frontier = &assigner->frontier;
    memcpy(frontier->tolls, assigner->tolls, canvas->width * sizeof(float));
    for (size_t k = 0; k < canvas->width; k++)
        frontier->lengths[k] = INFINITY;

    int32_t count = 0, column = NOBODY;
    for (float base = 0;; count++) {
        column = canvas->reals->extend(frontier, canvas_row(canvas, costs, row), base, row);
        if ((count & (count - 1)) == 0)
            column = prefer_free(assigner, column);
        row = assigner->tenant[column];
        if (row == NOBODY)
            break;
        float length = assigner->closed_at[count] = frontier->lengths[column];
        assigner->closed[count] = column;
        frontier->lengths[column] = frontier->tolls[column] = INFINITY;
        base = length - (canvas_row(canvas, costs, row)[column] + assigner->tolls[column]);
    }
    for (int32_t i = 0; i < count; i++)
        assigner->tolls[assigner->closed[i]] += frontier->lengths[column] - assigner->closed_at[i];
    move_along_path(assigner, column);
    return count + 1;
}

static void settle_greedily(Assigner *assigner, const float *costs, int32_t row)
{
    int32_t best = NOBODY;
    for (int32_t k = 0; k < assigner->canvas->n; k++)
        if (assigner->tenant[k] == NOBODY && (best == NOBODY || costs[k] < costs[best]))
            best = k;
    assigner->place[row] = best;
    assigner->tenant[best] = row;
}

void assign(Assigner *assigner, float *costs)
{
    Canvas *canvas = assigner->canvas;
    if (assigner->bars)
        canvas->reals->mix(costs, 1, assigner->bars, 1, canvas_area(canvas));
    for (int32_t i = 0; i < canvas->n; i++)
        assigner->place[i] = assigner->tenant[i] = NOBODY;
    for (int32_t row = 0; row < canvas->n; row++)
        if (canvas->stopped)
            settle_greedily(assigner, canvas_row(canvas, costs, row), row);
        else
            canvas_should_stop(canvas, (size_t)settle(assigner, costs, row) * canvas->width);
}

void assign_afresh(Assigner *assigner, float *costs)
{
    memset(assigner->tolls, 0, (size_t)assigner->canvas->n * sizeof(float));
    assign(assigner, costs);
}

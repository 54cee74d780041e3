#include "start/degrees.h"

#include <math.h>

/* About what is right if each copy of a graph keeps 65% of the edges, and 94%. */
#define LEAST_TRUST 4
#define MOST_TRUST 24

/* The value that all entries have, or else 0. */
static float only_value(const SparseRows *rows)
{
    size_t count = rows->starts[rows->rows];
    for (size_t i = 1; i < count; i++)
        if (rows->entries[i].value != rows->entries[0].value)
            return 0;
    return count > 0 ? rows->entries[0].value : 0;
}

/* An edge gains by lying on an edge. Weights, where there are any, say more than degrees. */
static gboolean matches_plain_graphs(const Relaxation *relaxation)
{
    return only_value(&relaxation->flow[0]) * only_value(&relaxation->distance[0]) < 0;
}

static float *roots_of(Canvas *canvas, const SparseRows *terms)
{
    float *roots = canvas_rows(canvas, 1);
    for (int32_t i = 0; i < canvas->n; i++) {
        size_t degree = 0;
        for (int32_t t = 0; t < canvas->model->terms; t++)
            degree += terms[t].starts[i + 1] - terms[t].starts[i];
        roots[i] = sqrtf((float)(degree + 1));
    }
    return roots;
}

Degrees degrees_of(const Relaxation *relaxation)
{
    Canvas *canvas = relaxation->canvas;
    if (canvas->stopped || !matches_plain_graphs(relaxation))
        return (Degrees){0};
    Degrees degrees = {.canvas = canvas};
    degrees.facility_roots = roots_of(canvas, relaxation->flow);
    degrees.location_roots = roots_of(canvas, relaxation->distance);
    degrees.location_squares = canvas_rows(canvas, 1);
    degrees.location_damping = canvas_rows(canvas, 1);
    for (int32_t k = 0; k < canvas->n; k++) {
        degrees.location_squares[k] = degrees.location_roots[k] * degrees.location_roots[k];
        degrees.location_damping[k] = 1 / sqrtf(degrees.location_roots[k]);
    }
    double draw = grasp_random_unit(canvas->step->random);
    degrees.trust = (float)(LEAST_TRUST + (MOST_TRUST - LEAST_TRUST) * draw);
    return degrees;
}

void degrees_damp_hubs(const Degrees *degrees, float *gradient)
{
    const Canvas *canvas = degrees->canvas;
    for (int32_t i = 0; canvas && i < canvas->n; i++) {
        float *row = canvas_row(canvas, gradient, i);
        canvas->reals->mix_weighted(row, 0, row, 1 / sqrtf(degrees->facility_roots[i]),
                                    degrees->location_damping, canvas->width);
    }
}

/* The square of the facility's own root is the same along its row, and so is left out. */
void degrees_favour_likes(const Degrees *degrees, float *gradient, float unit)
{
    const Canvas *canvas = degrees->canvas;
    float weight = unit * degrees->trust;
    for (int32_t i = 0; canvas && i < canvas->n; i++) {
        float *row = canvas_row(canvas, gradient, i);
        canvas->reals->mix(row, 1, degrees->location_roots, 2 * weight * degrees->facility_roots[i],
                           canvas->width);
        canvas->reals->mix(row, 1, degrees->location_squares, -weight, canvas->width);
    }
}

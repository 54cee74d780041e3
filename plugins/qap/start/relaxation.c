#include "start/relaxation.h"

#include <math.h>
#include <string.h>

/* The columns that are multiplied between stop tests. */
#define COLUMNS_AT_ONCE 64
/* Of the first shares. Much more would drown the faint first signs of a planted pairing. */
#define NOISE 0.03
/* Graphs with hubs are not matched if the balance is much rougher. */
#define TOLERANCE 0.01
#define MOST_SWEEPS 30
#define LARGEST_SCALE 1e6F

/* A constant off the diagonal adds the same to every solution. */
static SparseRows rows_of(Canvas *canvas, const void *matrix, int64_t background)
{
    const Model *model = canvas->model;
    size_t n = (size_t)model->n, count = 0, room = n;
    SparseRows rows = {model->n, g_new0(size_t, n + 1), g_new(Entry, room)};
    for (int32_t i = 0; i < model->n && !canvas_should_stop(canvas, 8 * n); i++) {
        if (count + n > room)
            rows.entries = g_renew(Entry, rows.entries, room = MIN(2 * room, n * n));
        for (int32_t j = 0; j < model->n; j++) {
            int64_t entry = model_entry(model, matrix, i, j) - background;
            if (entry != 0 && i != j)
                rows.entries[count++] = (Entry){j, (float)entry};
        }
        rows.starts[i + 1] = count;
    }
    return rows;
}

static float largest_entry(const SparseRows *rows)
{
    float largest = 1;
    for (size_t i = 0; i < rows->starts[rows->rows]; i++)
        largest = MAX(largest, fabsf(rows->entries[i].value));
    return largest;
}

static void divide_entries(SparseRows *rows, float divisor)
{
    for (size_t i = 0; i < rows->starts[rows->rows]; i++)
        rows->entries[i].value /= divisor;
}

/* Returns the largest size of a cost. Forbidden placements are left to the assigner's bars. */
static float take_linear(Relaxation *relaxation)
{
    Canvas *canvas = relaxation->canvas;
    const Model *model = canvas->model;
    float largest = 0;
    relaxation->linear = canvas_matrix(canvas);
    for (int32_t i = 0; i < canvas->n; i++)
        for (int32_t k = 0; k < canvas->n; k++) {
            float cost =
                model_forbids(model, i, k) ? 0 : (float)model_entry(model, model->linear, i, k);
            canvas_row(canvas, relaxation->linear, i)[k] = cost;
            largest = MAX(largest, fabsf(cost));
        }
    return largest;
}

static void take_model(Relaxation *relaxation)
{
    Canvas *canvas = relaxation->canvas;
    const Model *model = canvas->model;
    for (int32_t t = 0; t < model->terms; t++) {
        relaxation->flow[t] = rows_of(canvas, model->flow[t], model->flows.background);
        relaxation->distance[t] = rows_of(canvas, model->distance[t], model->distances.background);
    }
    float distance_unit = largest_entry(&relaxation->distance[0]);
    float unit = largest_entry(&relaxation->flow[0]) * distance_unit;
    if (model->linear) {
        unit = fmaxf(unit, take_linear(relaxation));
        canvas->reals->mix(relaxation->linear, 1 / unit, relaxation->linear, 0,
                           canvas_area(canvas));
    }
    for (int32_t t = 0; t < model->terms; t++) {
        divide_entries(&relaxation->flow[t], unit / distance_unit);
        divide_entries(&relaxation->distance[t], distance_unit);
    }
}

static void scatter_shares(Relaxation *relaxation)
{
    Canvas *canvas = relaxation->canvas;
    float *weights = relaxation->scratch[0];
    for (int32_t i = 0; i < canvas->n && !canvas_should_stop(canvas, 8 * canvas->width); i++)
        for (int32_t k = 0; k < canvas->n; k++) {
            float weight = (float)(1 + NOISE * (2 * grasp_random_unit(canvas->step->random) - 1));
            canvas_row(canvas, weights, i)[k] = model_forbids(canvas->model, i, k) ? 0 : weight;
        }
    relaxation_approach(relaxation, weights, 1);
}

Relaxation relaxation_new(Canvas *canvas)
{
    Relaxation relaxation = {.canvas = canvas, .assigner = assigner_new(canvas)};
    relaxation.shares = canvas_matrix(canvas);
    relaxation.scratch[0] = canvas_matrix(canvas);
    relaxation.scratch[1] = canvas_matrix(canvas);
    relaxation.ones = canvas_row_of(canvas, 1);
    relaxation.scales = canvas_rows(canvas, 1);
    relaxation.sums = canvas_rows(canvas, 1);
    take_model(&relaxation);
    scatter_shares(&relaxation);
    return relaxation;
}

void relaxation_clear(Relaxation *relaxation)
{
    for (int32_t t = 0; t < MOST_TERMS; t++) {
        g_free(relaxation->flow[t].starts);
        g_free(relaxation->flow[t].entries);
        g_free(relaxation->distance[t].starts);
        g_free(relaxation->distance[t].entries);
    }
}

static void multiply(Canvas *canvas, float *sum, const SparseRows *left, const float *right,
                     gboolean replace)
{
    size_t work = (left->starts[left->rows] / REAL_GROUP + (size_t)left->rows) * COLUMNS_AT_ONCE;
    for (size_t k = 0; k < canvas->width && !canvas_should_stop(canvas, work); k += COLUMNS_AT_ONCE)
        canvas->reals->multiply(sum + k, left, right + k, canvas->stride,
                                MIN(canvas->width - k, COLUMNS_AT_ONCE), replace);
}

/* flow X distance' = (distance (flow X)')', so both products are of a sparse matrix with rows. */
void relaxation_multiply(Relaxation *relaxation, float *product, const float *shares)
{
    Canvas *canvas = relaxation->canvas;
    float *half = relaxation->scratch[0], *turned = relaxation->scratch[1];
    for (int32_t t = 0; t < canvas->model->terms && !canvas->stopped; t++) {
        multiply(canvas, half, &relaxation->flow[t], shares, TRUE);
        canvas->reals->transpose(product, half, canvas->stride, canvas->width);
        multiply(canvas, turned, &relaxation->distance[t], product, t == 0);
    }
    if (!canvas->stopped)
        canvas->reals->transpose(product, turned, canvas->stride, canvas->width);
}

/* Returns how far the sum of a column was from 1, on average. */
static float balance_columns(Relaxation *relaxation, float *weights)
{
    const Canvas *canvas = relaxation->canvas;
    float *scales = relaxation->scales, *sums = relaxation->sums;
    memset(sums, 0, canvas->width * sizeof *sums);
    for (int32_t i = 0; i < canvas->n; i++) {
        const float *row = canvas_row(canvas, weights, i);
        canvas->reals->mix(sums, 1, row, 1 / canvas->reals->dot(row, scales, canvas->width),
                           canvas->width);
    }
    float error = 0;
    for (int32_t k = 0; k < canvas->n; k++) {
        error += fabsf(sums[k] * scales[k] - 1);
        scales[k] = 1 / CLAMP(sums[k], 1 / LARGEST_SCALE, LARGEST_SCALE);
    }
    return error / (float)canvas->n;
}

void relaxation_approach(Relaxation *relaxation, float *weights, float pace)
{
    Canvas *canvas = relaxation->canvas;
    memcpy(relaxation->scales, relaxation->ones, canvas->width * sizeof(float));
    for (int32_t sweep = 0; sweep < MOST_SWEEPS; sweep++)
        if (canvas_should_stop(canvas, canvas_area(canvas)) ||
            balance_columns(relaxation, weights) < TOLERANCE)
            break;
    for (int32_t i = 0; i < canvas->n && !canvas->stopped; i++) {
        const float *row = canvas_row(canvas, weights, i);
        float sum = canvas->reals->dot(row, relaxation->scales, canvas->width);
        canvas->reals->mix_weighted(canvas_row(canvas, relaxation->shares, i), 1 - pace, row,
                                    pace / sum, relaxation->scales, canvas->width);
    }
}

void relaxation_deliver(Relaxation *relaxation)
{
    Canvas *canvas = relaxation->canvas;
    canvas->reals->mix(relaxation->shares, -1, relaxation->shares, 0, canvas_area(canvas));
    assign_afresh(&relaxation->assigner, relaxation->shares);
    canvas_deliver(canvas, relaxation->assigner.place);
}

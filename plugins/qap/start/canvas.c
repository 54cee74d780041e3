#include "start/canvas.h"

/* Rows a multiple of this apart would all fall in a few sets of the cache. */
#define ALIASING_FLOATS 64

Canvas canvas_open(GraspStep *step)
{
    Workspace *workspace = step->workspace;
    int32_t n = workspace->model->n;
    size_t width = ((size_t)n + REAL_GROUP - 1) / REAL_GROUP * REAL_GROUP;
    return (Canvas){.step = step,
                    .workspace = workspace,
                    .model = workspace->model,
                    .reals = reals_for(workspace->kernel),
                    .n = n,
                    .width = width,
                    .stride = width + (width % ALIASING_FLOATS == 0 ? REAL_GROUP : 0),
                    .memory = g_ptr_array_new_with_free_func(g_aligned_free)};
}

void canvas_close(Canvas *canvas)
{
    g_ptr_array_unref(canvas->memory);
}

float *canvas_rows(Canvas *canvas, size_t count)
{
    float *rows = g_aligned_alloc0(count * canvas->stride, sizeof(float), MODEL_ALIGNMENT);
    g_ptr_array_add(canvas->memory, rows);
    return rows;
}

float *canvas_matrix(Canvas *canvas)
{
    return canvas_rows(canvas, canvas->width);
}

float *canvas_row_of(Canvas *canvas, float value)
{
    float *row = canvas_rows(canvas, 1);
    for (int32_t i = 0; i < canvas->n; i++)
        row[i] = value;
    return row;
}

double canvas_inner(const Canvas *canvas, float *first, float *second)
{
    double sum = 0;
    for (int32_t i = 0; i < canvas->n; i++)
        sum += canvas->reals->dot(canvas_row(canvas, first, i), canvas_row(canvas, second, i),
                                  canvas->width);
    return sum;
}

gboolean canvas_should_stop(Canvas *canvas, size_t entries)
{
    if (!canvas->stopped)
        canvas->stopped = workspace_should_stop(canvas->workspace, canvas->step, (int64_t)entries);
    return canvas->stopped;
}

void canvas_deliver(const Canvas *canvas, const int32_t *place)
{
    const Qap *qap = canvas->workspace->qap;
    model_export(canvas->model, place, canvas->step->solution);
    qap_repair(qap, canvas->step->solution);
    canvas->step->cost = qap_cost(qap, canvas->step->solution);
}

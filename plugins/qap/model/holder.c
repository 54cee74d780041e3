#include "model/holder.h"

#include "model/source.h"

#include <pthread.h>
#include <stdatomic.h>

struct QapModel {
    pthread_mutex_t lock;
    Model *_Atomic model;
};

static void model_free(Model *model)
{
    for (int32_t term = 0; term < model->terms; term++) {
        g_aligned_free(model->flow[term]);
        g_aligned_free(model->distance[term]);
        g_aligned_free(model->paired_flow[term]);
        g_aligned_free(model->paired_distance[term]);
    }
    g_aligned_free(model->linear);
    g_aligned_free(model->linear_by_location);
    twins_clear(&model->twins);
    symmetries_clear(&model->symmetries);
    pair_order_clear(&model->pairs);
    g_aligned_free(model);
}

/* Two lists of cells and a third to sort them; for each term two matrices and their paired rows;
 * and the linear costs both ways. */
static double model_bytes(const Model *model)
{
    double n = model->n, matrix = n * (double)(model->stride * model->lane_size);
    return 3 * n * n * sizeof(uint32_t) + (3 * model->terms + 2) * matrix;
}

/* All threads read it, and it lies on the heap of the first. So it takes whole cache lines. */
static Model *model_new(const Qap *qap, GError **error)
{
    Model *model =
        g_aligned_alloc0(sizeof *model / MODEL_ALIGNMENT + 1, MODEL_ALIGNMENT, MODEL_ALIGNMENT);
    model->n = qap->matrices.n;
    Source source = model_choose_form(model, qap);
    if (!grasp_memory_check(model_bytes(model), "the search's copy of the instance", error)) {
        model_free(model);
        return NULL;
    }
    model->pairs = pair_order_new(qap);
    model_fill_matrices(model, &source);
    model->flows = profile_of(model_lanes(model, model->flow[0]));
    model->distances = profile_of(model_lanes(model, model->distance[0]));
    model->symmetries =
        symmetries_find(model_lanes(model, model->distance[0]), model->linear != NULL);
    model->work = work_of((WorkLoad){.n = model->n,
                                     .flowing = model->flowing,
                                     .terms = model->terms,
                                     .lane_size = model->lane_size,
                                     .swaps = model->twins.swaps,
                                     .zero_share = source.flows.zero_share,
                                     .sparse = model->sparse});
    return model;
}

QapModel *model_holder_new(void)
{
    QapModel *holder = g_new0(QapModel, 1);
    pthread_mutex_init(&holder->lock, NULL);
    return holder;
}

void model_holder_free(QapModel *holder)
{
    if (holder->model)
        model_free(holder->model);
    pthread_mutex_destroy(&holder->lock);
    g_free(holder);
}

const Model *model_try(const Qap *qap, GError **error)
{
    QapModel *holder = qap->model;
    if (!holder->model) {
        pthread_mutex_lock(&holder->lock);
        if (!holder->model)
            holder->model = model_new(qap, error);
        pthread_mutex_unlock(&holder->lock);
    }
    return holder->model;
}

const Model *model_of(const Qap *qap)
{
    return model_try(qap, NULL);
}

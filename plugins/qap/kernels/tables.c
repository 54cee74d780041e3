#include "kernels/kernels.h"

const Kernels *kernels_for(const Model *model, GraspKernel kernel)
{
    static const Kernels *const all[][3] = {
        {&kernels_portable_16, &kernels_portable_32, &kernels_portable_64},
#ifdef __x86_64__
        {&kernels_avx2_16, &kernels_avx2_32, &kernels_avx2_64},
        {&kernels_avx512_16, &kernels_avx512_32, &kernels_avx512_64},
#endif
    };
    return all[MIN((size_t)kernel, G_N_ELEMENTS(all) - 1)][model->lane_size / 4];
}

/* A strip has a vector for each facility past the twins of its first one. */
static size_t lay_out_strips(Tables *tables)
{
    const Model *model = tables->model;
    ptrdiff_t width = tables->kernels->width, size = 0;
    for (ptrdiff_t left = 0; left < model->n; left += width) {
        ptrdiff_t top = model->twins.end[left];
        for (ptrdiff_t i = left; i < MIN(left + width, model->n); i++)
            tables->strip_start[i] = size - top * width + i - left;
        size += (model->n - top) * width;
    }
    return (size_t)size;
}

void tables_init(Tables *tables, const Model *model, const Kernels *kernels)
{
    size_t n = (size_t)model->n;
    *tables = (Tables){.model = model,
                       .kernels = kernels,
                       .place = g_new0(int32_t, model->stride),
                       .prices = model_new_lanes(model, n * model->stride),
                       .own_prices = model_new_lanes(model, model->stride),
                       .strip_start = g_new(ptrdiff_t, n),
                       .masks = g_new(void *, n),
                       .prefixes =
                           model_new_lanes(model, (size_t)kernels->width * (size_t)kernels->width),
                       .scratch = model_new_lanes(model, SCRATCH_ROWS * model->stride),
                       .every = g_new(int32_t, 2 * n),
                       .some = g_new(int32_t, n),
                       .occupant = g_new0(int32_t, model->stride)};
    tables->delta_count = lay_out_strips(tables);
    tables->deltas = model_new_lanes(model, tables->delta_count);
    for (int32_t term = 0; term < MOST_TERMS; term++) {
        tables->flow_change[term] = model_new_lanes(model, model->stride);
        tables->distance_change[term] = model_new_lanes(model, model->stride);
    }
    for (int32_t i = 0; i < model->n; i++)
        tables->every[i] = tables->every[2 * model->n - 1 - i] = i;
    for (int32_t j = 0; j < model->n; j++)
        tables->masks[j] =
            (char *)tables->prefixes +
            (size_t)(model->twins.begin[j] % kernels->width * kernels->width) * model->lane_size;
    for (int32_t k = 0; k < kernels->width; k++)
        for (int32_t i = 0; i < k; i++)
            model_set_entry(model, tables->prefixes, 0, k * kernels->width + i, -1);
}

void tables_clear(Tables *tables)
{
    for (int32_t term = 0; term < MOST_TERMS; term++) {
        g_aligned_free(tables->flow_change[term]);
        g_aligned_free(tables->distance_change[term]);
    }
    g_aligned_free(tables->prices);
    g_aligned_free(tables->own_prices);
    g_aligned_free(tables->deltas);
    g_aligned_free(tables->prefixes);
    g_aligned_free(tables->scratch);
    g_free(tables->place);
    g_free(tables->strip_start);
    g_free(tables->masks);
    g_free(tables->every);
    g_free(tables->some);
    g_free(tables->occupant);
}

/* Writes an instance's matrices in the model's lanes. */
#include "model/source.h"

static void *new_matrix(const Model *model)
{
    return model_new_lanes(model, (size_t)model->n * model->stride);
}

/* `order` gives the item of each row and column, or is NULL. */
static void fill_side(const Model *model, void **terms, const Side *side, const int32_t *order,
                      int64_t unit)
{
    for (int32_t term = 0; term < model->terms; term++)
        terms[term] = new_matrix(model);
    for (int32_t i = 0; i < model->n; i++)
        for (int32_t j = 0; j < model->n; j++) {
            int64_t entry = side_entry(side, order ? order[i] : i, order ? order[j] : j);
            entry = unit == 1 ? entry : entry / unit;
            model_set_entry(model, terms[0], i, j, entry);
            if (model->terms == 2)
                model_set_entry(model, terms[1], j, i, entry);
        }
}

static void fill_linear(Model *model, const Source *source)
{
    const uint8_t *forbidden = source->matrices->forbidden;
    if (source->linear_divisor == 0 && !forbidden) {
        model->linear_by_location = model_new_lanes(model, model->stride);
        return;
    }
    model->linear = new_matrix(model);
    model->linear_by_location = new_matrix(model);
    for (int32_t i = 0; i < model->n; i++)
        for (int32_t k = 0; k < model->n; k++) {
            int32_t facility = model->twins.item[i];
            gboolean barred = forbidden && forbidden[cell_of(source, facility, k)];
            int64_t cost =
                linear_cost(source, facility, k) / model->unit + (barred ? model->penalty : 0);
            model_set_entry(model, model->linear, i, k, cost);
            model_set_entry(model, model->linear_by_location, k, i, cost);
        }
}

static int32_t count_flowing(const Model *model)
{
    for (int32_t i = model->n - 1; i >= 0; i--)
        for (int32_t j = 0; j < model->n; j++)
            if (model_entry(model, model->flow[0], i, j) ||
                model_entry(model, model->flow[0], j, i))
                return i + 1;
    return 0;
}

/* In lanes of 16 bits, x86 takes the halves of one factor to have no sign. */
static gboolean rows_pair_up(const Model *model, const Source *source)
{
    int64_t ends[] = {source->flows.least / source->flow_unit,
                      source->flows.most / source->flow_unit};
    int64_t least = MIN(MIN(ends[0], ends[1]), source->distances.least / source->distance_unit);
    int64_t most = MAX(MAX(ends[0], ends[1]),
                       (source->distances.most - source->distances.least) / source->distance_unit);
    if (model->lane_size == 2)
        return least == 0 && most <= INT8_MAX;
    return model->lane_size == 4 && MAX(most, -least) <= INT16_MAX;
}

static void *pair_rows(const Model *model, const void *matrix)
{
    void *paired = model_new_lanes(model, (size_t)(model->n + 1) / 2 * model->stride);
    int64_t half = (int64_t)1 << (4 * model->lane_size);
    for (int32_t i = 0; i < model->n; i += 2)
        for (int32_t j = 0; j < model->n; j++) {
            int64_t high = i + 1 < model->n ? model_entry(model, matrix, i + 1, j) : 0;
            model_set_entry(model, paired, i / 2, j,
                            high * half + (model_entry(model, matrix, i, j) & (half - 1)));
        }
    return paired;
}

void model_fill_matrices(Model *model, const Source *source)
{
    fill_side(model, model->flow, &source->flow, model->twins.item, source->flow_unit);
    fill_side(model, model->distance, &source->distance, NULL, source->distance_unit);
    fill_linear(model, source);
    model->flowing = count_flowing(model);
    for (int32_t term = 0; term < model->terms && rows_pair_up(model, source); term++) {
        model->paired_flow[term] = pair_rows(model, model->flow[term]);
        model->paired_distance[term] = pair_rows(model, model->distance[term]);
    }
}

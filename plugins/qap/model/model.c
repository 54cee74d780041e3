#include "model/model.h"

void model_import(const Model *model, const int32_t *solution, int32_t *place)
{
    for (int32_t i = 0; i < model->n; i++) {
        if (model->inverted)
            place[model->twins.position[solution[i]]] = i;
        else
            place[model->twins.position[i]] = solution[i];
    }
}

void model_export(const Model *model, const int32_t *place, int32_t *solution)
{
    for (int32_t i = 0; i < model->n; i++) {
        if (model->inverted)
            solution[place[i]] = model->twins.item[i];
        else
            solution[model->twins.item[i]] = place[i];
    }
}

void *model_new_lanes(const Model *model, size_t count)
{
    return g_aligned_alloc0(MAX(count, 1), model->lane_size, MODEL_ALIGNMENT);
}

void model_set_entry(const Model *model, void *matrix, int32_t row, int32_t column, int64_t entry)
{
    size_t index = (size_t)row * model->stride + (size_t)column;
    if (model->lane_size == 2)
        ((int16_t *)matrix)[index] = (int16_t)entry;
    else if (model->lane_size == 4)
        ((int32_t *)matrix)[index] = (int32_t)entry;
    else
        ((int64_t *)matrix)[index] = entry;
}

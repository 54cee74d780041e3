#include "start/coarse.h"

#include <math.h>

/* The largest flow and the largest distance, once they are whole numbers again. */
#define RESOLUTION 2000
#define MOST_LINEAR 1e9

/* Sums over the pairs of blocks. */
static double *sums_of(const Model *model, const void *matrix, const Level *level,
                       const int32_t *items)
{
    size_t count = (size_t)level->count;
    double *sums = g_new0(double, count *count);
    for (int32_t seat = 0; seat < model->n; seat++) {
        double *row = sums + (size_t)level_block_at(level, seat) * count;
        for (int32_t block = 0; block < level->count; block++)
            for (int32_t other = level->starts[block]; other < level->starts[block + 1]; other++)
                row[block] += (double)model_entry(model, matrix, items[seat], items[other]);
    }
    return sums;
}

static void take_means(double *sums, const Level *level)
{
    for (int32_t one = 0; one < level->count; one++)
        for (int32_t other = 0; other < level->count; other++)
            *sums++ /= MAX(level_size(level, one) * (level_size(level, other) - (one == other)), 1);
}

/* With one term the model counts each pair once, where a QAP counts it both ways. */
static void sum_placements(const Model *model, const Level *level, const Seating *seating,
                           double *linear, uint8_t *forbidden)
{
    for (int32_t one = 0; one < level->count; one++)
        for (int32_t other = 0; other < level->count; other++, linear++, forbidden++) {
            *forbidden = level_size(level, one) != level_size(level, other);
            for (int32_t i = 0; model->linear && !*forbidden && i < level_size(level, one); i++) {
                int32_t facility = seating->facilities[level->starts[one] + i];
                int32_t location = seating->locations[level->starts[other] + i];
                *forbidden = model_forbids(model, facility, location) && one != other;
                if (!model_forbids(model, facility, location))
                    *linear += 2.0 / model->terms *
                               (double)model_entry(model, model->linear, facility, location);
            }
        }
}

static double largest_of(const double *entries, size_t count)
{
    double largest = 1e-9;
    for (size_t i = 0; i < count; i++)
        largest = MAX(largest, fabs(entries[i]));
    return largest;
}

static int64_t *whole_numbers(const double *entries, size_t count, double unit)
{
    int64_t *whole = g_new(int64_t, count);
    for (size_t i = 0; i < count; i++)
        whole[i] = (int64_t)round(entries[i] / unit);
    return whole;
}

Qap *coarse_new(const Model *model, const Level *level, const Seating *seating)
{
    size_t area = (size_t)level->count * (size_t)level->count;
    g_autofree double *flows = sums_of(model, model->flow[0], level, seating->facilities);
    g_autofree double *distances = sums_of(model, model->distance[0], level, seating->locations);
    g_autofree double *linear = g_new0(double, area);
    uint8_t *forbidden = g_new(uint8_t, area);
    take_means(distances, level);
    sum_placements(model, level, seating, linear, forbidden);

    double distance_unit = largest_of(distances, area) / RESOLUTION;
    double unit = fmax(largest_of(flows, area) / RESOLUTION * distance_unit,
                       largest_of(linear, area) / MOST_LINEAR);
    Qap *coarse = g_new0(Qap, 1);
    coarse->matrices = (QapMatrices){.n = level->count,
                                     .flow = whole_numbers(flows, area, unit / distance_unit),
                                     .distance = whole_numbers(distances, area, distance_unit),
                                     .linear = whole_numbers(linear, area, unit),
                                     .forbidden = forbidden,
                                     .divisor = 1};
    coarse->sense = GRASP_MINIMIZE;
    coarse->model = model_holder_new();
    return coarse;
}

void coarse_free(Qap *coarse)
{
    model_holder_free(coarse->model);
    qap_free(coarse);
}

#include "search/elite_pool.h"

#include "core/instance.h"

void elite_pool_init(ElitePool *pool, const GraspInstance *instance, const Survey *survey,
                     int32_t capacity)
{
    *pool = (ElitePool){.instance = instance,
                        .survey = survey,
                        .capacity = capacity,
                        .elites = g_new(Elite, (size_t)capacity),
                        .near = g_new(gboolean, (size_t)capacity)};
}

static void drop(ElitePool *pool, int32_t index)
{
    g_free(pool->elites[index].solution);
    pool->elites[index] = pool->elites[--pool->count];
}

void elite_pool_clear(ElitePool *pool)
{
    while (pool->count > 0)
        drop(pool, 0);
    g_clear_pointer(&pool->elites, g_free);
    g_clear_pointer(&pool->near, g_free);
}

static int32_t distance(const ElitePool *pool, const int32_t *first, const int32_t *second)
{
    return survey_distance(pool->survey, pool->instance, first, second);
}

static int32_t worst_of(const ElitePool *pool)
{
    int32_t worst = 0;
    for (int32_t i = 1; i < pool->count; i++)
        if (pool->elites[i].score > pool->elites[worst].score)
            worst = i;
    return worst;
}

Offer elite_pool_offer(ElitePool *pool, const int32_t *solution, double score, double radius)
{
    if (pool->count == pool->capacity && score > pool->elites[worst_of(pool)].score)
        return OFFER_TOO_POOR;
    for (int32_t i = 0; i < pool->count; i++) {
        pool->near[i] = distance(pool, solution, pool->elites[i].solution) <= radius;
        if (pool->near[i] && pool->elites[i].score <= score)
            return OFFER_TOO_NEAR;
    }
    for (int32_t i = pool->count - 1; i >= 0; i--)
        if (pool->near[i])
            drop(pool, i);
    if (pool->count == pool->capacity)
        drop(pool, worst_of(pool));
    size_t size = (size_t)pool->instance->shape.length * sizeof *solution;
    pool->elites[pool->count++] = (Elite){score, g_memdup2(solution, size)};
    return OFFER_TAKEN;
}

double elite_pool_spread(const ElitePool *pool)
{
    double sum = 0;
    for (int32_t i = 1; i < pool->count; i++)
        sum += distance(pool, pool->elites[i - 1].solution, pool->elites[i].solution);
    return sum / (pool->count - 1);
}

const Elite *elite_pool_draw(const ElitePool *pool, const Elite *other, GraspRandom *random)
{
    if (!other)
        return &pool->elites[grasp_random_below(random, pool->count)];
    const Elite *drawn = &pool->elites[grasp_random_below(random, pool->count - 1)];
    return drawn < other ? drawn : drawn + 1;
}

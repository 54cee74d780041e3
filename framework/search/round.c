#include "search/round.h"

#include <math.h>

/* As a share of the distance between the first elites. */
#define FIRST_RADIUS 0.8
/* A round ends when this share of its span has brought no gain. */
#define PATIENCE 0.16

void round_init(Round *round, uint64_t number, RoundSize size, const GraspInstance *instance,
                const Survey *survey)
{
    *round = (Round){.number = number, .size = size, .best_score = INFINITY};
    elite_pool_init(&round->pool, instance, survey, size.elites);
}

void round_clear(Round *round)
{
    elite_pool_clear(&round->pool);
}

static double radius_of(const Round *round)
{
    return round->first_radius * fmax(1 - (double)round->offers / (double)round->size.span, 0);
}

Offer round_offer(Round *round, const int32_t *solution, double score)
{
    ElitePool *pool = &round->pool;
    round->offers++;
    if (score < round->best_score) {
        round->best_score = score;
        round->last_gain = round->offers;
    }
    if (!solution || !isfinite(score))
        return OFFER_TOO_POOR;
    Offer offer = elite_pool_offer(pool, solution, score, radius_of(round));
    if (round->first_radius == 0 && pool->count == pool->capacity)
        round->first_radius = FIRST_RADIUS * elite_pool_spread(pool);
    return offer;
}

gboolean round_is_stagnant(const Round *round)
{
    return round->offers >= round->size.span &&
           (double)(round->offers - round->last_gain) >= PATIENCE * (double)round->size.span;
}

/* The best solutions met, kept apart from each other. */
#ifndef SEARCH_ELITE_POOL_H
#define SEARCH_ELITE_POOL_H

#include "builtin/survey/survey.h"

typedef struct {
    double score;
    int32_t *solution;
} Elite;

typedef struct {
    const GraspInstance *instance;
    const Survey *survey; /* says how unlike two solutions are */
    int32_t capacity, count;
    Elite *elites;
    gboolean *near; /* scratch, one for each elite */
} ElitePool;

typedef enum {
    OFFER_TAKEN,
    OFFER_TOO_POOR, /* the pool is full of better ones */
    OFFER_TOO_NEAR, /* to an elite that is at least as good */
} Offer;

void elite_pool_init(ElitePool *pool, const GraspInstance *instance, const Survey *survey,
                     int32_t capacity);
void elite_pool_clear(ElitePool *pool);

/* A solution that is taken is copied. It replaces the elites within `radius` of it, or else the
 * worst one of a full pool. */
Offer elite_pool_offer(ElitePool *pool, const int32_t *solution, double score, double radius);

/* The mean distance from each elite to the next, for a pool of two or more. */
double elite_pool_spread(const ElitePool *pool);

/* Any elite but `other`, which may be NULL. */
const Elite *elite_pool_draw(const ElitePool *pool, const Elite *other, GraspRandom *random);

#endif

/* A round: the search from one restart to the next.
 *
 * It fills an empty pool with starts, and then relinks while the radius that keeps elites apart
 * shrinks to nothing. */
#ifndef SEARCH_ROUND_H
#define SEARCH_ROUND_H

#include "search/elite_pool.h"
#include "search/schedule.h"

typedef struct {
    uint64_t number; /* from 0 */
    RoundSize size;
    uint64_t offers, last_gain;
    double best_score;
    double first_radius;
    ElitePool pool;
} Round;

void round_init(Round *round, uint64_t number, RoundSize size, const GraspInstance *instance,
                const Survey *survey);
void round_clear(Round *round);

/* `solution` is NULL in a run that keeps no elites. */
Offer round_offer(Round *round, const int32_t *solution, double score);

/* Whether it has run its span, and has not gained for a while. */
gboolean round_is_stagnant(const Round *round);

#endif

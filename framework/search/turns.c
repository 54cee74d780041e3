#include "search/turns.h"

/* The one that gained last does this many times the work of the other. */
#define FAVOUR 3

/* A round's shortest search is this many times the geometric mean of the shortest of all and the
 * work after which the climb stalled. */
#define LENGTH_AFTER_CLIMB 1.5

void turns_init(Turns *turns, const GraspInstance *instance, const Survey *survey,
                unsigned searches)
{
    *turns = (Turns){.is_climbing = TRUE,
                     .is_endless = (survey->traits & GRASP_TRAIT_FEWEST_LABELS) != 0};
    climb_init(&turns->climb, instance, survey, searches);
}

void turns_clear(Turns *turns)
{
    climb_clear(&turns->climb);
}

void turns_learn_from_climb(Turns *turns, const Iteration *iteration)
{
    Climb *climb = &turns->climb;
    if (!climb->has_begun) {
        climb_offer(climb, iteration->solution, iteration->outcome.standing);
        return;
    }
    double before = climb->work;
    gboolean has_gained = climb_learn(climb, iteration);
    if (turns->round_work > 0) {
        turns->climb_gained_last |= has_gained;
        turns->credit -= climb->work - before;
    }
    if (climb_is_between_legs(climb) && !turns->is_endless)
        turns->is_climbing = turns->round_work > 0 ? turns->credit > 0 : !climb_has_stalled(climb);
}

void turns_learn_from_round(Turns *turns, const Iteration *iteration)
{
    if (!turns->climb.has_begun)
        return;
    if (climb_offer(&turns->climb, iteration->solution, iteration->outcome.standing))
        turns->climb_gained_last = FALSE;
    double work = iteration->outcome.ticks + 1;
    turns->round_work += work;
    turns->credit += turns->climb_gained_last ? FAVOUR * work : work / FAVOUR;
    turns->is_climbing |= turns->credit > climb_next_work(&turns->climb) / 2;
}

double turns_advise(const Turns *turns, Tactics *tactics)
{
    const Climb *climb = &turns->climb;
    const Race *race = &climb->race;
    const Entrant *champion = &race->entrants[race->champion];
    tactics_init(tactics, 0);
    Errand cooler = champion->errand;
    cooler.reach /= 3;
    tactics_add(tactics, champion->errand, FALSE);
    if (cooler.search != SEARCH_TABU) {
        tactics_add(tactics, cooler, TRUE);
        tactics_add(tactics, cooler, FALSE);
    }
    for (const Entrant *other = race->entrants; other < race->entrants + race->count; other++)
        if (other != champion && other->rests == 0)
            tactics_add(tactics, other->errand, FALSE);
    return climb->unit * MAX(1, LENGTH_AFTER_CLIMB * sqrt(climb->gain_work / climb->unit));
}

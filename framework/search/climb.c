#include "search/climb.h"

#include "core/instance.h"

#include <string.h>

/* A leg does this share of the work so far. */
#define GROWTH 0.4
#define UNITS_IN_STRETCH 4
#define FEWEST_STRETCHES 4

#define STALL_FACTOR 3
#define UNITS_BEFORE_STALL 24

/* A leg that gains while it is still hot, or only comes back to where it started, could have
 * strayed further. One that never gets back down has strayed too far, and so has an annealing that
 * gains only at its very end. */
#define HEAT_AFTER_EARLY_GAIN 1.4
#define HEAT_AFTER_GAIN 1.05
#define HEAT_AFTER_LATE_GAIN 0.85
#define HEAT_AFTER_RETURN 1.6
#define HEAT_AFTER_LOSS 0.75
#define HEAT_AFTER_LOST_RACE 0.4

void climb_init(Climb *climb, const GraspInstance *instance, const Survey *survey,
                unsigned searches)
{
    size_t length = (size_t)instance->shape.length;
    *climb = (Climb){.length = instance->shape.length,
                     .unit = builtin_search_work(instance, survey),
                     .lead.solution = g_new(int32_t, length),
                     .origin.solution = g_new(int32_t, length),
                     .next_origin.solution = g_new(int32_t, length),
                     .current = g_new(int32_t, length),
                     .trail = g_new(int32_t, length),
                     .walker = GRASP_UNSET};
    race_init(&climb->race, instance, survey, searches, climb->unit);
}

void climb_clear(Climb *climb)
{
    race_clear(&climb->race);
    g_free(climb->lead.solution);
    g_free(climb->origin.solution);
    g_free(climb->next_origin.solution);
    g_free(climb->current);
    g_free(climb->trail);
}

static void copy_solution(const Climb *climb, int32_t *to, const int32_t *from)
{
    memcpy(to, from, (size_t)climb->length * sizeof *to);
}

static void move_point(const Climb *climb, Point *point, const int32_t *solution, Standing standing)
{
    copy_solution(climb, point->solution, solution);
    point->standing = standing;
}

/* An equal solution is taken too, so that the lead drifts across a plateau. */
gboolean climb_offer(Climb *climb, const int32_t *solution, Standing standing)
{
    gboolean is_better = !climb->has_begun || standing_is_better(standing, climb->lead.standing);
    if (is_better || !standing_is_better(climb->lead.standing, standing))
        move_point(climb, &climb->lead, solution, standing);
    if (!climb->has_begun) {
        move_point(climb, &climb->origin, solution, standing);
        move_point(climb, &climb->next_origin, solution, standing);
    }
    /* A gain that the walker did not make is worth going on from. */
    if (is_better && (climb_is_between_legs(climb) || climb->leg.is_race))
        climb->walker = GRASP_UNSET;
    climb->has_begun = TRUE;
    return is_better;
}

/* A challenger measures its heat anew, and starts from the champion's weight if it has none. */
static void ready_challenger(Race *race)
{
    const Errand *champion = &race->entrants[race->champion].errand;
    Lessons *lessons = &race->entrants[race->runner].errand.lessons;
    lessons->heat = 0;
    if (lessons->weight == 0 && !champion->is_strict)
        lessons->weight = champion->lessons.weight;
}

static void begin_leg(Climb *climb)
{
    Race *race = &climb->race;
    race_call(race, climb->work);
    gboolean is_race = race_is_on(race);
    const Point *start = is_race ? &climb->origin : &climb->lead;
    double work = is_race ? race->work : climb_next_work(climb);
    double stretches = work / (UNITS_IN_STRETCH * climb->unit);
    climb->leg = (Leg){.entrant = is_race ? race->runner : race->champion,
                       .is_race = is_race,
                       .stretches = is_race && stretches < 1
                                        ? 1
                                        : (int32_t)CLAMP(ceil(stretches), FEWEST_STRETCHES, 1e9),
                       .work = work,
                       .start = start->standing,
                       .best = WORST_STANDING,
                       .early = WORST_STANDING,
                       .middle = WORST_STANDING,
                       .settled = WORST_STANDING};
    if (climb->leg.entrant != race->champion)
        ready_challenger(race);
    /* Tabu search does not cool: to send it back to the lead would tie it to one valley. */
    gboolean walks_on = !is_race && climb->walker == race->champion;
    copy_solution(climb, climb->current, walks_on ? climb->trail : start->solution);
}

void climb_plan(Climb *climb, Iteration *iteration)
{
    if (climb_is_between_legs(climb))
        begin_leg(climb);
    const Leg *leg = &climb->leg;
    Errand *errand = &iteration->plan.errand;
    iteration->plan.origin = ORIGIN_CLIMB;
    iteration->plan.length = 1;
    *errand = climb->race.entrants[leg->entrant].errand;
    errand->work = work_of(leg->work / leg->stretches);
    errand->from = (double)leg->done / leg->stretches;
    errand->to = (leg->done + 1.0) / leg->stretches;
    errand->end = iteration->guide;
    copy_solution(climb, iteration->solution, climb->current);
}

static double heating(const Leg *leg, Search search)
{
    if (standing_is_better(leg->start, leg->settled))
        return leg->is_race && search == SEARCH_ANNEAL ? HEAT_AFTER_LOST_RACE : HEAT_AFTER_LOSS;
    if (!standing_is_better(leg->settled, leg->start))
        return HEAT_AFTER_RETURN;
    if (search == SEARCH_TABU)
        return 1;
    if (standing_is_better(leg->early, leg->start))
        return HEAT_AFTER_EARLY_GAIN;
    gboolean is_late = search == SEARCH_ANNEAL && !standing_is_better(leg->middle, leg->start);
    return is_late ? HEAT_AFTER_LATE_GAIN : HEAT_AFTER_GAIN;
}

static void end_leg(Climb *climb)
{
    const Leg *leg = &climb->leg;
    Entrant *entrant = &climb->race.entrants[leg->entrant];
    Errand *errand = &entrant->errand;
    if ((errand->search == SEARCH_TABU || errand->lessons.heat > 0) && leg->stretches > 1) {
        double reach = errand->reach * heating(leg, errand->search);
        errand->reach = CLAMP(reach, entrant->least_reach, entrant->most_reach);
    }
    if (!leg->is_race) {
        climb->walker = errand->search == SEARCH_TABU ? leg->entrant : GRASP_UNSET;
        copy_solution(climb, climb->trail, climb->current);
        return;
    }
    race_record(&climb->race, leg->start, leg->best, climb->lead.standing);
    if (!race_is_on(&climb->race))
        move_point(climb, &climb->origin, climb->next_origin.solution, climb->next_origin.standing);
}

static void keep_better(Standing *kept, Standing standing)
{
    if (standing_is_better(standing, *kept))
        *kept = standing;
}

/* Hot is the second eighth of a leg, once it has left its start behind; near the end is its last
 * quarter. */
static void note_stretch(Leg *leg, Standing standing)
{
    leg->done++;
    keep_better(&leg->best, standing);
    if (leg->done >= leg->stretches / 8 && leg->done <= leg->stretches / 4)
        keep_better(&leg->early, standing);
    if (leg->done > 0.75 * leg->stretches)
        keep_better(&leg->settled, standing);
    else if (leg->done > leg->stretches / 2)
        keep_better(&leg->middle, standing);
}

gboolean climb_learn(Climb *climb, const Iteration *iteration)
{
    const Outcome *outcome = &iteration->outcome;
    climb->race.entrants[climb->leg.entrant].errand.lessons = iteration->plan.errand.lessons;
    copy_solution(climb, climb->current, iteration->guide);
    climb->work += MAX(outcome->ticks, (double)iteration->plan.errand.work);
    note_stretch(&climb->leg, outcome->standing);
    if (climb->leg.is_race && !standing_is_better(climb->next_origin.standing, outcome->standing))
        move_point(climb, &climb->next_origin, iteration->solution, outcome->standing);
    gboolean has_gained = climb_offer(climb, iteration->solution, outcome->standing);
    climb->gain_work = has_gained ? climb->work : climb->gain_work;
    if (climb_is_between_legs(climb))
        end_leg(climb);
    return has_gained;
}

double climb_next_work(const Climb *climb)
{
    return MAX(GROWTH * climb->work, climb->unit);
}

gboolean climb_is_between_legs(const Climb *climb)
{
    return climb->leg.done == climb->leg.stretches;
}

gboolean climb_has_stalled(const Climb *climb)
{
    return climb->work >= MAX(STALL_FACTOR * climb->gain_work, UNITS_BEFORE_STALL * climb->unit);
}

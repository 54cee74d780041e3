#include "search/climb.h"

#include "core/instance.h"

#include <string.h>
#include <stdio.h>

/* A leg does this share of the work so far. */
#define GROWTH TUNE("GROW", 0.4)
#define UNITS_IN_STRETCH 4
#define FEWEST_STRETCHES 4

/* Each race is this many times as long as the last, and waits until it is a small part of all. */
#define RACE_GROWTH 4
#define WORK_BEFORE_RACE TUNE("WBR", 6)
/* A challenger must make up this share of the champion's way to the lead. */
#define MARGIN 0.15
#define GRACE 1
#define SHORT_TENURE 0.35

#define STALL_FACTOR TUNE("STALL", 3)
#define UNITS_BEFORE_STALL 24

#define HEAT_AFTER_GAIN TUNE("HG", 1.05)
#define HEAT_AFTER_EARLY_GAIN TUNE("HE", 1.4)
#define HEAT_AFTER_RETURN TUNE("HR", 1.6)
#define HEAT_AFTER_LOSS TUNE("HL", 0.75)
#define REACH_RANGE 256.0

static void enter(Climb *climb, unsigned searches, Errand errand)
{
    const Errand *first = &climb->entrants[0].errand;
    gboolean is_in = climb->count > 0 && first->search == errand.search && first->reach == errand.reach &&
                     first->is_strict == errand.is_strict && !errand.is_light;
    if (searches & 1U << errand.search && !is_in)
        climb->entrants[climb->count++] = (Entrant){.errand = errand};
}

/* The search that the problem's rungs are made for. It is the champion until it has lost some races. */
static Errand favourite(const GraspInstance *instance, const Survey *survey)
{
    const GraspProblem *problem = instance->problem;
    if (survey_is_ring(survey, instance))
        return (Errand){.search = SEARCH_ILS, .reach = 1};
    if (problem->insertion || problem->list_cost || survey->dividers.lists)
        return (Errand){.search = SEARCH_RECREATE, .reach = 1, .is_strict = problem->violation != NULL};
    if (problem->encoding == GRASP_SUBSET && problem->violation)
        return (Errand){.search = SEARCH_TABU, .reach = SHORT_TENURE};
    if (problem->encoding == GRASP_LABELS && (problem->focus || survey->bonds.starts))
        return (Errand){.search = SEARCH_TABU, .reach = 1};
    return (Errand){.search = SEARCH_ANNEAL, .reach = 1};
}

static void enter_all(Climb *climb, const GraspInstance *instance, const Survey *survey, unsigned searches)
{
    GraspEncoding encoding = instance->problem->encoding;
    Errand first = favourite(instance, survey);
    enter(climb, searches, first);
    climb->grace = climb->count > 0 && first.search != SEARCH_ANNEAL ? GRACE : 0;
    for (Search search = 0; search < SEARCH_KINDS; search++)
        enter(climb, searches, (Errand){.search = search, .reach = 1});
    if (encoding == GRASP_SUBSET || encoding == GRASP_LABELS)
        enter(climb, searches, (Errand){.search = SEARCH_TABU, .reach = SHORT_TENURE});
    Neighbourhood neighbourhood;
    if (neighbourhood_init(&neighbourhood, instance, NULL) && neighbourhood.kinds[1] == GRASP_MOVE_EXCHANGE && !survey->bonds.starts) {
        enter(climb, searches, (Errand){.search = SEARCH_TABU, .reach = TUNE("LR", 0.2), .is_light = TRUE});
        enter(climb, searches, (Errand){.search = SEARCH_ANNEAL, .reach = 1, .is_light = TRUE});
    }
    for (int32_t i = 0; encoding == GRASP_SUBSET && i < climb->count; i++)
        climb->entrants[i].errand.lessons.activity = g_new0(float, (size_t)climb->length);
}

void climb_init(Climb *climb, const GraspInstance *instance, const Survey *survey, unsigned searches)
{
    size_t length = (size_t)instance->shape.length;
    *climb = (Climb){.length = instance->shape.length,
                     .unit = builtin_search_work(instance, survey),
                     .origin = g_new(int32_t, length),
                     .next_origin = g_new(int32_t, length),
                     .race_best = WORST_STANDING,
                     .lead = g_new(int32_t, length),
                     .current = g_new(int32_t, length),
                     .to_beat = WORST_STANDING};
    enter_all(climb, instance, survey, searches);
    climb->race_work = climb->unit;
    climb->next_racer = climb->count > 1 ? 0 : climb->count;
}

void climb_clear(Climb *climb)
{
    for (int32_t i = 0; i < climb->count; i++)
        g_free(climb->entrants[i].errand.lessons.activity);
    g_free(climb->origin);
    g_free(climb->next_origin);
    g_free(climb->lead);
    g_free(climb->current);
}

static void copy_solution(const Climb *climb, int32_t *to, const int32_t *from)
{
    memcpy(to, from, (size_t)climb->length * sizeof *to);
}

gboolean climb_offer(Climb *climb, const int32_t *solution, Standing standing)
{
    if (climb->has_begun && !standing_is_better(standing, climb->standing))
        return FALSE;
    if (!climb->has_begun) {
        copy_solution(climb, climb->origin, solution);
        copy_solution(climb, climb->next_origin, solution);
        climb->origin_standing = standing;
    }
    copy_solution(climb, climb->lead, solution);
    climb->standing = standing;
    climb->has_begun = TRUE;
    return TRUE;
}

static void call_race(Climb *climb)
{
    int32_t racers = 0;
    for (int32_t i = 0; i < climb->count; i++)
        racers += climb->entrants[i].rests == 0;
    if (climb->count == 1 || climb->work < WORK_BEFORE_RACE * MAX(racers, 2) * climb->race_work)
        return;
    if (racers > 1) {
        climb->next_racer = 0;
        return;
    }
    for (int32_t i = 0; i < climb->count; i++)
        climb->entrants[i].rests -= climb->entrants[i].rests > 0;
    climb->race_work *= RACE_GROWTH;
}

static void skip_resting(Climb *climb)
{
    while (climb->next_racer < climb->count && climb->entrants[climb->next_racer].rests > 0)
        climb->next_racer++;
}

static void begin_leg(Climb *climb)
{
    if (climb->next_racer == climb->count)
        call_race(climb);
    skip_resting(climb);
    gboolean is_race = climb->next_racer < climb->count;
    double work = is_race ? climb->race_work : MAX(GROWTH * climb->work, climb->unit);
    double stretches = ceil(work / (UNITS_IN_STRETCH * climb->unit));
    climb->leg = (Leg){.entrant = is_race ? climb->next_racer : climb->champion,
                       .is_race = is_race,
                       .stretches = (int32_t)CLAMP(stretches, is_race && work < UNITS_IN_STRETCH * climb->unit ? 1 : FEWEST_STRETCHES, 1e9),
                       .work = work,
                       .start = is_race ? climb->origin_standing : climb->standing,
.early = WORST_STANDING,
                       .best = WORST_STANDING,
                       .settled = WORST_STANDING};
    if (is_race && climb->next_racer != climb->champion)
        climb->entrants[climb->next_racer].errand.lessons.heat = 0;
    copy_solution(climb, climb->current, is_race ? climb->origin : climb->lead);
}

void climb_plan(Climb *climb, Iteration *iteration)
{
    if (climb_is_between_legs(climb))
        begin_leg(climb);
    const Leg *leg = &climb->leg;
    const Entrant *entrant = &climb->entrants[leg->entrant];
    iteration->plan.origin = ORIGIN_CLIMB;
    iteration->plan.length = 1;
    Errand *errand = &iteration->plan.errand;
    *errand = entrant->errand;
    if (errand->lessons.weight == 0 && !climb->entrants[climb->champion].errand.is_strict)
        errand->lessons.weight = climb->entrants[climb->champion].errand.lessons.weight;
    errand->work = work_of(leg->work / leg->stretches);
    errand->from = (double)leg->done / leg->stretches;
    errand->to = (leg->done + 1.0) / leg->stretches;
    errand->end = iteration->guide;
    copy_solution(climb, iteration->solution, climb->current);
}

static gboolean overtakes(const Climb *climb, Standing challenger, Standing champion)
{
    if (standing_is_feasible(champion) && standing_is_feasible(climb->standing))
        champion.value -= MARGIN * (champion.value - climb->standing.value);
    return standing_is_better(challenger, champion);
}

/* One that did no better than the winner of the last, shorter race takes a rest. */
static void end_race(Climb *climb)
{
    int32_t winner = climb->champion;
    for (int32_t i = 0; i < climb->count; i++)
        if (climb->entrants[i].rests == 0 && standing_is_better(climb->entrants[i].result, climb->entrants[winner].result))
            winner = i;
    if (overtakes(climb, climb->entrants[winner].result, climb->entrants[climb->champion].result) && climb->grace-- <= 0) {
        climb->champion = winner;
        climb->grace = 0;
    }
    copy_solution(climb, climb->origin, climb->next_origin);
    climb->origin_standing = climb->race_best;
    for (int32_t i = 0; i < climb->count; i++) {
        Entrant *entrant = &climb->entrants[i];
        if (entrant->rests > 0)
            entrant->rests--;
        else if (i != climb->champion && !standing_is_better(entrant->result, climb->to_beat) && standing_is_better(climb->entrants[winner].result, entrant->result))
            entrant->rests = 2;
    }
    climb->to_beat = climb->entrants[winner].result;
    climb->race_work *= RACE_GROWTH;
}

static double heating(const Leg *leg)
{
    if (standing_is_better(leg->start, leg->settled))
        return HEAT_AFTER_LOSS;
    if (!standing_is_better(leg->settled, leg->start))
        return HEAT_AFTER_RETURN;
    return standing_is_better(leg->early, leg->start) ? HEAT_AFTER_EARLY_GAIN : HEAT_AFTER_GAIN;
}

static void end_leg(Climb *climb)
{
    const Leg *leg = &climb->leg;
    Entrant *entrant = &climb->entrants[leg->entrant];
    if (TUNE("TRACE", 0))
        fprintf(stderr, "%s %d s%d units %.0f/%.0f reach %.3g T %.3g w %.3g best %g/%g settled %g/%g lead %g\n", leg->is_race ? "race" : "leg ", leg->entrant, entrant->errand.search, leg->work / climb->unit, climb->work / climb->unit, entrant->errand.reach, entrant->errand.reach * entrant->errand.lessons.heat, entrant->errand.lessons.weight, leg->best.value, leg->best.violation, leg->settled.value, leg->settled.violation, climb->standing.value);
    if (entrant->errand.search != SEARCH_TABU && entrant->errand.lessons.heat > 0 && leg->stretches > 1)
        entrant->errand.reach = CLAMP(entrant->errand.reach * heating(leg), 1 / REACH_RANGE, REACH_RANGE);
    if (leg->is_race) {
        entrant->result = leg->best;
        climb->next_racer++;
        skip_resting(climb);
        if (climb->next_racer == climb->count)
            end_race(climb);
    }
}

static void keep_better(Standing *kept, Standing standing)
{
    if (standing_is_better(standing, *kept))
        *kept = standing;
}

gboolean climb_learn(Climb *climb, const Iteration *iteration)
{
    const Outcome *outcome = &iteration->outcome;
    Leg *leg = &climb->leg;
    climb->entrants[leg->entrant].errand.lessons = iteration->plan.errand.lessons;
    copy_solution(climb, climb->current, iteration->guide);
    climb->work += MAX(outcome->ticks, (double)iteration->plan.errand.work);
    keep_better(&leg->best, outcome->standing);
    if (leg->is_race && !standing_is_better(climb->race_best, outcome->standing)) {
        climb->race_best = outcome->standing;
        copy_solution(climb, climb->next_origin, iteration->solution);
    }
    if (4.0 * (leg->done + 1) <= leg->stretches && leg->done + 1 >= leg->stretches / 8)
        keep_better(&leg->early, outcome->standing);
    if (4.0 * leg->done++ >= 3.0 * leg->stretches - 3)
        keep_better(&leg->settled, outcome->standing);
    gboolean has_gained = climb_offer(climb, iteration->solution, outcome->standing);
    /* The lead drifts across a plateau. */
    if (!has_gained && !standing_is_better(climb->standing, outcome->standing))
        copy_solution(climb, climb->lead, iteration->solution);
    climb->gain_work = has_gained ? climb->work : climb->gain_work;
    if (climb_is_between_legs(climb))
        end_leg(climb);
    return has_gained;
}

gboolean climb_is_between_legs(const Climb *climb)
{
    return climb->leg.done == climb->leg.stretches;
}

gboolean climb_has_stalled(const Climb *climb)
{
    return climb->work >= MAX(STALL_FACTOR * climb->gain_work, UNITS_BEFORE_STALL * climb->unit);
}

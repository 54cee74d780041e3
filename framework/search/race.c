#include "search/race.h"

#include "core/instance.h"

/* Each race is this many times as long as the last, and waits for so many times its own work. */
#define RACE_GROWTH 4
#define WORK_BEFORE_RACE 5

/* A challenger must make up this share of the champion's way to the lead. */
#define MARGIN 0.15
/* The races that a favourite may lose, as the first is too short to say much. */
#define GRACE 1
/* Among clashes, tabu search is slow to start and the best at removing the last few. */
#define GRACE_AMONG_CLASHES 2
/* One that gains less than this share of what the winner does sits out some races. */
#define KEEPING_UP 0.5
#define RESTS 2

/* Reaches of tabu search. */
#define SHORT_TENURE 0.35
#define LIGHT_TENURE 0.2

/* How far a reach may move. Tabu search wanders above its best at any tenure, so nothing would show
 * one that is too short. */
#define HEAT_RANGE 256
#define TENURE_RANGE 4

/* Annealing measures its heat on single moves, which constraints make far dearer than the pairs of
 * moves that it gets about by. */
#define CONSTRAINED_HEAT 0.3

static void enter(Race *race, unsigned searches, Errand errand)
{
    const Errand *first = &race->entrants[0].errand;
    gboolean is_in = race->count > 0 && first->search == errand.search &&
                     first->reach == errand.reach && first->is_strict == errand.is_strict &&
                     !errand.is_light;
    if (searches & 1U << errand.search && !is_in)
        race->entrants[race->count++] = (Entrant){
            .errand = errand,
            .least_reach = errand.search == SEARCH_TABU ? errand.reach : errand.reach / HEAT_RANGE,
            .most_reach =
                errand.reach * (errand.search == SEARCH_TABU ? TENURE_RANGE : HEAT_RANGE)};
}

static double first_reach(const GraspInstance *instance, Search search)
{
    GraspEncoding encoding = instance->problem->encoding;
    gboolean is_constrained =
        instance->problem->violation && (encoding == GRASP_SUBSET || encoding == GRASP_LABELS);
    return search == SEARCH_ANNEAL && is_constrained ? CONSTRAINED_HEAT : 1;
}

/* Whether tabu search moves only the labels that clash. Its tenure then follows their number. */
static gboolean has_clashes(const GraspProblem *problem, const Survey *survey)
{
    return problem->encoding == GRASP_LABELS &&
           (problem->focus || (survey->bonds.starts && survey->bonds.only_repels));
}

static void favour_tabu(Race *race)
{
    race->grace = race->entrants[0].errand.search == SEARCH_TABU ? GRACE_AMONG_CLASHES : 0;
    for (Entrant *entrant = race->entrants; entrant < race->entrants + race->count; entrant++)
        if (entrant->errand.search == SEARCH_TABU)
            entrant->most_reach = entrant->least_reach;
}

/* The search that the problem's rungs are made for. It is the champion until it has lost some
 * races. */
static Errand favourite(const GraspInstance *instance, const Survey *survey)
{
    const GraspProblem *problem = instance->problem;
    if (survey_is_ring(survey, instance))
        return (Errand){.search = SEARCH_ILS, .reach = 1};
    if (problem->insertion || problem->list_cost || survey->dividers.lists)
        return (Errand){
            .search = SEARCH_RECREATE, .reach = 1, .is_strict = problem->violation != NULL};
    if (problem->encoding == GRASP_SUBSET && problem->violation)
        return (Errand){.search = SEARCH_TABU, .reach = SHORT_TENURE};
    if (problem->encoding == GRASP_LABELS && (problem->focus || survey->bonds.starts))
        return (Errand){.search = SEARCH_TABU, .reach = 1};
    return (Errand){.search = SEARCH_ANNEAL, .reach = first_reach(instance, SEARCH_ANNEAL)};
}

void race_init(Race *race, const GraspInstance *instance, const Survey *survey, unsigned searches,
               double work)
{
    GraspEncoding encoding = instance->problem->encoding;
    Errand first = favourite(instance, survey);
    *race = (Race){.work = work};
    Neighbourhood neighbourhood;
    neighbourhood_init(&neighbourhood, instance, NULL);
    /* With only the problem's own moves there is nothing to ruin, and annealing draws fewest. */
    gboolean has_only_own = neighbourhood.kind_count == 0 && !neighbourhood.has_segments;
    if (has_only_own && searches != 1U << SEARCH_RECREATE)
        searches &= ~(1U << SEARCH_RECREATE);
    enter(race, searches, first);
    race->grace = race->count > 0 && (first.search != SEARCH_ANNEAL || has_only_own) ? GRACE : 0;
    for (int search = 0; search < SEARCH_KINDS; search++)
        enter(race, searches,
              (Errand){.search = (Search)search, .reach = first_reach(instance, (Search)search)});
    if (encoding == GRASP_SUBSET || encoding == GRASP_LABELS)
        enter(race, searches, (Errand){.search = SEARCH_TABU, .reach = SHORT_TENURE});
    if (neighbourhood.kinds[1] == GRASP_MOVE_EXCHANGE && !survey->bonds.starts) {
        enter(race, searches,
              (Errand){.search = SEARCH_TABU, .reach = LIGHT_TENURE, .is_light = TRUE});
        enter(race, searches,
              (Errand){.search = SEARCH_ANNEAL,
                       .reach = first_reach(instance, SEARCH_ANNEAL),
                       .is_light = TRUE});
    }
    if (has_clashes(instance->problem, survey))
        favour_tabu(race);
    for (int32_t i = 0; encoding == GRASP_SUBSET && i < race->count; i++)
        race->entrants[i].errand.lessons.activity =
            g_try_new0(float, (size_t)instance->shape.length);
    race->runner = race->count > 1 ? 0 : race->count;
}

void race_clear(Race *race)
{
    for (int32_t i = 0; i < race->count; i++)
        g_free(race->entrants[i].errand.lessons.activity);
}

static void skip_resting(Race *race)
{
    while (race_is_on(race) && race->entrants[race->runner].rests > 0)
        race->runner++;
}

/* A race that the champion would run alone is not run, but counts as a rest for the others. */
void race_call(Race *race, double work_done)
{
    int32_t runners = 0;
    for (int32_t i = 0; i < race->count; i++)
        runners += race->entrants[i].rests == 0;
    if (race_is_on(race) || work_done < WORK_BEFORE_RACE * MAX(runners, 2) * race->work)
        return;
    if (runners > 1) {
        race->runner = 0;
        skip_resting(race);
        return;
    }
    for (int32_t i = 0; i < race->count; i++)
        race->entrants[i].rests -= race->entrants[i].rests > 0;
    race->work *= RACE_GROWTH;
}

static gboolean overtakes(Standing challenger, Standing champion, Standing lead)
{
    if (standing_is_feasible(champion) && standing_is_feasible(lead))
        champion.value -= MARGIN * (champion.value - lead.value);
    return standing_is_better(challenger, champion);
}

static gboolean lags(Standing result, Standing start, Standing winner)
{
    if (standing_is_feasible(start))
        start.value -= KEEPING_UP * (start.value - winner.value);
    return standing_is_better(winner, result) && !standing_is_better(result, start);
}

/* Those that lag take a rest. The first race is too short to judge by, and annealing needs longest
 * to show what it can do. */
static void end_race(Race *race, Standing start, Standing lead)
{
    Entrant *entrants = race->entrants;
    int32_t winner = race->champion;
    for (int32_t i = 0; i < race->count; i++)
        if (entrants[i].rests == 0 &&
            standing_is_better(entrants[i].result, entrants[winner].result))
            winner = i;
    if (overtakes(entrants[winner].result, entrants[race->champion].result, lead) &&
        race->grace-- <= 0) {
        race->champion = winner;
        race->grace = 0;
    }
    for (int32_t i = 0; i < race->count; i++)
        if (entrants[i].rests > 0)
            entrants[i].rests--;
        else if (i != race->champion && race->held > 0 &&
                 lags(entrants[i].result, start, entrants[winner].result))
            entrants[i].rests = entrants[i].errand.search == SEARCH_ANNEAL ? race->held - 1 : RESTS;
    race->held = MIN(race->held + 1, RESTS);
    race->work *= RACE_GROWTH;
}

void race_record(Race *race, Standing start, Standing result, Standing lead)
{
    race->entrants[race->runner++].result = result;
    skip_resting(race);
    if (!race_is_on(race))
        end_race(race, start, lead);
}

#include "search/strategy.h"

#include "core/instance.h"

#include <math.h>
#include <string.h>

#define LEAST_LOOKAHEAD 4
/* With both kinds of relinking, one iteration in this many brings in a new start. */
#define START_PERIOD 32
#define UNITS_OF_FIRST_DESCENT 16

/* A problem that brings a long search is not given the two that it could not bring, unless by name.
 */
static unsigned searches_of(const GraspInstance *instance, const Options *options)
{
    const GraspPhases *phases = instance->problem->phases;
    gboolean has_own = phases->tabu || phases->anneal;
    return has_own && options->searches == ANY_SEARCH ? 1U << SEARCH_TABU | 1U << SEARCH_ANNEAL
                                                      : options->searches;
}

static void begin_round(Strategy *strategy, uint64_t number)
{
    round_init(&strategy->round, number, schedule_next(&strategy->schedule), strategy->instance,
               strategy->survey);
    strategy->starts = 0;
}

void strategy_init(Strategy *strategy, const GraspInstance *instance, const Options *options,
                   const Scale *scale, const Survey *survey, const int32_t *start)
{
    const GraspPhases *phases = instance->problem->phases;
    unsigned searches = searches_of(instance, options);
    *strategy =
        (Strategy){.instance = instance,
                   .options = options,
                   .scale = scale,
                   .start = start,
                   .survey = survey,
                   .is_builtin = (!phases->tabu && !phases->anneal) || searches >= 1U << SEARCH_ILS,
                   .unit = builtin_search_work(instance, survey)};
    if (searches) {
        strategy->shortest[GRASP_SEARCH_TABU] = worker_search_length(instance, GRASP_SEARCH_TABU);
        strategy->shortest[GRASP_SEARCH_ANNEAL] =
            worker_search_length(instance, GRASP_SEARCH_ANNEAL);
    }
    gates_init(&strategy->gates, options, scale);
    tactics_init(&strategy->tactics, searches);
    if (strategy->is_builtin && searches && !options->search_length && options->relink_elites &&
        options->restart)
        turns_init(&strategy->turns, instance, survey, searches);
    schedule_init(&strategy->schedule, options, strategy->turns.is_climbing);
    begin_round(strategy, 0);
}

void strategy_clear(Strategy *strategy)
{
    round_clear(&strategy->round);
    turns_clear(&strategy->turns);
}

static gboolean relinks(const Strategy *strategy)
{
    return strategy->options->relink_starts || strategy->options->relink_elites;
}

uint64_t strategy_lookahead(const Strategy *strategy)
{
    if (strategy->turns.is_climbing)
        return 1;
    if (relinks(strategy))
        return MAX((uint64_t)strategy->round.pool.capacity / 2, LEAST_LOOKAHEAD);
    return LEAST_LOOKAHEAD + strategy->learnt / 8;
}

static void copy_solution(const Strategy *strategy, int32_t *to, const int32_t *from)
{
    memcpy(to, from, (size_t)strategy->instance->shape.length * sizeof *to);
}

static void plan_user_start(const Strategy *strategy, Iteration *iteration)
{
    iteration->plan.origin = ORIGIN_USER;
    iteration->plan.given_cost = grasp_instance_cost(strategy->instance, strategy->start);
    copy_solution(strategy, iteration->solution, strategy->start);
}

static gboolean pool_is_ready(const Strategy *strategy)
{
    const Round *round = &strategy->round;
    uint64_t capacity = (uint64_t)round->pool.capacity;
    return round->pool.count >= 2 && strategy->starts >= capacity && round->offers >= capacity / 2;
}

static void plan_start(Strategy *strategy, Iteration *iteration)
{
    Plan *plan = &iteration->plan;
    plan->origin = ORIGIN_CONSTRUCTION;
    plan->alpha = strategy->options->alpha;
    if (isnan(plan->alpha)) {
        plan->alpha_choice = reactive_draw(&strategy->reactive, &plan->random);
        plan->alpha = reactive_alpha(plan->alpha_choice);
    }
    gates_plan(&strategy->gates, plan);
    if (strategy->options->relink_starts && pool_is_ready(strategy)) {
        const Elite *guide = elite_pool_draw(&strategy->round.pool, NULL, &plan->random);
        copy_solution(strategy, iteration->guide, guide->solution);
        plan->share = 0.5 + 0.25 * grasp_random_unit(&plan->random);
    }
    strategy->starts++;
}

static void plan_child(const Strategy *strategy, Iteration *iteration)
{
    Plan *plan = &iteration->plan;
    const Elite *source = elite_pool_draw(&strategy->round.pool, NULL, &plan->random);
    const Elite *guide = elite_pool_draw(&strategy->round.pool, source, &plan->random);
    plan->origin = ORIGIN_ELITE;
    plan->given_cost = scale_turn(strategy->scale, source->score);
    double most = plan->length > 0 ? strategy->tactics.tactics[plan->tactic_choice].share : HALFWAY;
    plan->share = most * (1 - 0.2 * grasp_random_unit(&plan->random));
    copy_solution(strategy, iteration->solution, source->solution);
    copy_solution(strategy, iteration->guide, guide->solution);
}

static void plan_search(Strategy *strategy, Plan *plan)
{
    plan->tactic_choice = tactics_draw(&strategy->tactics, &plan->random);
    const Tactic *tactic = &strategy->tactics.tactics[plan->tactic_choice];
    plan->errand = tactic->errand;
    double length = (double)strategy->options->search_length;
    double effort = length > 0 ? length / (double)strategy->shortest[GRASP_SEARCH_TABU]
                               : strategy->round.size.effort;
    uint64_t shortest = strategy->shortest[plan->errand.search != SEARCH_TABU];
    plan->length = (uint64_t)fmin(fmax(round(effort * (double)shortest), 1), 1e18);
    if (strategy->is_builtin && (length == 0 || plan->errand.search != SEARCH_TABU))
        plan->errand.work = work_of(effort * strategy->unit);
}

/* The climb starts from the user's solution or a greedy one, and is not held up by its descent. */
static void plan_climb(Strategy *strategy, uint64_t number, Iteration *iteration)
{
    Plan *plan = &iteration->plan;
    if (strategy->turns.climb.has_begun) {
        climb_plan(&strategy->turns.climb, iteration);
        return;
    }
    plan->descent_work = work_of(UNITS_OF_FIRST_DESCENT * strategy->unit);
    if (number == 0 && strategy->start) {
        plan_user_start(strategy, iteration);
        return;
    }
    plan->origin = ORIGIN_CONSTRUCTION;
    plan->alpha = isnan(strategy->options->alpha) ? 0 : strategy->options->alpha;
    plan->alpha_choice = GRASP_UNSET;
    gates_plan(&strategy->gates, plan);
}

static gboolean wants_child(const Strategy *strategy, uint64_t number)
{
    if (!strategy->options->relink_elites || !pool_is_ready(strategy))
        return FALSE;
    /* Without restarts, only new starts can wake a pool that has gone stale. */
    if (round_is_stagnant(&strategy->round))
        return number % 2 != 0;
    return !strategy->options->relink_starts || number % START_PERIOD != 0;
}

void strategy_plan(Strategy *strategy, uint64_t number, Iteration *iteration)
{
    Plan *plan = &iteration->plan;
    *plan = (Plan){.descent = strategy->options->descent, .round = strategy->round.number};
    grasp_random_init(&plan->random, strategy->options->seed, number);
    if (strategy->turns.is_climbing) {
        plan_climb(strategy, number, iteration);
        return;
    }
    if (strategy->round.size.effort > 0)
        plan_search(strategy, plan);
    if (number == 0 && strategy->start)
        plan_user_start(strategy, iteration);
    else if (specialists_plan(&strategy->specialists, plan, strategy->round.size.effort))
        strategy->starts++;
    else if (wants_child(strategy, number))
        plan_child(strategy, iteration);
    else
        plan_start(strategy, iteration);
}

static void learn_from_start(Strategy *strategy, const Plan *plan, const Outcome *outcome)
{
    gates_learn(&strategy->gates, plan, outcome);
    if (outcome->fate != FATE_DISCARDED && isnan(strategy->options->alpha) &&
        plan->alpha_choice != GRASP_UNSET)
        reactive_learn(&strategy->reactive, plan->alpha_choice, outcome->descended);
}

static void learn_from_search(Strategy *strategy, const Plan *plan, const Outcome *outcome,
                              gboolean novel)
{
    tactics_learn(&strategy->tactics, plan->tactic_choice, outcome->score, novel);
    if (novel && !strategy->tactics.tactics[plan->tactic_choice].starts_close)
        schedule_learn(&strategy->schedule, outcome->unsearched, outcome->score);
}

/* Only between rounds, as outcomes that are under way name their tactics by number. */
static void take_advice(Strategy *strategy)
{
    if (strategy->turns.climb.has_begun)
        strategy->unit = turns_advise(&strategy->turns, &strategy->tactics);
}

static void restart(Strategy *strategy)
{
    uint64_t next = strategy->round.number + 1;
    round_clear(&strategy->round);
    begin_round(strategy, next);
    tactics_forget_scores(&strategy->tactics);
    take_advice(strategy);
}

static void learn_from_climb(Strategy *strategy, const Iteration *iteration)
{
    turns_learn_from_climb(&strategy->turns, iteration);
    if (!strategy->turns.is_climbing && strategy->turns.round_work == 0)
        take_advice(strategy);
}

void strategy_learn(Strategy *strategy, const Iteration *iteration)
{
    const Plan *plan = &iteration->plan;
    const Outcome *outcome = &iteration->outcome;
    strategy->learnt++;
    specialists_learn(&strategy->specialists, plan, outcome);
    if (plan->origin == ORIGIN_CONSTRUCTION && !plan->specialist)
        learn_from_start(strategy, plan, outcome);
    if (outcome->fate == FATE_DISCARDED)
        return;
    if (plan->origin == ORIGIN_CLIMB || plan->descent_work > 0) {
        learn_from_climb(strategy, iteration);
        return;
    }
    turns_learn_from_round(&strategy->turns, iteration);
    if (plan->round != strategy->round.number)
        return;

    Offer offer = round_offer(&strategy->round, relinks(strategy) ? iteration->solution : NULL,
                              outcome->score);
    if (plan->length > 0 && outcome->fate == FATE_COMPLETE && !plan->specialist)
        learn_from_search(strategy, plan, outcome, offer != OFFER_TOO_NEAR);
    schedule_count(&strategy->schedule, strategy->round.size.effort);
    if (strategy->options->restart &&
        (round_is_stagnant(&strategy->round) || schedule_is_impatient(&strategy->schedule)))
        restart(strategy);
}

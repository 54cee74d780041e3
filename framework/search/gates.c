#include "search/gates.h"

/* A problem's own phase is to ask whether to stop about every 10 to 1000 microseconds. */
#define TICKS_OF_QUESTION 1e5
#define MOST_TICKS_OF_MOVE 1e3

void gates_init(Gates *gates, const Options *options, const Scale *scale)
{
    *gates = (Gates){.scale = scale};
    gate_init(&gates->initial, options->limit);
    gate_init(&gates->search, options->search_limit);
    if (options->limit.kind == LIMIT_AUTO || options->search_limit.kind == LIMIT_AUTO)
        gates->metering = options->has_start ? METERING_ON : METERING_QUESTIONS;
}

void gates_plan(Gates *gates, Plan *plan)
{
    plan->limit = gates->initial.bar;
    if (plan->length > 0)
        plan->search_limit = gates->search.bar;
    plan->metering = gates->metering;
    gates->metering = MIN(gates->metering, METERING_ON);
}

static void note_work(Gates *gates, Stage stage, const Outcome *outcome)
{
    moments_add(&gates->ticks[stage], outcome->work[stage].ticks);
    moments_add(&gates->moves[stage], outcome->work[stage].moves);
    gates->questions[stage] += outcome->work[stage].questions;
}

/* Questions are a coarse measure, so the moves share out the work that they may have missed. */
static double stage_work(const Gates *gates, Stage stage)
{
    double all_moves = 0;
    for (int other = 0; other < STAGE_COUNT; other++)
        all_moves += gates->moves[other].mean;
    double ticks_of_move = fmin(TICKS_OF_QUESTION / fmax(all_moves, 1), MOST_TICKS_OF_MOVE);
    return gates->ticks[stage].mean + TICKS_OF_QUESTION * gates->questions[stage] +
           ticks_of_move * gates->moves[stage].mean;
}

static void weigh_work(Gates *gates, const Plan *plan, const Outcome *outcome)
{
    note_work(gates, STAGE_CONSTRUCT, outcome);
    if (outcome->fate != FATE_DISCARDED)
        note_work(gates, STAGE_DESCEND, outcome);
    if (outcome->fate == FATE_COMPLETE && plan->length > 0)
        note_work(gates, STAGE_SEARCH, outcome);

    double descended = fmax(gates->moves[STAGE_DESCEND].count, 1);
    double searched = gates->moves[STAGE_SEARCH].count / descended;
    Payoff *initial = &gates->initial.payoff, *search = &gates->search.payoff;
    double descent = stage_work(gates, STAGE_DESCEND);
    initial->before = stage_work(gates, STAGE_CONSTRUCT);
    search->before = initial->before * gates->moves[STAGE_CONSTRUCT].count / descended + descent;
    search->after = stage_work(gates, STAGE_SEARCH);
    initial->after = descent + searched * search->after;
}

static void pass(const Gates *gates, Gate *gate, Mark mark, gboolean discarded, double final)
{
    if (!discarded)
        gate_follow(gate, mark, isfinite(final) ? scale_normalize(gates->scale, final) : INFINITY);
    gate_observe(gate, mark, discarded);
}

void gates_learn(Gates *gates, const Plan *plan, const Outcome *outcome)
{
    if (plan->metering != METERING_OFF)
        weigh_work(gates, plan, outcome);
    gboolean discarded = outcome->fate == FATE_DISCARDED;
    pass(gates, &gates->initial, outcome->initial_mark, discarded, outcome->score);
    if (!discarded && plan->length > 0)
        pass(gates, &gates->search, outcome->descended_mark, outcome->fate == FATE_NOT_SEARCHED,
             outcome->score);
}

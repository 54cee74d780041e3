#include "search/gates.h"

void gates_init(Gates *gates, const Options *options, const Scale *scale)
{
    gates->scale = scale;
    gate_init(&gates->initial, options->limit);
    gate_init(&gates->search, options->search_limit);
}

void gates_plan(Gates *gates, Plan *plan)
{
    plan->limit = gates->initial.bar;
    if (plan->length > 0)
        plan->search_limit = gates->search.bar;
}

static void pass(const Gates *gates, Gate *gate, Mark mark, gboolean discarded, double final)
{
    if (!discarded && isfinite(final))
        gate_follow(gate, mark, scale_normalize(gates->scale, final));
    gate_observe(gate, mark, discarded);
}

void gates_learn(Gates *gates, const Plan *plan, const Outcome *outcome)
{
    gboolean discarded = outcome->fate == FATE_DISCARDED;
    pass(gates, &gates->initial, outcome->initial_mark, discarded, outcome->score);
    if (!discarded && plan->length > 0)
        pass(gates, &gates->search, outcome->descended_mark, outcome->fate == FATE_NOT_SEARCHED,
             outcome->score);
}

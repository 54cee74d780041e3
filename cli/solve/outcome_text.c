#include "common/display.h"
#include "solve/outcome.h"

#include <inttypes.h>
#include <math.h>

static void print_start(const Outcome *outcome)
{
    double start = outcome->result->start_cost;
    if (!isfinite(start))
        return;
    display_field("start", "%s", NUMBER_TEXT(start));
    double loss = outcome_loss(outcome, start), percent = outcome_loss_percent(outcome, start);
    gboolean maximizing = grasp_instance_shape(outcome->subject->instance)->sense == GRASP_MAXIMIZE;
    const char *label = maximizing ? "gain" : "saving";
    if (loss == 0)
        display_field(label, "none: nothing better than the start was found");
    else if (isfinite(percent))
        display_field(label, "%.15g (%.3g%%)", -loss, -percent);
    else
        display_field(label, "%.15g", -loss);
}

static void print_best_known(const Outcome *outcome)
{
    if (isnan(outcome->best_known.value))
        return;
    double gap = outcome_loss_percent(outcome, outcome->best_known.value);
    g_autofree char *remark = gap == 0        ? g_strdup(" (reached)")
                              : isfinite(gap) ? g_strdup_printf(" (gap %.3g%%)", gap)
                                              : g_strdup("");
    display_field("best known", "%s%s", NUMBER_TEXT(outcome->best_known.value), remark);
}

static void print_bounds(const GraspResult *result, gboolean knows_optimum)
{
    const GraspBounds *bounds = result->bounds;
    if (!bounds)
        return;
    const char *proof = bounds->proven         ? "proven"
                        : bounds->lower_proven ? "only the lower is proven"
                        : bounds->upper_proven ? "only the upper is proven"
                                               : "not proven";
    display_field("bounds", "%s to %s (%s, %s, %.3f s)", NUMBER_TEXT(bounds->lower),
                  NUMBER_TEXT(bounds->upper), bounds->method, proof, bounds->seconds);
    if (result->certified_gap == 0)
        display_field("certified gap", "0%%: this solution is optimal");
    else if (isfinite(result->certified_gap) && !knows_optimum)
        display_field("certified gap", "%.3g%%: no solution is better by more than that",
                      result->certified_gap);
}

static void print_gate(const char *label, const GraspGate *gate)
{
    if (gate && gate->seen > 0 && (isfinite(gate->limit) || gate->discarded > 0))
        display_field(label,
                      "%.4g discarded %" PRIu64 " of %" PRIu64 " (mean normalised cost %.4g)",
                      gate->limit, gate->discarded, gate->seen, gate->mean);
}

static void print_effort(const Outcome *outcome)
{
    const GraspResult *result = outcome->result;
    display_field("iterations", "%" PRIu64 " (%" PRIu64 " moves)", result->iterations,
                  result->moves);
    print_gate("limit", result->initial_gate);
    print_gate("search limit", result->search_gate);
    const GraspCounter *counters = outcome->subject->problem->counters;
    for (size_t i = 0; counters && counters[i].name; i++)
        display_field(i == 0 ? "counters" : "", "%s %" PRIu64, counters[i].name,
                      result->counters[i]);
    display_field("seconds", "%.3f (best found after %.3f)", result->seconds,
                  result->seconds_to_best);
    display_field("stop", "%s", grasp_stop_name(result->stop));
    display_field("seed", "%" PRIu64, result->seed);
    display_field("kernel", "%s", result->kernel);
}

void outcome_print_text(const Outcome *outcome)
{
    const GraspInstance *instance = outcome->subject->instance;
    const GraspResult *result = outcome->result;
    g_autofree char *solution = grasp_instance_format_solution(instance, result->solution);
    display_field("cost", "%s", NUMBER_TEXT(result->cost));
    display_field("solution", "%s", solution);
    print_start(outcome);
    print_best_known(outcome);
    print_bounds(result, outcome->best_known.proven_optimal);
    print_effort(outcome);
    display_description(instance, result->solution, outcome->subject->settings);
}

#include "search/result.h"

#include "core/instance.h"
#include "search/kernel.h"

#include <math.h>

static double certified_gap(const Run *run)
{
    double score = run->incumbent.score;
    if (score <= run->scale.floor)
        return 0;
    double gap = 100 * (score - run->scale.floor) / fabs(score);
    return isfinite(gap) ? gap : NAN;
}

static void add_warning(GPtrArray *warnings, char *warning)
{
    if (warning)
        g_ptr_array_add(warnings, warning);
}

/* A bound that the user gave is not proven, so passing it is no fault of ours. */
static char *passed_bound_warning(const Run *run)
{
    const GraspBounds *bounds = run->bounds;
    double cost = scale_turn(&run->scale, run->incumbent.score);
    gboolean below = cost < bounds->lower;
    if ((!below && cost <= bounds->upper) ||
        g_strcmp0(below ? bounds->lower_method : bounds->upper_method, "given") != 0)
        return NULL;
    return g_strdup_printf(
        "the result lies beyond the %s-bound that was given; correct it, or leave it out",
        below ? "lower" : "upper");
}

static char *lost_threads_warning(const Run *run)
{
    if (run->threads_used == run->options.threads)
        return NULL;
    return g_strdup_printf("there was room for only %d of %d threads, so the search was slower; "
                           "allow more memory and processes, or lower threads",
                           run->threads_used, run->options.threads);
}

static char **warnings_of(const Run *run)
{
    const Options *options = &run->options;
    GPtrArray *warnings = g_ptr_array_new();
    add_warning(warnings, gate_warning(&run->strategy.gates.initial, "limit"));
    add_warning(warnings, gate_warning(&run->strategy.gates.search, "search-limit"));
    add_warning(warnings, passed_bound_warning(run));
    add_warning(warnings, lost_threads_warning(run));
    if (options->search_limit.kind != LIMIT_OFF && !options->searches)
        add_warning(warnings, g_strdup("search-limit does nothing without a long search; set "
                                       "search = auto, tabu or anneal"));
    if (run->start && grasp_instance_violation(run->instance, run->start) != 0)
        add_warning(warnings, g_strdup("the start breaks a constraint, so the result may cost "
                                       "more than it does"));
    g_ptr_array_add(warnings, NULL);
    return (char **)g_ptr_array_free(warnings, FALSE);
}

GraspResult *result_new(const Run *run, GraspKernel kernel)
{
    const Incumbent *best = &run->incumbent;
    const GraspImprovement *trace = &g_array_index(best->trace, GraspImprovement, 0);
    const GraspImprovement *last = &trace[best->trace->len - 1];
    size_t counter_count = instance_counter_count(run->instance);
    GraspResult result = {
        .cost = last->cost,
        .solution =
            g_memdup2(best->solution, (size_t)run->instance->shape.length * sizeof(int32_t)),
        .iterations = run->iterations,
        .moves = run->moves,
        .seconds = stop_seconds(&run->stop),
        .seconds_to_best = last->seconds,
        .stop = (GraspStop)run->stop.reason,
        .seed = run->options.seed,
        .kernel = kernel_name(kernel),
        .bounds = g_memdup2(run->bounds, sizeof *run->bounds),
        .certified_gap = certified_gap(run),
        .start_cost = run->start ? grasp_instance_cost(run->instance, run->start) : NAN,
        .initial_gate = gate_report(&run->strategy.gates.initial),
        .search_gate = gate_report(&run->strategy.gates.search),
        .trace = g_memdup2(trace, best->trace->len * sizeof *trace),
        .trace_length = best->trace->len,
        .counters = g_memdup2(run->counters, (counter_count + 1) * sizeof *run->counters),
        .warnings = warnings_of(run),
        .threads_used = run->threads_used,
    };
    result.discarded = result.initial_gate->discarded + result.search_gate->discarded;
    /* The result may outlive the instance that these names belong to. */
    result.bounds->method = g_intern_string(run->bounds->method);
    result.bounds->lower_method = g_intern_string(run->bounds->lower_method);
    result.bounds->upper_method = g_intern_string(run->bounds->upper_method);
    return g_memdup2(&result, sizeof result);
}

void grasp_result_free(GraspResult *result)
{
    if (!result)
        return;
    g_free(result->solution);
    g_free(result->bounds);
    g_free(result->initial_gate);
    g_free(result->search_gate);
    g_free(result->trace);
    g_free(result->counters);
    g_strfreev(result->warnings);
    g_free(result);
}

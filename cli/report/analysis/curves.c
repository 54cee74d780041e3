#include "report/analysis/curves.h"

#include "report/data/costs.h"
#include "report/data/goals.h"

#include <math.h>

#define CURVE_POINTS 48
#define MOST_STEPS 60
#define HELD_UP 10          /* times the median time to a first solution */
#define MOST_RUN_STEPS 2000 /* the library counts the points of a series in 16 bits */
#define LEAST_SECONDS 1e-6  /* a logarithmic axis has no 0 */

static const Group *group_of(const Selection *selection, size_t index)
{
    return instance_group(selection->instances[index], selection->configuration);
}

typedef struct {
    const Improvement *steps;
    size_t count;
    Improvement last; /* stands in for a trace that was not kept */
} Trace;

static void trace_read(Trace *trace, const Study *study, const Result *result)
{
    trace->last = (Improvement){fmax(result->seconds_to_best, 0), result->cost};
    trace->count = MAX(result->trace_length, 1);
    trace->steps = result->trace_length > 0
                       ? &g_array_index(study->improvements, Improvement, result->trace_start)
                       : &trace->last;
}

/* When all its runs had a solution, but for any that the machine held up: one such among thousands
 * would else leave nothing of the line. */
static double start_of(const Study *study, const Group *group)
{
    g_autofree double *starts = g_new0(double, group->run_count + 1);
    size_t count = 0;
    for (const Run *run = group->runs; run < group->runs + group->run_count; run++) {
        if (!run_is_done(run))
            continue;
        Trace trace;
        trace_read(&trace, study, run->result);
        starts[count++] = trace.steps[0].seconds;
    }
    sample_sort(starts, count);
    size_t last = count > 0 ? count - 1 : 0, middle = count / 2;
    while (last > middle && starts[last] > HELD_UP * starts[middle])
        last--;
    return starts[last];
}

static Extent span_of(const Selection *selection)
{
    Extent span = {LEAST_SECONDS, LEAST_SECONDS};
    for (size_t i = 0; i < selection->instance_count; i++) {
        const Group *group = group_of(selection, i);
        span.low = fmax(span.low, start_of(selection->study, group));
        for (const Run *run = group->runs; run < group->runs + group->run_count; run++) {
            if (!run_is_done(run))
                continue;
            Trace trace;
            trace_read(&trace, selection->study, run->result);
            span.high =
                fmax(span.high, fmax(run->result->seconds, trace.steps[trace.count - 1].seconds));
        }
    }
    return span;
}

/* How far a run overshot the target that stopped it is chance, and would pass for a lead. */
static double counted_cost(const Instance *instance, double cost)
{
    return instance->is_cut_short && cost_reaches(instance, cost, instance->goal) ? instance->goal
                                                                                  : cost;
}

static void add_mean_costs(const Study *study, const Group *group, const double *times,
                           double *sums)
{
    for (const Run *run = group->runs; run < group->runs + group->run_count; run++) {
        if (!run_is_done(run))
            continue;
        Trace trace;
        trace_read(&trace, study, run->result);
        for (size_t point = 0, step = 0; point < CURVE_POINTS; point++) {
            while (step + 1 < trace.count && trace.steps[step + 1].seconds <= times[point])
                step++;
            sums[point] += counted_cost(group->instance, trace.steps[step].cost);
        }
    }
    for (size_t point = 0; point < CURVE_POINTS; point++)
        sums[point] /= (double)group->figures.done;
}

void curve_of_convergence(const Selection *selection, const Contest *contest, Series *series)
{
    Extent span = span_of(selection);
    double times[CURVE_POINTS];
    Mean values[CURVE_POINTS] = {{0}};
    for (size_t point = 0; point < CURVE_POINTS; point++)
        times[point] = span.low * pow(span.high / span.low, (double)point / (CURVE_POINTS - 1));
    times[CURVE_POINTS - 1] = span.high;
    for (size_t i = 0; i < selection->instance_count; i++) {
        const Instance *instance = selection->instances[i];
        double costs[CURVE_POINTS] = {0};
        add_mean_costs(selection->study, group_of(selection, i), times, costs);
        /* Against a reference of 0 there is no gap until it is met, and then the gap is 0. */
        for (size_t point = 0; point < CURVE_POINTS; point++) {
            double value = contest_score(contest, instance, costs[point]);
            mean_add(&values[point], isnan(value) ? 0 : value);
        }
    }
    for (size_t point = 0; point < CURVE_POINTS; point++)
        series_add(series, times[point], mean_value(values[point]));
}

void curve_of_run(const Study *study, const Run *run, Series *series)
{
    Trace trace;
    trace_read(&trace, study, run->result);
    size_t stride = trace.count / MOST_RUN_STEPS + 1;
    for (size_t step = (trace.count - 1) % stride; step < trace.count; step += stride) {
        double until =
            step + 1 < trace.count ? trace.steps[step + stride].seconds : run->result->seconds;
        series_add(series, fmax(trace.steps[step].seconds, LEAST_SECONDS), trace.steps[step].cost);
        series_add(series, fmax(until, LEAST_SECONDS), trace.steps[step].cost);
    }
}

static void add_arrival(Arrivals *arrivals, const Study *study, const Run *run, double slack)
{
    arrivals->runs += run->result != NULL;
    if (!run_is_done(run))
        return;
    const Instance *instance = run->group->instance;
    double near = instance->goal + instance->sense * fabs(instance->goal) * slack / 100;
    double seconds = slack > 0 ? run_arrival_at(study, run, near) : run->arrival;
    if (!isnan(seconds))
        g_array_append_val(arrivals->seconds, seconds);
    arrivals->spent += isnan(seconds) ? run->result->seconds : seconds;
    arrivals->longest = fmax(arrivals->longest, run->result->seconds);
}

Arrivals arrivals_of(const Selection *selection, double slack)
{
    Arrivals arrivals = {.seconds = g_array_new(FALSE, FALSE, sizeof(double))};
    for (size_t i = 0; i < selection->instance_count; i++) {
        const Group *group = group_of(selection, i);
        for (const Run *run = group->runs; run < group->runs + group->run_count; run++)
            add_arrival(&arrivals, selection->study, run, slack);
    }
    sample_sort((double *)(void *)arrivals.seconds->data, arrivals.seconds->len);
    return arrivals;
}

void arrivals_clear(Arrivals *arrivals)
{
    g_clear_pointer(&arrivals->seconds, g_array_unref);
}

double arrivals_median(const Arrivals *arrivals)
{
    size_t half = (arrivals->runs + 1) / 2;
    if (half == 0 || arrivals->seconds->len < half)
        return NAN;
    return g_array_index(arrivals->seconds, double, half - 1);
}

void curve_of_arrivals(const Arrivals *arrivals, double start, Series *series)
{
    size_t hits = arrivals->seconds->len, steps = MIN(hits, MOST_STEPS);
    double share = 0, time = pow(10, floor(log10(fmax(start, LEAST_SECONDS))));
    series_add(series, time, 0);
    for (size_t step = 1; step <= steps; step++) {
        size_t count = (step * hits + steps - 1) / steps;
        time = fmax(g_array_index(arrivals->seconds, double, count - 1), LEAST_SECONDS);
        series_add(series, time, share);
        share = 100 * (double)count / (double)arrivals->runs;
        series_add(series, time, share);
    }
    series_add(series, fmax(time, arrivals->longest), share);
}

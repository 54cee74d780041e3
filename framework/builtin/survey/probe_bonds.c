/* Finds whether a problem of labels is a sum over the pairs that share a label, as colouring and
 * cutting are, and with what weights. Where the labels are to be few, that sum is the violation. */
#include "builtin/survey/probe.h"

#include <string.h>

#define TRIALS 8

/* Every pair is probed once. */
#define LONGEST_BY_DELTA 2000
#define LONGEST_BY_COST 300

typedef struct {
    Probe *probe;
    double (*plain)(const void *data, const int32_t *solution);
    double (*delta)(const GraspStep *step, const GraspMove *move);
    double sign, value;
} Gauge;

static double plain_value(const Gauge *gauge)
{
    return gauge->sign * gauge->plain(gauge->probe->step->data, gauge->probe->step->solution);
}

static void take_up(Gauge *gauge)
{
    const GraspProblem *problem = gauge->probe->instance->problem;
    gauge->value = plain_value(gauge);
    if (problem->prepare)
        problem->prepare(gauge->probe->step);
}

static void relabel(Gauge *gauge, int32_t entry, int32_t label)
{
    const GraspProblem *problem = gauge->probe->instance->problem;
    if (gauge->delta && problem->update)
        problem->update(gauge->probe->step, &(GraspMove){GRASP_MOVE_RELABEL, entry, label});
    gauge->probe->step->solution[entry] = label;
    if (!gauge->delta || (problem->prepare && !problem->update))
        take_up(gauge);
}

/* For an entry of label 0. */
static double loss_of_parting(const Gauge *gauge, int32_t entry)
{
    GraspStep *step = gauge->probe->step;
    if (gauge->delta)
        return gauge->sign * gauge->delta(step, &(GraspMove){GRASP_MOVE_RELABEL, entry, 1});
    step->solution[entry] = 1;
    double loss = plain_value(gauge) - gauge->value;
    step->solution[entry] = 0;
    return loss;
}

/* In such a sum, what one entry loses by parting from all the others is the sum of what it loses by
 * parting from any two halves of them. This spares most other problems the probes of all pairs. */
static gboolean is_additive(Gauge *gauge)
{
    Probe *probe = gauge->probe;
    int32_t length = probe->neighbourhood.length, *solution = probe->step->solution;
    for (int trial = 0; trial < TRIALS; trial++) {
        int32_t entry = grasp_random_below(&probe->random, length);
        double sum = 0, size = 0;
        GraspRandom thirds = probe->random;
        for (int32_t third = -1; third < 3; third++) {
            probe->random = thirds;
            for (int32_t i = 0; i < length; i++)
                solution[i] = grasp_random_below(&probe->random, 3) == third && i != entry;
            double before = plain_value(gauge);
            solution[entry] = 1;
            sum += (third < 0 ? -1 : 1) * (plain_value(gauge) - before);
            size += fabs(before);
        }
        if (probe_is_stopped(probe) || !probe_agrees(sum, 0, size))
            return FALSE;
    }
    return TRUE;
}

/* With all entries at label 0, parting one first adds twice their weight to parting another. */
static gboolean weigh_pairs(Gauge *gauge, double *weights, double *alone)
{
    size_t length = (size_t)gauge->probe->neighbourhood.length;
    memset(gauge->probe->step->solution, 0, length * sizeof(int32_t));
    take_up(gauge);
    double size = gauge->value;
    for (size_t entry = 0; entry < length; entry++)
        alone[entry] = loss_of_parting(gauge, (int32_t)entry);
    for (size_t entry = 1; entry < length && !probe_is_stopped(gauge->probe); entry++) {
        relabel(gauge, (int32_t)entry, 1);
        for (size_t other = 0; other < entry; other++) {
            double weight = (loss_of_parting(gauge, (int32_t)other) - alone[other]) / 2;
            weights[entry * (entry - 1) / 2 + other] =
                probe_agrees(weight, 0, size / 100) ? 0 : weight;
        }
        relabel(gauge, (int32_t)entry, 0);
    }
    return !gauge->probe->stopped;
}

static double weight_of(const double *weights, int32_t first, int32_t second)
{
    size_t low = (size_t)MIN(first, second), high = (size_t)MAX(first, second);
    return low == high ? 0 : weights[high * (high - 1) / 2 + low];
}

static gboolean explains(Gauge *gauge, const double *weights)
{
    double constant = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        const int32_t *solution = probe_draw(gauge->probe);
        double value = plain_value(gauge), rest = value;
        for (int32_t entry = 1; entry < gauge->probe->neighbourhood.length; entry++)
            for (int32_t other = 0; other < entry; other++)
                if (solution[entry] == solution[other])
                    rest -= weight_of(weights, entry, other);
        constant = trial ? constant : rest;
        if (!probe_agrees(rest, constant, 100 * (fabs(value) + fabs(rest))))
            return FALSE;
    }
    return TRUE;
}

static void keep(Probe *probe, const double *weights, size_t pairs)
{
    int32_t length = probe->neighbourhood.length, filled = 0;
    size_t count = 1;
    for (size_t pair = 0; pair < pairs; pair++)
        count += weights[pair] != 0 ? 2 : 0;
    Bonds *bonds = &probe->survey->bonds;
    *bonds = (Bonds){.entries = length,
                     .labels = probe->neighbourhood.labels,
                     .others = g_try_new(int32_t, count),
                     .weights = g_try_new(double, count),
                     .only_repels = TRUE};
    if (bonds->others && bonds->weights && count > 1)
        bonds->starts = g_try_new0(int32_t, (size_t)length + 1);
    for (int32_t entry = 0; bonds->starts && entry < length; entry++) {
        for (int32_t other = 0; other < length; other++) {
            double weight = weight_of(weights, entry, other);
            if (weight == 0)
                continue;
            bonds->only_repels = bonds->only_repels && weight > 0;
            bonds->others[filled] = other;
            bonds->weights[filled++] = weight;
        }
        bonds->starts[entry + 1] = filled;
    }
}

void probe_bonds(Probe *probe)
{
    const GraspProblem *problem = probe->instance->problem;
    gboolean of_violation = (probe->survey->traits & GRASP_TRAIT_FEWEST_LABELS) != 0;
    if (of_violation ? !problem->violation : problem->violation || problem->focus)
        return;
    Gauge gauge = {probe, problem->violation, problem->violation_delta, 1, 0};
    if (!of_violation)
        gauge = (Gauge){probe, problem->cost, problem->delta,
                        probe->instance->shape.sense == GRASP_MAXIMIZE ? -1 : 1, 0};
    size_t length = (size_t)probe->neighbourhood.length, pairs = length * (length - 1) / 2;
    if (length > (gauge.delta ? LONGEST_BY_DELTA : LONGEST_BY_COST) || !is_additive(&gauge))
        return;
    g_autofree double *weights = g_try_new0(double, pairs);
    g_autofree double *alone = g_try_new0(double, length);
    if (weights && alone && weigh_pairs(&gauge, weights, alone) && explains(&gauge, weights))
        keep(probe, weights, pairs);
}

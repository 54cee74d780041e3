#include "builtin/survey/explore.h"

#include "builtin/survey/probe.h"

#include <string.h>

#define SURVEY_SEED 0x5u
#define TRIALS 6

/* A shorter solution has so few moves that all can be judged. */
#define SHORTEST_SURVEYED 12

static void rotate(Probe *probe)
{
    int32_t length = probe->neighbourhood.length;
    int32_t count = 1 + grasp_random_below(&probe->random, length - 1);
    segment_apply((Segment){0, count, length - count}, probe->step->solution);
}

static void renumber(Probe *probe)
{
    int32_t *solution = probe->step->solution, labels = probe->neighbourhood.labels;
    int32_t first = solution[grasp_random_below(&probe->random, probe->neighbourhood.length)];
    int32_t second = (first + 1 + grasp_random_below(&probe->random, labels - 1)) % labels;
    for (int32_t *label = solution; label < solution + probe->neighbourhood.length; label++) {
        *label = *label == first ? second : *label == second ? first : *label;
        *label = (*label + 1) % labels;
    }
}

static double value_or_zero(const Probe *probe, gboolean counts)
{
    return counts ? probe_value(probe) : 0;
}

/* Whether `change` leaves the violation, and perhaps the cost, as it is. */
static gboolean is_symmetry(Probe *probe, void (*change)(Probe *probe), gboolean of_cost)
{
    for (int trial = 0; trial < TRIALS; trial++) {
        const int32_t *solution = probe_draw(probe);
        double value = value_or_zero(probe, of_cost);
        double violation = grasp_instance_violation(probe->instance, solution);
        change(probe);
        if (probe_is_stopped(probe) || !probe_agrees(value, value_or_zero(probe, of_cost), value) ||
            !probe_agrees(violation, grasp_instance_violation(probe->instance, solution),
                          violation))
            return FALSE;
    }
    return TRUE;
}

/* The labels in use are the lowest, so that a cost of "the highest label" counts too. */
static gboolean counts_labels(Probe *probe)
{
    int32_t length = probe->neighbourhood.length, *solution = probe->step->solution;
    for (int trial = 0; trial < TRIALS; trial++) {
        int32_t used =
            1 + grasp_random_below(&probe->random, MIN(probe->neighbourhood.labels, length));
        for (int32_t entry = 0; entry < length; entry++)
            solution[entry] = entry % used;
        grasp_random_shuffle(&probe->random, solution, length);
        if (probe_value(probe) != used)
            return FALSE;
    }
    return TRUE;
}

static void explore_labels(Probe *probe)
{
    Survey *survey = probe->survey;
    if (probe->neighbourhood.labels < 2 || probe->neighbourhood.kinds[0] != GRASP_MOVE_RELABEL)
        return;
    if (probe->instance->problem->violation && counts_labels(probe) &&
        is_symmetry(probe, renumber, FALSE))
        survey->traits |= GRASP_TRAIT_FEWEST_LABELS | GRASP_TRAIT_ALIKE;
    else if (!(survey->traits & GRASP_TRAIT_ALIKE) && is_symmetry(probe, renumber, TRUE))
        survey->traits |= GRASP_TRAIT_ALIKE;
    if (survey->traits & GRASP_TRAIT_ALIKE)
        probe_bonds(probe);
}

void survey_explore(Survey *survey, const GraspInstance *instance, GraspStep *step)
{
    Probe probe = {.survey = survey, .instance = instance, .step = step};
    if (!neighbourhood_init(&probe.neighbourhood, instance, NULL) ||
        instance->shape.length - probe.neighbourhood.lists < SHORTEST_SURVEYED ||
        (probe.neighbourhood.kind_count == 0 && !probe.neighbourhood.has_segments))
        return;
    grasp_random_init(&probe.random, SURVEY_SEED, 0);
    GraspEncoding encoding = instance->problem->encoding;
    if (encoding == GRASP_PERMUTATION && !(survey->traits & GRASP_TRAIT_CYCLE) &&
        is_symmetry(&probe, rotate, TRUE))
        survey->traits |= GRASP_TRAIT_CYCLE;
    if (encoding == GRASP_LABELS)
        explore_labels(&probe);
    if (encoding == GRASP_PERMUTATION || encoding == GRASP_LISTS) {
        probe_items(&probe);
        probe_homes(&probe);
        probe_links(&probe);
    }
}

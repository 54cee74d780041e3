/* Simulated annealing. A sparse graph goes to levels.c. Any other has one cut, swept in the order
 * of the vertices, where a trial is a product and a compare. */
#include "levels.h"
#include "search.h"

#include <string.h>

/* As shares of the typical gain. A dense graph of random weights starts to freeze at 0.5. */
#define FIRST_TEMPERATURE 0.4
#define LAST_TEMPERATURE 0.05

static uint64_t sweep_run(Cut *cut, int32_t first, int32_t count, const float *thresholds,
                          double temperature)
{
    Cut local = *cut; /* so that no store to a field makes the compiler reload the rest */
    uint64_t flips = 0;
    for (int32_t i = 0; i < count; i++)
        if (cut_gain(&local, first + i) > -temperature * thresholds[i]) {
            cut_flip(&local, first + i);
            flips++;
        }
    cut->value = local.value;
    return flips;
}

static void sweep(GraspStep *step, Pacer *pacer, double temperature)
{
    Workspace *workspace = step->workspace;
    const Graph *graph = workspace->cut.graph;
    for (int32_t first = 0; first < graph->size; first += THRESHOLD_RUN) {
        int32_t count = MIN(graph->size - first, THRESHOLD_RUN);
        const float *thresholds =
            workspace->thresholds + grasp_random_below(step->random, THRESHOLD_STARTS);
        step->moves += sweep_run(&workspace->cut, first, count, thresholds, temperature);
        if (pacer_stops(pacer, count + (graph->start[first + count] - graph->start[first]) / 8))
            return;
    }
    step->counters[COUNTER_SWEEPS]++;
}

static void keep_if_best(Workspace *workspace)
{
    const Cut *cut = &workspace->cut;
    if (cut->value <= workspace->best_value)
        return;
    workspace->best_value = cut->value;
    memcpy(workspace->best_spin, cut->spin, (size_t)cut->graph->size * sizeof(double));
}

static void anneal_one_cut(GraspStep *step, uint64_t sweeps, double heat)
{
    Workspace *workspace = step->workspace;
    double scale = heat * workspace->cut.graph->typical_gain;
    double first = FIRST_TEMPERATURE * scale, last = LAST_TEMPERATURE * scale;
    Pacer pacer = {.step = step};
    for (uint64_t done = 0; done < sweeps && !pacer.stopped; done++) {
        if (workspace->best_value >= workspace->target_value)
            break;
        sweep(step, &pacer, first + (last - first) * (double)done / (double)sweeps);
        keep_if_best(workspace);
    }
}

G_STATIC_ASSERT((int)REPLICA_DRAWS <= (int)THRESHOLD_STARTS);

static void anneal_by_levels(GraspStep *step, uint64_t sweeps, double heat)
{
    Workspace *workspace = step->workspace;
    if (workspace->best_value >= workspace->target_value)
        return;
    Levels levels = {.sweeps = (sweeps + 1) / 2, /* the later levels take their time too */
                     .heat = heat,
                     .draws = workspace->thresholds,
                     .grain = decimals_grain(&((const Maxcut *)step->data)->decimals),
                     .reduce = workspace->reduce,
                     .pacer = {.step = step}};
    Cut *cut = &workspace->cut;
    int32_t *sides = workspace->vertices;
    for (int32_t vertex = 0; vertex < cut->graph->size; vertex++)
        sides[vertex] = cut->spin[vertex] > 0;
    step->counters[COUNTER_SWEEPS] += levels_improve(&levels, cut->graph, sides);
    for (int32_t vertex = 0; vertex < cut->graph->size; vertex++)
        cut->spin[vertex] = 2 * sides[vertex] - 1;
    cut_refresh(cut);
}

void maxcut_anneal(GraspStep *step, uint64_t sweeps, double reach)
{
    Workspace *workspace = step->workspace;
    Cut *cut = workspace_begin_search(step);
    /* By the root, a reach of 1/4 to 4 spans the range from nearly frozen to molten. */
    (levels_suit(cut->graph) ? anneal_by_levels : anneal_one_cut)(step, sweeps, sqrt(reach));
    cut_descend(cut, step);
    keep_if_best(workspace);
    workspace_offer(step, workspace->best_spin);
}

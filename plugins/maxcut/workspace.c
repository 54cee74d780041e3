/* A thread's scratch memory, and the way between a step's solution and a cut. */
#include "levels.h"
#include "search.h"

#include "common/room.h"

#include <string.h>

#define BYTES_PER_VERTEX (3 * sizeof(double) + sizeof(QueueLink) + 3 * sizeof(int32_t) + 1)

void *maxcut_workspace_new(const void *data, const GraspSettings *settings,
                           GraspKernel kernel G_GNUC_UNUSED, GError **error)
{
    const Maxcut *maxcut = data;
    size_t size = (size_t)maxcut->vertices;
    gboolean reduce = grasp_settings_is(settings, "reduce", "on");
    const Graph *searched = reduce ? maxcut->reduction.graph : maxcut->graph;
    double passing = levels_suit(searched) ? levels_bytes(searched) : 0;
    if (!workspace_fits((double)(size * BYTES_PER_VERTEX) + passing, error))
        return NULL;
    Workspace *workspace = g_new0(Workspace, 1);
    workspace->reduce = reduce;
    workspace->cut = (Cut){.spin = g_new(double, size), .field = g_new(double, size)};
    workspace->queue = queue_new(maxcut->vertices);
    workspace->vertices = g_new(int32_t, size);
    workspace->result = g_new0(int32_t, size);
    workspace->best_spin = g_new(double, size);
    workspace->next_freed = g_new(int32_t, size);
    workspace->changed = g_new(uint8_t, size);

    GraspRandom random;
    grasp_random_init(&random, 0, 0);
    for (size_t i = 0; i < G_N_ELEMENTS(workspace->thresholds); i++)
        workspace->thresholds[i] = (float)grasp_random_exponential(&random);
    return workspace;
}

void maxcut_workspace_free(void *data)
{
    Workspace *workspace = data;
    g_free(workspace->cut.spin);
    g_free(workspace->cut.field);
    g_free(workspace->queue.links);
    g_free(workspace->vertices);
    g_free(workspace->result);
    g_free(workspace->best_spin);
    g_free(workspace->next_freed);
    g_free(workspace->changed);
    g_free(workspace);
}

Cut *workspace_take(GraspStep *step, gboolean reduced)
{
    const Maxcut *maxcut = step->data;
    Cut *cut = &((Workspace *)step->workspace)->cut;
    cut->graph = reduced ? maxcut->reduction.graph : maxcut->graph;
    for (int32_t vertex = 0; vertex < cut->graph->size; vertex++)
        cut->spin[vertex] =
            2 * step->solution[reduced ? maxcut->reduction.original[vertex] : vertex] - 1;
    cut_refresh(cut);
    return cut;
}

/* Writes the solution that the spins stand for, and returns its cost. */
static double write_solution(const GraspStep *step, const double *spin, int32_t *solution)
{
    const Maxcut *maxcut = step->data;
    const Graph *graph = ((const Workspace *)step->workspace)->cut.graph;
    gboolean reduced = graph != maxcut->graph;
    for (int32_t vertex = 0; vertex < graph->size; vertex++)
        solution[reduced ? maxcut->reduction.original[vertex] : vertex] = spin[vertex] > 0;
    if (reduced)
        reduction_complete(&maxcut->reduction, solution);
    return maxcut_cost(maxcut, solution);
}

void workspace_give(GraspStep *step, const double *spin)
{
    step->cost = write_solution(step, spin, step->solution);
}

void workspace_offer(GraspStep *step, const double *spin)
{
    const Maxcut *maxcut = step->data;
    Workspace *workspace = step->workspace;
    double cost = write_solution(step, spin, workspace->result);
    if (cost < step->cost)
        return;
    step->cost = cost;
    memcpy(step->solution, workspace->result, (size_t)maxcut->vertices * sizeof(int32_t));
}

Cut *workspace_begin_search(GraspStep *step)
{
    const Maxcut *maxcut = step->data;
    Workspace *workspace = step->workspace;
    Cut *cut = workspace_take(step, workspace->reduce);
    memcpy(workspace->best_spin, cut->spin, (size_t)cut->graph->size * sizeof(double));
    workspace->best_value = cut->value;
    double offset = workspace->reduce ? maxcut->reduction.offset : 0;
    /* fmin() passes over the NaN that stands for no target. */
    workspace->target_value =
        fmin(decimals_scale(&maxcut->decimals, step->target) - offset, cut->graph->positive);
    return cut;
}

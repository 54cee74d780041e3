#include "search/workspace.h"

#include <math.h>
#include <string.h>

/* Prices are filled in parts of about this many products, with the stop test between them. */
#define FILL_WORK (1 << 25)
#define MOST_BANS_A_FACILITY 4

/* The ranks of the pairs take 16 bytes each while they are sorted. Then come prices and deltas. */
double workspace_bytes(const Model *model, double beta)
{
    double matrix = model->n * (double)(model->stride * model->lane_size);
    return 16 * beta * (double)model->pairs.count + 2 * matrix;
}

Workspace *workspace_new(const Qap *qap, GraspKernel kernel, double beta)
{
    const Model *model = model_of(qap);
    const Kernels *kernels = kernels_for(model, kernel);
    size_t n = (size_t)model->n;
    Workspace *workspace = g_new0(Workspace, 1);
    workspace->qap = qap;
    workspace->model = model;
    workspace->kernel = kernel;
    workspace->kernels = kernels;
    workspace->walk = model->work.on_prices ? &kernels->on_prices : &kernels->on_deltas;
    workspace->beta = beta;
    if (n > 1)
        workspace->ranks =
            pair_order_rank_products(&model->pairs, qap, share_of(beta, model->pairs.count));
    tables_init(&workspace->tables, model, kernels);
    workspace->best_place = g_new(int32_t, n);
    workspace->candidates = (Candidates){0, g_new(int32_t, n), g_new(int32_t, n)};
    workspace->most_bans =
        (int32_t)MAX(MIN(MOST_BANS_A_FACILITY * model->n, model->twins.swaps / 2), 1);
    workspace->bans = g_new(Ban, 2 * (size_t)workspace->most_bans);
    for (size_t i = 0; i < G_N_ELEMENTS(workspace->lists); i++)
        workspace->lists[i] = g_new(int32_t, n);

    GraspRandom random;
    grasp_random_init(&random, 0, 0);
    for (size_t i = 0; i < EXPONENTIAL_DRAWS; i++)
        workspace->exponential[i] = (float)grasp_random_exponential(&random);
    return workspace;
}

void workspace_free(Workspace *workspace)
{
    tables_clear(&workspace->tables);
    g_free(workspace->ranks);
    g_free(workspace->best_place);
    g_free(workspace->candidates.facilities);
    g_free(workspace->candidates.locations);
    g_free(workspace->bans);
    for (size_t i = 0; i < G_N_ELEMENTS(workspace->lists); i++)
        g_free(workspace->lists[i]);
    g_free(workspace);
}

/* Each pair is in the prices of both its facilities, and a linear cost in one. */
static int64_t value_from_prices(const Workspace *workspace)
{
    const Model *model = workspace->model;
    int64_t twice = 0;
    for (int32_t i = 0; i < model->n; i++) {
        twice += model_entry(model, workspace->tables.own_prices, 0, i);
        if (model->linear)
            twice += model_entry(model, model->linear, i, workspace->tables.place[i]);
    }
    return twice / 2;
}

gboolean workspace_fill_prices(Workspace *workspace, GraspStep *step)
{
    int32_t n = workspace->model->n;
    int32_t rows = (int32_t)CLAMP(FILL_WORK / workspace_area(workspace), 1, n);
    workspace->has_prices = FALSE;
    for (int32_t first = 0; first < n; first += rows) {
        if (workspace_should_stop(workspace, step, rows * workspace_area(workspace) / 4))
            return FALSE;
        workspace->kernels->fill_prices(&workspace->tables, first, MIN(first + rows, n));
    }
    workspace->has_prices = TRUE;
    workspace->value = value_from_prices(workspace);
    return TRUE;
}

static int64_t value_of_target(const Workspace *workspace, double target)
{
    double value = target * workspace->qap->matrices.divisor / (double)workspace->model->unit;
    if (isnan(value))
        return INT64_MIN;
    return (int64_t)floor(CLAMP(value, -0x1p62, 0x1p62) + 1e-6);
}

void workspace_take(Workspace *workspace, GraspStep *step)
{
    const Qap *qap = workspace->qap;
    if (qap->matrices.forbidden && qap_violation(qap, step->solution) > 0) {
        qap_repair(qap, step->solution);
        step->cost = qap_cost(qap, step->solution);
    }
    workspace->target_value = value_of_target(workspace, step->target);

    size_t size = (size_t)workspace->model->n * sizeof(int32_t);
    int32_t *place = workspace->lists[0];
    model_import(workspace->model, step->solution, place);
    if (memcmp(place, workspace->tables.place, size) != 0)
        workspace->has_prices = workspace->has_deltas = FALSE;
    memcpy(workspace->tables.place, place, size);
}

gboolean workspace_enter_with_deltas(Workspace *workspace, GraspStep *step)
{
    workspace_take(workspace, step);
    if (workspace->has_deltas)
        return TRUE;
    if (!workspace->has_prices && !workspace_fill_prices(workspace, step))
        return FALSE;
    for (int32_t second = 0; second < workspace->model->n; second++) {
        if (workspace_should_stop(workspace, step, 16 * (int64_t)second))
            return FALSE;
        workspace->kernels->fill_deltas(&workspace->tables, second);
    }
    return workspace->has_deltas = TRUE;
}

gboolean workspace_enter_to_walk(Workspace *workspace, GraspStep *step)
{
    if (!workspace->model->work.on_prices)
        return workspace_enter_with_deltas(workspace, step);
    workspace_take(workspace, step);
    return workspace->has_prices || workspace_fill_prices(workspace, step);
}

void workspace_leave(const Workspace *workspace, GraspStep *step, const int32_t *place,
                     int64_t value)
{
    model_export(workspace->model, place, step->solution);
    step->cost = (double)(value * workspace->model->unit) / workspace->qap->matrices.divisor;
}

void workspace_keep(Workspace *workspace)
{
    workspace->best_value = workspace->value;
    memcpy(workspace->best_place, workspace->tables.place,
           (size_t)workspace->model->n * sizeof(int32_t));
}

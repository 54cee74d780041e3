/* The quadratic assignment problem, as libgrasp sees it. */
#include "common/room.h"
#include "limited/phases.h"
#include "search/phases.h"
#include "start/choice.h"

#include <string.h>

static const GraspSetting settings[] = {
    {.name = "beta",
     .type = GRASP_SETTING_NUMBER,
     .maximum = 1,
     .preset = "0.5",
     .help = "the share of flows and distances from which the first two placements come"},
    QAP_CONSTRUCTION_SETTING,
    QAP_FILE_SETTINGS,
    {.name = NULL},
};

static void *load(GraspLoad *input)
{
    Qap *qap = qap_read(input);
    if (qap)
        qap->model = model_holder_new();
    return qap;
}

static void unload(void *data)
{
    Qap *qap = data;
    model_holder_free(qap->model);
    qap_free(qap);
}

static double cost(const void *data, const int32_t *solution)
{
    return qap_cost(data, solution);
}

static gboolean is_limited(const void *data)
{
    return ((const Qap *)data)->limits_moves;
}

static void *new_workspace(const void *data, const GraspSettings *given, GraspKernel kernel,
                           GError **error)
{
    if (is_limited(data))
        return limited_workspace_new(data, error);
    const Model *model = model_try(data, error);
    double beta = grasp_settings_number(given, "beta");
    if (!model ||
        !workspace_fits(workspace_bytes(model, beta) + construction_bytes(model, given), error))
        return NULL;
    Workspace *workspace = workspace_new(data, kernel, beta);
    construction_choose(workspace, given);
    return workspace;
}

/* Either kind of workspace starts with its instance. */
static void free_workspace(void *workspace)
{
    if (is_limited(*(const Qap *const *)workspace))
        limited_workspace_free(workspace);
    else
        workspace_free(workspace);
}

static const void *view(const void *data, const char *name, int version)
{
    const Qap *qap = data;
    return strcmp(name, QAP_MATRICES_VIEW) == 0 && version == QAP_MATRICES_VERSION ? &qap->matrices
                                                                                   : NULL;
}

/* Annealing takes its length as the work of so many tabu moves. */
static uint64_t search_length(const void *data, GraspSearch search)
{
    (void)search;
    const Qap *qap = data;
    return qap->limits_moves ? 16 * ((uint64_t)qap->most_moves + 2)
                             : SEARCH_MOVES_A_FACILITY * (uint64_t)qap->matrices.n;
}

static void construct(GraspStep *step, double alpha)
{
    (is_limited(step->data) ? limited_construct : qap_start)(step, alpha);
}

static void descend(GraspStep *step, GraspDescent descent)
{
    (is_limited(step->data) ? limited_descend : qap_descend)(step, descent);
}

static void relink(GraspStep *step, const int32_t *guide, double share)
{
    (is_limited(step->data) ? limited_relink : qap_relink)(step, guide, share);
}

static void tabu(GraspStep *step, uint64_t moves, double reach)
{
    (is_limited(step->data) ? limited_tabu : qap_tabu)(step, moves, reach);
}

/* Under a limit nearly every swap that annealing draws would pass it, so tabu search stands in. */
static void anneal(GraspStep *step, uint64_t length, double reach)
{
    (is_limited(step->data) ? limited_tabu : qap_anneal)(step, length, reach);
}

static int32_t distance(const void *data, const int32_t *first, const int32_t *second)
{
    return is_limited(data) ? limited_distance(data, first, second)
                            : qap_distance(data, first, second);
}

static const GraspPhases phases = {
    .size = sizeof phases,
    .construct = construct,
    .descend = descend,
    .relink = relink,
    .tabu = tabu,
    .anneal = anneal,
    .search_length = search_length,
    .widest_kernel = GRASP_KERNEL_AVX512,
    .specialists = qap_specialists,
};

static const GraspProblem problem = {
    .size = sizeof problem,
    .name = "qap",
    .summary = "the quadratic assignment problem: place facilities to least flow times distance",
    .encoding = GRASP_PERMUTATION,
    .sense = GRASP_MINIMIZE,
    .load = load,
    .unload = unload,
    .cost = cost,
    .violation = qap_violation,
    .settings = settings,
    .workspace_new = new_workspace,
    .workspace_free = free_workspace,
    .phases = &phases,
    .distance = distance,
    .describe = qap_describe,
    .read_solution = qap_read_solution,
    .view = view,
    .default_bounds = "universal",
    .fill_template = qap_template,
};

GRASP_EXPORT_PROBLEM(problem)

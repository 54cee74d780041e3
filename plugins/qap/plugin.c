/* The quadratic assignment problem, as libgrasp sees it. */
#include "common/room.h"
#include "limited/phases.h"
#include "search/phases.h"
#include "sparse/sparse.h"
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

/* The phases of one form of an instance. */
typedef struct {
    void (*construct)(GraspStep *step, double alpha);
    void (*descend)(GraspStep *step, GraspDescent descent);
    void (*relink)(GraspStep *step, const int32_t *guide, double share);
    void (*tabu)(GraspStep *step, uint64_t moves, double reach);
    void (*anneal)(GraspStep *step, uint64_t length, double reach);
    int32_t (*distance)(const void *data, const int32_t *first, const int32_t *second);
} Form;

static int32_t distance_under_limit(const void *data, const int32_t *first, const int32_t *second)
{
    return limited_distance(data, first, second);
}

/* Under a limit nearly every swap that annealing draws would pass it, so tabu search stands in. In
 * the sparse form one move at a time is too few, so annealing stands in for that. */
static const Form *form_of(const Qap *qap)
{
    static const Form dense = {qap_start, qap_descend, qap_relink,
                               qap_tabu,  qap_anneal,  qap_distance};
    static const Form limited = {limited_construct, limited_descend, limited_relink,
                                 limited_tabu,      limited_tabu,    distance_under_limit};
    static const Form sparse = {sparse_construct, sparse_descend, sparse_relink,
                                sparse_anneal,    sparse_anneal,  sparse_distance};
    return qap->sparse ? &sparse : qap->limits_moves ? &limited : &dense;
}

static void *new_workspace(const void *data, const GraspSettings *given, GraspKernel kernel,
                           GError **error)
{
    const Qap *qap = data;
    if (qap->sparse)
        return sparse_workspace_new(qap, given, error);
    if (qap->limits_moves)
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

/* Each kind of workspace starts with its instance. */
static void free_workspace(void *workspace)
{
    const Qap *qap = *(const Qap *const *)workspace;
    if (qap->sparse)
        sparse_workspace_free(workspace);
    else if (qap->limits_moves)
        limited_workspace_free(workspace);
    else
        workspace_free(workspace);
}

static const void *view(const void *data, const char *name, int version)
{
    const Qap *qap = data;
    if (!qap->matrices.flow)
        return strcmp(name, QAP_SPARSE_VIEW) == 0 && version == QAP_SPARSE_VERSION ? qap->sparse
                                                                                   : NULL;
    return strcmp(name, QAP_MATRICES_VIEW) == 0 && version == QAP_MATRICES_VERSION ? &qap->matrices
                                                                                   : NULL;
}

/* Annealing takes its length as the work of so many tabu moves. */
static uint64_t search_length(const void *data, GraspSearch search)
{
    (void)search;
    const Qap *qap = data;
    if (qap->sparse)
        return SPARSE_SEARCH_LENGTH;
    return qap->limits_moves ? 16 * ((uint64_t)qap->most_moves + 2)
                             : SEARCH_MOVES_A_FACILITY * (uint64_t)qap->matrices.n;
}

static void construct(GraspStep *step, double alpha)
{
    form_of(step->data)->construct(step, alpha);
}

static void descend(GraspStep *step, GraspDescent descent)
{
    form_of(step->data)->descend(step, descent);
}

static void relink(GraspStep *step, const int32_t *guide, double share)
{
    form_of(step->data)->relink(step, guide, share);
}

static void tabu(GraspStep *step, uint64_t moves, double reach)
{
    form_of(step->data)->tabu(step, moves, reach);
}

static void anneal(GraspStep *step, uint64_t length, double reach)
{
    form_of(step->data)->anneal(step, length, reach);
}

static int32_t distance(const void *data, const int32_t *first, const int32_t *second)
{
    return form_of(data)->distance(data, first, second);
}

static void describe(const void *data, const int32_t *solution, GraspDescription *description)
{
    const Qap *qap = data;
    if (qap->layout->is_matching)
        qap_describe_matching(qap, solution, description);
    else if (qap->matrices.flow)
        qap_describe(qap, solution, description);
    else
        sparse_describe(qap, solution, description);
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
    .describe = describe,
    .read_solution = qap_read_solution,
    .view = view,
    .default_bounds = "universal",
    .fill_template = qap_template,
};

const GraspPlugin *grasp_plugin(void)
{
    static const GraspProblem *const problems[] = {&problem, NULL};
    static const GraspBoundMethod *const methods[] = {&sparse_bound_method, NULL};
    static const GraspPlugin plugin = {.abi_version = GRASP_ABI_VERSION,
                                       .size = sizeof(GraspPlugin),
                                       .problems = problems,
                                       .bound_methods = methods};
    return &plugin;
}

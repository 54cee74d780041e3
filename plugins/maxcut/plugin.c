/* The max-cut problem as the framework sees it. */
#include "search.h"

/* Weights that no power of ten makes whole are rounded to this many grains, which leaves the
 * reduction room to halve them. */
#define ROUNDED_GRAINS 16

static void note_oddities(const Maxcut *maxcut, GraspLoad *load)
{
    int32_t loops = 0;
    for (int32_t edge = 0; edge < maxcut->edges.count; edge++)
        loops += maxcut->edges.from[edge] == maxcut->edges.to[edge];
    /* Biq Mac keeps its QUBO matrices in the same form as its graphs, which have no loops. */
    if (loops > 0 && maxcut->file->weighted && !maxcut->file->names)
        grasp_load_warn(load,
                        "edges from a vertex to itself are never cut; the file has %d. If it is "
                        "the matrix of a QUBO, convert it to a graph first",
                        loops);
    else if (loops > 0)
        grasp_load_note(load, "edges from a vertex to itself are never cut; the file has %d",
                        loops);
    if (maxcut->graph->repeats > 0)
        grasp_load_note(load, "the weights of repeated edges add up; the file has %d",
                        maxcut->graph->repeats);
}

static void *load_maxcut(GraspLoad *load)
{
    Maxcut *maxcut = g_new0(Maxcut, 1);
    if (!maxcut_read(maxcut, load))
        return maxcut;
    double grain = decimals_grain(&maxcut->decimals);
    double grid = maxcut->decimals.whole ? 1 : ROUNDED_GRAINS * grain;
    maxcut->rounding = maxcut->decimals.whole ? 0 : grid * maxcut->edges.count;
    maxcut->graph = graph_new(maxcut->vertices, &maxcut->edges, grid);
    maxcut->components = components_new(maxcut->graph);
    maxcut->reduction = reduction_new(maxcut->graph, grain);
    note_oddities(maxcut, load);
    load->shape.length = maxcut->vertices;
    return maxcut;
}

static void unload_maxcut(void *data)
{
    Maxcut *maxcut = data;
    grasp_graph_free(maxcut->file);
    edges_clear(&maxcut->edges);
    graph_free(maxcut->graph);
    components_clear(&maxcut->components);
    reduction_clear(&maxcut->reduction);
    g_free(maxcut);
}

double maxcut_cost(const void *data, const int32_t *solution)
{
    const Maxcut *maxcut = data;
    const Edges *edges = &maxcut->edges;
    double cut = 0;
    for (int32_t edge = 0; edge < edges->count; edge++)
        cut += (solution[edges->from[edge]] ^ solution[edges->to[edge]]) * edges->weight[edge];
    return cut / maxcut->decimals.scale;
}

/* Exchanging the sides of a whole component cuts the same edges. */
static int32_t distance(const void *data, const int32_t *first, const int32_t *second)
{
    const Components *components = &((const Maxcut *)data)->components;
    int32_t total = 0;
    for (int32_t component = 0; component < components->count; component++) {
        int32_t size = components->start[component + 1] - components->start[component];
        int32_t unlike = components_count_unlike(components, component, first, second);
        total += MIN(unlike, size - unlike);
    }
    return total;
}

static void describe_sides(const Maxcut *maxcut, const int32_t *solution,
                           GraspDescription *description)
{
    static const char *const places[] = {"within side B", "between the sides (cut)",
                                         "within side A"};
    double counts[3] = {0}, weights[3] = {0};
    for (int32_t edge = 0; edge < maxcut->edges.count; edge++) {
        int32_t place = solution[maxcut->edges.from[edge]] + solution[maxcut->edges.to[edge]];
        counts[place]++;
        weights[place] += maxcut->edges.weight[edge];
    }
    grasp_description_add_table(description, "Edges", "Where", "Edges", "Weight", NULL);
    for (int place = 2; place >= 0; place--) {
        grasp_description_add_text(description, "%s", places[place]);
        grasp_description_add_number(description, counts[place]);
        grasp_description_add_number(description, weights[place] / maxcut->decimals.scale);
    }
}

static void describe_vertices(const Maxcut *maxcut, const int32_t *solution,
                              GraspDescription *description)
{
    const Edges *edges = &maxcut->edges;
    g_autofree double *own = g_new0(double, (size_t)maxcut->vertices);
    g_autofree double *across = g_new0(double, (size_t)maxcut->vertices);
    for (int32_t edge = 0; edge < edges->count; edge++) {
        int32_t from = edges->from[edge], to = edges->to[edge];
        double *sums = solution[from] == solution[to] ? own : across;
        sums[from] += from == to ? 0 : edges->weight[edge];
        sums[to] += from == to ? 0 : edges->weight[edge];
    }
    grasp_description_add_table(description, "Vertices", "Vertex", "Side",
                                "Weight to the other side", "Weight to its own side", NULL);
    for (int32_t vertex = 0; vertex < maxcut->vertices; vertex++) {
        grasp_graph_describe_vertex(maxcut->file, vertex, description);
        grasp_description_add_text(description, "%s", solution[vertex] ? "A" : "B");
        grasp_description_add_number(description, across[vertex] / maxcut->decimals.scale);
        grasp_description_add_number(description, own[vertex] / maxcut->decimals.scale);
    }
}

static void describe(const void *data, const int32_t *solution, GraspDescription *description)
{
    describe_sides(data, solution, description);
    describe_vertices(data, solution, description);
}

/* A tabu move takes about as long as 32 trials of annealing. */
static uint64_t search_length(const void *data, GraspSearch search)
{
    uint64_t sweeps = 256, size = (uint64_t)((const Maxcut *)data)->reduction.graph->size;
    return search == GRASP_SEARCH_ANNEAL ? sweeps : sweeps * (size + 32) / 32;
}

static const GraspPhases phases = {
    .size = sizeof(GraspPhases),
    .construct = maxcut_construct,
    .descend = maxcut_descend,
    .relink = maxcut_relink,
    .tabu = maxcut_tabu,
    .anneal = maxcut_anneal,
    .search_length = search_length,
};

static const GraspSetting settings[] = {
    {.name = "reduce",
     .type = GRASP_SETTING_CHOICE,
     .words = "off|on",
     .preset = "on",
     .help = "take vertices with up to three edges out of the long search, and place them exactly"},
    {.name = NULL},
};

static const GraspCounter counters[] = {
    [COUNTER_SWEEPS] = {"sweeps", "annealing's passes over all vertices"},
    [COUNTER_TABU_MOVES] = {"tabu_moves", "the moves that tabu search made"},
    {NULL, NULL},
};

static const GraspProblem problem = {
    .size = sizeof(GraspProblem),
    .name = "maxcut",
    .summary = "split a graph's vertices in two, so that the edges between them weigh most",
    .encoding = GRASP_SUBSET,
    .sense = GRASP_MAXIMIZE,
    .load = load_maxcut,
    .unload = unload_maxcut,
    .cost = maxcut_cost,
    .settings = settings,
    .counters = counters,
    .workspace_new = maxcut_workspace_new,
    .workspace_free = maxcut_workspace_free,
    .phases = &phases,
    .distance = distance,
    .describe = describe,
    .default_bounds = "signs",
};

const GraspPlugin *grasp_plugin(void)
{
    static const GraspProblem *const problems[] = {&problem, NULL};
    static const GraspBoundMethod *const methods[] = {&maxcut_signs_bound,
                                                      &maxcut_semidefinite_bound, NULL};
    static const GraspPlugin plugin = {
        .abi_version = GRASP_ABI_VERSION,
        .size = sizeof(GraspPlugin),
        .name = "maxcut",
        .summary = "maximum cut, from any graph file",
        .problems = problems,
        .bound_methods = methods,
    };
    return &plugin;
}

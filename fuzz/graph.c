/* Graphs in every format, with and without directions. */
#include "harness.h"

enum { MOST_LINKED = 10000 };

static void check_neighbours(const GraspGraph *graph)
{
    for (int32_t vertex = 0; vertex < graph->vertices; vertex++) {
        int32_t last = -1;
        for (size_t i = graph->start[vertex]; i < graph->start[vertex + 1]; i++) {
            int32_t other = graph->neighbours[i];
            g_assert_true(other > last && other != vertex && other < graph->vertices);
            last = other;
        }
    }
}

/* A few bytes may state millions of vertices, whose lists would only slow the fuzzer down. */
static void *load(GraspLoad *load)
{
    g_autoptr(GraspGraph) bare = grasp_graph_read(load, load->text, GRASP_GRAPH_EDGES_ONLY);
    for (size_t i = 0; bare && i < bare->edge_count; i++) {
        GraspEdge edge = bare->edges[i];
        g_assert_true(MIN(edge.from, edge.to) >= 0 && MAX(edge.from, edge.to) < bare->vertices);
    }
    static const unsigned ways[] = {GRASP_GRAPH_DIRECTED, GRASP_GRAPH_SIMPLE};
    for (size_t i = 0; bare && bare->vertices <= MOST_LINKED && i < G_N_ELEMENTS(ways); i++) {
        g_autoptr(GraspGraph) graph = grasp_graph_read(load, load->text, ways[i]);
        g_assert_nonnull(graph);
        g_assert_cmpint(graph->vertices, ==, bare->vertices);
        check_neighbours(graph);
    }
    load->shape.length = 1;
    return g_new0(int, 1);
}

static double cost(const void *data G_GNUC_UNUSED, const int32_t *solution)
{
    return solution[0];
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const GraspProblem problem = {sizeof problem,    "graph",      "",
                                         GRASP_PERMUTATION, .load = load, .cost = cost};
    static const GraspProblem *const list[] = {&problem, NULL};
    static const GraspPlugin plugin = {GRASP_ABI_VERSION, sizeof plugin, "graph", "", list, NULL};
    static gboolean is_added;
    if (!is_added)
        is_added = grasp_registry_add(harness_registry(), &plugin, NULL);
    harness_load("graph", size % 2 ? "instance" : "instance.graph", data, size);
    return 0;
}

#include "clusters.h"

/* The share of the vertices that must merge. It bounds the levels and their total work. */
#define LEAST_MERGED 0.15

/* A forest, in which a parent has a lower number than its child. */
static int32_t root_of(int32_t *parent, int32_t vertex)
{
    while (parent[vertex] != vertex) {
        parent[vertex] = parent[parent[vertex]];
        vertex = parent[vertex];
    }
    return vertex;
}

/* Joins the ends of each edge that the `heeded` replicas treat as `cut` does. Returns by how many
 * the trees have become fewer. */
static int32_t join_agreed(const Graph *graph, const int32_t *cut, const Sides *sides, int heeded,
                           int32_t *parent)
{
    int32_t merged = 0;
    for (int32_t vertex = 0; vertex < graph->size; vertex++)
        for (int32_t entry = graph->start[vertex]; entry < graph->start[vertex + 1]; entry++) {
            int32_t other = graph->neighbour[entry];
            int unlike = sides[vertex] ^ sides[other] ^ (cut[vertex] ^ cut[other]) * ALL_REPLICAS;
            if ((unlike & heeded) != 0 || other < vertex)
                continue;
            int32_t first = root_of(parent, vertex), second = root_of(parent, other);
            parent[MAX(first, second)] = MIN(first, second);
            merged += first != second;
        }
    return merged;
}

static int without_worst(int heeded, const double values[REPLICAS])
{
    int worst = g_bit_nth_lsf((gulong)heeded, -1);
    for (int i = worst; i < REPLICAS; i++)
        if (heeded >> i & 1 && values[i] < values[worst])
            worst = i;
    return heeded ^ 1 << worst;
}

Clusters clusters_find(const Graph *graph, const int32_t *cut, const Sides *sides,
                       const double values[REPLICAS])
{
    int32_t *parent = g_new(int32_t, (size_t)graph->size), with_edges = 0;
    for (int32_t vertex = 0; vertex < graph->size; vertex++) {
        parent[vertex] = vertex;
        with_edges += graph_degree(graph, vertex) > 0;
    }
    /* With no replica left every edge joins, so that at least half have merged. */
    int heeded = ALL_REPLICAS;
    int32_t merged = join_agreed(graph, cut, sides, heeded, parent);
    while (merged < LEAST_MERGED * with_edges) {
        heeded = without_worst(heeded, values);
        merged += join_agreed(graph, cut, sides, heeded, parent);
    }
    /* A parent has its cluster's number before its child asks. */
    Clusters clusters = {0, parent};
    for (int32_t vertex = 0; vertex < graph->size; vertex++)
        parent[vertex] = parent[vertex] == vertex ? clusters.count++ : parent[parent[vertex]];
    return clusters;
}

Graph *clusters_contract(const Clusters *clusters, const Graph *graph, const int32_t *cut,
                         double grain)
{
    Edges edges = edges_new(graph->start[graph->size] / 2);
    for (int32_t vertex = 0; vertex < graph->size; vertex++)
        for (int32_t entry = graph->start[vertex]; entry < graph->start[vertex + 1]; entry++) {
            int32_t other = graph->neighbour[entry];
            if (clusters->of[vertex] < clusters->of[other])
                edges_add(&edges, clusters->of[vertex], clusters->of[other],
                          cut[vertex] == cut[other] ? graph->weight[entry] : -graph->weight[entry]);
        }
    Graph *contracted = graph_new(clusters->count, &edges, grain);
    edges_clear(&edges);
    return contracted;
}

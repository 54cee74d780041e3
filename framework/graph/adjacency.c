/* Two counting sorts, by the far end and then by the near one, leave every list in rising order. */
#include "graph/adjacency.h"

/* Arc 2e runs along edge e, and arc 2e + 1 against it. */
static int32_t tail_of(const GraspGraph *graph, uint32_t arc)
{
    return arc % 2 ? graph->edges[arc / 2].to : graph->edges[arc / 2].from;
}

static int32_t head_of(const GraspGraph *graph, uint32_t arc)
{
    return tail_of(graph, arc ^ 1);
}

static gboolean is_listed(const GraspGraph *graph, uint32_t arc)
{
    return !(graph->directed && arc % 2) && tail_of(graph, arc) != head_of(graph, arc);
}

/* Where each vertex's arcs start, if they are sorted by `end`. */
static size_t *find_starts(const GraspGraph *graph, int32_t (*end)(const GraspGraph *, uint32_t))
{
    size_t *start = g_new0(size_t, (size_t)graph->vertices + 1);
    for (uint32_t arc = 0; arc < 2 * graph->edge_count; arc++)
        start[end(graph, arc) + 1] += (size_t)is_listed(graph, arc);
    for (int32_t vertex = 0; vertex < graph->vertices; vertex++)
        start[vertex + 1] += start[vertex];
    return start;
}

static uint32_t *sort_by_head(const GraspGraph *graph)
{
    g_autofree size_t *next = find_starts(graph, head_of);
    uint32_t *arcs = g_new(uint32_t, next[graph->vertices] + 1);
    for (uint32_t arc = 0; arc < 2 * graph->edge_count; arc++)
        if (is_listed(graph, arc))
            arcs[next[head_of(graph, arc)]++] = arc;
    return arcs;
}

/* Takes `start[v]` as the end of v's list, and leaves it as the start. */
static void merge_repeats(GraspGraph *graph)
{
    size_t kept = 0, i = 0;
    for (int32_t vertex = 0; vertex < graph->vertices; vertex++) {
        size_t end = graph->start[vertex], first = graph->start[vertex] = kept;
        for (; i < end; i++) {
            if (kept > first && graph->neighbours[kept - 1] == graph->neighbours[i]) {
                graph->weights[kept - 1] += graph->weights[i];
                continue;
            }
            graph->neighbours[kept] = graph->neighbours[i];
            graph->weights[kept++] = graph->weights[i];
        }
    }
    graph->start[graph->vertices] = kept;
}

void adjacency_build(GraspGraph *graph)
{
    g_autofree uint32_t *arcs = sort_by_head(graph);
    graph->start = find_starts(graph, tail_of);
    size_t count = graph->start[graph->vertices];
    graph->neighbours = g_new(int32_t, count + 1);
    graph->weights = g_new(double, count + 1);
    for (size_t i = 0; i < count; i++) {
        size_t place = graph->start[tail_of(graph, arcs[i])]++;
        graph->neighbours[place] = head_of(graph, arcs[i]);
        graph->weights[place] = graph->edges[arcs[i] / 2].weight;
    }
    merge_repeats(graph);
}

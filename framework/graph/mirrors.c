#include "graph/mirrors.h"

#include <stdlib.h>

static int compare_edges(const void *first, const void *second)
{
    const GraspEdge *one = first, *other = second;
    if (one->from != other->from)
        return one->from < other->from ? -1 : 1;
    if (one->to != other->to)
        return one->to < other->to ? -1 : 1;
    return (one->weight > other->weight) - (one->weight < other->weight);
}

static GraspEdge mirrored(GraspEdge edge)
{
    return (GraspEdge){edge.to, edge.from, edge.weight};
}

typedef struct {
    GraspEdge *edges;
    size_t count;
} Half;

static gboolean is_in_half(GraspEdge edge, gboolean rising)
{
    return rising ? edge.from < edge.to : edge.from > edge.to;
}

static Half count_half(const GraspGraph *graph, gboolean rising)
{
    Half half = {0};
    for (size_t i = 0; i < graph->edge_count; i++)
        half.count += (size_t)is_in_half(graph->edges[i], rising);
    return half;
}

/* The falling edges are turned round, so that a symmetric graph gives the same list twice. */
static GraspEdge *sort_half(const GraspGraph *graph, gboolean rising, size_t count)
{
    GraspEdge *edges = g_new(GraspEdge, count + 1), *next = edges;
    for (size_t i = 0; i < graph->edge_count; i++)
        if (is_in_half(graph->edges[i], rising))
            *next++ = rising ? graph->edges[i] : mirrored(graph->edges[i]);
    qsort(edges, count, sizeof *edges, compare_edges);
    return edges;
}

static gboolean halves_match(Half rising, Half falling, GraspEdge *lone)
{
    for (size_t i = 0; i < MAX(rising.count, falling.count); i++) {
        int order = i == rising.count    ? 1
                    : i == falling.count ? -1
                                         : compare_edges(&rising.edges[i], &falling.edges[i]);
        if (order != 0 && lone)
            *lone = order < 0 ? rising.edges[i] : mirrored(falling.edges[i]);
        if (order != 0)
            return FALSE;
    }
    return TRUE;
}

gboolean mirrors_merge(Reading *reading, GraspEdge *lone)
{
    GraspGraph *graph = reading->graph;
    Half rising = count_half(graph, TRUE), falling = count_half(graph, FALSE);
    if ((!lone && rising.count != falling.count) ||
        !reading_fits(reading, 1.5 * sizeof(GraspEdge) * (double)graph->edge_count))
        return FALSE;
    rising.edges = sort_half(graph, TRUE, rising.count);
    falling.edges = sort_half(graph, FALSE, falling.count);
    gboolean match = halves_match(rising, falling, lone);
    g_free(rising.edges);
    g_free(falling.edges);
    if (!match)
        return FALSE;
    size_t kept = 0;
    for (size_t i = 0; i < graph->edge_count; i++)
        if (!is_in_half(graph->edges[i], FALSE))
            graph->edges[kept++] = graph->edges[i];
    graph->edge_count = kept;
    return TRUE;
}

void mirrors_merge_if_all(Reading *reading)
{
    size_t listed = reading->graph->edge_count;
    if (!reading->graph->directed && mirrors_merge(reading, NULL) &&
        reading->graph->edge_count < listed)
        reading_note(reading, "each edge is listed in both directions, and counts once");
}

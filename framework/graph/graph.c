/* Reads a graph in DIMACS's format. */
#include "graph/adjacency.h"

#include <grasp/memory.h>
#include <string.h>

static void read_line(GraspGraph *graph, GraspText *text, GArray *edges)
{
    g_autofree char *kind = grasp_text_word(text, "a letter");
    if (strcmp(kind, "p") == 0 && graph->vertices == 0) {
        g_free(grasp_text_word(text, "the word 'edge'"));
        graph->vertices =
            grasp_text_integer(text, "the number of vertices", 1, GRASP_GRAPH_MOST_VERTICES);
    } else if (strcmp(kind, "e") == 0 && graph->vertices > 0) {
        GraspEdge edge = {.weight = 1};
        edge.from = grasp_text_integer(text, "a vertex", 1, graph->vertices) - 1;
        edge.to = grasp_text_integer(text, "a vertex", 1, graph->vertices) - 1;
        g_array_append_val(edges, edge);
    } else if (*kind != 'c') {
        grasp_text_fail(text, "expected one line 'p edge VERTICES EDGES', then lines 'e FROM TO'");
    }
    g_free(grasp_text_read_line(text));
}

GraspGraph *grasp_graph_read(GraspLoad *load G_GNUC_UNUSED, GraspText *text, unsigned flags)
{
    g_autoptr(GraspGraph) graph = g_new0(GraspGraph, 1);
    GArray *edges = g_array_new(FALSE, FALSE, sizeof(GraspEdge));
    while (!grasp_text_at_end(text))
        read_line(graph, text, edges);
    graph->first_number = 1;
    graph->edge_count = edges->len;
    graph->edges = (GraspEdge *)(void *)g_array_free(edges, FALSE);
    if (graph->vertices == 0)
        grasp_text_fail_at(text, 0, "it has no line 'p edge VERTICES EDGES'");
    if (grasp_text_failed(text))
        return NULL;
    if (!(flags & GRASP_GRAPH_EDGES_ONLY))
        adjacency_build(graph);
    return g_steal_pointer(&graph);
}

void grasp_graph_free(GraspGraph *graph)
{
    if (!graph)
        return;
    g_free(graph->edges);
    g_free(graph->start);
    g_free(graph->neighbours);
    g_free(graph->weights);
    g_strfreev(graph->names);
    g_free(graph);
}

void grasp_graph_describe_vertex(const GraspGraph *graph, int32_t vertex,
                                 GraspDescription *description)
{
    if (graph->names)
        grasp_description_add_text(description, "%s", graph->names[vertex]);
    else
        grasp_description_add_number(description, graph->first_number + vertex);
}

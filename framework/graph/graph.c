/* Reads a graph in any format, and tells the user how. */
#include "graph/adjacency.h"
#include "graph/reading.h"
#include "text/text_private.h"

/* For the lists of neighbours and their sorting, and a few arrays of the caller's. */
#define BYTES_PER_VERTEX 48.0
#define BYTES_PER_EDGE 32.0

static void read_any_format(Reading *reading)
{
    grasp_text_rewind(reading->text);
    if (market_is_format(reading->text))
        market_read(reading);
    else if (dimacs_is_format(reading->text))
        dimacs_read(reading);
    else
        unmarked_read(reading);
    text_consume(reading->text);
    reading->text->line = reading->size_line;
}

static void note_what_is_left_out(Reading *reading)
{
    const GraspGraph *graph = reading->graph;
    size_t loops = 0;
    gboolean has_weights = FALSE;
    for (size_t i = 0; i < graph->edge_count; i++) {
        loops += graph->edges[i].from == graph->edges[i].to;
        has_weights |= graph->edges[i].weight != 1;
    }
    if (loops > 0)
        reading_note(reading, "edges from a vertex to itself are left out; the file has %zu",
                     loops);
    if (has_weights)
        reading_note(reading, "the weights of the edges play no part");
}

static void hand_over_notes(Reading *reading, GraspLoad *load, unsigned flags)
{
    if (reading->graph->first_number == 0)
        reading_note(reading, "the file numbers its vertices from 0, but a solution counts from 1");
    if (flags & GRASP_GRAPH_SIMPLE)
        note_what_is_left_out(reading);
    else if (!reading->graph->weighted)
        reading_note(reading, "the edges have no weights, so each counts 1");
    for (guint i = 0; i < reading->notes->len; i++) {
        const char *note = reading->notes->pdata[i];
        if (reading->text == load->text)
            grasp_load_note(load, "%s", note);
        else
            grasp_load_note(load, "%s: %s", grasp_text_name(reading->text), note);
    }
}

GraspGraph *grasp_graph_read(GraspLoad *load, GraspText *text, unsigned flags)
{
    if (!text || grasp_text_failed(text))
        return NULL;
    g_autoptr(GraspGraph) graph = g_new0(GraspGraph, 1);
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    Reading reading = {.text = text, .graph = graph, .notes = notes};
    graph->directed = (flags & GRASP_GRAPH_DIRECTED) != 0;
    read_any_format(&reading);
    double bytes = BYTES_PER_VERTEX * graph->vertices + BYTES_PER_EDGE * (double)graph->edge_count;
    if (!(flags & GRASP_GRAPH_EDGES_ONLY) && reading_fits(&reading, bytes))
        adjacency_build(graph);
    if (grasp_text_failed(text))
        return NULL;
    hand_over_notes(&reading, load, flags);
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

/* The form of Gset and Biq Mac: `vertices edges`, then `from to weight` for each edge. */
#include "graph/reading.h"

/* Holding each edge to its line keeps a lost or extra value from shifting all that follow. */
static void read_edge(Reading *reading, size_t width)
{
    GraspText *text = reading->text;
    int last_line = grasp_text_line(text);
    double from = grasp_text_number(text, "a vertex");
    int line = grasp_text_line(text);
    double to = grasp_text_number(text, "a vertex");
    double weight = width == 2 ? 1 : grasp_text_number(text, "an edge's weight");
    if (width > 0 && (line == last_line || line != grasp_text_line(text)))
        grasp_text_fail_at(text, line, "an edge must be a line of %s, as the first edge is",
                           width == 2 ? "two vertices" : "two vertices and a weight");
    int32_t first = reading_vertex(reading, from);
    reading_add(reading, first, reading_vertex(reading, to), weight);
}

void counted_read(Reading *reading, size_t width, gboolean is_square)
{
    GraspText *text = reading->text;
    GraspGraph *graph = reading->graph;
    reading_state_vertices(reading, grasp_text_number(text, "the number of vertices"));
    if (is_square)
        grasp_text_number(text, "the number of vertices");
    size_t stated = reading_stated_edges(reading, grasp_text_number(text, "the number of edges"));
    graph->weighted = width != 2;
    while (graph->edge_count < stated && !grasp_text_at_end(text))
        read_edge(reading, width);
    if (graph->edge_count < stated)
        reading_fail_short(reading, stated);
    grasp_text_finish(text, NULL);
    reading_count_from_zero(reading);
}

/* METIS and Chaco: `vertices edges`, perhaps a code and a count, and then a line for each vertex
 * with its neighbours. The code's three digits say whether there are sizes of the vertices, weights
 * of the vertices (so many as the count), and weights of the edges. */
#include "graph/lines.h"
#include "graph/mirrors.h"

#include <math.h>

/* Returns how many values stand before each vertex's neighbours. */
static int read_code(Reading *reading, Line *line)
{
    double code = line_is_over(line) ? 0 : line_number(line, "the format's code");
    double count = line_is_over(line) ? 1 : line_number(line, "the number of weights of a vertex");
    line_finish(line, "the numbers of vertices and edges, a code and a count");
    int digits = code >= 0 && code <= 111 && code == rint(code) ? (int)code : 2;
    if (digits % 10 > 1 || digits / 10 % 10 > 1 || count < 0 || count > 1000) {
        grasp_text_fail(reading->text, "METIS's code must be up to three digits of 0 or 1, and "
                                       "a vertex can have up to 1000 weights");
        return 0;
    }
    reading->graph->weighted = digits % 10;
    return digits / 100 + digits / 10 % 10 * (int)count;
}

/* An empty line is a vertex without neighbours, unless there are enough lines without those. */
static gboolean empty_lines_count(Reading *reading)
{
    Line line = {.text = reading->text};
    int32_t filled = 0;
    while (filled <= reading->graph->vertices && line_next_filled(&line))
        filled++;
    grasp_text_rewind(reading->text);
    return filled <= reading->graph->vertices;
}

static void read_vertex(Reading *reading, Line *line, int32_t vertex, int leading)
{
    for (int i = 0; i < leading; i++)
        line_number(line, "the vertex's weight");
    while (!line_is_over(line) && !grasp_text_failed(reading->text)) {
        int32_t other = reading_vertex(reading, line_number(line, "a neighbour"));
        double weight = reading->graph->weighted ? line_number(line, "an edge's weight") : 1;
        if (other == 0)
            grasp_text_fail(reading->text, "there is no vertex 0: METIS numbers them from 1");
        reading_add(reading, vertex, other, weight);
    }
}

/* Lines may be missing at the end, where editors drop empty ones. The mirror images tell. */
static int32_t read_vertices(Reading *reading, Line *line, int leading, gboolean empty_counts)
{
    int32_t count = 0, stated = reading->graph->vertices;
    while (count < stated && (empty_counts ? line_next(line) : line_next_filled(line)))
        read_vertex(reading, line, ++count, leading);
    if (line_next_filled(line))
        grasp_text_fail(reading->text,
                        "in METIS's format each vertex has one line, but there are more than %d",
                        stated);
    return count;
}

static void check_edges(Reading *reading, size_t stated, int32_t lines)
{
    GraspGraph *graph = reading->graph;
    GraspEdge lone = {0};
    gboolean is_symmetric = mirrors_merge(reading, &lone);
    if (is_symmetric && graph->edge_count == stated)
        return;
    if (lines < graph->vertices)
        grasp_text_fail(reading->text,
                        "the file states %d vertices, but their lines end after %d; it may be cut "
                        "off",
                        graph->vertices, lines);
    else if (!is_symmetric)
        grasp_text_fail_at(reading->text, 0,
                           "vertex %d lists %d, which does not list it back%s; METIS's format "
                           "has each edge at both its ends",
                           lone.from, lone.to, graph->weighted ? " with that weight" : "");
    else
        grasp_text_fail_at(reading->text, reading->size_line,
                           "the file states %zu edges, but lists %zu; correct the number", stated,
                           graph->edge_count);
}

void metis_read(Reading *reading)
{
    Line line = {.text = reading->text};
    line_next_filled(&line);
    reading_state_vertices(reading, line_number(&line, "the number of vertices"));
    if (grasp_text_failed(reading->text))
        return;
    grasp_text_rewind(reading->text);
    gboolean empty_counts = empty_lines_count(reading);
    line_next_filled(&line);
    line_skip_word(&line);
    size_t stated = reading_stated_edges(reading, line_number(&line, "the number of edges"));
    int leading = read_code(reading, &line);
    check_edges(reading, stated, read_vertices(reading, &line, leading, empty_counts));
    if (grasp_text_failed(reading->text))
        return;
    if (leading > 0)
        reading_note(reading, "the weights of the vertices play no part");
    reading_count_from_zero(reading);
    reading->graph->directed = FALSE;
}

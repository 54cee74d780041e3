/* DIMACS: comments after `c`, a line `p edge VERTICES EDGES`, then `e FROM TO` and perhaps a
 * weight. Arcs have `a` for `e`, and the files of the PACE challenges have no letter. */
#include "graph/lines.h"
#include "graph/mirrors.h"

static gboolean next_statement(Line *line)
{
    while (line_next_filled(line))
        if (*line->at != 'c' && *line->at != 'C')
            return TRUE;
    return FALSE;
}

/* A title may stand above the sizes, but a list of names is not searched to its end. */
static gboolean find_sizes(Line *line)
{
    for (int tries = 0; tries < 3 && next_statement(line); tries++) {
        if (!line_take(line, "p") || line_words_left(line) != 3 || !g_ascii_isalpha(*line->at))
            continue;
        line_skip_word(line);
        return TRUE;
    }
    return FALSE;
}

gboolean dimacs_is_format(GraspText *text)
{
    gboolean found = find_sizes(&(Line){.text = text});
    grasp_text_rewind(text);
    return found;
}

static void read_edge(Reading *reading, Line *line)
{
    GraspGraph *graph = reading->graph;
    int32_t from = reading_vertex(reading, line_number(line, "a vertex"));
    int32_t to = reading_vertex(reading, line_number(line, "a vertex"));
    if (graph->edge_count == 0)
        graph->weighted = !line_is_over(line);
    reading_add(reading, from, to, graph->weighted ? line_number(line, "an edge's weight") : 1);
    line_finish(line, graph->weighted ? "two vertices and a weight, as the first edge does"
                                      : "two vertices, as the first edge does");
}

/* Some published files count each edge at both ends and list it once, or the other way round. */
static void check_count(Reading *reading, size_t stated)
{
    size_t listed = reading->graph->edge_count;
    if (listed < stated && 2 * listed != stated)
        reading_fail_short(reading, stated);
    if (listed > stated && listed != 2 * stated)
        reading_note(reading, "the file states %zu edges but lists %zu, and all are taken", stated,
                     listed);
}

void dimacs_read(Reading *reading)
{
    Line line = {.text = reading->text};
    find_sizes(&line);
    reading_state_vertices(reading, line_number(&line, "the number of vertices"));
    size_t stated = reading_stated_edges(reading, line_number(&line, "the number of edges"));
    gboolean has_arcs = FALSE, has_values = FALSE;
    while (next_statement(&line)) {
        gboolean is_arc = line_take(&line, "a");
        has_arcs |= is_arc;
        if (is_arc || line_take(&line, "e") || g_ascii_isdigit(*line.at))
            read_edge(reading, &line);
        else if (line_take(&line, "n"))
            has_values = TRUE;
        else if (!line_take(&line, "d") && !line_take(&line, "v") && !line_take(&line, "x"))
            grasp_text_fail(reading->text, "expected an edge, 'e FROM TO', or 'c' and a comment");
    }
    if (has_values)
        reading_note(reading, "the values of the vertices, in the lines 'n', play no part");
    check_count(reading, stated);
    reading_count_from_zero(reading);
    reading->graph->directed &= has_arcs;
    mirrors_merge_if_all(reading);
}

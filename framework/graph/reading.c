#include "graph/reading.h"

#include <grasp/memory.h>
#include <math.h>

void reading_note(Reading *reading, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    g_ptr_array_add(reading->notes, g_strdup_vprintf(format, values));
    va_end(values);
}

gboolean reading_fits(Reading *reading, double bytes)
{
    g_autoptr(GError) error = NULL;
    if (!grasp_text_failed(reading->text) && !grasp_memory_check(bytes, "the graph", &error))
        grasp_text_fail_too_large(reading->text, "%s", error->message);
    return !grasp_text_failed(reading->text);
}

static int32_t check_size(GraspText *text, const char *what, double size, int least, int most)
{
    char found[GRASP_NUMBER_SIZE];
    grasp_format_number(found, size);
    if (size > most)
        grasp_text_fail_too_large(text, "the number of %s is %s, but the limit is %d", what, found,
                                  most);
    else if (size < least || size != rint(size))
        grasp_text_fail(text, "the number of %s must be a whole number, %d or more, but is %s",
                        what, least, found);
    return grasp_text_failed(text) ? 0 : (int32_t)size;
}

void reading_state_vertices(Reading *reading, double count)
{
    reading->graph->vertices =
        check_size(reading->text, "vertices", count, 1, GRASP_GRAPH_MOST_VERTICES);
    reading->size_line = grasp_text_line(reading->text);
}

size_t reading_stated_edges(Reading *reading, double count)
{
    return (size_t)check_size(reading->text, "edges", count, 0, GRASP_GRAPH_MOST_EDGES);
}

int32_t reading_vertex(Reading *reading, double number)
{
    int32_t vertices = reading->graph->vertices;
    if (number >= 0 && number <= vertices && number == (int32_t)number) {
        if (number == 0 && !reading->zero_line)
            reading->zero_line = grasp_text_line(reading->text);
        if (number == vertices && !reading->last_line)
            reading->last_line = grasp_text_line(reading->text);
        return (int32_t)number;
    }
    char found[GRASP_NUMBER_SIZE];
    grasp_text_fail(reading->text, "there is no vertex %s: the file states %d vertices",
                    grasp_format_number(found, number), vertices);
    return 0;
}

static gboolean make_room(Reading *reading)
{
    size_t room = MIN(reading->room + reading->room / 2 + 64, GRASP_GRAPH_MOST_EDGES);
    if (room == reading->room)
        grasp_text_fail_too_large(reading->text, "there are more than %zu edges, the limit", room);
    if (!reading_fits(reading, (double)room * sizeof(GraspEdge)))
        return FALSE;
    reading->graph->edges = g_renew(GraspEdge, reading->graph->edges, room);
    reading->room = room;
    return TRUE;
}

void reading_add(Reading *reading, int32_t from, int32_t to, double weight)
{
    GraspGraph *graph = reading->graph;
    if (graph->edge_count < reading->room || make_room(reading))
        graph->edges[graph->edge_count++] = (GraspEdge){from, to, weight};
}

void reading_count_from_zero(Reading *reading)
{
    GraspGraph *graph = reading->graph;
    if (reading->zero_line && reading->last_line)
        grasp_text_fail_at(reading->text, reading->zero_line,
                           "there is no vertex 0: line %d has vertex %d, so the %d vertices are "
                           "numbered from 1",
                           reading->last_line, graph->vertices, graph->vertices);
    graph->first_number = reading->zero_line ? 0 : 1;
    for (size_t i = 0; i < graph->edge_count; i++) {
        graph->edges[i].from -= graph->first_number;
        graph->edges[i].to -= graph->first_number;
    }
}

void reading_fail_short(Reading *reading, size_t stated)
{
    grasp_text_fail(reading->text,
                    "the file states %zu edges, but ends after %zu; it may be cut off", stated,
                    reading->graph->edge_count);
}

void reading_restart(Reading *reading)
{
    grasp_text_rewind(reading->text);
    g_ptr_array_set_size(reading->notes, 0);
    reading->graph->edge_count = 0;
    reading->size_line = reading->zero_line = reading->last_line = 0;
}

/* Graphs as the flows, and a second graph in the place of the distances. */
#include "read/parts.h"

static GraspGraph *read_graph(QapDraft *draft, GraspText *text)
{
    gboolean is_directed = grasp_settings_is(draft->settings, "directed", "on");
    return grasp_graph_read(draft->load, text,
                            GRASP_GRAPH_EDGES_ONLY | (is_directed ? GRASP_GRAPH_DIRECTED : 0));
}

static GraspNames *names_of(const GraspGraph *graph)
{
    if (!graph->names && graph->first_number == 1)
        return grasp_names_new_numbered(graph->vertices);
    GraspNames *names = grasp_names_new();
    for (int32_t vertex = 0; vertex < graph->vertices; vertex++) {
        char number[GRASP_NUMBER_SIZE];
        grasp_names_append(names, graph->names ? graph->names[vertex]
                                               : grasp_format_number(number, vertex));
    }
    return names;
}

/* An edge without a direction is a flow each way. NULL on failure. */
static GraspMatrix *read_flows(QapDraft *draft, GraspText *text, int32_t most)
{
    g_autoptr(GraspGraph) graph = read_graph(draft, text);
    if (!graph)
        return NULL;
    if (graph->vertices > most) {
        qap_refuse_size(draft, grasp_text_name(text), "its %d vertices are past the limit of %d%s",
                        graph->vertices, most, most < QAP_MOST_SEATS ? " for matching" : "");
        return NULL;
    }
    size_t count = graph->edge_count;
    if (!qap_fits(draft,
                  QAP_BYTES_A_NAME * graph->vertices + 2.0 * sizeof(GraspEdge) * (double)count))
        return NULL;
    GraspMatrix flows = {.names = names_of(graph),
                         .edges = g_renew(GraspEdge, g_steal_pointer(&graph->edges), 2 * count + 1),
                         .edge_count = count};
    for (const GraspEdge *edge = flows.edges; edge < flows.edges + count; edge++)
        if (!graph->directed && edge->from != edge->to)
            flows.edges[flows.edge_count++] = (GraspEdge){edge->to, edge->from, edge->weight};
    return g_memdup2(&flows, sizeof flows);
}

GraspMatrix *qap_read_graph(QapDraft *draft)
{
    const char *path = qap_part(draft, "graph");
    return read_flows(draft,
                      draft->graph_text ? draft->graph_text : grasp_load_open(draft->load, path),
                      qap_part(draft, "match") ? QAP_MOST_FACILITIES : QAP_MOST_SEATS);
}

/* What a larger first graph has too many of goes to one location more, which has no edges. */
gboolean qap_read_match(QapDraft *draft, int32_t **capacities)
{
    QapLayout *layout = draft->layout;
    g_autoptr(GraspMatrix) second = read_flows(
        draft, grasp_load_open(draft->load, qap_part(draft, "match")), QAP_MOST_FACILITIES);
    if (!second)
        return FALSE;
    layout->is_matching = TRUE;
    layout->locations = g_steal_pointer(&second->names);
    int32_t count = grasp_names_count(layout->locations);
    int32_t unmatched = grasp_names_count(layout->facilities) - count;
    if (unmatched > 0) {
        grasp_names_append(layout->locations, QAP_UNMATCHED);
        *capacities = g_new(int32_t, (size_t)count + 1);
        for (int32_t i = 0; i <= count; i++)
            (*capacities)[i] = i < count ? 1 : unmatched;
    }
    draft->n = grasp_names_count(layout->locations);
    draft->distance = qap_matrix_of_edges(draft, second);
    return draft->distance != NULL;
}

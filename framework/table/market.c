#include "table/market.h"

#include <grasp/graph.h>

gboolean market_is(const GraspText *text)
{
    return text && g_str_has_prefix(grasp_text_contents(text), "%%MatrixMarket");
}

GraspSheet *market_sheet(GraspLoad *load, GraspText *text)
{
    return g_memdup2(&(GraspSheet){.load = load, .text = text}, sizeof(GraspSheet));
}

static void add(double *entry, double weight)
{
    *entry = isnan(*entry) ? weight : square_tidy(*entry + weight);
}

gboolean market_read_flows(const GraspSheet *sheet, Square *square)
{
    g_autoptr(GraspGraph) graph =
        grasp_graph_read(sheet->load, sheet->text, GRASP_GRAPH_DIRECTED | GRASP_GRAPH_EDGES_ONLY);
    size_t n = graph ? (size_t)graph->vertices : 0;
    if (!graph || !(square->entries = sheet_new_entries(sheet, n, n)))
        return FALSE;
    square->names = grasp_names_new_numbered(graph->vertices);
    square->from_list = TRUE;
    for (const GraspEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        size_t from = (size_t)edge->from;
        size_t to = (size_t)edge->to;
        add(&square->entries[from * n + to], edge->weight);
        if (!graph->directed && from != to)
            add(&square->entries[to * n + from], edge->weight);
    }
    return TRUE;
}

#include "table/market.h"

#include "table/listed.h"

gboolean market_is(const GraspText *text)
{
    static const char *const endings[] = {".graph", ".metis", ".col", ".clq", ".dimacs"};
    for (size_t i = 0; text && i < G_N_ELEMENTS(endings); i++)
        if (g_str_has_suffix(grasp_text_name(text), endings[i]))
            return TRUE;
    return text && g_str_has_prefix(grasp_text_contents(text), "%%MatrixMarket");
}

GraspSheet *market_sheet(GraspLoad *load, GraspText *text)
{
    return g_memdup2(&(GraspSheet){.load = load, .text = text}, sizeof(GraspSheet));
}

static GraspNames *names_of(const GraspGraph *graph)
{
    if (!graph->names)
        return grasp_names_new_numbered(graph->vertices);
    GraspNames *names = grasp_names_new();
    for (char **name = graph->names; *name; name++)
        grasp_names_append(names, *name);
    return names;
}

gboolean market_read_flows(const GraspSheet *sheet, Square *square)
{
    g_autoptr(GraspGraph) graph =
        grasp_graph_read(sheet->load, sheet->text, GRASP_GRAPH_DIRECTED | GRASP_GRAPH_EDGES_ONLY);
    if (!graph || !sheet_fits_names(sheet, (size_t)graph->vertices) ||
        !listed_begin(sheet, square, 2 * graph->edge_count))
        return FALSE;
    square->names = names_of(graph);
    square->from_list = TRUE;
    for (const GraspEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        square->edges[square->edge_count++] = *edge;
        if (!graph->directed && edge->from != edge->to)
            square->edges[square->edge_count++] = (GraspEdge){edge->to, edge->from, edge->weight};
    }
    listed_finish(sheet, square);
    return sheet_is_sound(sheet);
}

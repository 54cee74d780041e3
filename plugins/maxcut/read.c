/* Any graph file, as a list of edges with whole weights. */
#include "maxcut.h"

#include "common/sizes.h"

/* For all of loading: the list, the graph, its reduced copy, and what that is made from. */
#define BYTES_PER_VERTEX 112.0
#define BYTES_PER_EDGE 80.0

gboolean maxcut_read(Maxcut *maxcut, GraspLoad *load)
{
    GraspText *text = load->text;
    const GraspGraph *file = maxcut->file = grasp_graph_read(load, text, GRASP_GRAPH_EDGES_ONLY);
    if (!file)
        return FALSE;
    if (file->vertices > MAXCUT_MOST_VERTICES)
        grasp_text_fail_too_large(text, "the number of vertices is %d, but the limit is %d",
                                  file->vertices, MAXCUT_MOST_VERTICES);
    if (!sizes_fit(text,
                   BYTES_PER_VERTEX * file->vertices + BYTES_PER_EDGE * (double)file->edge_count))
        return FALSE;
    maxcut->vertices = file->vertices;
    maxcut->edges = edges_new((int32_t)file->edge_count);
    for (size_t i = 0; i < file->edge_count; i++)
        edges_add(&maxcut->edges, file->edges[i].from, file->edges[i].to, file->edges[i].weight);

    maxcut->decimals = decimals_make_whole(maxcut->edges.weight, maxcut->edges.count);
    if (maxcut->decimals.total > DECIMALS_MOST_TOTAL)
        grasp_text_fail_too_large(text, "the weights' magnitudes add up to more than 1e15, the "
                                        "limit; use a larger unit");
    return !grasp_text_failed(text);
}

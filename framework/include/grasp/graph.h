/* Graphs from files: edge lists, Gset, DIMACS, METIS and Matrix Market. */
#ifndef GRASP_GRAPH_H
#define GRASP_GRAPH_H

#include <grasp/problem.h>

G_BEGIN_DECLS

#define GRASP_GRAPH_MOST_VERTICES 10000000
#define GRASP_GRAPH_MOST_EDGES 100000000

/* How the caller takes a graph. They are bits: join them with `|`. */
typedef enum {
    /* An edge leads one way, unless its file's format says that it has no direction. */
    GRASP_GRAPH_DIRECTED = 1 << 0,
    /* Only whether two vertices are joined counts, so the notes speak of nothing else. */
    GRASP_GRAPH_SIMPLE = 1 << 1,
    /* `edges` is enough: `start`, `neighbours` and `weights` stay NULL. */
    GRASP_GRAPH_EDGES_ONLY = 1 << 2,
} GraspGraphFlags;

typedef struct {
    int32_t from, to; /* from 0 */
    double weight;
} GraspEdge;

/* Read-only, and grown at the end only. */
typedef struct {
    int32_t vertices;
    gboolean directed; /* FALSE if each edge stands for both ways */
    gboolean weighted; /* FALSE if the file has no weights, so that each is 1 */

    /* In the file's order, with loops and repeats. An edge that the format lists at both its ends
     * is here once. */
    size_t edge_count;
    GraspEdge *edges;

    /* Vertex v leads to `neighbours[i]` for i from `start[v]` up to `start[v + 1]`, in rising
     * order. Loops are left out, and the `weights[i]` of repeats are added up. */
    size_t *start;
    int32_t *neighbours;
    double *weights;

    /* What the file calls each vertex; NULL if it numbers them, from `first_number` on. */
    char **names;
    int32_t first_number;
} GraspGraph;

/* For `load`: reads all of `text`, in whichever format it has, and notes how it was read. `flags`
 * are GraspGraphFlags. The caller frees the result. NULL if the text failed. */
GRASP_API GraspGraph *grasp_graph_read(GraspLoad *load, GraspText *text, unsigned flags);
GRASP_API void grasp_graph_free(GraspGraph *graph);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraspGraph, grasp_graph_free)

/* Adds a cell with what the file calls `vertex`. */
GRASP_API void grasp_graph_describe_vertex(const GraspGraph *graph, int32_t vertex,
                                           GraspDescription *description);

G_END_DECLS

#endif

/* The flows as lists of neighbours, both ways added up.
 *
 * Its vertices are the facilities in breadth-first order, so that neighbours are near in memory.
 * Those without a link come last. */
#ifndef QAP_SPARSE_NET_H
#define QAP_SPARSE_NET_H

#include <grasp/graph.h>

typedef struct {
    int32_t to;
    float weight;
} Link;

typedef struct {
    int32_t count, linked;
    uint32_t *start; /* of each vertex's links, and last their number */
    Link *links;
    double *amounts;   /* of each link, exactly */
    int32_t *facility; /* of each vertex */
    uint8_t *is_root;  /* whether it is the first of its component */
} Net;

/* A link's weight is its amount over the mean size of those. */
Net net_new(const GraspEdge *edges, size_t edge_count, int32_t count);
void net_clear(Net *net);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Net, net_clear)

static inline uint32_t net_degree(const Net *net, int32_t vertex)
{
    return net->start[vertex + 1] - net->start[vertex];
}

#endif

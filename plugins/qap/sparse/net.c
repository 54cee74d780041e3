#include "sparse/net.h"

#include <math.h>

static gboolean is_link(const GraspEdge *edge)
{
    return edge->from != edge->to && edge->weight != 0;
}

/* By facility, with repeats, and without weights. */
static Net gather(const GraspEdge *edges, size_t edge_count, int32_t count)
{
    Net net = {.count = count, .start = g_new0(uint32_t, (size_t)count + 2)};
    for (const GraspEdge *edge = edges; edge < edges + edge_count; edge++) {
        net.start[edge->from + 2] += (uint32_t)is_link(edge);
        net.start[edge->to + 2] += (uint32_t)is_link(edge);
    }
    for (int32_t i = 0; i < count; i++)
        net.start[i + 2] += net.start[i + 1];
    net.links = g_new0(Link, (size_t)net.start[count + 1] + 1);
    net.amounts = g_new0(double, (size_t)net.start[count + 1] + 1);
    for (const GraspEdge *edge = edges; edge < edges + edge_count; edge++) {
        if (!is_link(edge))
            continue;
        uint32_t out = net.start[edge->from + 1]++, back = net.start[edge->to + 1]++;
        net.links[out].to = edge->to;
        net.links[back].to = edge->from;
        net.amounts[out] = net.amounts[back] = edge->weight;
    }
    return net;
}

static void weigh_links(Net *net)
{
    uint32_t count = net->start[net->count];
    double total = 0;
    for (uint32_t i = 0; i < count; i++)
        total += fabs(net->amounts[i]);
    for (uint32_t i = 0; i < count && total > 0; i++)
        net->links[i].weight = (float)(net->amounts[i] * count / total);
}

static void number_vertices(Net *net, const Net *given, int32_t *vertex_of)
{
    int32_t head = 0, tail = 0;
    for (int32_t i = 0; i < net->count; i++)
        vertex_of[i] = -1;
    for (int32_t root = 0; root < net->count; root++) {
        if (vertex_of[root] >= 0 || net_degree(given, root) == 0)
            continue;
        net->is_root[tail] = TRUE;
        net->facility[vertex_of[root] = tail++] = root;
        for (; head < tail; head++) {
            int32_t facility = net->facility[head];
            for (uint32_t i = given->start[facility]; i < given->start[facility + 1]; i++)
                if (vertex_of[given->links[i].to] < 0)
                    net->facility[vertex_of[given->links[i].to] = tail++] = given->links[i].to;
        }
    }
    net->linked = tail;
    for (int32_t i = 0; i < net->count; i++)
        if (vertex_of[i] < 0)
            net->facility[vertex_of[i] = tail++] = i;
}

Net net_new(const GraspEdge *edges, size_t edge_count, int32_t count)
{
    g_auto(Net) given = gather(edges, edge_count, count);
    Net net = {.count = count,
               .start = g_new0(uint32_t, (size_t)count + 1),
               .links = g_new0(Link, (size_t)given.start[count] + 1),
               .amounts = g_new0(double, (size_t)given.start[count] + 1),
               .facility = g_new0(int32_t, (size_t)count),
               .is_root = g_new0(uint8_t, (size_t)count + 1)};
    g_autofree int32_t *vertex_of = g_new0(int32_t, (size_t)count);
    number_vertices(&net, &given, vertex_of);
    g_autofree uint32_t *past_link_to = g_new0(uint32_t, (size_t)count);
    uint32_t used = 0;
    for (int32_t vertex = 0; vertex < count; vertex++) {
        int32_t facility = net.facility[vertex];
        for (uint32_t i = given.start[facility]; i < given.start[facility + 1]; i++) {
            int32_t to = vertex_of[given.links[i].to];
            if (past_link_to[to] <= net.start[vertex]) {
                net.links[used].to = to;
                past_link_to[to] = ++used;
            }
            net.amounts[past_link_to[to] - 1] += given.amounts[i];
        }
        net.start[vertex + 1] = used;
    }
    weigh_links(&net);
    return net;
}

void net_clear(Net *net)
{
    g_free(net->start);
    g_free(net->links);
    g_free(net->amounts);
    g_free(net->facility);
    g_free(net->is_root);
}

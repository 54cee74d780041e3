#include "greedy.h"

/* In neighbours visited. The search for a clique starts from no further vertex after that. */
#define CLIQUE_WORK 5000000

static size_t degree(const GraspGraph *graph, int32_t vertex)
{
    return graph->start[vertex + 1] - graph->start[vertex];
}

static int by_falling_degree(const void *first, const void *second, void *graph)
{
    size_t one = degree(graph, *(const int32_t *)first);
    size_t other = degree(graph, *(const int32_t *)second);
    return (one < other) - (one > other);
}

static int32_t *order_by_degree(const GraspGraph *graph)
{
    GArray *order = g_array_sized_new(FALSE, FALSE, sizeof(int32_t), (guint)graph->vertices);
    for (int32_t vertex = 0; vertex < graph->vertices; vertex++)
        g_array_append_val(order, vertex);
    g_array_sort_with_data(order, by_falling_degree, (void *)graph);
    return (int32_t *)(void *)g_array_free(order, FALSE);
}

int32_t greedy_colours(const GraspGraph *graph)
{
    g_autofree int32_t *order = order_by_degree(graph);
    g_autofree int32_t *colours = g_new0(int32_t, (size_t)graph->vertices); /* from 1 */
    g_autofree int32_t *barred_in_turn = g_new0(int32_t, (size_t)graph->vertices + 2);
    int32_t most = 0;
    for (int32_t turn = 1; turn <= graph->vertices; turn++) {
        int32_t vertex = order[turn - 1], colour = 1;
        for (size_t i = graph->start[vertex]; i < graph->start[vertex + 1]; i++)
            barred_in_turn[colours[graph->neighbours[i]]] = turn;
        while (barred_in_turn[colour] == turn)
            colour++;
        colours[vertex] = colour;
        most = MAX(most, colour);
    }
    return most;
}

/* Keeps those of the sorted `candidates` that are next to `vertex`, and returns how many. */
static size_t keep_neighbours(const GraspGraph *graph, int32_t vertex, int32_t *candidates,
                              size_t count)
{
    size_t kept = 0, at = graph->start[vertex], end = graph->start[vertex + 1];
    for (size_t i = 0; i < count; i++) {
        while (at < end && graph->neighbours[at] < candidates[i])
            at++;
        if (at < end && graph->neighbours[at] == candidates[i])
            candidates[kept++] = candidates[i];
    }
    return kept;
}

/* Adds the candidate of the highest degree for as long as there is one. */
static int32_t grow_clique(const GraspGraph *graph, int32_t seed, size_t *work)
{
    size_t count = degree(graph, seed);
    g_autofree int32_t *candidates =
        g_memdup2(&graph->neighbours[graph->start[seed]], count * sizeof(int32_t));
    int32_t size = 1;
    for (; count > 0; size++) {
        int32_t best = candidates[0];
        for (size_t i = 1; i < count; i++)
            if (degree(graph, candidates[i]) > degree(graph, best))
                best = candidates[i];
        *work += count + degree(graph, best);
        count = keep_neighbours(graph, best, candidates, count);
    }
    return size;
}

int32_t greedy_clique(const GraspGraph *graph)
{
    g_autofree int32_t *order = order_by_degree(graph);
    int32_t largest = 1;
    size_t work = 0;
    for (int32_t i = 0; i < graph->vertices && work < CLIQUE_WORK; i++) {
        int32_t size = grow_clique(graph, order[i], &work);
        largest = MAX(largest, size);
    }
    return largest;
}

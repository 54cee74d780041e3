/* A vertex with weights a, b and c, on its better side, adds (a + b + c + |±a ± b ± c|) / 2 to a
 * cut. That takes four values, which a constant and a triangle on its neighbours match exactly. */
#include "reduction.h"

#include <math.h>

enum { MOST_EDGES = 3, MOST_ROUNDS = 40 };

typedef enum { KEPT, KEPT_AS_NEIGHBOUR, REMOVED } Fate;

/* Edges that are missing have weight 0. */
typedef struct {
    int32_t vertex;
    int32_t neighbour[MOST_EDGES];
    double weight[MOST_EDGES];
} Star;

static Star star_of(const Graph *graph, int32_t vertex)
{
    Star star = {vertex, {vertex, vertex, vertex}, {0}};
    for (int32_t i = 0; i < graph_degree(graph, vertex); i++) {
        star.neighbour[i] = graph->neighbour[graph->start[vertex] + i];
        star.weight[i] = graph->weight[graph->start[vertex] + i];
    }
    return star;
}

static double star_sum(const Star *star)
{
    return star->weight[0] + star->weight[1] + star->weight[2];
}

/* The weight of the triangle's edge between the two neighbours other than `opposite`. */
static double triangle_weight(const Star *star, int opposite)
{
    double sum = star_sum(star), weight = -fabs(sum);
    for (int i = 0; i < MOST_EDGES; i++)
        weight += (i == opposite ? -1 : 1) * fabs(sum - 2 * star->weight[i]);
    return weight / 4;
}

/* A triangle may halve weights, which must not take them below what sums can hold. */
static gboolean stays_exact(const Star *star, double grain)
{
    for (int i = 0; i < MOST_EDGES; i++)
        if (fmod(triangle_weight(star, i), grain) != 0)
            return FALSE;
    return TRUE;
}

/* Marks vertices of which no two are neighbours, the simplest first, and counts them. */
static int32_t choose(const Graph *graph, double grain, uint8_t *fate)
{
    int32_t chosen = 0;
    for (int32_t degree = 0; degree <= MOST_EDGES; degree++)
        for (int32_t vertex = 0; vertex < graph->size; vertex++) {
            if (fate[vertex] != KEPT || graph_degree(graph, vertex) != degree)
                continue;
            Star star = star_of(graph, vertex);
            if (!stays_exact(&star, grain))
                continue;
            for (int32_t i = 0; i < degree; i++)
                fate[star.neighbour[i]] = KEPT_AS_NEIGHBOUR;
            fate[vertex] = REMOVED;
            chosen++;
        }
    return chosen;
}

static void remove_star(Reduction *reduction, Star star, const int32_t *renumbered, Edges *edges)
{
    for (int i = 0; i < MOST_EDGES; i++) {
        double weight = triangle_weight(&star, i);
        if (weight != 0)
            edges_add(edges, renumbered[star.neighbour[(i + 1) % MOST_EDGES]],
                      renumbered[star.neighbour[(i + 2) % MOST_EDGES]], weight);
    }
    reduction->offset += MAX(star_sum(&star), 0);
    star.vertex = reduction->original[star.vertex];
    for (int i = 0; i < MOST_EDGES; i++)
        star.neighbour[i] = reduction->original[star.neighbour[i]];
    g_array_append_val(reduction->removals, star);
}

static void remove_chosen(Reduction *reduction, const uint8_t *fate, double grain)
{
    const Graph *graph = reduction->graph;
    g_autofree int32_t *renumbered = g_new(int32_t, (size_t)graph->size);
    int32_t size = 0;
    for (int32_t vertex = 0; vertex < graph->size; vertex++)
        renumbered[vertex] = fate[vertex] == REMOVED ? -1 : size++;

    Edges edges = edges_new(graph->start[graph->size] / 2);
    for (int32_t vertex = 0; vertex < graph->size; vertex++) {
        if (fate[vertex] == REMOVED) {
            remove_star(reduction, star_of(graph, vertex), renumbered, &edges);
            continue;
        }
        for (int32_t entry = graph->start[vertex]; entry < graph->start[vertex + 1]; entry++) {
            int32_t other = renumbered[graph->neighbour[entry]];
            if (other > renumbered[vertex])
                edges_add(&edges, renumbered[vertex], other, graph->weight[entry]);
        }
    }
    for (int32_t vertex = 0; vertex < graph->size; vertex++)
        if (fate[vertex] != REMOVED)
            reduction->original[renumbered[vertex]] = reduction->original[vertex];

    graph_free(reduction->owned);
    reduction->graph = reduction->owned = graph_new(size, &edges, grain);
    edges_clear(&edges);
}

/* A round rebuilds the graph, so one that would remove next to nothing is not made. */
static gboolean reduce_once(Reduction *reduction, double grain)
{
    const Graph *graph = reduction->graph;
    g_autofree uint8_t *fate = g_new0(uint8_t, (size_t)graph->size + 1);
    if (choose(graph, grain, fate) <= graph->start[graph->size] / 20000)
        return FALSE;
    remove_chosen(reduction, fate, grain);
    return TRUE;
}

Reduction reduction_none(const Graph *whole)
{
    Reduction reduction = {.graph = whole,
                           .original = g_new(int32_t, (size_t)whole->size),
                           .removals = g_array_new(FALSE, FALSE, sizeof(Star))};
    for (int32_t vertex = 0; vertex < whole->size; vertex++)
        reduction.original[vertex] = vertex;
    return reduction;
}

Reduction reduction_new(const Graph *whole, double grain)
{
    Reduction reduction = reduction_none(whole);
    for (int round = 0; round < MOST_ROUNDS; round++)
        if (!reduce_once(&reduction, grain))
            break;
    return reduction;
}

void reduction_clear(Reduction *reduction)
{
    g_free(reduction->original);
    g_clear_pointer(&reduction->removals, g_array_unref);
    graph_free(reduction->owned);
}

void reduction_complete(const Reduction *reduction, int32_t *solution)
{
    for (guint left = reduction->removals->len; left > 0; left--) {
        const Star *star = &g_array_index(reduction->removals, Star, left - 1);
        double gain = 0;
        for (int i = 0; i < MOST_EDGES; i++)
            gain += solution[star->neighbour[i]] ? -star->weight[i] : star->weight[i];
        solution[star->vertex] = gain > 0;
    }
}

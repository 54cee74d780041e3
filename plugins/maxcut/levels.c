#include "levels.h"

#include "clusters.h"
#include "reduction.h"

/* With more edges a vertex, trials are dear, and replicas differ in one piece and not in many. */
#define MOST_MEAN_DEGREE 14

/* As shares of a level's typical gain. */
#define FIRST_TEMPERATURE 0.4
#define CLUSTER_TEMPERATURE 0.35
#define LAST_TEMPERATURE 0.1

/* Later levels are smaller, and harder for their size, so they get more sweeps. */
#define SWEEP_GROWTH 1.15
#define MOST_GROWTH 2

typedef struct {
    int32_t size;
    int32_t *cut;
    int32_t *cluster; /* each vertex's number in the next level; NULL if there is none */
    Cooling cooling;
} Level;

static double weigh(const Graph *graph, const int32_t *cut)
{
    double twice = 0;
    for (int32_t vertex = 0; vertex < graph->size; vertex++)
        for (int32_t entry = graph->start[vertex]; entry < graph->start[vertex + 1]; entry++)
            twice += (cut[vertex] ^ cut[graph->neighbour[entry]]) * graph->weight[entry];
    return twice / 2;
}

/* The best replica trades places with the cut, unless it is worse. */
static void promote_best(const Graph *graph, int32_t *cut, Sides *sides, double values[REPLICAS])
{
    int best = 0;
    for (int i = 1; i < REPLICAS; i++)
        best = values[i] > values[best] ? i : best;
    double value = weigh(graph, cut);
    if (values[best] < value)
        return;
    values[best] = value;
    for (int32_t vertex = 0; vertex < graph->size; vertex++) {
        int32_t change = cut[vertex] ^ (sides[vertex] >> best & 1);
        cut[vertex] ^= change;
        sides[vertex] ^= (Sides)(change << best);
    }
}

/* Improves the level's cut, and returns the next level's graph: NULL if there is none. The cooling
 * is left with the sweeps that were made. */
static Graph *anneal_and_contract(Levels *levels, Level *level, const Graph *graph)
{
    g_autofree Sides *sides = g_new(Sides, (size_t)graph->size);
    for (int32_t vertex = 0; vertex < graph->size; vertex++)
        sides[vertex] = level->cut[vertex] ? ALL_REPLICAS : 0;
    level->cooling.sweeps = replicas_anneal(graph, &level->cooling, &levels->pacer, sides);
    double values[REPLICAS];
    replicas_weigh(graph, sides, values);
    promote_best(graph, level->cut, sides, values);
    if (levels->pacer.stopped)
        return NULL;
    Clusters clusters = clusters_find(graph, level->cut, sides, values);
    level->cluster = clusters.of;
    return clusters_contract(&clusters, graph, level->cut, levels->grain);
}

static gboolean has_edges(const Graph *graph)
{
    return graph->start[graph->size] > 0;
}

/* The typical gain is 0 where the squares of the weights underflow. */
static double unit_of_heat(const Levels *levels, const Graph *graph)
{
    return MAX(graph->typical_gain, levels->grain);
}

/* Clusters have heavier edges than vertices but gains as small, so they must end as cold. Once a
 * few great weights are contracted, the rest must end colder. */
static Cooling next_cooling(const Levels *levels, const Cooling *before, const Graph *graph)
{
    double unit = unit_of_heat(levels, graph);
    double sweeps =
        MIN(SWEEP_GROWTH * (double)before->sweeps, MOST_GROWTH * (double)levels->sweeps);
    return (Cooling){CLUSTER_TEMPERATURE * unit, MIN(before->last, LAST_TEMPERATURE * unit),
                     (uint64_t)sweeps, levels->draws};
}

static void move_clusters(Levels *levels, Level *level, Graph *contracted);

/* Returns a cut of `contracted` that is worth at least 0, as the empty one is. Frees the graph
 * before it goes deeper, since the edges of all levels together can be many. */
static int32_t *solve_contracted(Levels *levels, const Cooling *before, Graph *contracted)
{
    int32_t *cut = g_new0(int32_t, (size_t)contracted->size);
    Reduction reduction =
        levels->reduce ? reduction_new(contracted, levels->grain) : reduction_none(contracted);
    const Graph *graph = reduction.graph;
    Level level = {graph->size, g_new0(int32_t, (size_t)graph->size + 1), NULL,
                   next_cooling(levels, before, graph)};
    Graph *next = has_edges(graph) ? anneal_and_contract(levels, &level, graph) : NULL;
    g_clear_pointer(&reduction.owned, graph_free);
    graph_free(contracted);
    if (next)
        move_clusters(levels, &level, next);
    for (int32_t vertex = 0; vertex < level.size; vertex++)
        cut[reduction.original[vertex]] = level.cut[vertex];
    reduction_complete(&reduction, cut);
    reduction_clear(&reduction);
    g_free(level.cut);
    return cut;
}

/* Frees `contracted` and the level's clusters. */
static void move_clusters(Levels *levels, Level *level, Graph *contracted)
{
    g_autofree int32_t *moved = solve_contracted(levels, &level->cooling, contracted);
    for (int32_t vertex = 0; vertex < level->size; vertex++)
        level->cut[vertex] ^= moved[level->cluster[vertex]];
    g_free(level->cluster);
}

gboolean levels_suit(const Graph *graph)
{
    return graph->start[graph->size] <= MOST_MEAN_DEGREE * graph->size;
}

uint64_t levels_improve(Levels *levels, const Graph *graph, int32_t *cut)
{
    if (!has_edges(graph))
        return 0;
    double unit = levels->heat * unit_of_heat(levels, graph);
    Cooling cooling = {FIRST_TEMPERATURE * unit, LAST_TEMPERATURE * unit, levels->sweeps,
                       levels->draws};
    Level level = {.size = graph->size, .cooling = cooling};
    level.cut = cut;
    Graph *next = anneal_and_contract(levels, &level, graph);
    if (next)
        move_clusters(levels, &level, next);
    return level.cooling.sweeps;
}

/* Up to three graphs and a list of edges at a time, and a few numbers a vertex for each level. */
double levels_bytes(const Graph *graph)
{
    return 120.0 * graph->size + 44.0 * graph->start[graph->size];
}

/* Max-cut against the list of all cuts, on graphs with loops, repeats and weights of every kind. */
#include "clusters.h"
#include "maxcut.h"
#include "support/subsets.h"

enum { CASES = 360, MOST_EDGES = 60 };

typedef enum { UNIT, SIGNS, WHOLE, HUGE_WHOLE, DECIMAL, IRRATIONAL, KINDS } Weights;

/* The graph of the case in hand, with decimals in hundredths. */
static double weights[SUBSETS_LONGEST][SUBSETS_LONGEST];

static double draw_weight(GraspRandom *random, Weights kind)
{
    switch (kind) {
    case UNIT:
        return 1;
    case SIGNS:
        return 2 * grasp_random_below(random, 2) - 1;
    case HUGE_WHOLE:
        return rint((grasp_random_unit(random) - 0.3) * 2e13);
    case IRRATIONAL:
        return (grasp_random_unit(random) - 0.3) * G_PI;
    default:
        return grasp_random_below(random, 30) - 9;
    }
}

static double weigh_cut(int32_t vertices, unsigned mask)
{
    double sum = 0;
    for (int32_t from = 0; from < vertices; from++)
        for (int32_t to = 0; to < vertices; to++)
            if ((mask >> from & 1) && !(mask >> to & 1))
                sum += weights[from][to];
    return sum;
}

static void draw_graph(Subsets *subsets, int number)
{
    GraspRandom *random = &subsets->random;
    Weights kind = (Weights)(number % KINDS);
    double unit = kind == DECIMAL ? 100 : 1;
    int32_t vertices = subsets->length = 1 + number / KINDS % SUBSETS_LONGEST;
    int32_t edges = grasp_random_below(random, 1 + MOST_EDGES * vertices / SUBSETS_LONGEST);
    memset(weights, 0, sizeof weights);
    g_string_printf(subsets->file, "%d %d\n", vertices, edges);
    for (int32_t edge = 0; edge < edges; edge++) {
        int32_t from = grasp_random_below(random, vertices);
        int32_t to = grasp_random_below(random, vertices);
        double weight = draw_weight(random, kind);
        char written[GRASP_NUMBER_SIZE];
        g_string_append_printf(subsets->file, "%d %d %s\n", from + 1, to + 1,
                               grasp_format_number(written, weight / unit));
        if (from != to)
            weights[to][from] = weights[from][to] += weight;
    }
    for (unsigned mask = 0; mask < 1U << vertices; mask++)
        subsets->cost[mask] = weigh_cut(vertices, mask) / unit;
    subsets->tolerance = kind == IRRATIONAL ? 1e-9 : 0;
    g_assert_true(grasp_settings_set(subsets->settings, "reduce", number % 5 ? "on" : "off", NULL));
}

/* Whether no edge leaves these vertices. */
static gboolean is_closed(int32_t vertices, unsigned mask)
{
    for (int32_t from = 0; from < vertices; from++)
        for (int32_t to = 0; to < vertices; to++)
            if ((mask >> from & 1) && !(mask >> to & 1) && weights[from][to] != 0)
                return FALSE;
    return TRUE;
}

/* The fewest moves from one cut to any that parts the same edges as the other. */
static int32_t fewest_moves(const Subsets *subsets, unsigned first, unsigned second)
{
    int32_t fewest = subsets->length;
    for (unsigned mirrored = 0; mirrored < 1U << subsets->length; mirrored++) {
        int32_t moves = __builtin_popcount(first ^ second ^ mirrored);
        if (moves < fewest && is_closed(subsets->length, mirrored))
            fewest = moves;
    }
    return fewest;
}

static void relinking_walks_its_share_of_the_distance(Subsets *subsets, GraspStep *step)
{
    for (int quarters = 0; quarters <= 4; quarters++) {
        unsigned start = subsets_draw_mask(subsets), end = subsets_draw_mask(subsets);
        int32_t guide[SUBSETS_LONGEST], distance = fewest_moves(subsets, start, end);
        subsets_unpack(subsets, end, guide);
        subsets_give(subsets, step, start);
        g_assert_cmpint(subsets->problem->distance(step->data, step->solution, guide), ==,
                        distance);
        subsets->problem->phases->relink(step, guide, quarters / 4.0);
        unsigned left = subsets_left(subsets, step);
        int32_t walked = __builtin_popcount(start ^ left);
        g_assert_cmpint(walked, ==, lround(distance * quarters / 4.0));
        g_assert_cmpint(fewest_moves(subsets, left, end), ==, distance - walked);
    }
}

static void descent_ends_where_no_move_gains(Subsets *subsets, GraspStep *step)
{
    for (int trial = 0; trial < 10; trial++) {
        unsigned start = subsets_draw_mask(subsets);
        subsets_give(subsets, step, start);
        subsets->problem->phases->descend(step, (GraspDescent)(trial % 2));
        unsigned left = subsets_left(subsets, step);
        double reached = subsets->cost[left] + subsets->tolerance;
        g_assert_cmpfloat(subsets->cost[start], <=, reached);
        for (int32_t vertex = 0; vertex < subsets->length; vertex++)
            g_assert_cmpfloat(subsets->cost[left ^ 1U << vertex], <=, reached);
    }
}

/* A vertex on its better side cuts at least half of its weight to those placed before it. */
static void the_better_sides_cut_half_of_the_weight(Subsets *subsets, GraspStep *step)
{
    double total = 0;
    for (int32_t vertex = 0; vertex < subsets->length; vertex++)
        total += weigh_cut(subsets->length, 1U << vertex) / 2;
    for (int quarters = 0; quarters <= 4; quarters++) {
        subsets->problem->phases->construct(step, quarters / 4.0);
        double cut = weigh_cut(subsets->length, subsets_left(subsets, step));
        if (quarters <= 2)
            g_assert_cmpfloat(cut + subsets->tolerance, >=, total / 2);
    }
}

static double weigh_reduced_cut(const Graph *graph, unsigned mask)
{
    double sum = 0;
    for (int32_t vertex = 0; vertex < graph->size; vertex++)
        for (int32_t entry = graph->start[vertex]; entry < graph->start[vertex + 1]; entry++)
            if ((mask >> vertex & 1) && !(mask >> graph->neighbour[entry] & 1))
                sum += graph->weight[entry];
    return sum;
}

static void reduction_keeps_every_value_and_the_optimum(Subsets *subsets, GraspStep *step)
{
    const Maxcut *maxcut = step->data;
    const Reduction *reduction = &maxcut->reduction;
    double best = -INFINITY;
    for (unsigned mask = 0; mask < 1U << reduction->graph->size; mask++) {
        for (int32_t vertex = 0; vertex < reduction->graph->size; vertex++)
            step->solution[reduction->original[vertex]] = (int32_t)(mask >> vertex & 1);
        reduction_complete(reduction, step->solution);
        step->cost = (weigh_reduced_cut(reduction->graph, mask) + reduction->offset) /
                     maxcut->decimals.scale;
        best = fmax(best, subsets->cost[subsets_left(subsets, step)]);
    }
    g_assert_cmpfloat(subsets->best - best, <=, subsets->tolerance);
}

static unsigned mask_of_replica(const Subsets *subsets, const Sides *sides, int replica)
{
    unsigned mask = 0;
    for (int32_t vertex = 0; vertex < subsets->length; vertex++)
        mask |= (sides[vertex] >> replica & 1U) << vertex;
    return mask;
}

/* Copies of one cut, in each of which a vertex moves with a chance of one in `odds`. */
static void draw_replicas(Subsets *subsets, unsigned mask, int32_t odds, Sides *sides)
{
    for (int32_t vertex = 0; vertex < subsets->length; vertex++) {
        sides[vertex] = mask >> vertex & 1 ? ALL_REPLICAS : 0;
        for (int i = 0; i < REPLICAS; i++)
            sides[vertex] ^= (Sides)((grasp_random_below(&subsets->random, odds) == 0) << i);
    }
}

static void replicas_are_weighed_exactly(Subsets *subsets, GraspStep *step)
{
    const Maxcut *maxcut = step->data;
    Sides sides[SUBSETS_LONGEST];
    double values[REPLICAS];
    draw_replicas(subsets, 0, 2, sides);
    replicas_weigh(maxcut->graph, sides, values);
    for (int i = 0; i < REPLICAS; i++)
        g_assert_cmpfloat(fabs(values[i] / maxcut->decimals.scale -
                               subsets->cost[mask_of_replica(subsets, sides, i)]),
                          <=, subsets->tolerance);
}

/* A single sweep is at temperature 0. Rounding keeps small whole weights at a first temperature
 * of 8. It keeps equal ones at any, even one at which their sums would overflow. */
static void a_cold_sweep_makes_each_move_that_loses_nothing(Subsets *subsets, GraspStep *step)
{
    static const float draws[REPLICA_DRAWS];
    const Maxcut *maxcut = step->data;
    const Graph *graph = maxcut->graph;
    if (!graph->uniform && !(maxcut->decimals.whole && graph->widest_gain < 500))
        return;
    Cooling cooling = {graph->uniform ? 1e-6 : 8, 1e-6, 1, draws};
    Sides before[SUBSETS_LONGEST] = {0}, after[SUBSETS_LONGEST];
    draw_replicas(subsets, 0, 2, before);
    memcpy(after, before, sizeof after);
    step->moves = 0;
    g_assert_cmpuint(replicas_anneal(graph, &cooling, &(Pacer){.step = step}, after), ==, 1);
    uint64_t moves = 0;
    for (int i = 0; i < REPLICAS; i++) {
        unsigned mask = mask_of_replica(subsets, before, i);
        for (int32_t vertex = 0; vertex < subsets->length; vertex++)
            if (subsets->cost[mask ^ 1U << vertex] >= subsets->cost[mask]) {
                mask ^= 1U << vertex;
                moves++;
            }
        g_assert_cmpuint(mask_of_replica(subsets, after, i), ==, mask);
    }
    g_assert_cmpuint(step->moves, ==, moves);
}

static unsigned vertices_of(const Subsets *subsets, const Clusters *clusters, unsigned chosen)
{
    unsigned mask = 0;
    for (int32_t vertex = 0; vertex < subsets->length; vertex++)
        mask |= (chosen >> clusters->of[vertex] & 1) << vertex;
    return mask;
}

/* The best replica is the last to be left out, and then no edge remains. */
static void contraction_keeps_every_value_and_the_best_replica(Subsets *subsets, GraspStep *step)
{
    const Maxcut *maxcut = step->data;
    unsigned start = subsets_draw_mask(subsets);
    Sides sides[SUBSETS_LONGEST];
    double ranks[REPLICAS];
    subsets_give(subsets, step, start);
    draw_replicas(subsets, start, 12, sides);
    for (int i = 0; i < REPLICAS; i++)
        ranks[i] = i * 7 % REPLICAS;
    Clusters clusters = clusters_find(maxcut->graph, step->solution, sides, ranks);
    Graph *graph = clusters_contract(&clusters, maxcut->graph, step->solution,
                                     decimals_grain(&maxcut->decimals));
    unsigned rebuilt = 0; /* a bit for each rank */
    for (unsigned chosen = 0; chosen < 1U << clusters.count; chosen++) {
        unsigned mask = start ^ vertices_of(subsets, &clusters, chosen);
        double gain = weigh_reduced_cut(graph, chosen) / maxcut->decimals.scale;
        g_assert_cmpfloat(fabs(subsets->cost[start] + gain - subsets->cost[mask]), <=, 1e-9);
        for (int i = 0; i < REPLICAS; i++)
            rebuilt |= (unsigned)(mask == mask_of_replica(subsets, sides, i)) << (int)ranks[i];
    }
    g_assert_true(clusters.count < subsets->length || maxcut->graph->start[subsets->length] == 0);
    g_assert_true(rebuilt >> (REPLICAS - 1) || graph->start[graph->size] == 0);
    graph_free(graph);
    g_free(clusters.of);
}

int main(int argc, char **argv)
{
    static const SubsetsProperty properties[] = {
        {"construction", the_better_sides_cut_half_of_the_weight},
        {"descent", descent_ends_where_no_move_gains},
        {"relinking", relinking_walks_its_share_of_the_distance},
        {"reduction", reduction_keeps_every_value_and_the_optimum},
        {"weighing", replicas_are_weighed_exactly},
        {"cold-sweep", a_cold_sweep_makes_each_move_that_loses_nothing},
        {"contraction", contraction_keeps_every_value_and_the_best_replica},
        {NULL, NULL},
    };
    g_test_init(&argc, &argv, NULL);
    return subsets_run_tests(grasp_plugin(), draw_graph, CASES, properties);
}

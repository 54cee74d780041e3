/* The travelling salesman: visit each city once and come home, by the shortest way. The cost is the
 * sum of `remoteness` round a cycle, so the framework works out every delta itself. */
#include "tsp.h"

#include <grasp/grasp.h>

static void *load(GraspLoad *input)
{
    Network *cities = g_new0(Network, 1);
    if (tsp_read(cities, input))
        input->shape.length = cities->size;
    return cities;
}

static void unload(void *data)
{
    network_clear(data);
    g_free(data);
}

static double remoteness(const void *data, int32_t from, int32_t to)
{
    return network_distance(data, from, to);
}

static double cost(const void *data, const int32_t *tour)
{
    const Network *cities = data;
    double length = network_distance(cities, tour[cities->size - 1], tour[0]);
    for (int32_t i = 1; i < cities->size; i++)
        length += network_distance(cities, tour[i - 1], tour[i]);
    return length;
}

static void describe(const void *data, const int32_t *tour, GraspDescription *description)
{
    const Network *cities = data;
    grasp_description_add_table(description, "Tour", "Stop", "City", "Distance to the next", NULL);
    network_begin_picture(cities, "A tour", cost(cities, tour), description);
    for (int32_t i = 0; i < cities->size; i++) {
        int32_t next = tour[(i + 1) % cities->size];
        grasp_description_add_number(description, i + 1);
        grasp_description_add_number(description, tour[i] + 1);
        grasp_description_add_number(description, network_distance(cities, tour[i], next));
        char label[GRASP_NUMBER_SIZE];
        grasp_format_number(label, tour[i] + 1);
        network_draw_node(cities, tour[i], GRASP_ROLE_PLAIN, label, description);
        network_draw_leg(cities, tour[i], next, 0, description);
    }
}

static const GraspSetting settings[] = {TSPLIB_ROUNDING_SETTING, {0}};

static const GraspProblem problem = {
    .size = sizeof(GraspProblem),
    .name = "tsp",
    .summary = "the shortest round trip through all cities, from TSPLIB files",
    .encoding = GRASP_PERMUTATION,
    .sense = GRASP_MINIMIZE,
    .traits = GRASP_TRAIT_CYCLE,
    .settings = settings,
    .load = load,
    .unload = unload,
    .cost = cost,
    .remoteness = remoteness,
    .describe = describe,
    .read_solution = tsp_read_tour,
};

GRASP_EXPORT_PROBLEM(problem)

/* Capacitated vehicle routing: share the customers out among routes from one depot, so that no
 * vehicle is overloaded and the routes are shortest in all. Each list is a route. */
#include "cvrp.h"

#include <grasp/grasp.h>

static void *load(GraspLoad *input)
{
    Cvrp *cvrp = g_new0(Cvrp, 1);
    if (!cvrp_read(cvrp, input))
        return cvrp;
    if (cvrp->vehicles == 0)
        cvrp->vehicles = cvrp_enough_vehicles(cvrp);
    grasp_load_lists(input, cvrp->customers, cvrp->vehicles);
    return cvrp;
}

static void unload(void *data)
{
    Cvrp *cvrp = data;
    network_clear(&cvrp->network);
    g_free(cvrp->demands);
    g_free(cvrp);
}

static double remoteness(const void *data, int32_t from, int32_t to)
{
    const Cvrp *cvrp = data;
    return network_distance(&cvrp->network, cvrp_node(cvrp, from), cvrp_node(cvrp, to));
}

static double route_length(const void *data, GraspList route)
{
    const Cvrp *cvrp = data;
    double length = 0;
    int32_t last = cvrp->depot;
    for (int32_t i = 0; i < route.count; i++) {
        int32_t node = cvrp_node(cvrp, route.items[i]);
        length += network_distance(&cvrp->network, last, node);
        last = node;
    }
    return length + network_distance(&cvrp->network, last, cvrp->depot);
}

static double route_load(const Cvrp *cvrp, GraspList route)
{
    double sum = 0;
    for (int32_t i = 0; i < route.count; i++)
        sum += cvrp->demands[route.items[i]];
    return sum;
}

/* Most instances do not limit it, and then it is not worth adding up. */
static double route_duration(const Cvrp *cvrp, GraspList route)
{
    return isinf(cvrp->longest) ? 0 : route_length(cvrp, route) + route.count * cvrp->service_time;
}

static double excess(double amount, double limit)
{
    return amount > limit ? amount - limit : 0;
}

static double route_violation(const void *data, GraspList route)
{
    const Cvrp *cvrp = data;
    return excess(route_load(cvrp, route), cvrp->capacity) +
           excess(route_duration(cvrp, route), cvrp->longest);
}

static double cost(const void *data, const int32_t *solution)
{
    const Cvrp *cvrp = data;
    double sum = 0;
    for (GraspList route = {0}; grasp_next_list(solution, cvrp->vehicles, &route);)
        sum += route_length(cvrp, route);
    return sum;
}

static double violation(const void *data, const int32_t *solution)
{
    const Cvrp *cvrp = data;
    double sum = 0;
    for (GraspList route = {0}; grasp_next_list(solution, cvrp->vehicles, &route);)
        sum += route_violation(cvrp, route);
    return sum;
}

static void insertion(const GraspStep *step, GraspList route, int32_t customer, double *prices,
                      double *violations)
{
    const Cvrp *cvrp = step->data;
    const Network *network = &cvrp->network;
    double carried = route_load(cvrp, route), duration = route_duration(cvrp, route);
    double change = excess(carried + cvrp->demands[customer], cvrp->capacity) -
                    excess(carried, cvrp->capacity) - excess(duration, cvrp->longest);
    int32_t node = cvrp_node(cvrp, customer), before = cvrp->depot;
    for (int32_t place = 0; place <= route.count; place++) {
        int32_t after = place < route.count ? cvrp_node(cvrp, route.items[place]) : cvrp->depot;
        double detour = network_distance(network, before, node) +
                        network_distance(network, node, after) -
                        network_distance(network, before, after);
        prices[place] = detour;
        violations[place] = change + excess(duration + detour + cvrp->service_time, cvrp->longest);
        before = after;
    }
}

static void describe_route(const Cvrp *cvrp, GraspList route, int32_t number,
                           GraspDescription *description)
{
    g_autoptr(GString) stops = g_string_new(NULL);
    int32_t last = cvrp->depot;
    for (int32_t i = 0; i < route.count; i++) {
        int32_t node = cvrp_node(cvrp, route.items[i]);
        char label[GRASP_NUMBER_SIZE];
        grasp_format_number(label, route.items[i] + 1);
        g_string_append_printf(stops, i > 0 ? " %s" : "%s", label);
        network_draw_node(&cvrp->network, node, GRASP_ROLE_PLAIN, label, description);
        network_draw_leg(&cvrp->network, last, node, number, description);
        last = node;
    }
    network_draw_leg(&cvrp->network, last, cvrp->depot, number, description);
    grasp_description_add_number(description, number);
    grasp_description_add_number(description, route_load(cvrp, route) / cvrp->scale);
    grasp_description_add_number(description, route_length(cvrp, route));
    grasp_description_add_text(description, "%s", stops->str);
}

static void describe(const void *data, const int32_t *solution, GraspDescription *description)
{
    const Cvrp *cvrp = data;
    network_begin_picture(&cvrp->network, "Routes", cost(cvrp, solution), description);
    network_draw_node(&cvrp->network, cvrp->depot, GRASP_ROLE_FIXED, "depot", description);
    grasp_description_add_table(description, "Routes", "Route", "Load", "Length", "Customers",
                                NULL);
    int32_t number = 0;
    for (GraspList route = {0}; grasp_next_list(solution, cvrp->vehicles, &route);)
        if (route.count > 0)
            describe_route(cvrp, route, ++number, description);
}

static const GraspSetting settings[] = {
    {.name = "vehicles",
     .type = GRASP_SETTING_INTEGER,
     .minimum = 1,
     .maximum = TSPLIB_MOST_NODES,
     .words = "auto",
     .preset = "auto",
     .help = "the most routes; auto is the file's VEHICLES, or else enough",
     .flags = GRASP_SETTING_FOR_LOAD},
    TSPLIB_ROUNDING_SETTING,
    {0},
};

static const GraspProblem problem = {
    .size = sizeof(GraspProblem),
    .name = "cvrp",
    .summary = "the shortest routes for vehicles of one capacity, from CVRPLIB files",
    .encoding = GRASP_LISTS,
    .sense = GRASP_MINIMIZE,
    .traits = GRASP_TRAIT_ALIKE,
    .settings = settings,
    .load = load,
    .unload = unload,
    .cost = cost,
    .violation = violation,
    .remoteness = remoteness,
    .list_cost = route_length,
    .list_violation = route_violation,
    .insertion = insertion,
    .describe = describe,
    .read_solution = cvrp_read_routes,
};

GRASP_EXPORT_PROBLEM(problem)

/* How many lists a solution needs where the fleet is not limited. */
#include "cvrp.h"

#include <stdlib.h>

static int by_falling_value(const void *first, const void *second)
{
    double difference = *(const double *)second - *(const double *)first;
    return (difference > 0) - (difference < 0);
}

/* Each vehicle takes the largest demands that are left, and is then filled up with the smallest. */
static int32_t vehicles_for_demands(const Cvrp *cvrp)
{
    size_t count = (size_t)cvrp->customers;
    g_autofree double *demands = g_memdup2(cvrp->demands, count * sizeof(double));
    qsort(demands, count, sizeof(double), by_falling_value);
    int32_t vehicles = 0;
    for (size_t first = 0, end = count; first < end; vehicles++) {
        double load = demands[first++];
        while (first < end && load + demands[first] <= cvrp->capacity)
            load += demands[first++];
        while (first < end && load + demands[end - 1] <= cvrp->capacity)
            load += demands[--end];
    }
    return vehicles;
}

typedef struct {
    int32_t node;
    double load, duration;
} Trip;

/* The place in `waiting` of the nearest customer that the trip can still serve, or -1. */
static int32_t nearest_that_fits(const Cvrp *cvrp, const Trip *trip, const int32_t *waiting,
                                 int32_t count)
{
    int32_t nearest = -1;
    double least = INFINITY;
    for (int32_t i = 0; i < count; i++) {
        int32_t node = cvrp_node(cvrp, waiting[i]);
        double way = network_distance(&cvrp->network, trip->node, node);
        if (way >= least || trip->load + cvrp->demands[waiting[i]] > cvrp->capacity)
            continue;
        double home = network_distance(&cvrp->network, node, cvrp->depot);
        if (trip->duration + way + cvrp->service_time + home <= cvrp->longest)
            nearest = i, least = way;
    }
    return nearest;
}

/* Each vehicle goes on to the nearest customer for as long as it can. */
static int32_t vehicles_for_durations(const Cvrp *cvrp)
{
    int32_t count = cvrp->customers, vehicles = 0;
    g_autofree int32_t *waiting = g_new(int32_t, (size_t)count);
    for (int32_t i = 0; i < count; i++)
        waiting[i] = i;
    for (; count > 0 && vehicles < cvrp->customers; vehicles++) {
        Trip trip = {.node = cvrp->depot};
        for (int32_t i; (i = nearest_that_fits(cvrp, &trip, waiting, count)) >= 0;) {
            int32_t node = cvrp_node(cvrp, waiting[i]);
            trip.duration += network_distance(&cvrp->network, trip.node, node) + cvrp->service_time;
            trip.load += cvrp->demands[waiting[i]];
            trip.node = node;
            waiting[i] = waiting[--count];
        }
    }
    return vehicles;
}

/* The shortest routes often take a few more vehicles than the fewest that would do. */
int32_t cvrp_enough_vehicles(const Cvrp *cvrp)
{
    int32_t needed =
        isfinite(cvrp->longest) ? vehicles_for_durations(cvrp) : vehicles_for_demands(cvrp);
    return MIN(needed + needed / 20 + 3, cvrp->customers);
}

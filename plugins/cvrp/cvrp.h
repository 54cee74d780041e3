/* Capacitated vehicle routing. The items are the nodes other than the depot, in their order. */
#ifndef CVRP_CVRP_H
#define CVRP_CVRP_H

#include "common/tsplib.h"

typedef struct {
    Network network;
    int32_t depot, customers, vehicles;
    double *demands; /* of each customer; these and the capacity are times `scale`, to be whole */
    double capacity, scale;
    double longest; /* the limit on a route's length and service times; INFINITY without one */
    double service_time;
} Cvrp;

static inline int32_t cvrp_node(const Cvrp *cvrp, int32_t customer)
{
    return customer + (customer >= cvrp->depot);
}

/* FALSE if the text failed. `vehicles` stays 0 unless the file or the user limits them. */
gboolean cvrp_read(Cvrp *cvrp, GraspLoad *load);

/* A fleet that is large enough for any good solution. */
int32_t cvrp_enough_vehicles(const Cvrp *cvrp);

/* The `read_solution` callback, for CVRPLIB's solutions. */
gboolean cvrp_read_routes(const void *data, GraspText *text, int32_t *solution);

#endif

/* Anneals many copies of one cut at once, each in a lane of the processor's vectors. */
#ifndef MAXCUT_REPLICAS_H
#define MAXCUT_REPLICAS_H

#include "graph.h"

#include "common/pacer.h"

enum { REPLICAS = 16, REPLICA_DRAWS = 1024 + REPLICAS };

/* A vertex's side in each replica, a bit for each. */
typedef uint16_t Sides;
#define ALL_REPLICAS G_MAXUINT16

typedef struct {
    double first, last; /* temperatures, above 0 */
    uint64_t sweeps;
    const float *draws; /* REPLICA_DRAWS of grasp_random_exponential() */
} Cooling;

/* Changes `sides`, and counts the moves in the pacer's step. The graph has a vertex. Returns the
 * sweeps that it made. */
uint64_t replicas_anneal(const Graph *graph, const Cooling *cooling, Pacer *pacer, Sides *sides);

/* Sets the exact value of each replica's cut. */
void replicas_weigh(const Graph *graph, const Sides *sides, double values[REPLICAS]);

#endif

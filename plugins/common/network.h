/* Nodes and the distances between them, as TSPLIB defines those (Reinelt, 1991). */
#ifndef COMMON_NETWORK_H
#define COMMON_NETWORK_H

#include <grasp/description.h>
#include <math.h>

typedef enum {
    METRIC_UNKNOWN,
    METRIC_EXPLICIT,
    METRIC_EUCLIDEAN,
    METRIC_CEILING,
    METRIC_MANHATTAN,
    METRIC_MAXIMUM,
    METRIC_ATT,
    METRIC_GEO,
} Metric;

typedef struct {
    double x, y, z;
} Point;

typedef struct {
    int32_t size;
    Metric metric;
    gboolean rounds; /* as TSPLIB does */
    Point *points;   /* or NULL */
    Point *display;  /* where to draw the nodes, if not at `points` */
    double *table;   /* row by row; NULL where computing is quicker than fetching */
} Network;

void network_clear(Network *network);

/* Fills `table` from the points, if that pays. */
void network_tabulate(Network *network);

/* The distance by the metric's formula. */
double network_measure(const Network *network, int32_t from, int32_t to);

/* TSPLIB rounds halves up. The cast is quicker than floor(), which is a call. */
static inline double network_round(double distance)
{
    double raised = distance + 0.5;
    return (double)(int64_t)raised;
}

static inline double network_square(const Point *from, const Point *to)
{
    double x = from->x - to->x, y = from->y - to->y, z = from->z - to->z;
    return x * x + y * y + z * z;
}

static inline double network_distance(const Network *network, int32_t from, int32_t to)
{
    if (network->table)
        return network->table[(size_t)from * (size_t)network->size + (size_t)to];
    if (network->metric == METRIC_EUCLIDEAN && network->rounds)
        return network_round(sqrt(network_square(&network->points[from], &network->points[to])));
    return network_measure(network, from, to);
}

/* These draw nothing unless the file says where the nodes are, and a picture can hold them all. */
void network_begin_picture(const Network *network, const char *what, double length,
                           GraspDescription *description);
void network_draw_node(const Network *network, int32_t node, GraspMarkRole role, const char *label,
                       GraspDescription *description);
/* `route` counts from 1, or is 0 where there is only one. */
void network_draw_leg(const Network *network, int32_t from, int32_t to, int32_t route,
                      GraspDescription *description);

#endif

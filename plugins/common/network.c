#include "network.h"

/* A larger table falls out of the cache, and then loses to a square root, though not to cosines. */
enum { MOST_TABULATED = 640, MOST_TABULATED_ON_GLOBE = 2000 };

/* A node has its dot and the leg that leaves it, and perhaps a leg from a depot. */
enum { MOST_DRAWN = GRASP_MOST_MARKS / 3 };

/* The published optima rest on these very figures. */
#define TSPLIB_PI 3.141592
#define EARTH_RADIUS 6378.388

void network_clear(Network *network)
{
    g_free(network->points);
    g_free(network->display);
    g_free(network->table);
}

/* 38.24 stands for 38 degrees and 24 minutes. */
static double radians(double coordinate)
{
    double degrees = trunc(coordinate);
    return TSPLIB_PI * (degrees + 5 * (coordinate - degrees) / 3) / 180;
}

static double great_circle(const Point *from, const Point *to)
{
    double across = cos(radians(from->y) - radians(to->y));
    double apart = cos(radians(from->x) - radians(to->x));
    double together = cos(radians(from->x) + radians(to->x));
    double cosine = 0.5 * ((1 + across) * apart - (1 - across) * together);
    return EARTH_RADIUS * acos(CLAMP(cosine, -1, 1));
}

static double exact_distance(Metric metric, const Point *from, const Point *to)
{
    double x = fabs(from->x - to->x), y = fabs(from->y - to->y), z = fabs(from->z - to->z);
    switch (metric) {
    case METRIC_MANHATTAN:
        return x + y + z;
    case METRIC_MAXIMUM:
        return fmax(x, fmax(y, z));
    case METRIC_ATT:
        return sqrt(network_square(from, to) / 10);
    case METRIC_GEO:
        return great_circle(from, to);
    default:
        return sqrt(network_square(from, to));
    }
}

double network_measure(const Network *network, int32_t from, int32_t to)
{
    if (from == to)
        return 0;
    Metric metric = network->metric;
    double exact = exact_distance(metric, &network->points[from], &network->points[to]);
    if (!network->rounds)
        return exact;
    if (metric == METRIC_GEO)
        return floor(exact + 1);
    return metric == METRIC_CEILING || metric == METRIC_ATT ? ceil(exact) : network_round(exact);
}

void network_tabulate(Network *network)
{
    int32_t size = network->size;
    if (size > (network->metric == METRIC_GEO ? MOST_TABULATED_ON_GLOBE : MOST_TABULATED))
        return;
    size_t cells = (size_t)size * (size_t)size;
    double *cell = network->table = g_try_new(double, cells);
    for (int32_t from = 0; cell && from < size; from++)
        for (int32_t to = 0; to < size; to++)
            *cell++ = network_measure(network, from, to);
}

/* The latitude comes first in a file, but north is up. */
static Point place_of(const Network *network, int32_t node)
{
    if (network->display)
        return network->display[node];
    Point point = network->points[node];
    return network->metric == METRIC_GEO ? (Point){point.y, point.x, 0} : point;
}

static gboolean can_draw(const Network *network)
{
    return (network->display || network->points) && network->size <= MOST_DRAWN;
}

void network_begin_picture(const Network *network, const char *what, double length,
                           GraspDescription *description)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    if (can_draw(network))
        grasp_description_add_picture(description, GRASP_PICTURE_MAP, "%s of length %s", what,
                                      g_ascii_formatd(digits, sizeof digits, "%.10g", length));
}

void network_draw_node(const Network *network, int32_t node, GraspMarkRole role, const char *label,
                       GraspDescription *description)
{
    if (!can_draw(network))
        return;
    Point at = place_of(network, node);
    grasp_description_add_mark(description,
                               &(GraspMark){GRASP_MARK_DOT, role, at.x, at.y, .label = label});
}

void network_draw_leg(const Network *network, int32_t from, int32_t to, int32_t route,
                      GraspDescription *description)
{
    if (!can_draw(network))
        return;
    Point start = place_of(network, from), end = place_of(network, to);
    grasp_description_add_mark(description, &(GraspMark){GRASP_MARK_LINE, GRASP_ROLE_PLAIN, start.x,
                                                         start.y, end.x, end.y, .group = route});
}

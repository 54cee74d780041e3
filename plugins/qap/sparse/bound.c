/* The universal bounds, facility by facility. Wherever one stands, the k-th nearest other seat is
 * at least as far as it is from the seat that is best placed, so its flows cost at least what they
 * do when the largest takes the shortest of those distances, and so on. */
#include "sparse/sparse.h"

#include <stdlib.h>

/* The nearest sites were chosen in single precision, which errs by less than this share of the
 * diameter. */
#define MARGIN 2e-6

typedef struct {
    const QapSparse *sparse;
    uint32_t most_seats;     /* at one site */
    double radii[MOST_NEAR]; /* no site's next, second next and so on is nearer */
} Reach;

static double find_radius(const QapSparse *sparse, int32_t rank, double diameter)
{
    const Ground *ground = &sparse->ground;
    const int32_t *near = ground->near + rank;
    size_t stride = (size_t)ground->near_count, best = 0;
    float least = INFINITY;
    for (size_t site = 0; site < (size_t)ground->sites; site++) {
        float gap =
            ground_distance(ground, ground->points[site], ground->points[near[site * stride]]);
        best = gap < least ? site : best;
        least = MIN(least, gap);
    }
    double radius = space_distance(&sparse->space, ground->location[best],
                                   ground->location[near[best * stride]]);
    return sparse_round(sparse, fmax(radius - MARGIN * diameter, 0));
}

/* To the other seat of this rank, from 0. */
static double least_distance(const Reach *reach, uint32_t rank)
{
    const Space *space = &reach->sparse->space;
    int32_t sites_away = (int32_t)((rank + 1) / reach->most_seats);
    if (sites_away == 0)
        return 0;
    if (space->metric != HIERARCHY)
        return reach->radii[MIN(sites_away, reach->sparse->ground.near_count) - 1];
    int32_t level = 0;
    while (sites_away < space->spans[level])
        level++;
    return sparse_round(reach->sparse, space->lengths[level]);
}

static int falling(const void *first, const void *second)
{
    double one = *(const double *)first, other = *(const double *)second;
    return (one < other) - (one > other);
}

/* Adds what a vertex's links cost at least, and at most, to `sums`. */
static void add_vertex(const Reach *reach, GArray *amounts, double longest, int64_t sums[2])
{
    g_array_sort(amounts, falling);
    for (guint rank = 0; rank < amounts->len; rank++) {
        double amount = g_array_index(amounts, double, rank);
        sums[0] += (int64_t)(amount * (amount > 0 ? least_distance(reach, rank) : longest));
        sums[1] += (int64_t)(amount > 0 ? amount * longest : 0);
    }
}

static gboolean compute(GraspBounding *bounding, GError **error)
{
    (void)error;
    const QapSparse *sparse = bounding->view;
    const Ground *ground = &sparse->ground;
    const Net *net = &sparse->net;
    double diameter = space_diameter(&sparse->space);
    Reach reach = {.sparse = sparse, .most_seats = 1};
    for (int32_t site = 0; site < ground->sites; site++)
        reach.most_seats = MAX(reach.most_seats,
                               (uint32_t)(ground->first_slot[site + 1] - ground->first_slot[site]));
    for (int32_t rank = 0; rank < ground->near_count; rank++)
        reach.radii[rank] = find_radius(sparse, rank, diameter);
    int64_t sums[2] = {0};
    g_autoptr(GArray) amounts = g_array_new(FALSE, FALSE, sizeof(double));
    for (int32_t vertex = 0; vertex < net->linked; vertex++) {
        g_array_set_size(amounts, 0);
        g_array_append_vals(amounts, net->amounts + net->start[vertex], net_degree(net, vertex));
        add_vertex(&reach, amounts, sparse_round(sparse, diameter), sums);
    }
    /* Each link was counted at both its ends. */
    int64_t least = sums[0] / 2, most = sums[1] / 2;
    bounding->lower = (double)least / (sparse->flow_unit * sparse->distance_unit);
    bounding->upper = (double)most / (sparse->flow_unit * sparse->distance_unit);
    return TRUE;
}

/* It has the name of the method for matrices, so that a setting holds for instances of any size. */
const GraspBoundMethod sparse_bound_method = {
    .size = sizeof(GraspBoundMethod),
    .name = "universal",
    .summary = "in the sparse form: each facility's sorted flows paired with the least distances",
    .view = QAP_SPARSE_VIEW,
    .view_version = QAP_SPARSE_VERSION,
    .compute = compute,
};

/* A large layout in words: who goes where, and how far its flows go. */
#include "sparse/sparse.h"

/* A longer table would take seconds to make and to open. The solution has them all. */
#define MOST_LISTED 100000
#define BANDS 64

typedef struct {
    double longest, pairs, flow, cost;
} Band;

/* Each band of distances ends at twice the one before. */
static void fill_bands(const Qap *qap, const int32_t *place, Band bands[BANDS])
{
    const Net *net = &qap->sparse->net;
    for (int32_t vertex = 0; vertex < net->linked; vertex++) {
        for (uint32_t i = net->start[vertex]; i < net->start[vertex + 1]; i++) {
            if (net->links[i].to > vertex)
                continue;
            double length = sparse_length(qap, place, vertex, net->links[i].to);
            Band *band =
                &bands[length < 2 ? (size_t)length : 1 + g_bit_storage((gulong)length - 1)];
            *band = (Band){MAX(band->longest, length), band->pairs + 1,
                           band->flow + net->amounts[i], band->cost + net->amounts[i] * length};
        }
    }
}

static void add_lengths(const Qap *qap, const int32_t *place, GraspDescription *description)
{
    const QapSparse *sparse = qap->sparse;
    Band bands[BANDS] = {0};
    fill_bands(qap, place, bands);
    grasp_description_add_table(description, "Flows by distance", "Distance up to", "Pairs",
                                "Flow, both ways", "Cost", NULL);
    for (const Band *band = bands; band < bands + BANDS; band++) {
        if (band->pairs == 0)
            continue;
        grasp_description_add_number(description, band->longest / sparse->distance_unit);
        grasp_description_add_number(description, band->pairs);
        grasp_description_add_number(description, band->flow / sparse->flow_unit);
        grasp_description_add_number(description,
                                     band->cost / (sparse->flow_unit * sparse->distance_unit));
    }
}

void sparse_describe(const Qap *qap, const int32_t *place, GraspDescription *description)
{
    const QapLayout *layout = qap->layout;
    int32_t count = grasp_names_count(layout->facilities);
    grasp_description_add_table(
        description, count > MOST_LISTED ? "Who goes where: the first 100,000" : "Who goes where",
        "Facility", "Location", NULL);
    for (int32_t facility = 0; facility < MIN(count, MOST_LISTED); facility++) {
        grasp_description_add_text(description, "%s", grasp_names_at(layout->facilities, facility));
        grasp_description_add_text(description, "%s",
                                   qap_layout_seat_name(layout, place[facility]));
    }
    add_lengths(qap, place, description);
}

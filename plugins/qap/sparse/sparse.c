#include "sparse/sparse.h"

#define BYTES_A_SEAT 200.0
#define BYTES_A_FLOW 64.0

double sparse_cost(const Qap *qap, const int32_t *place)
{
    const Net *net = &qap->sparse->net;
    double sum = 0;
    for (int32_t vertex = 0; vertex < net->linked; vertex++)
        for (uint32_t i = net->start[vertex]; i < net->start[vertex + 1]; i++)
            if (net->links[i].to < vertex)
                sum += net->amounts[i] * sparse_length(qap, place, vertex, net->links[i].to);
    return sum / (qap->sparse->flow_unit * qap->sparse->distance_unit);
}

int32_t sparse_distance(const void *data, const int32_t *first, const int32_t *second)
{
    const QapLayout *layout = ((const Qap *)data)->layout;
    int32_t count = 0;
    for (int32_t facility = grasp_names_count(layout->facilities); facility-- > 0;)
        count += layout->location_of[first[facility]] != layout->location_of[second[facility]];
    return count;
}

static void pair_slots_with_seats(QapSparse *sparse, const QapLayout *layout)
{
    const Ground *ground = &sparse->ground;
    sparse->seat_of_slot = g_new(int32_t, (size_t)ground->slots);
    sparse->slot_of_seat = g_new(int32_t, (size_t)ground->slots);
    for (int32_t slot = 0; slot < ground->slots; slot++) {
        int32_t site = ground->site[slot];
        int32_t seat = layout->first_seat[ground->location[site]] + slot - ground->first_slot[site];
        sparse->seat_of_slot[slot] = seat;
        sparse->slot_of_seat[seat] = slot;
    }
}

QapSparse *sparse_new(Space *space, const QapLayout *layout, const GraspEdge *flows, size_t count)
{
    QapSparse *sparse = g_new0(QapSparse, 1);
    sparse->space = *space;
    space->points = NULL;
    sparse->net = net_new(flows, count, qap_layout_seats(layout));
    sparse->ground = ground_new(&sparse->space, layout, sparse->net.linked);
    pair_slots_with_seats(sparse, layout);
    return sparse;
}

/* -1 if there are several. */
static int32_t only_site(const QapSparse *sparse, const uint8_t *barred)
{
    int32_t only = -1;
    for (int32_t seat = 0; seat < sparse->ground.slots; seat++) {
        if (barred[seat])
            continue;
        int32_t site = sparse->ground.site[sparse->slot_of_seat[seat]];
        if (only >= 0 && site != only)
            return -1;
        only = site;
    }
    return only;
}

void sparse_find_pins(QapSparse *sparse, const uint8_t *forbidden)
{
    const Net *net = &sparse->net;
    sparse->pins = g_array_new(FALSE, FALSE, sizeof(Pin));
    for (int32_t vertex = 0; forbidden && vertex < net->linked; vertex++) {
        Pin pin = {vertex, only_site(sparse, forbidden + (size_t)net->facility[vertex] *
                                                             (size_t)net->count)};
        if (pin.site >= 0)
            g_array_append_val(sparse->pins, pin);
    }
}

double sparse_bytes(double seats, double flows)
{
    return BYTES_A_SEAT * seats + BYTES_A_FLOW * flows;
}

void sparse_free(QapSparse *sparse)
{
    if (!sparse)
        return;
    space_clear(&sparse->space);
    net_clear(&sparse->net);
    ground_clear(&sparse->ground);
    g_free(sparse->seat_of_slot);
    g_free(sparse->slot_of_seat);
    g_array_unref(sparse->pins);
    g_free(sparse);
}

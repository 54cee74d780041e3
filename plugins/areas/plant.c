#include "plant.h"

#include "cuts.h"

#include <math.h>
#include <stdlib.h>

/* Less empty floor than this share of the smallest department is not worth moving about. */
#define LEAST_EMPTY 0.01
#define EMPTY_PIECES_FOR_EACH_DEPARTMENT 0.6
#define FEWEST_EMPTY_PIECES 6

static int by_weight(const void *first, const void *second)
{
    const Flow *a = first, *b = second;
    if (a->amount != b->amount)
        return a->amount > b->amount ? -1 : 1;
    return a->from != b->from ? a->from - b->from : a->to - b->to;
}

static void list_flows(Plant *plant)
{
    GArray *flows = g_array_new(FALSE, FALSE, sizeof(Flow));
    GArray *ties = g_array_new(FALSE, FALSE, sizeof(Flow));
    int32_t count = plant->count;
    plant->tie_starts = g_new0(int32_t, (size_t)count + 1);
    for (int32_t from = 0; from < count; from++) {
        for (int32_t to = 0; to < count; to++) {
            Flow flow = {from, to,
                         plant->amounts[from * count + to] + plant->amounts[to * count + from]};
            if (from != to && flow.amount != 0)
                g_array_append_val(ties, flow);
            if (from < to && flow.amount != 0)
                g_array_append_val(flows, flow);
        }
        plant->tie_starts[from + 1] = (int32_t)ties->len;
    }
    g_array_sort(flows, by_weight);
    plant->flow_count = (int32_t)flows->len;
    plant->flows = (Flow *)(void *)g_array_free(flows, FALSE);
    plant->ties = (Flow *)(void *)g_array_free(ties, FALSE);
    g_clear_pointer(&plant->amounts, g_free);
}

/* Pieces the size of the smallest department can fill any gap. Where those would be too many, they
 * grow from that size in equal steps. */
static void add_empty_pieces(Plant *plant, double empty, double smallest)
{
    double most = MAX(FEWEST_EMPTY_PIECES, EMPTY_PIECES_FOR_EACH_DEPARTMENT * plant->movable_count);
    double wanted = plant->obstacles.count > 0 ? most : ceil(empty / smallest - ROUNDING);
    int32_t count = (int32_t)CLAMP(wanted, 1, most);
    double first = MIN(smallest, empty / count);
    double step = count > 1 ? 2 * (empty / count - first) / (count - 1) : 0;
    for (int32_t i = 0; i < count; i++)
        plant->pieces[plant->piece_count++] = (Piece){-1, first + i * step, 0};
}

static void list_pieces(Plant *plant)
{
    double empty = obstacles_free_area(&plant->obstacles, &plant->floor);
    double smallest = box_area(&plant->floor);
    plant->pieces = g_new(Piece, 2 * (size_t)plant->count + FEWEST_EMPTY_PIECES);
    for (int32_t i = 0; i < plant->count; i++) {
        const Department *department = &plant->departments[i];
        if (department->is_fixed)
            continue;
        plant->pieces[plant->piece_count++] = (Piece){i, department->area, department->side};
        plant->has_today |= department->has_place;
        empty -= department->area;
        smallest = MIN(smallest, department->area);
    }
    plant->movable_count = plant->piece_count;
    plant->used = plant->floor;
    int axis = box_side(&plant->floor, 1) > box_side(&plant->floor, 0);
    empty = MAX(empty, 0);
    if (plant->movable_count == 0 || empty >= LEAST_EMPTY * smallest)
        add_empty_pieces(plant, empty, smallest);
    else if (plant->obstacles.count == 0)
        plant->used.high[axis] -= empty / box_side(&plant->floor, !axis);
}

void plant_complete(Plant *plant)
{
    list_flows(plant);
    list_pieces(plant);
    plant->cut_kinds = CUT_WAYS * (plant->obstacles.count > 0 ? CUT_MANNERS : 1);
}

void plant_free(Plant *plant)
{
    for (int32_t i = 0; i < plant->count; i++)
        g_free(plant->departments[i].name);
    for (int32_t i = 0; i < plant->block_count; i++)
        g_free(plant->blocks[i].name);
    obstacles_clear(&plant->obstacles);
    g_free(plant->departments);
    g_free(plant->blocks);
    g_free(plant->amounts);
    g_free(plant->flows);
    g_free(plant->ties);
    g_free(plant->tie_starts);
    g_free(plant->pieces);
    g_free(plant);
}

Box *plant_places(const Plant *plant)
{
    Box *places = g_new(Box, (size_t)plant->count);
    for (int32_t i = 0; i < plant->count; i++)
        places[i] = plant->departments[i].place;
    return places;
}

static inline Centre weighted_gap(const Flow *flow, const Centre *centres)
{
    typedef int64_t Bits __attribute__((vector_size(sizeof(Centre))));
    Bits gap = (Bits)(centres[flow->from] - centres[flow->to]);
    return (Centre)(gap & INT64_MAX) * flow->amount;
}

/* Two sums, so that one addition need not wait for the last. */
static double rectilinear_cost(const Plant *plant, const Centre *centres)
{
    Centre even = {0}, odd = {0};
    int32_t i = 0;
    for (; i + 1 < plant->flow_count; i += 2) {
        even += weighted_gap(&plant->flows[i], centres);
        odd += weighted_gap(&plant->flows[i + 1], centres);
    }
    if (i < plant->flow_count)
        even += weighted_gap(&plant->flows[i], centres);
    return (even[0] + odd[0]) + (even[1] + odd[1]);
}

double plant_cost(const Plant *plant, const Centre *centres)
{
    if (!plant->is_euclidean)
        return rectilinear_cost(plant, centres);
    double cost = 0;
    for (const Flow *flow = plant->flows; flow < plant->flows + plant->flow_count; flow++)
        cost += flow->amount * plant_distance(plant, centres[flow->from], centres[flow->to]);
    return cost;
}

/* Cuts the floor into rooms. Each part gets the area that its departments need. What is left goes
 * with the pieces of empty floor, unless a part needs it to be wide enough. */
#include "layout.h"

static void add_up(Layout *layout, const Plant *plant)
{
    for (int32_t i = tree_length(plant) - 1; i >= 0; i--) {
        Node *node = &layout->nodes[i];
        int32_t kind = layout->tree[i] - plant->piece_count;
        if (kind < 0) {
            const Piece *piece = &plant->pieces[layout->tree[i]];
            node->need = piece->department >= 0 ? piece->area : 0;
            node->empty = piece->area - node->need;
            node->least[0] = node->least[1] = piece->side;
            node->size = 1;
            continue;
        }
        const Node *first = node + 1, *second = first + first->size;
        int axis = kind & CUT_AXIS;
        node->need = first->need + second->need;
        node->empty = first->empty + second->empty;
        node->least[axis] = first->least[axis] + second->least[axis];
        node->least[!axis] = MAX(first->least[!axis], second->least[!axis]);
        node->size = 1 + first->size + second->size;
    }
}

typedef struct {
    const Node *whole;
    Node *low, *high;
    int axis;
} Cut;

/* The low part's share of the floor that the departments leave. */
static double share_of_spare(const Cut *cut)
{
    return cut->whole->empty > 0 ? cut->low->empty / cut->whole->empty
                                 : cut->low->need / cut->whole->need;
}

/* From the first place that leaves the low part its area, the wanted one, and the last. */
static double widen(const Cut *cut, const double places[3])
{
    const Box *room = &cut->whole->room;
    double at = MAX(places[1], room->low[cut->axis] + cut->low->least[cut->axis]);
    at = MIN(at, room->high[cut->axis] - cut->high->least[cut->axis]);
    at = MIN(at, places[2]);
    return MAX(at, places[0]);
}

static double cut_open_floor(const Cut *cut, gboolean has_spare)
{
    const Node *whole = cut->whole;
    double start = whole->room.low[cut->axis], length = box_side(&whole->room, cut->axis);
    if (!has_spare || whole->need == 0)
        return start + length * share_of_spare(cut);
    double for_each_area = 1 / box_side(&whole->room, !cut->axis);
    double first = start + cut->low->need * for_each_area;
    double spare = MAX(length - whole->need * for_each_area, 0);
    return widen(cut, (double[]){first, first + spare * share_of_spare(cut), first + spare});
}

static double cut_among(const Obstacles *obstacles, const Cut *cut, CutManner manner)
{
    const Box *room = &cut->whole->room;
    if (manner == CUT_LENDING && (cut->low->need == 0 || cut->high->need == 0))
        return cut->low->need == 0 ? room->low[cut->axis] : room->high[cut->axis];
    double spare = MAX(obstacles_free_area(obstacles, room) - cut->whole->need, 0);
    double need = cut->low->need, places[3];
    obstacles_find_cuts(obstacles, room, cut->axis,
                        (double[]){need, need + spare * share_of_spare(cut), need + spare}, places);
    places[1] = widen(cut, places);
    return manner == CUT_AT_EDGE ? obstacles_nearest_edge(obstacles, room, cut->axis, places)
                                 : places[1];
}

void layout_cut_rooms(Layout *layout, const Plant *plant)
{
    add_up(layout, plant);
    layout->nodes[0].room = plant->used;
    gboolean has_spare = plant->piece_count > plant->movable_count;
    for (int32_t i = 0; i < tree_length(plant); i++) {
        int32_t kind = layout->tree[i] - plant->piece_count;
        if (kind < 0)
            continue;
        Node *node = &layout->nodes[i], *first = node + 1, *second = first + first->size;
        Cut cut = {node, kind & CUT_REVERSED ? second : first, kind & CUT_REVERSED ? first : second,
                   kind & CUT_AXIS};
        double at = plant->obstacles.count > 0
                        ? cut_among(&plant->obstacles, &cut, (CutManner)(kind / CUT_WAYS))
                        : cut_open_floor(&cut, has_spare);
        /* Whole boxes are stored, as a load that follows a narrower store has to wait. */
        Box room = node->room;
        double x = room.low[0], y = room.low[1], right = room.high[0], top = room.high[1];
        if (cut.axis) {
            cut.low->room = (Box){{x, y}, {right, at}};
            cut.high->room = (Box){{x, at}, {right, top}};
        } else {
            cut.low->room = (Box){{x, y}, {at, top}};
            cut.high->room = (Box){{at, y}, {right, top}};
        }
    }
}

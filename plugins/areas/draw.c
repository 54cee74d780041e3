/* Draws a move. One that shifts much area upsets every room in between, so most are between
 * neighbours or parts of like size, or bring a department to one that it trades with. */
#include "moves.h"

/* Shares of the moves. The rest change a cut or mirror a subtree. */
#define SWAPS 0.45
#define GRAFTS 0.43

/* Chances, in the order in which a destination is drawn. */
#define TO_NEIGHBOUR 0.45
#define TO_PARTNER 0.5
#define ONTO_PARTNER 0.3 /* and not beside it */
#define TO_PARENT 0.5    /* again and again, for a graft */
/* A swap is kept with this chance, plus the smaller area over the larger. */
#define UNLIKE_SWAP 0.1

typedef struct {
    const Chart *chart;
    const Node *nodes;
    const Plant *plant;
    GraspRandom *random;
} Drawing;

void chart_follow_layout(Chart *chart, const Plant *plant)
{
    const Layout *layout = &chart->layout;
    chart->parents[0] = 0;
    for (int32_t i = 0; i < plant->count; i++)
        chart->positions[i] = -1;
    for (int32_t i = 0; i < tree_length(plant); i++) {
        if (layout->tree[i] >= plant->piece_count)
            chart->parents[i + 1] = chart->parents[i + 1 + layout->nodes[i + 1].size] = i;
        else if (layout->tree[i] < plant->movable_count)
            chart->positions[plant->pieces[layout->tree[i]].department] = i;
    }
}

static int32_t below(const Drawing *drawing, int32_t count)
{
    return grasp_random_below(drawing->random, count);
}

static gboolean happens(const Drawing *drawing, double chance)
{
    return grasp_random_unit(drawing->random) < chance;
}

static Subtree subtree_at(const Drawing *drawing, int32_t position)
{
    return (Subtree){position, drawing->nodes[position].size};
}

static gboolean holds(const Drawing *drawing, int32_t outer, int32_t inner)
{
    return inner >= outer && inner < outer + drawing->nodes[outer].size;
}

static double area_at(const Drawing *drawing, int32_t position)
{
    return drawing->nodes[position].need + drawing->nodes[position].empty;
}

static int32_t any_node(const Drawing *drawing)
{
    return below(drawing, tree_length(drawing->plant));
}

/* The leaf whose room holds a point, or is nearest to it. */
static int32_t leaf_at(const Drawing *drawing, Centre point)
{
    int32_t at = 0;
    while (drawing->nodes[at].size > 1) {
        int32_t kind = drawing->chart->layout.tree[at] - drawing->plant->piece_count;
        const Node *first = &drawing->nodes[at + 1];
        int axis = kind & CUT_AXIS;
        gboolean is_in_first = kind & CUT_REVERSED ? point[axis] >= first->room.low[axis]
                                                   : point[axis] < first->room.high[axis];
        at += is_in_first ? 1 : 1 + first->size;
    }
    return at;
}

static int32_t leaf_beside(const Drawing *drawing, const Box *box)
{
    int side = below(drawing, 4), axis = side / 2;
    double step = drawing->plant->obstacles.margin;
    Centre point = {0};
    point[axis] = side % 2 ? box->high[axis] + step : box->low[axis] - step;
    point[!axis] = box->low[!axis] + box_side(box, !axis) * grasp_random_unit(drawing->random);
    return leaf_at(drawing, point);
}

/* A department that one of those below `position` trades with, more likely by a heavy flow; or -1.
 */
static int32_t partner_of(const Drawing *drawing, int32_t position)
{
    const Plant *plant = drawing->plant;
    const int32_t *tree = drawing->chart->layout.tree;
    position += below(drawing, drawing->nodes[position].size);
    while (tree[position] >= plant->piece_count)
        position++;
    int32_t department = plant->pieces[tree[position]].department;
    if (department < 0 || plant->tie_starts[department] == plant->tie_starts[department + 1])
        return -1;
    const Flow *ties = &plant->ties[plant->tie_starts[department]];
    int32_t count = plant->tie_starts[department + 1] - plant->tie_starts[department];
    const Flow *one = &ties[below(drawing, count)], *other = &ties[below(drawing, count)];
    return one->amount >= other->amount ? one->to : other->to;
}

/* Where the subtree at `position` might go. */
static int32_t destination(const Drawing *drawing, int32_t position)
{
    if (happens(drawing, TO_NEIGHBOUR))
        return leaf_beside(drawing, &drawing->nodes[position].room);
    int32_t partner = happens(drawing, TO_PARTNER) ? partner_of(drawing, position) : -1;
    if (partner < 0)
        return any_node(drawing);
    if (drawing->chart->positions[partner] >= 0 && happens(drawing, ONTO_PARTNER))
        return drawing->chart->positions[partner];
    return leaf_beside(drawing, &drawing->chart->layout.boxes[partner]);
}

static gboolean draw_swap(const Drawing *drawing, Edit *edit)
{
    const int32_t *parents = drawing->chart->parents;
    int32_t first = any_node(drawing), second = destination(drawing, first);
    double area = area_at(drawing, first);
    while (second > 0 && !holds(drawing, parents[second], first) &&
           area_at(drawing, parents[second]) - area < area - area_at(drawing, second))
        second = parents[second];
    double other = area_at(drawing, second);
    if (holds(drawing, first, second) || holds(drawing, second, first) ||
        (drawing->nodes[first].need + drawing->nodes[second].need == 0 && area == other) ||
        !happens(drawing, UNLIKE_SWAP + MIN(area, other) / MAX(area, other)))
        return FALSE;
    *edit = (Edit){.kind = EDIT_SWAP,
                   .first = subtree_at(drawing, MIN(first, second)),
                   .second = subtree_at(drawing, MAX(first, second))};
    return TRUE;
}

static int32_t any_cut(const Drawing *drawing)
{
    return drawing->plant->piece_count + below(drawing, drawing->plant->cut_kinds);
}

static gboolean draw_graft(const Drawing *drawing, Edit *edit)
{
    const int32_t *parents = drawing->chart->parents;
    int32_t first = any_node(drawing), second = destination(drawing, first);
    while (second > 0 && happens(drawing, TO_PARENT))
        second = parents[second];
    if (holds(drawing, first, second) || second == parents[first])
        return FALSE;
    *edit = (Edit){EDIT_GRAFT, subtree_at(drawing, first), subtree_at(drawing, second),
                   parents[first], any_cut(drawing)};
    return TRUE;
}

static gboolean draw_turn(const Drawing *drawing, Edit *edit)
{
    int32_t position = drawing->chart->parents[any_node(drawing)];
    *edit = (Edit){.kind = EDIT_RECUT, .first = subtree_at(drawing, position)};
    if (edit->first.size == 1 || drawing->nodes[position].need == 0)
        return FALSE;
    if (edit->first.size > 3 && happens(drawing, 0.5)) {
        edit->kind = EDIT_MIRROR;
        edit->label = 1 + below(drawing, 7);
        return TRUE;
    }
    edit->label = any_cut(drawing);
    return edit->label != drawing->chart->layout.tree[position];
}

gboolean edit_draw(const Chart *chart, const Plant *plant, GraspRandom *random, Edit *edit)
{
    Drawing drawing = {chart, chart->layout.nodes, plant, random};
    double luck = grasp_random_unit(random);
    if (luck < SWAPS)
        return draw_swap(&drawing, edit);
    return luck < SWAPS + GRAFTS ? draw_graft(&drawing, edit) : draw_turn(&drawing, edit);
}

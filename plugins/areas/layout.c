/* Puts each department in its room. */
#include "layout.h"

/* A room has few obstacles in any layout that is worth a look. */
#define TRIES_IN_ROOM 64

Layout layout_new(const Plant *plant, const int32_t *labels)
{
    size_t length = (size_t)tree_length(plant), count = (size_t)plant->count;
    Layout layout = {.tree = g_new0(int32_t, length),
                     .nodes = g_new0(Node, length),
                     .boxes = plant_places(plant),
                     .centres = g_new(Centre, count),
                     .room_centres = g_new(Centre, count),
                     .is_used = g_new(guint8, length)};
    for (size_t i = 0; i < count; i++)
        layout.centres[i] = layout.room_centres[i] = centre_of(&layout.boxes[i]);
    layout_decode(&layout, plant, labels);
    return layout;
}

void layout_clear(Layout *layout)
{
    g_free(layout->tree);
    g_free(layout->nodes);
    g_free(layout->boxes);
    g_free(layout->centres);
    g_free(layout->room_centres);
    g_free(layout->is_used);
}

/* The mean place of those that a department trades with, by the flows. */
static Centre pull_on(const Layout *layout, const Plant *plant, int32_t department)
{
    Centre own = layout->room_centres[department], pull = {0};
    double total = 0;
    for (int32_t i = plant->tie_starts[department]; i < plant->tie_starts[department + 1]; i++) {
        const Flow *tie = &plant->ties[i];
        pull += (layout->room_centres[tie->to] - own) * tie->amount;
        total += fabs(tie->amount);
    }
    return total > 0 ? own + pull / total : own;
}

/* Returns how far the box stays from the goal. */
static double place_near(const Box *room, const double sides[2], Centre goal, Box *box)
{
    double distance = 0;
    for (int axis = 0; axis < 2; axis++) {
        double low = MIN(goal[axis] - sides[axis] / 2, room->high[axis] - sides[axis]);
        box->low[axis] = MAX(low, room->low[axis]);
        box->high[axis] = box->low[axis] + sides[axis];
        distance += fabs(box_middle(box, axis) - goal[axis]);
    }
    return distance;
}

/* Shrinks a room that is larger than its department. Of the squarest shape, the narrowest and the
 * widest, it takes the one that comes nearest to the goal. No room makes one narrower than that. */
static void settle(Box *room, const Piece *piece, Centre goal)
{
    double area = piece->area, width = box_side(room, 0), height = box_side(room, 1);
    double side = piece->side > 0 ? piece->side : sqrt(area);
    side = MIN(side, MIN(width, height));
    double narrowest = MAX(side, area / height), widest = MIN(width, area / side);
    double widths[] = {CLAMP(sqrt(area), narrowest, widest), narrowest, widest};
    double least = INFINITY;
    Box best = *room, box;
    for (size_t i = 0; i < G_N_ELEMENTS(widths); i++) {
        double distance = place_near(room, (double[]){widths[i], area / widths[i]}, goal, &box);
        if (distance < least - ROUNDING * side) {
            least = distance;
            best = box;
        }
    }
    *room = best;
}

static gboolean is_loose(const Box *room, const Piece *piece)
{
    return box_area(room) > piece->area * (1 + ROUNDING);
}

/* Returns whether any room is larger than its department. */
static gboolean take_rooms(Layout *layout, const Plant *plant)
{
    gboolean has_loose = FALSE;
    double violation = 0;
    for (int32_t i = 0; i < tree_length(plant); i++) {
        if (layout->tree[i] >= plant->movable_count)
            continue;
        const Piece *piece = &plant->pieces[layout->tree[i]];
        Box *box = &layout->boxes[piece->department];
        *box = layout->nodes[i].room;
        if (plant->obstacles.count > 0)
            obstacles_avoid(&plant->obstacles, box, piece->area, piece->side, TRIES_IN_ROOM);
        violation += box_shortfall(box, piece->area, piece->side);
        has_loose |= is_loose(box, piece);
        layout->centres[piece->department] = layout->room_centres[piece->department] =
            centre_of(box);
    }
    layout->violation = violation;
    return has_loose;
}

void layout_arrange(Layout *layout, const Plant *plant)
{
    layout_cut_rooms(layout, plant);
    gboolean has_loose = take_rooms(layout, plant);
    for (int32_t i = 0; has_loose && i < plant->movable_count; i++) {
        const Piece *piece = &plant->pieces[i];
        Box *box = &layout->boxes[piece->department];
        if (!is_loose(box, piece))
            continue;
        settle(box, piece, pull_on(layout, plant, piece->department));
        layout->centres[piece->department] = centre_of(box);
    }
    layout->cost = plant_cost(plant, layout->centres);
}

void layout_decode(Layout *layout, const Plant *plant, const int32_t *labels)
{
    tree_mend(plant, labels, layout->tree, layout->is_used);
    layout_arrange(layout, plant);
}

#include "obstacles.h"

#include <stdlib.h>

/* Adds what the boxes from `first` up to `end` leave of `box`. */
static void add_uncovered(GArray *boxes, guint first, guint end, Box box, double margin)
{
    if (box_side(&box, 0) <= margin || box_side(&box, 1) <= margin)
        return;
    while (first < end && !box_overlaps(&box, &g_array_index(boxes, Box, first), margin))
        first++;
    if (first == end) {
        g_array_append_val(boxes, box);
        return;
    }
    Box cover = g_array_index(boxes, Box, first);
    for (int side = 0; side < 4; side++) {
        Box part = box_beyond(&box, &cover, side);
        add_uncovered(boxes, first + 1, end, part, margin);
        if (side % 2)
            box.high[side / 2] = part.low[side / 2];
        else
            box.low[side / 2] = part.high[side / 2];
    }
}

static int by_place(const void *first, const void *second)
{
    const Edge *a = first, *b = second;
    if (a->at != b->at)
        return a->at < b->at ? -1 : 1;
    return a->box - b->box;
}

static Edge *list_edges(const Obstacles *obstacles, int axis)
{
    size_t count = (size_t)obstacles->count;
    Edge *edges = g_new(Edge, 2 * count + 1);
    for (size_t i = 0; i < count; i++) {
        edges[2 * i] = (Edge){obstacles->boxes[i].low[axis], (int32_t)i, 1};
        edges[2 * i + 1] = (Edge){obstacles->boxes[i].high[axis], (int32_t)i, -1};
    }
    qsort(edges, 2 * count, sizeof *edges, by_place);
    return edges;
}

void obstacles_init(Obstacles *obstacles, const Box *floor, const Box *boxes, int32_t count)
{
    GArray *apart = g_array_new(FALSE, FALSE, sizeof(Box));
    obstacles->margin = ROUNDING * MIN(box_side(floor, 0), box_side(floor, 1));
    for (int32_t i = 0; i < count; i++) {
        Box box = boxes[i];
        for (int axis = 0; axis < 2; axis++) {
            box.low[axis] = MAX(box.low[axis], floor->low[axis]);
            box.high[axis] = MIN(box.high[axis], floor->high[axis]);
        }
        add_uncovered(apart, 0, apart->len, box, obstacles->margin);
    }
    obstacles->count = (int32_t)apart->len;
    obstacles->boxes = (Box *)(void *)g_array_free(apart, FALSE);
    for (int axis = 0; axis < 2; axis++)
        obstacles->edges[axis] = list_edges(obstacles, axis);
}

void obstacles_clear(Obstacles *obstacles)
{
    g_free(obstacles->boxes);
    g_free(obstacles->edges[0]);
    g_free(obstacles->edges[1]);
}

double obstacles_free_area(const Obstacles *obstacles, const Box *room)
{
    double area = box_area(room);
    for (int32_t i = 0; i < obstacles->count; i++) {
        const Box *box = &obstacles->boxes[i];
        area -= MAX(box_shared(box, room, 0), 0) * MAX(box_shared(box, room, 1), 0);
    }
    return MAX(area, 0);
}

/* Sweeps the room. Between two edges the free floor has one breadth. */
void obstacles_find_cuts(const Obstacles *obstacles, const Box *room, int axis,
                         const double areas[3], double cuts[3])
{
    double at = room->low[axis], end = room->high[axis];
    double breadth = box_side(room, !axis), passed = 0;
    int found = 0;
    for (int32_t i = 0; i <= 2 * obstacles->count && found < 3 && at < end; i++) {
        const Edge *edge = i < 2 * obstacles->count ? &obstacles->edges[axis][i] : NULL;
        double covered = edge ? box_shared(&obstacles->boxes[edge->box], room, !axis) : 1;
        if (covered <= 0)
            continue;
        double next = edge ? CLAMP(edge->at, at, end) : end;
        double gained = breadth > obstacles->margin ? breadth * (next - at) : 0;
        for (; found < 3 && gained > 0 && areas[found] <= passed + gained; found++)
            cuts[found] = CLAMP(at + (areas[found] - passed) / breadth, at, next);
        passed += gained;
        at = next;
        breadth -= edge ? edge->sign * covered : 0;
    }
    while (found < 3)
        cuts[found++] = end;
}

double obstacles_nearest_edge(const Obstacles *obstacles, const Box *room, int axis,
                              const double cuts[3])
{
    double nearest = cuts[1], least = INFINITY, margin = obstacles->margin;
    double from = MAX(cuts[0], room->low[axis] + margin);
    double to = MIN(cuts[2], room->high[axis] - margin);
    for (int32_t i = 0; i < 2 * obstacles->count && obstacles->edges[axis][i].at <= to; i++) {
        const Edge *edge = &obstacles->edges[axis][i];
        if (edge->at < from || fabs(edge->at - cuts[1]) >= least ||
            box_shared(&obstacles->boxes[edge->box], room, !axis) <= margin)
            continue;
        nearest = edge->at;
        least = fabs(nearest - cuts[1]);
    }
    return nearest;
}

typedef struct {
    const Obstacles *obstacles;
    double area, side;
    int32_t tries;
    Box best;
    double least; /* the shortfall of the best */
} Hunt;

/* A clear part lies wholly beyond one side of each obstacle, and no part of a box falls less short
 * than the box. The most promising side goes first. */
static void hunt_in(Hunt *hunt, const Box *room, double shortfall, int32_t first)
{
    const Obstacles *obstacles = hunt->obstacles;
    if (shortfall >= hunt->least || (--hunt->tries < 0 && hunt->least < INFINITY))
        return;
    while (first < obstacles->count &&
           !box_overlaps(room, &obstacles->boxes[first], obstacles->margin))
        first++;
    if (first == obstacles->count) {
        hunt->best = *room;
        hunt->least = shortfall;
        return;
    }
    Box parts[4];
    double shortfalls[4];
    for (int side = 0; side < 4; side++) {
        parts[side] = box_beyond(room, &obstacles->boxes[first], side);
        shortfalls[side] = box_shortfall(&parts[side], hunt->area, hunt->side);
    }
    for (int turn = 0; turn < 4; turn++) {
        int next = 0;
        for (int side = 1; side < 4; side++)
            next = shortfalls[side] < shortfalls[next] ? side : next;
        hunt_in(hunt, &parts[next], shortfalls[next], first + 1);
        shortfalls[next] = INFINITY;
    }
}

gboolean obstacles_avoid(const Obstacles *obstacles, Box *room, double area, double side,
                         int32_t tries)
{
    Hunt hunt = {obstacles, area, side, tries, *room, INFINITY};
    hunt_in(&hunt, room, box_shortfall(room, area, side), 0);
    *room = hunt.best;
    return hunt.tries >= 0;
}

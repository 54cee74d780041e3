#include "builtin/moves.h"

#include <string.h>

#define SHORT_SEGMENT 32

static void trade(int32_t *solution, int32_t first, int32_t second)
{
    int32_t value = solution[first];
    solution[first] = solution[second];
    solution[second] = value;
}

/* From `first` up to `end`, which is left out. */
static void reverse(int32_t *solution, int32_t first, int32_t end)
{
    for (int32_t low = first, high = end - 1; low < high; low++, high--)
        trade(solution, low, high);
}

Segment segment_apply(Segment segment, int32_t *solution)
{
    int32_t from = segment.first, to = segment.second, count = segment.count, kept[SHORT_SEGMENT];
    if (count > SHORT_SEGMENT) {
        int32_t low = MIN(from, to), end = MAX(from, to) + count;
        int32_t middle = from < to ? from + count : from;
        reverse(solution, low, middle);
        reverse(solution, middle, end);
        reverse(solution, low, end);
        return (Segment){to, count, from};
    }
    for (int32_t i = 0; i < count; i++)
        kept[i] = solution[from + i];
    if (from < to)
        memmove(solution + from, solution + from + count, (size_t)(to - from) * sizeof *solution);
    else
        memmove(solution + to + count, solution + to, (size_t)(from - to) * sizeof *solution);
    for (int32_t i = 0; i < count; i++)
        solution[to + i] = kept[i];
    return (Segment){to, count, from};
}

/* The tails trade as many items as both have, and the rest of the longer one follows. Returns where
 * the second tail then starts. */
static int32_t trade_tails(int32_t *solution, int32_t first, int32_t second)
{
    int32_t front = end_of_list(solution, first) - first;
    int32_t back = end_of_list(solution, second) - second, common = MIN(front, back);
    for (int32_t i = 0; i < common; i++)
        trade(solution, first + i, second + i);
    if (front > back)
        segment_apply((Segment){first + back, front - back, second + 2 * back - front}, solution);
    else if (back > front)
        segment_apply((Segment){second + front, back - front, first + front}, solution);
    return second + back - front;
}

GraspMove move_apply(GraspMove move, int32_t *solution)
{
    GraspMove undo = move;
    switch (move.kind) {
    case GRASP_MOVE_INSERT:
        segment_apply((Segment){move.first, 1, move.second}, solution);
        undo = (GraspMove){move.kind, move.second, move.first};
        break;
    case GRASP_MOVE_REVERSE:
        reverse(solution, move.first, move.second + 1);
        break;
    case GRASP_MOVE_TAILS:
        undo.second = trade_tails(solution, move.first, move.second);
        break;
    case GRASP_MOVE_FLIP:
    case GRASP_MOVE_RELABEL:
        undo.second = solution[move.first];
        solution[move.first] = move.second;
        break;
    default:
        trade(solution, move.first, move.second);
    }
    return undo;
}

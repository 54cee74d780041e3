#include "builtin/walk/change.h"

Change change_apply(const Change *change, int32_t *solution)
{
    Change undo = *change;
    GraspMove move = change->move;
    if (move.kind != GRASP_MOVE_SEGMENT) {
        undo.move = move_apply(move, solution);
        return undo;
    }
    segment_apply((Segment){move.first, change->count, move.second}, solution);
    undo.move = (GraspMove){move.kind, move.second, move.first};
    return undo;
}

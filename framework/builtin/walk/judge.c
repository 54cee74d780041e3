/* Judges a move by the quickest means that the walk has. */
#include "builtin/walk/layout.h"
#include "builtin/walk/walk.h"

#include <string.h>

/* An insertion's delta is the price of its new place less that of its old one. */
static void scan_by_insertion(Walk *walk, int32_t first)
{
    const int32_t *order = walk->step->solution;
    size_t length = (size_t)walk->neighbourhood.length, front = (size_t)first;
    memcpy(walk->scratch, order, front * sizeof *order);
    memcpy(walk->scratch + front, order + front + 1, (length - front - 1) * sizeof *order);
    walk->rungs.insertion(walk->step, (GraspList){walk->scratch, (int32_t)length - 1, 0},
                          order[first], walk->deltas,
                          walk->rungs.violation ? walk->deltas + length : NULL);
    double present = walk->deltas[first];
    for (size_t place = 0; place < length; place++)
        walk->deltas[place] -= present;
}

void walk_scan(Walk *walk, GraspMoveKind kind, int32_t first)
{
    if (walk->scanned.kind == kind && walk->scanned.first == first)
        return;
    if (walk->rungs.scan)
        walk->rungs.scan(walk->asked, kind, first, walk->deltas);
    else
        scan_by_insertion(walk, first);
    walk->scanned = (GraspMove){kind, first, 0};
    walk_spend(walk, TICKS_OF_DELTA + 2 * neighbourhood_columns(&walk->neighbourhood, kind));
}

/* A plain function of the solution as the move would leave it. */
static double try_on(Walk *walk, const Change *change, double (*plain)(Walk *, const int32_t *))
{
    int32_t *solution = walk->step->solution;
    if (change->move.kind == GRASP_MOVE_OWN) {
        memcpy(walk->scratch, solution, (size_t)walk->neighbourhood.length * sizeof *solution);
        walk->rungs.apply_move(walk->step, &walk->own, walk->scratch);
        return plain(walk, walk->scratch);
    }
    Change undo = change_apply(change, solution);
    double result = plain(walk, solution);
    change_apply(&undo, solution);
    return result;
}

static double loss_by_cost(Walk *walk, const Change *change)
{
    double value = try_on(walk, change, walk_plain_value);
    if (walk->now.value < INFINITY)
        return value - walk->now.value;
    return value < INFINITY ? LOSS_OF_RESCUE : 0;
}

static double loss_by_scan(Walk *walk, GraspMove move)
{
    gboolean is_flip = move.kind == GRASP_MOVE_FLIP;
    walk_scan(walk, move.kind, is_flip ? GRASP_UNSET : move.first);
    walk_spend(walk, 1);
    return value_of_cost(walk->sign, walk->deltas[is_flip ? move.first : move.second]);
}

static double loss_by_links(Walk *walk, const Change *change)
{
    GraspMove move = change->move;
    gboolean turns = move.kind == GRASP_MOVE_REVERSE && !walk->survey->links.is_symmetric;
    walk_spend(walk,
               3 * TICKS_OF_DELTA + (turns ? TICKS_OF_DELTA * (move.second - move.first) : 0));
    return value_of_cost(1, links_change(&walk->links, walk->step->solution, move, change->count));
}

double walk_loss(Walk *walk, const Change *change)
{
    const GraspProblem *rungs = &walk->rungs;
    const GraspMove *move = &change->move;
    gboolean is_segment = move->kind == GRASP_MOVE_SEGMENT;
    if (walk->now.value == INFINITY)
        return loss_by_cost(walk, change);
    if (is_segment ? rungs->segment_delta != NULL : rungs->delta != NULL) {
        walk_spend(walk, TICKS_OF_DELTA);
        return value_of_cost(walk->sign, is_segment
                                             ? rungs->segment_delta(walk->step, move->first,
                                                                    change->count, move->second)
                                             : rungs->delta(walk->asked, move));
    }
    if (rungs->list_cost)
        return layout_loss(walk, change);
    if (walk->survey->links.is_exact)
        return loss_by_links(walk, change);
    return walk_scans(walk, move->kind) ? loss_by_scan(walk, *move) : loss_by_cost(walk, change);
}

double walk_violation_change(Walk *walk, const Change *change)
{
    const GraspProblem *rungs = &walk->rungs;
    if (!rungs->violation)
        return 0;
    if (rungs->violation_delta && change->move.kind != GRASP_MOVE_SEGMENT) {
        walk_spend(walk, 3 * TICKS_OF_DELTA);
        return bounded_change(rungs->violation_delta(walk->step, &change->move));
    }
    if (rungs->list_violation)
        return layout_violation_change(walk, change);
    return try_on(walk, change, walk_plain_violation) - walk->now.violation;
}

Change walk_judge(Walk *walk, GraspMove move)
{
    Change change = {.move = move, .count = 1};
    change.loss = walk_loss(walk, &change);
    if (change.loss < INFINITY)
        change.violation = walk_violation_change(walk, &change);
    return change;
}

gboolean walk_draw_own(Walk *walk, Change *change)
{
    const GraspProblem *rungs = &walk->rungs;
    *change = (Change){.move.kind = GRASP_MOVE_OWN};
    walk->own = (GraspOwnMove){0};
    /* Nothing says what it takes to judge, and such a move is seldom a simple one. */
    walk_spend(walk, 4 * TICKS_OF_DELTA + walk->neighbourhood.length / 2);
    if (!rungs->draw_move(walk->step, &walk->own))
        return FALSE;
    if (rungs->judge_move && walk->now.value < INFINITY) {
        double delta = rungs->judge_move(walk->step, &walk->own, &change->violation);
        change->loss = value_of_cost(walk->sign, delta);
        change->violation = bounded_change(change->violation);
        return TRUE;
    }
    change->loss = loss_by_cost(walk, change);
    if (rungs->violation && change->loss < INFINITY)
        change->violation = try_on(walk, change, walk_plain_violation) - walk->now.violation;
    return TRUE;
}

#include "builtin/walk/walk.h"

#include "builtin/walk/layout.h"

#include <string.h>

static size_t solution_bytes(const Walk *walk)
{
    return (size_t)walk->neighbourhood.length * sizeof(int32_t);
}

double walk_plain_value(Walk *walk, const int32_t *solution)
{
    walk_spend(walk, TICKS_OF_DELTA + walk->neighbourhood.length);
    return value_of_cost(walk->sign, walk->rungs.cost(walk->step->data, solution));
}

double walk_plain_violation(Walk *walk, const int32_t *solution)
{
    if (!walk->rungs.violation)
        return 0;
    walk_spend(walk, TICKS_OF_DELTA + walk->neighbourhood.length);
    return bounded_violation(walk->rungs.violation(walk->step->data, solution));
}

static void prepare(Walk *walk)
{
    walk->scanned.kind = 0;
    if (!walk->rungs.prepare)
        return;
    walk->rungs.prepare(walk->asked);
    walk_spend(walk, 2 * (int64_t)walk->neighbourhood.length);
}

static void take_up(Walk *walk, double value)
{
    walk->now = (Standing){value, walk_plain_violation(walk, walk->step->solution)};
    walk->journal.count = JOURNAL_LENGTH + 1;
    prepare(walk);
    if (walk_is_ordered(walk))
        layout_fill(walk);
    if (walk->rungs.list_cost)
        walk->layout.crest = lists_crest(walk, walk->layout.values);
}

void walk_adopt(Walk *walk, double cost)
{
    take_up(walk, value_of_cost(walk->sign, cost));
}

void walk_refresh(Walk *walk)
{
    take_up(walk, walk_plain_value(walk, walk->step->solution));
}

void walk_end(Walk *walk)
{
    walk->step->cost = walk->rungs.cost(walk->step->data, walk->step->solution);
}

static void make_move(Walk *walk, const Change *change)
{
    Journal *journal = &walk->journal;
    gboolean updates =
        walk->rungs.update && !(change->move.kind & (GRASP_MOVE_SEGMENT | GRASP_MOVE_OWN));
    if (updates) {
        walk->rungs.update(walk->asked, &change->move);
        walk_spend(walk, walk->neighbourhood.length / 4);
    }
    GraspMove undo = change->move;
    if (change->move.kind == GRASP_MOVE_OWN)
        walk->rungs.apply_move(walk->step, &walk->own, walk->step->solution);
    else
        undo = change_apply(change, walk->step->solution).move;
    if (updates && journal->count < JOURNAL_LENGTH)
        journal->undoings[journal->count++] = undo;
    else
        journal->count = JOURNAL_LENGTH + 1;
    walk->scanned.kind = 0;
    if (!updates)
        prepare(walk);
    if (walk_is_ordered(walk))
        layout_follow(walk, change);
    walk_spend(walk, TICKS_OF_MOVE);
}

static double value_after(Walk *walk, const Change *change)
{
    if (walk->now.value == INFINITY)
        return walk_plain_value(walk, walk->step->solution);
    if (walk->rungs.list_cost && walk->layout.crest < INFINITY)
        return lists_value(walk, walk->layout.values, walk->neighbourhood.lists);
    return walk->now.value + change->loss;
}

/* Sums of fractions miss 0 by a rounding error, and only the plain function can say feasible. */
static double violation_after(Walk *walk, double change)
{
    double before = walk->now.violation, after = before + change;
    gboolean is_clear = change == 0 || after > 1e-6 * MAX(before, 1);
    return is_clear ? after : walk_plain_violation(walk, walk->step->solution);
}

void walk_apply(Walk *walk, const Change *change)
{
    make_move(walk, change);
    walk->losses += walk->now.value < INFINITY ? change->loss : 0;
    walk->now = (Standing){value_after(walk, change), violation_after(walk, change->violation)};
}

void walk_mark(Walk *walk)
{
    memcpy(walk->journal.solution, walk->step->solution, solution_bytes(walk));
    walk->journal.standing = walk->now;
    walk->journal.count = 0;
    walk->losses = 0;
    walk_spend(walk, walk->neighbourhood.length / 16);
}

/* Moves are undone one by one where `update` follows them, as `prepare` may take far longer. */
void walk_return_to_mark(Walk *walk)
{
    Journal *journal = &walk->journal;
    if (journal->count > JOURNAL_LENGTH) {
        memcpy(walk->step->solution, journal->solution, solution_bytes(walk));
        prepare(walk);
        if (walk_is_ordered(walk))
            layout_fill(walk);
    }
    for (int32_t left = journal->count > JOURNAL_LENGTH ? 0 : journal->count; left > 0; left--) {
        journal->count = JOURNAL_LENGTH + 1;
        make_move(walk, &(Change){.move = journal->undoings[left - 1], .count = 1});
    }
    journal->count = 0;
    walk->now = journal->standing;
    walk->losses = 0;
}

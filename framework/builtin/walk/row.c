#include "builtin/walk/row.h"

/* Inlined with a constant kind, the test for a column that is no move costs next to nothing. */
#define SPECIALISED static inline __attribute__((always_inline))

#define OWN_DRAWS 8

static gboolean is_paired(const Walk *walk, Source source)
{
    return walk_is_ordered(walk) &&
           (source.span != SPAN_ALL || walk->neighbourhood.lists || source.kind == GRASP_MOVE_SEGMENT);
}

Row row_open(Walk *walk, Source source, int32_t index)
{
    const Neighbourhood *neighbourhood = &walk->neighbourhood;
    const int32_t *solution = walk->step->solution;
    GraspMoveKind kind = source.kind;
    walk_spend(walk, TICKS_OF_DELTA);
    if (kind == GRASP_MOVE_OWN)
        return (Row){kind, source.span, ROW_OWN, index, 0, OWN_DRAWS};
    if (is_paired(walk, source))
        return (Row){kind, source.span, ROW_PAIRED, solution[index], 0,
                     solution[index] == GRASP_END ? 0 : pairs_count(walk, source)};
    gboolean is_focused = source.span == SPAN_FOCUS;
    int32_t first = kind == GRASP_MOVE_FLIP ? GRASP_UNSET : is_focused ? walk->focus[index] : index;
    if (is_focused && kind != GRASP_MOVE_RELABEL)
        return (Row){kind, source.span, ROW_FOCUSED, first, 0, walk->focus_count};
    Row row = {kind, source.span, ROW_PLAIN, first,
               neighbourhood_first_column(neighbourhood, solution, kind, first),
               neighbourhood_columns(neighbourhood, kind)};
    if (walk_scans(walk, kind) && walk->now.value < INFINITY && row.column < row.end) {
        walk_scan(walk, kind, first);
        row.form = ROW_SCANNED;
    }
    return row;
}

/* The first two finders return the first column before `end` that passes, or else `end`. */

static int32_t find_in_scan(const Walk *walk, const Row *row, int32_t end, double bar, double *loss)
{
    const double *deltas = walk->deltas, sign = walk->sign;
    for (int32_t column = row->column; column < end; column++)
        if (G_UNLIKELY(sign * deltas[column] <= bar) && isfinite(deltas[column]) &&
            move_exists(walk->step->solution, row->kind, row->first, column)) {
            *loss = sign * deltas[column];
            return column;
        }
    return end;
}

SPECIALISED int32_t find_of_kind(const Walk *walk, const Row *row, GraspMoveKind kind, int32_t end,
                                 double bar, double *loss)
{
    double (*delta)(const GraspStep *, const GraspMove *) = walk->rungs.delta;
    const GraspStep *step = walk->asked;
    const int32_t *solution = step->solution, first = row->first;
    GraspMove move = {row->kind, first, 0};
    for (int32_t column = row->column; column < end; column++) {
        if (!move_exists(solution, kind, first, column))
            continue;
        if (kind == GRASP_MOVE_FLIP)
            move = move_at(solution, kind, first, column);
        else
            move.second = column;
        double found = walk->sign * delta(step, &move);
        if (G_UNLIKELY(found <= bar) && isfinite(found)) {
            *loss = found;
            return column;
        }
    }
    return end;
}

static int32_t find_by_delta(const Walk *walk, const Row *row, int32_t end, double bar,
                             double *loss)
{
    switch (row->kind) {
    case GRASP_MOVE_INSERT:
        return find_of_kind(walk, row, GRASP_MOVE_INSERT, end, bar, loss);
    case GRASP_MOVE_FLIP:
        return find_of_kind(walk, row, GRASP_MOVE_FLIP, end, bar, loss);
    case GRASP_MOVE_RELABEL:
        return find_of_kind(walk, row, GRASP_MOVE_RELABEL, end, bar, loss);
    case GRASP_MOVE_EXCHANGE:
        return find_of_kind(walk, row, GRASP_MOVE_EXCHANGE, end, bar, loss);
    default: /* swaps and reversals have the same columns */
        return find_of_kind(walk, row, GRASP_MOVE_SWAP, end, bar, loss);
    }
}

/* Looks as far as the next stop test. */
static gboolean find_in_stretch(Walk *walk, Row *row, double bar, Change *change)
{
    int32_t start = row->column, end = row->end, column;
    *change = (Change){.count = 1};
    if (row->form == ROW_SCANNED) {
        column = find_in_scan(walk, row, end, bar, &change->loss);
    } else {
        int64_t affordable = 1 + (walk->pace.next_question - walk->pace.work) / TICKS_OF_DELTA;
        end = start + (int32_t)MIN(end - start, affordable);
        column = find_by_delta(walk, row, end, bar, &change->loss);
        walk_spend(walk, TICKS_OF_DELTA * (int64_t)(MIN(column + 1, end) - start));
    }
    row->column = MIN(column + 1, end);
    if (column < end)
        change->move = move_at(walk->step->solution, row->kind, row->first, column);
    return column < end;
}

/* The move of the next column, if it stands for one. */
static gboolean next_move(Walk *walk, Row *row, Change *change)
{
    const int32_t *solution = walk->step->solution;
    int32_t column = row->column++;
    walk->pace.work++;
    if (row->form == ROW_PAIRED)
        return pairs_move(walk, row, column, change);
    column = row->form == ROW_FOCUSED ? walk->focus[column] : column;
    *change = (Change){.move = move_at(solution, row->kind, row->first, column), .count = 1};
    return move_exists(solution, row->kind, row->first, column) &&
           (row->form != ROW_FOCUSED || !walk->neighbourhood.labels || column > row->first);
}

static gboolean find(Walk *walk, Row *row, double bar, Change *change)
{
    if (row->form == ROW_SCANNED ||
        (row->form == ROW_PLAIN && walk->rungs.delta && walk->now.value < INFINITY))
        return find_in_stretch(walk, row, bar, change);
    if (row->form == ROW_OWN) {
        row->column++;
        if (!walk_draw_own(walk, change))
            return FALSE;
    } else if (next_move(walk, row, change)) {
        change->loss = walk_loss(walk, change);
    } else {
        return FALSE;
    }
    return change->loss <= bar && change->loss < INFINITY;
}

gboolean row_next(Walk *walk, Row *row, double bar, Change *change)
{
    /* A member that has left has no more exchanges. */
    if (row->kind == GRASP_MOVE_EXCHANGE && walk->neighbourhood.encoding == GRASP_SUBSET &&
        !walk->step->solution[row->first])
        return FALSE;
    while (row->column < row->end && !walk->pace.stopped) {
        if (!find(walk, row, bar, change))
            continue;
        if (walk->rungs.violation && row->form != ROW_OWN)
            change->violation = walk_violation_change(walk, change);
        return TRUE;
    }
    return FALSE;
}

/* The loss in a column of a scanned row. It is not finite where the column is no move. That is
 * looked up and not tested, as a branch on it would be hard to predict. */
SPECIALISED double scanned_loss(const Walk *walk, const Row *row, GraspMoveKind kind,
                                int32_t column)
{
    static const double barrier[] = {0, INFINITY};
    const int32_t *solution = walk->step->solution;
    double loss = walk->sign * walk->deltas[column];
    return loss + barrier[!move_exists(solution, kind, row->first, column)];
}

/* Without a branch, and in two chains that need not wait for each other. NaN is never less. */
SPECIALISED double least_scanned_loss(const Walk *walk, const Row *row, GraspMoveKind kind)
{
    double front = INFINITY, back = INFINITY;
    for (int32_t low = row->column, high = row->end - 1; low <= high; low++, high--) {
        front = MIN(scanned_loss(walk, row, kind, low), front);
        back = MIN(scanned_loss(walk, row, kind, high), back);
    }
    return MIN(front, back);
}

double row_least_loss(const Walk *walk, const Row *row)
{
    switch (row->kind) {
    case GRASP_MOVE_INSERT:
        return least_scanned_loss(walk, row, GRASP_MOVE_INSERT);
    case GRASP_MOVE_RELABEL:
        return least_scanned_loss(walk, row, GRASP_MOVE_RELABEL);
    case GRASP_MOVE_EXCHANGE:
        return least_scanned_loss(walk, row, GRASP_MOVE_EXCHANGE);
    default: /* every column is a move */
        return least_scanned_loss(walk, row, GRASP_MOVE_SWAP);
    }
}

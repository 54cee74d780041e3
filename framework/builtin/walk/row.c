#include "builtin/walk/row.h"

/* Inlined with a constant kind, the test for a column that is no move costs next to nothing. */
#define SPECIALISED static inline __attribute__((always_inline))

#define OWN_DRAWS 8

static gboolean is_paired(const Walk *walk, Source source)
{
    return walk_is_ordered(walk) && (source.span != SPAN_ALL || walk->neighbourhood.lists ||
                                     source.kind == GRASP_MOVE_SEGMENT);
}

Row row_open(Walk *walk, Source source, int32_t index)
{
    const Neighbourhood *neighbourhood = &walk->neighbourhood;
    const int32_t *solution = walk->step->solution;
    GraspMoveKind kind = source.kind;
    walk_spend(walk, TICKS_OF_DELTA);
    if (kind == GRASP_MOVE_OWN)
        return (Row){kind, source.span, ROW_OWN, index, 0, OWN_DRAWS, 0};
    if (is_paired(walk, source))
        return (Row){kind,       source.span,
                     ROW_PAIRED, solution[index],
                     0,          solution[index] == GRASP_END ? 0 : pairs_count(walk, source),
                     0};
    gboolean is_focused = source.span == SPAN_FOCUS;
    int32_t first = kind == GRASP_MOVE_FLIP ? GRASP_UNSET : is_focused ? walk->focus[index] : index;
    if (is_focused && kind != GRASP_MOVE_RELABEL)
        return (Row){kind, source.span, ROW_FOCUSED, first, 0, walk->focus_count, 0};
    Row row = {kind,
               source.span,
               ROW_PLAIN,
               first,
               neighbourhood_first_column(neighbourhood, solution, kind, first),
               neighbourhood_columns(neighbourhood, kind),
               0};
    if (walk_scans(walk, kind) && walk->now.value < INFINITY && row.column < row.end) {
        walk_scan(walk, kind, first);
        row.form = ROW_SCANNED;
    }
    return row;
}

static inline gboolean clears(const Walk *walk, const Row *row, const Change *change, double bar)
{
    return row->weight == 0 ||
           change->loss + row->weight * (walk->now.violation + change->violation) <= bar;
}

static gboolean find_in_scan(Walk *walk, Row *row, double bar, Change *change)
{
    const double *deltas = walk->deltas, sign = walk->sign;
    const int32_t *solution = walk->step->solution;
    for (int32_t column = row->column; column < row->end; column++)
        if (G_UNLIKELY(sign * deltas[column] <= bar) && isfinite(deltas[column]) &&
            move_exists(solution, row->kind, row->first, column)) {
            *change = (Change){move_at(solution, row->kind, row->first, column), 1,
                               sign * deltas[column], 0};
            row->column = column + 1;
            return TRUE;
        }
    row->column = row->end;
    return FALSE;
}

/* Looks as far as the next stop test. Where there is a `violation_delta`, this loop asks it too. */
SPECIALISED gboolean find_of_kind(Walk *walk, Row *row, GraspMoveKind kind, double bar,
                                  Change *change)
{
    const GraspProblem *rungs = &walk->rungs;
    const int32_t *solution = walk->step->solution, first = row->first, start = row->column;
    const int32_t *columns = row->form == ROW_FOCUSED ? walk->focus : NULL;
    int64_t affordable = 1 + (walk->pace.next_question - walk->pace.work) / TICKS_OF_DELTA,
            asked = 0;
    int32_t end = start + (int32_t)CLAMP(affordable, 1, row->end - start), place = start;
    gboolean is_found = FALSE;
    *change = (Change){.move = {row->kind, first, 0}, .count = 1};
    while (place < end && !is_found) {
        int32_t column = columns ? columns[place++] : place++;
        if (!move_exists(solution, kind, first, column))
            continue;
        change->move.first = kind == GRASP_MOVE_FLIP ? column : first;
        change->move.second = kind == GRASP_MOVE_FLIP ? !solution[column] : column;
        change->loss = walk->sign * rungs->delta(walk->asked, &change->move);
        if (G_LIKELY(!(change->loss <= bar)) || !isfinite(change->loss))
            continue;
        if (rungs->violation_delta) {
            change->violation = bounded_change(rungs->violation_delta(walk->step, &change->move));
            asked++;
        }
        is_found = !rungs->violation_delta || clears(walk, row, change, bar);
    }
    row->column = place;
    walk_spend(walk, TICKS_OF_DELTA * (place - start + 2 * asked));
    return is_found;
}

static gboolean find_by_delta(Walk *walk, Row *row, double bar, Change *change)
{
    switch (row->kind) {
    case GRASP_MOVE_INSERT:
        return find_of_kind(walk, row, GRASP_MOVE_INSERT, bar, change);
    case GRASP_MOVE_FLIP:
        return find_of_kind(walk, row, GRASP_MOVE_FLIP, bar, change);
    case GRASP_MOVE_RELABEL:
        return find_of_kind(walk, row, GRASP_MOVE_RELABEL, bar, change);
    case GRASP_MOVE_EXCHANGE:
        return find_of_kind(walk, row, GRASP_MOVE_EXCHANGE, bar, change);
    default: /* swaps and reversals have the same columns */
        return find_of_kind(walk, row, GRASP_MOVE_SWAP, bar, change);
    }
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

static gboolean find_one_by_one(Walk *walk, Row *row, double bar, Change *change)
{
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
    gboolean is_of_subset = walk->neighbourhood.encoding == GRASP_SUBSET;
    if (row->kind == GRASP_MOVE_EXCHANGE && is_of_subset && !walk->step->solution[row->first])
        return FALSE;
    gboolean asks_delta = (row->form == ROW_PLAIN || (row->form == ROW_FOCUSED && is_of_subset)) &&
                          walk->rungs.delta && walk->now.value < INFINITY;
    gboolean lacks_violation = walk->rungs.violation && row->form != ROW_OWN &&
                               !(asks_delta && walk->rungs.violation_delta);
    while (row->column < row->end && !walk->pace.stopped) {
        if (!(asks_delta                 ? find_by_delta(walk, row, bar, change)
              : row->form == ROW_SCANNED ? find_in_scan(walk, row, bar, change)
                                         : find_one_by_one(walk, row, bar, change)))
            continue;
        if (lacks_violation)
            change->violation = walk_violation_change(walk, change);
        if (clears(walk, row, change, bar))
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

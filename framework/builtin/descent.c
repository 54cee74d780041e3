/* The local search goes round the rows and takes the best, or the first, improving move of each:
 * one look at the neighbourhood then yields many moves, not one. */
#include "builtin/descent.h"

/* The plain cost confirms the progress after this many moves for each entry. Otherwise deltas that
 * are wrong, or only rounded, could lead round in a circle for ever. */
#define MOVES_BETWEEN_AUDITS 8

typedef struct {
    Standing standing;
    uint64_t moves;
} Audit;

static gboolean repairs(const Walk *walk, const Change *change)
{
    return change->loss == LOSS_OF_RESCUE ||
           change->violation < -rounding_margin(walk->now.violation);
}

static gboolean improves(const Walk *walk, const Change *change)
{
    return repairs(walk, change) ||
           (change->violation <= 0 && change->loss < -rounding_margin(walk->now.value));
}

/* Of two improving moves: a repair comes first, and the best repair loses least for each unit. */
static gboolean is_preferred(const Walk *walk, const Change *change, const Change *other)
{
    if (repairs(walk, change) != repairs(walk, other))
        return repairs(walk, change);
    if (change->violation >= 0 || other->violation >= 0)
        return change->loss < other->loss;
    double rate = change->loss / -change->violation, other_rate = other->loss / -other->violation;
    return rate < other_rate || (rate == other_rate && change->violation < other->violation);
}

static void wake_around(Builtin *builtin, int32_t position, int32_t count)
{
    const Walk *walk = &builtin->walk;
    int32_t length = walk->neighbourhood.length;
    int32_t places[] = {position - 1, position, position + count - 1, position + count};
    for (size_t i = 0; i < G_N_ELEMENTS(places); i++) {
        int32_t item = walk->step->solution[(places[i] + length) % length];
        if (item != GRASP_END)
            queue_push(&builtin->awake, item);
    }
}

void descent_apply(const Descent *descent, const Change *change)
{
    Builtin *builtin = descent->builtin;
    gboolean wakes =
        survey_trusts_near(builtin->walk.survey) && change->move.kind != GRASP_MOVE_OWN;
    if (wakes)
        wake_around(builtin, change->move.first, change->count);
    if (wakes && change->move.kind == GRASP_MOVE_TAILS)
        wake_around(builtin, change->move.second, 1);
    if (descent->excursion) {
        excursion_apply(descent->excursion, change);
    } else {
        walk_apply(&builtin->walk, change);
        builtin->walk.step->moves++;
    }
    if (wakes && change->move.kind != GRASP_MOVE_TAILS)
        wake_around(builtin, change->move.second, change->count);
}

static gboolean find_best(Walk *walk, Row *row, Change *best)
{
    if (row->form == ROW_SCANNED && !walk->rungs.violation) {
        double least = row_least_loss(walk, row);
        if (least > -INFINITY)
            return least < -rounding_margin(walk->now.value) && row_next(walk, row, least, best);
    }
    gboolean is_feasible = walk->now.violation == 0, found = FALSE;
    double bar = is_feasible ? -G_MINDOUBLE : INFINITY;
    Change change;
    while (row_next(walk, row, bar, &change)) {
        if (!improves(walk, &change) || (found && !is_preferred(walk, &change, best)))
            continue;
        *best = change;
        found = TRUE;
        bar = is_feasible ? change.loss : bar;
    }
    return found;
}

static gboolean take_first(const Descent *descent, Row *row)
{
    Walk *walk = &descent->builtin->walk;
    gboolean found = FALSE;
    Change change;
    /* There is just one row of flips, so it goes on after a move instead of starting again. */
    if (row->kind == GRASP_MOVE_FLIP && row->form == ROW_SCANNED)
        row->form = ROW_PLAIN;
    while (row_next(walk, row, walk->now.violation == 0 ? -G_MINDOUBLE : INFINITY, &change)) {
        if (!improves(walk, &change))
            continue;
        descent_apply(descent, &change);
        found = TRUE;
        if (row->form == ROW_SCANNED)
            break;
    }
    return found;
}

static gboolean take_by_score(const Descent *descent, Row *row)
{
    Walk *walk = &descent->builtin->walk;
    double margin = rounding_margin(walk->now.value);
    /* Where only near moves are made, a sideways one would wake items for ever. */
    Choice choice = {.score = survey_trusts_near(walk->survey) ? -margin - G_MINDOUBLE : 0};
    excursion_choose(descent->excursion, row, &choice);
    if (choice.ties == 0)
        return FALSE;
    walk->own = choice.own;
    descent_apply(descent, &choice.change);
    return choice.score < -margin;
}

static gboolean improve_row(const Descent *descent, Source source, int32_t index)
{
    Walk *walk = &descent->builtin->walk;
    Row row = row_open(walk, source, index);
    Change best;
    if (descent->excursion)
        return take_by_score(descent, &row);
    if (descent->rule == GRASP_DESCENT_FIRST || row.form == ROW_OWN)
        return take_first(descent, &row);
    if (!find_best(walk, &row, &best))
        return FALSE;
    descent_apply(descent, &best);
    return TRUE;
}

/* An excursion has a limit on its work, and its score is not the standing. */
static gboolean passes_audit(const Descent *descent, Audit *audit)
{
    Walk *walk = &descent->builtin->walk;
    uint64_t due = audit->moves + MOVES_BETWEEN_AUDITS * (uint64_t)walk->neighbourhood.length;
    if (descent->excursion || walk->step->moves < due)
        return TRUE;
    walk_refresh(walk);
    gboolean has_gained = standing_is_better(walk->now, audit->standing);
    *audit = (Audit){walk->now, walk->step->moves};
    return has_gained;
}

/* An excursion comes by again and again, so it takes the rows in a new order each time. */
static gboolean improve_rows(const Descent *descent, Source source)
{
    Walk *walk = &descent->builtin->walk;
    if (source.span == SPAN_FOCUS)
        focus_renew(walk, NULL);
    int32_t rows = source_rows(walk, source), *order = descent->builtin->pool;
    fill_with_indices(order, rows);
    if (descent->excursion)
        grasp_random_shuffle(walk->step->random, order, rows);
    gboolean found = FALSE;
    for (int32_t i = 0; i < rows && !pace_is_over(&walk->pace); i++)
        found |= improve_row(descent, source, order[i]);
    return found;
}

static void go_round(const Descent *descent, const Sources *sources)
{
    Walk *walk = &descent->builtin->walk;
    Audit audit = {walk->now, walk->step->moves};
    for (int turn = 0, quiet = 0; quiet < sources->count && !pace_is_over(&walk->pace);) {
        Source source = sources->list[turn];
        quiet = improve_rows(descent, source) ? 0 : quiet + 1;
        /* The small neighbourhoods are exhausted before a large one has its turn. */
        if (quiet > 0 || !(source.kind & (GRASP_MOVE_FLIP | GRASP_MOVE_RELABEL)))
            turn = (turn + 1) % sources->count;
        if (!passes_audit(descent, &audit))
            break;
    }
}

static void serve_awake(const Descent *descent, const Sources *sources)
{
    Walk *walk = &descent->builtin->walk;
    Queue *awake = &descent->builtin->awake;
    Audit audit = {walk->now, walk->step->moves};
    while (awake->count > 0 && !pace_is_over(&walk->pace) && passes_audit(descent, &audit)) {
        int32_t item = queue_pop(awake);
        for (int i = 0; i < sources->count; i++)
            if (improve_row(descent, sources->list[i], walk->layout.positions[item]))
                queue_push(awake, item);
    }
}

void descent_run(const Descent *descent)
{
    Walk *walk = &descent->builtin->walk;
    Sources sources = sources_to_descend(walk, TRUE);
    if (survey_trusts_near(walk->survey))
        serve_awake(descent, &sources);
    else
        go_round(descent, &sources);
    /* What is near by the cost may be no way to feasibility. */
    if (!descent->excursion && !standing_is_feasible(walk->now) && sources.count > 0 &&
        sources.list[0].span != SPAN_ALL) {
        sources = sources_to_descend(walk, FALSE);
        go_round(descent, &sources);
    }
    queue_empty(&descent->builtin->awake);
}

void builtin_descend_for(Builtin *builtin, GraspStep *step, GraspDescent descent, int64_t work)
{
    Walk *walk = builtin_begin(builtin, step);
    double given_cost = builtin_remember_given(builtin);
    uint64_t first_move = step->moves;
    if (builtin->ring.order) {
        ring_descend(&builtin->ring);
    } else {
        walk->pace.limit = work;
        walk_adopt(walk, step->cost);
        for (int32_t item = 0; survey_trusts_near(walk->survey) && item < walk->survey->links.items;
             item++)
            queue_push(&builtin->awake, item);
        descent_run(&(Descent){builtin, descent, NULL});
    }
    if (step->moves == first_move)
        return;
    walk_end(walk);
    builtin_hold_to_given(builtin, given_cost);
}

void builtin_descend(Builtin *builtin, GraspStep *step, GraspDescent descent)
{
    builtin_descend_for(builtin, step, descent, INT64_MAX);
}

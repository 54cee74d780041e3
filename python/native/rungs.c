/* The callbacks of a problem written in Python. Each lays out its arguments and calls the method.
 * What a method hands back is checked, since a slip in Python must not crash the search. */
#include "model.h"

#include <math.h>
#include <string.h>

const Signature signatures[RUNG_COUNT] = {
    [RUNG_COST] = {"cost", "solution", "r", TRUE},
    [RUNG_VIOLATION] = {"violation", "solution", "r", TRUE},
    [RUNG_DISTANCE] = {"solution_distance", "first, second", "rr", TRUE},
    [RUNG_IDEAL] = {"ideal", "", "", TRUE},
    [RUNG_REMOTENESS] = {"remoteness", "first, second", "ii", TRUE},
    [RUNG_LIST_COST] = {"list_cost", "items, index", "ri", TRUE},
    [RUNG_LIST_VIOLATION] = {"list_violation", "items, index", "ri", TRUE},
    [RUNG_PRICE] = {"price", "solution, entry, value", "rii", TRUE},
    [RUNG_DELTA] = {"delta", "solution, kind, first, second", "riii", TRUE},
    [RUNG_VIOLATION_DELTA] = {"violation_delta", "solution, kind, first, second", "riii", TRUE},
    [RUNG_SCAN] = {"scan", "solution, kind, first, deltas", "riid", FALSE},
    [RUNG_PREPARE] = {"prepare", "solution", "r", FALSE},
    [RUNG_UPDATE] = {"update", "solution, kind, first, second", "riii", FALSE},
    [RUNG_FOCUS] = {"focus", "solution, entries", "rw", TRUE},
    [RUNG_SEGMENT_DELTA] = {"segment_delta", "solution, first, count, second", "riii", TRUE},
    [RUNG_INSERTION] = {"insertion", "items, index, item, prices, violations", "riidd", FALSE},
    [RUNG_DRAW_MOVE] = {"draw_move", "solution, draws, move", "rdw", TRUE},
    [RUNG_APPLY_MOVE] = {"apply_move", "solution, move", "wr", FALSE},
    [RUNG_JUDGE_MOVE] = {"judge_move", "solution, move, violation", "rrd", TRUE},
    [RUNG_CONSTRUCT] = {"construct", "solution, alpha, draws", "wfd", FALSE},
    [RUNG_DESCEND] = {"descend", "solution", "w", FALSE},
};

// clang-format off
#define CALL(receiver, rung, ...) call(receiver, rung, (Slot[]){{0}, __VA_ARGS__})
#define ARRAY(values, count) {.address = (values)}, {(count)}
#define SOLUTION(data, values) ARRAY(values, ((const Model *)(data))->shape.length)
#define CURRENT SOLUTION(step->data, step->solution)
#define MOVE {move->kind}, {move->first}, {move->second}
// clang-format on

static double list_cost(const void *data, GraspList list)
{
    return CALL(data, RUNG_LIST_COST, ARRAY(list.items, list.count), {list.index});
}

static double list_violation(const void *data, GraspList list)
{
    return CALL(data, RUNG_LIST_VIOLATION, ARRAY(list.items, list.count), {list.index});
}

static double over_lists(const Model *model, const int32_t *solution,
                         double (*part)(const void *, GraspList), gboolean greatest)
{
    double whole = greatest ? -INFINITY : 0;
    for (GraspList list = {0}; grasp_next_list(solution, model->shape.lists, &list);) {
        double value = part(model, list);
        if (!isfinite(value))
            return value;
        whole = greatest ? MAX(whole, value) : whole + value;
    }
    return whole;
}

static double cost(const void *data, const int32_t *solution)
{
    const Model *model = data;
    if (model->receiver.methods[RUNG_COST])
        return CALL(data, RUNG_COST, SOLUTION(data, solution));
    return over_lists(model, solution, list_cost, (model->traits & GRASP_TRAIT_LONGEST_LIST) != 0);
}

static double violation(const void *data, const int32_t *solution)
{
    const Model *model = data;
    if (model->receiver.methods[RUNG_VIOLATION])
        return CALL(data, RUNG_VIOLATION, SOLUTION(data, solution));
    return over_lists(model, solution, list_violation, FALSE);
}

static int32_t distance(const void *data, const int32_t *first, const int32_t *second)
{
    double apart = CALL(data, RUNG_DISTANCE, SOLUTION(data, first), SOLUTION(data, second));
    return fabs(apart) <= G_MAXINT32 ? (int32_t)apart : 0;
}

static double ideal(const void *data)
{
    return CALL(data, RUNG_IDEAL, );
}

static double remoteness(const void *data, int32_t first, int32_t second)
{
    return CALL(data, RUNG_REMOTENESS, {first}, {second});
}

static double price(const GraspStep *step, int32_t entry, int32_t value)
{
    return CALL(step->workspace, RUNG_PRICE, CURRENT, {entry}, {value});
}

static double delta(const GraspStep *step, const GraspMove *move)
{
    return CALL(step->workspace, RUNG_DELTA, CURRENT, MOVE);
}

static double violation_delta(const GraspStep *step, const GraspMove *move)
{
    return CALL(step->workspace, RUNG_VIOLATION_DELTA, CURRENT, MOVE);
}

static void fill_with_nan(double *values, int32_t count)
{
    for (int32_t i = 0; i < count; i++)
        values[i] = NAN;
}

static void scan(const GraspStep *step, GraspMoveKind kind, int32_t first, double *deltas)
{
    const GraspShape *shape = &((const Model *)step->data)->shape;
    int32_t count = kind == GRASP_MOVE_RELABEL ? shape->labels : shape->length;
    if (isnan(CALL(step->workspace, RUNG_SCAN, CURRENT, {kind}, {first}, ARRAY(deltas, count))))
        fill_with_nan(deltas, count);
}

static void prepare(const GraspStep *step)
{
    CALL(step->workspace, RUNG_PREPARE, CURRENT);
}

static void update(const GraspStep *step, const GraspMove *move)
{
    CALL(step->workspace, RUNG_UPDATE, CURRENT, MOVE);
}

static int32_t focus(const GraspStep *step, int32_t *entries)
{
    Model *model = ((const Receiver *)step->workspace)->model;
    double count = CALL(step->workspace, RUNG_FOCUS, CURRENT, SOLUTION(model, entries));
    gboolean in_range = count >= 0 && count <= model->shape.length;
    for (int32_t i = 0; in_range && i < count; i++)
        in_range = entries[i] >= 0 && entries[i] < model->shape.length;
    if (!in_range)
        native_model_fail(model, "focus() gave a count or an entry that is out of range");
    return in_range ? (int32_t)count : 0;
}

static double segment_delta(const GraspStep *step, int32_t first, int32_t count, int32_t second)
{
    return CALL(step->workspace, RUNG_SEGMENT_DELTA, CURRENT, {first}, {count}, {second});
}

static void insertion(const GraspStep *step, GraspList list, int32_t item, double *prices,
                      double *violations)
{
    int32_t places = list.count + 1, judged = violations ? places : 0;
    if (isnan(CALL(step->workspace, RUNG_INSERTION, ARRAY(list.items, list.count), {list.index},
                   {item}, ARRAY(prices, places), ARRAY(violations, judged)))) {
        fill_with_nan(prices, places);
        fill_with_nan(violations, judged);
    }
}

/* Numbers that are drawn beforehand serve plain Python and Numba alike. */
static const double *draw(const GraspStep *step, int32_t count)
{
    double *draws = ((Workspace *)step->workspace)->draws;
    for (int32_t i = 0; i < count; i++)
        draws[i] = grasp_random_unit(step->random);
    return draws;
}

static gboolean draw_move(const GraspStep *step, GraspOwnMove *move)
{
    return CALL(step->workspace, RUNG_DRAW_MOVE, CURRENT,
                ARRAY(draw(step, OWN_MOVE_NUMBERS), OWN_MOVE_NUMBERS),
                ARRAY(move->numbers, OWN_MOVE_NUMBERS)) > 0;
}

static double judge_move(const GraspStep *step, const GraspOwnMove *move, double *change)
{
    return CALL(step->workspace, RUNG_JUDGE_MOVE, CURRENT, ARRAY(move->numbers, OWN_MOVE_NUMBERS),
                ARRAY(change, 1));
}

static int32_t *lend(const GraspStep *step, const int32_t *solution)
{
    const Workspace *workspace = step->workspace;
    size_t length = (size_t)workspace->receiver.model->shape.length;
    return memcpy(workspace->solution, solution, length * sizeof *solution);
}

static void take_back(const GraspStep *step, Rung rung, int32_t *solution)
{
    const Workspace *workspace = step->workspace;
    Model *model = workspace->receiver.model;
    if (grasp_shape_admits(&model->shape, model->encoding, workspace->solution)) {
        memcpy(solution, workspace->solution, (size_t)model->shape.length * sizeof *solution);
        return;
    }
    g_autofree char *message =
        g_strdup_printf("%s() left no valid solution of its encoding", signatures[rung].name);
    native_model_fail(model, message);
}

static void apply_move(const GraspStep *step, const GraspOwnMove *move, int32_t *solution)
{
    CALL(step->workspace, RUNG_APPLY_MOVE, SOLUTION(step->data, lend(step, solution)),
         ARRAY(move->numbers, OWN_MOVE_NUMBERS));
    take_back(step, RUNG_APPLY_MOVE, solution);
}

static int32_t plain_entry(const Model *model, int32_t entry)
{
    if (model->encoding == GRASP_SUBSET)
        return entry < model->shape.members;
    if (model->encoding == GRASP_LABELS)
        return 0;
    return entry < model->shape.length - model->shape.lists ? entry : GRASP_END;
}

static void construct(GraspStep *step, double alpha)
{
    const Model *model = step->data;
    for (int32_t entry = 0; entry < model->shape.length; entry++)
        step->solution[entry] = plain_entry(model, entry);
    CALL(step->workspace, RUNG_CONSTRUCT, SOLUTION(model, lend(step, step->solution)),
         {.number = alpha}, SOLUTION(model, draw(step, model->shape.length)));
    take_back(step, RUNG_CONSTRUCT, step->solution);
    step->cost = cost(model, step->solution);
}

static void descend(GraspStep *step, GraspDescent descent)
{
    (void)descent;
    CALL(step->workspace, RUNG_DESCEND, SOLUTION(step->data, lend(step, step->solution)));
    take_back(step, RUNG_DESCEND, step->solution);
    step->cost = cost(step->data, step->solution);
}

#define INSTALL(which, table, field) (table)->field = rung == (which) ? (field) : (table)->field

void rung_install(Rung rung, GraspProblem *problem, GraspPhases *phases)
{
    INSTALL(RUNG_COST, problem, cost);
    INSTALL(RUNG_VIOLATION, problem, violation);
    INSTALL(RUNG_DISTANCE, problem, distance);
    INSTALL(RUNG_IDEAL, problem, ideal);
    INSTALL(RUNG_REMOTENESS, problem, remoteness);
    INSTALL(RUNG_LIST_COST, problem, list_cost);
    INSTALL(RUNG_LIST_COST, problem, cost);
    INSTALL(RUNG_LIST_VIOLATION, problem, list_violation);
    INSTALL(RUNG_LIST_VIOLATION, problem, violation);
    INSTALL(RUNG_PRICE, problem, price);
    INSTALL(RUNG_DELTA, problem, delta);
    INSTALL(RUNG_VIOLATION_DELTA, problem, violation_delta);
    INSTALL(RUNG_SCAN, problem, scan);
    INSTALL(RUNG_PREPARE, problem, prepare);
    INSTALL(RUNG_UPDATE, problem, update);
    INSTALL(RUNG_FOCUS, problem, focus);
    INSTALL(RUNG_SEGMENT_DELTA, problem, segment_delta);
    INSTALL(RUNG_INSERTION, problem, insertion);
    INSTALL(RUNG_DRAW_MOVE, problem, draw_move);
    INSTALL(RUNG_APPLY_MOVE, problem, apply_move);
    INSTALL(RUNG_JUDGE_MOVE, problem, judge_move);
    INSTALL(RUNG_CONSTRUCT, phases, construct);
    INSTALL(RUNG_DESCEND, phases, descend);
}

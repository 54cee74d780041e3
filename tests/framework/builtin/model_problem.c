/* The callbacks of the models. Every rung is worked out from the plain cost. */
#include "model.h"

#include <math.h>
#include <string.h>

#define LONGEST_SOLUTION 400

static int32_t length_of(const ModelPlan *plan)
{
    gboolean has_ends = plan->shape == SHAPE_ROUTES || plan->shape == SHAPE_MACHINES;
    return plan->items + (has_ends                       ? plan->groups
                          : plan->shape == SHAPE_DIVIDED ? plan->groups - 1
                                                         : 0);
}

static void *load(GraspLoad *input)
{
    const ModelPlan *plan = &model_being_loaded->plan;
    input->shape.length = length_of(plan);
    input->shape.labels = plan->shape >= SHAPE_CONFLICTS ? plan->groups : 0;
    if (plan->shape == SHAPE_ROUTES || plan->shape == SHAPE_MACHINES)
        grasp_load_lists(input, plan->items, plan->groups);
    return model_being_loaded;
}

static void keep_data(void *data)
{
    (void)data;
}

static double sign_of(const Model *model)
{
    return model->plan.is_maximised ? -1 : 1;
}

static double list_cost(const void *data, GraspList list)
{
    const Model *model = data;
    ModelShape shape = model->plan.shape;
    gboolean is_cycle = shape == SHAPE_CYCLE || shape == SHAPE_TRAP;
    int32_t last = is_cycle && list.count ? list.items[list.count - 1] : G_MAXINT32;
    double sum = 0;
    for (int32_t i = 0; i < list.count; last = list.items[i++])
        for (int32_t j = shape == SHAPE_RANKING ? 0 : i; j <= i; j++)
            sum +=
                model_distance(model, shape == SHAPE_RANKING ? list.items[j] : last, list.items[i]);
    if (shape == SHAPE_DIVIDED || shape == SHAPE_ROUTES)
        sum += model_distance(model, last, G_MAXINT32);
    sum *= shape == SHAPE_MACHINES ? 2 + list.index : 1;
    for (int32_t i = 0; model->plan.rungs & WITH_DURATIONS && i < list.count; i++)
        sum += 1e5 * (1 + (list.items[i] + list.index) % model->plan.groups);
    return sign_of(model) * (shape == SHAPE_TRAP && sum < model->trap ? 100 * model->trap : sum);
}

static double list_violation(const void *data, GraspList list)
{
    const Model *model = data;
    double held = 0, excess = 0;
    for (int32_t i = 0; i <= list.count; i++) {
        gboolean is_depot = i == list.count || list.items[i] >= model->plan.items;
        excess += is_depot ? fmax(held - model->capacity, 0) : 0;
        held = is_depot ? 0 : held + model->demands[list.items[i]];
    }
    return excess;
}

static double conflicts(const Model *model, const int32_t *labels)
{
    double sum = 0;
    for (int32_t one = 0; one < model->plan.items; one++)
        for (int32_t other = 0; other < one; other++)
            sum += labels[one] == labels[other] && model_has_edge(model, one, other);
    return sum;
}

static double cost_of_classes(const Model *model, const int32_t *labels)
{
    double sum = 0;
    for (int32_t label = 0; label < model->plan.groups; label++) {
        double held = 0;
        for (int32_t item = 0; item < model->plan.items; item++)
            held += labels[item] == label ? model->demands[item] : 0;
        sum += model->plan.shape == SHAPE_COLOURS ? held > 0 : held * held * held;
    }
    return sum;
}

static double sum_lists(const Model *model, const int32_t *solution,
                        double (*part)(const void *, GraspList))
{
    if (model->plan.shape < SHAPE_ROUTES)
        return part(model, (GraspList){solution, length_of(&model->plan), 0});
    double sum = 0;
    for (GraspList list = {0}; grasp_next_list(solution, model->plan.groups, &list);)
        sum = model->plan.shape == SHAPE_MACHINES ? fmax(sum, part(model, list))
                                                  : sum + part(model, list);
    return sum;
}

static double cost(const void *data, const int32_t *solution)
{
    const Model *model = data;
    if (model->plan.shape == SHAPE_CONFLICTS)
        return sign_of(model) * conflicts(model, solution);
    return model->plan.shape > SHAPE_CONFLICTS ? cost_of_classes(model, solution)
                                               : sum_lists(model, solution, list_cost);
}

static double violation(const void *data, const int32_t *solution)
{
    const Model *model = data;
    return model->plan.shape == SHAPE_COLOURS ? conflicts(model, solution)
                                              : sum_lists(model, solution, list_violation);
}

static double remoteness(const void *data, int32_t from, int32_t to)
{
    return model_distance(data, from, to);
}

static double price(const GraspStep *step, int32_t position, int32_t item)
{
    return position ? sign_of(step->data) *
                          model_distance(step->data, step->solution[position - 1], item)
                    : 0;
}

static int32_t *copy_of(const GraspStep *step, int32_t *copy)
{
    return memcpy(copy, step->solution,
                  (size_t)length_of(&((const Model *)step->data)->plan) * sizeof *copy);
}

static double delta(const GraspStep *step, const GraspMove *move)
{
    int32_t moved[LONGEST_SOLUTION];
    move_apply(*move, copy_of(step, moved));
    return cost(step->data, moved) - cost(step->data, step->solution);
}

static void scan(const GraspStep *step, GraspMoveKind kind, int32_t first, double *deltas)
{
    const ModelPlan *plan = &((const Model *)step->data)->plan;
    for (int32_t second = kind == GRASP_MOVE_RELABEL ? plan->groups : plan->items; second-- > 0;)
        deltas[second] = delta(step, &(GraspMove){kind, first, second});
}

static double segment_delta(const GraspStep *step, int32_t first, int32_t count, int32_t second)
{
    int32_t moved[LONGEST_SOLUTION];
    segment_apply((Segment){first, count, second}, copy_of(step, moved));
    return cost(step->data, moved) - cost(step->data, step->solution);
}

static void insertion(const GraspStep *step, GraspList list, int32_t item, double *prices,
                      double *violations)
{
    int32_t items[LONGEST_SOLUTION];
    GraspList longer = {items, list.count + 1, list.index};
    for (int32_t place = 0; place <= list.count; place++) {
        for (int32_t i = 0; i <= list.count; i++)
            items[i] = i == place ? item : list.items[i - (i > place)];
        prices[place] = list_cost(step->data, longer) - list_cost(step->data, list);
        if (violations)
            violations[place] =
                list_violation(step->data, longer) - list_violation(step->data, list);
    }
}

static int32_t focus(const GraspStep *step, int32_t *entries)
{
    const Model *model = step->data;
    int32_t count = 0;
    for (int32_t one = 0; one < model->plan.items; one++) {
        gboolean clashes = FALSE;
        for (int32_t other = 0; other < model->plan.items; other++)
            clashes |=
                step->solution[one] == step->solution[other] && model_has_edge(model, one, other);
        entries[count] = one;
        count += clashes;
    }
    return count;
}

/* Three places pass their values round; two of them may be the same. */
static gboolean draw_move(const GraspStep *step, GraspOwnMove *move)
{
    for (int i = 0; i < 3; i++)
        move->numbers[i] =
            grasp_random_below(step->random, ((const Model *)step->data)->plan.items);
    return move->numbers[0] != move->numbers[1];
}

static void apply_move(const GraspStep *step, const GraspOwnMove *move, int32_t *solution)
{
    (void)step;
    for (int i = 0; i < 2; i++)
        move_apply((GraspMove){GRASP_MOVE_SWAP, move->numbers[i], move->numbers[i + 1]}, solution);
}

static double judge_move(const GraspStep *step, const GraspOwnMove *move, double *change)
{
    int32_t moved[LONGEST_SOLUTION];
    apply_move(step, move, copy_of(step, moved));
    *change = 0;
    return cost(step->data, moved) - cost(step->data, step->solution);
}

#define IF_WITH(rung, callback) (plan->rungs & (rung) ? (callback) : NULL)

GraspProblem model_problem(const ModelPlan *plan)
{
    ModelShape shape = plan->shape;
    gboolean has_capacity = shape == SHAPE_DIVIDED || shape == SHAPE_ROUTES;
    return (GraspProblem){
        .size = sizeof(GraspProblem),
        .name = "model",
        .encoding = shape >= SHAPE_CONFLICTS ? GRASP_LABELS
                    : shape >= SHAPE_ROUTES  ? GRASP_LISTS
                                             : GRASP_PERMUTATION,
        .sense = plan->is_maximised ? GRASP_MAXIMIZE : GRASP_MINIMIZE,
        .traits = shape == SHAPE_ROUTES ? GRASP_TRAIT_ALIKE
                  : shape == SHAPE_MACHINES && plan->rungs & WITH_LIST_COSTS
                      ? GRASP_TRAIT_LONGEST_LIST
                      : 0,
        .moves = plan->rungs & WITH_OWN_MOVES ? GRASP_MOVE_OWN : 0,
        .load = load,
        .unload = keep_data,
        .cost = cost,
        .violation = has_capacity || shape == SHAPE_COLOURS ? violation : NULL,
        .price = IF_WITH(WITH_PRICE, price),
        .remoteness = IF_WITH(WITH_REMOTENESS, remoteness),
        .delta = IF_WITH(WITH_DELTA, delta),
        .scan = IF_WITH(WITH_SCAN, scan),
        .segment_delta = IF_WITH(WITH_SEGMENTS, segment_delta),
        .insertion = IF_WITH(WITH_INSERTION, insertion),
        .list_cost = IF_WITH(WITH_LIST_COSTS, list_cost),
        .list_violation = has_capacity ? IF_WITH(WITH_LIST_COSTS, list_violation) : NULL,
        .focus = IF_WITH(WITH_FOCUS, focus),
        .draw_move = IF_WITH(WITH_OWN_MOVES, draw_move),
        .apply_move = IF_WITH(WITH_OWN_MOVES, apply_move),
        .judge_move = IF_WITH(WITH_OWN_JUDGE, judge_move),
    };
}

/* Labels with `focus` and a move of their own. The entries stand in a row, and neighbours must
 * differ. The cost is the number of labels in use. The move relabels two entries at once. */
#include "fault.h"

typedef struct {
    int32_t colours[MOST_ENTRIES]; /* a copy of the solution */
    gboolean is_listed[MOST_ENTRIES];
    GraspOwnMove last;
} Workspace;

static void *load(GraspLoad *input)
{
    Model *model = model_load(input);
    input->shape.labels = model->groups;
    return model;
}

static double cost(const void *data, const int32_t *colours)
{
    unsigned used = 0;
    for (int32_t i = 0; i < ((const Model *)data)->items; i++)
        used |= 1U << colours[i];
    return has(data, "cost-is-highest") ? (int)g_bit_storage(used) : __builtin_popcount(used);
}

static double violation(const void *data, const int32_t *colours)
{
    double clashes = has(data, "label-2-is-banned") && colours[0] == 2;
    for (int32_t i = 1; i < ((const Model *)data)->items; i++)
        clashes += colours[i] == colours[i - 1];
    return clashes;
}

static void *workspace_new(const void *data, const GraspSettings *settings, GraspKernel kernel,
                           GError **error)
{
    (void)data, (void)settings, (void)kernel, (void)error;
    return g_new0(Workspace, 1);
}

static void list_clashes(const GraspStep *step)
{
    Workspace *workspace = step->workspace;
    int32_t items = ((const Model *)step->data)->items, *colours = workspace->colours;
    for (int32_t i = 0; i < items; i++)
        workspace->is_listed[i] = (i > 0 && colours[i] == colours[i - 1]) ||
                                  (i + 1 < items && colours[i] == colours[i + 1]);
}

static void prepare(const GraspStep *step)
{
    memcpy(((Workspace *)step->workspace)->colours, step->solution,
           (size_t)((const Model *)step->data)->items * sizeof(int32_t));
    list_clashes(step);
}

static void update(const GraspStep *step, const GraspMove *move)
{
    ((Workspace *)step->workspace)->colours[move->first] = move->second;
    if (!has(step->data, "focus-goes-stale"))
        list_clashes(step);
}

static int32_t focus(const GraspStep *step, int32_t *entries)
{
    int32_t items = ((const Model *)step->data)->items, count = 0;
    for (int32_t i = 0; i < items; i++)
        if (((Workspace *)step->workspace)->is_listed[i])
            entries[count++] = i + has(step->data, "focus-from-1");
    if (has(step->data, "focus-repeats") && count > 0 && count < items)
        entries[count++] = entries[0];
    if (has(step->data, "focus-overruns"))
        entries[items] = 0;
    if (has(step->data, "focus-counts-all"))
        return items;
    return has(step->data, "focus-negative") ? -1
                                             : (int32_t)race_if(step->data, "focus-races", count);
}

static gboolean draw_move(const GraspStep *step, GraspOwnMove *move)
{
    Model *model = (Model *)step->data;
    for (int i = 0; i < 4; i++)
        move->numbers[i] = grasp_random_below(step->random, i < 2 ? model->items : model->groups);
    move->numbers[4] = has(model, "draw-own-dice") ? model->calls++ : 0;
    move->numbers[5] = (int32_t)race_if(model, "draw-races", move->numbers[0]);
    if (has(model, "draw-applies"))
        step->solution[move->numbers[0]] = move->numbers[2];
    ((Workspace *)step->workspace)->last = *move;
    return move->numbers[0] != move->numbers[1] && !has(model, "draw-never");
}

static void apply_move(const GraspStep *step, const GraspOwnMove *move, int32_t *solution)
{
    const int32_t *numbers = move->numbers;
    if (has(step->data, "apply-in-step"))
        solution = step->solution;
    solution[numbers[0]] = numbers[2] + has(step->data, "apply-out-of-range");
    solution[numbers[1]] =
        has(step->data, "apply-reads-step") ? step->solution[numbers[0]] : numbers[3];
    if (has(step->data, "apply-spoils-tables"))
        ((Workspace *)step->workspace)->colours[numbers[0]] = numbers[2];
}

static double judge_move(const GraspStep *step, const GraspOwnMove *move, double *change)
{
    const Workspace *workspace = step->workspace;
    const int32_t *numbers =
        (has(step->data, "judge-last-drawn") ? &workspace->last : move)->numbers;
    int32_t after[MOST_ENTRIES];
    memcpy(after, workspace->colours, sizeof after);
    after[numbers[0]] = numbers[2];
    after[numbers[1]] = has(step->data, "judge-one-entry") ? after[numbers[1]] : numbers[3];
    if (!has(step->data, "judge-no-violation"))
        *change = race_if(step->data, "judge-races", violation(step->data, after)) -
                  violation(step->data, workspace->colours);
    return cost(step->data, after) - cost(step->data, workspace->colours);
}

static const GraspProblem problem = {
    .size = sizeof problem,
    .name = "colours",
    .encoding = GRASP_LABELS,
    .load = load,
    .cost = cost,
    .violation = violation,
    .settings = model_settings,
    .workspace_new = workspace_new,
    .moves = GRASP_MOVE_RELABEL,
    .prepare = prepare,
    .update = update,
    .focus = focus,
    .draw_move = draw_move,
    .apply_move = apply_move,
    .judge_move = judge_move,
};

GRASP_EXPORT_PROBLEM(problem)

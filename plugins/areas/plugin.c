/* Unequal-area layout: give each department a rectangle of its area on one floor, so that flow
 * times the distance between centres is least. The search is the built-in one. */
#include "describe.h"
#include "moves.h"
#include "read.h"

#include <grasp/grasp.h>
#include <string.h>

#define DRAWS_FOR_MOVE 16

typedef struct {
    Chart now;
    Layout tried; /* what the last move that was judged would make */
    int32_t *mended;
} Workspace;

G_STATIC_ASSERT(sizeof(Edit) <= sizeof(GraspOwnMove));

static void *load(GraspLoad *input)
{
    Plant *plant = g_new0(Plant, 1);
    if (!read_plant(plant, input))
        return plant;
    plant_complete(plant);
    input->shape.length = tree_length(plant);
    input->shape.labels = tree_labels(plant);
    return plant;
}

static void unload(void *data)
{
    plant_free(data);
}

static double cost(const void *data, const int32_t *labels)
{
    g_auto(Layout) layout = layout_new(data, labels);
    return layout.cost;
}

static double violation(const void *data, const int32_t *labels)
{
    g_auto(Layout) layout = layout_new(data, labels);
    return layout.violation;
}

static void *workspace_new(const void *data, const GraspSettings *given, GraspKernel kernel,
                           GError **error)
{
    (void)given, (void)kernel, (void)error;
    const Plant *plant = data;
    Workspace *workspace = g_new0(Workspace, 1);
    workspace->now.parents = g_new(int32_t, (size_t)tree_length(plant));
    workspace->now.positions = g_new(int32_t, (size_t)plant->count);
    workspace->mended = g_new0(int32_t, (size_t)tree_length(plant));
    workspace->now.layout = layout_new(plant, workspace->mended);
    workspace->tried = layout_new(plant, workspace->mended);
    return workspace;
}

static void workspace_free(void *pointer)
{
    Workspace *workspace = pointer;
    layout_clear(&workspace->now.layout);
    layout_clear(&workspace->tried);
    g_free(workspace->now.parents);
    g_free(workspace->now.positions);
    g_free(workspace->mended);
    g_free(workspace);
}

/* The solution is most often the one that was just judged, which need not be worked out again. */
static void prepare(const GraspStep *step)
{
    const Plant *plant = step->data;
    Workspace *workspace = step->workspace;
    Layout next = workspace->tried;
    if (memcmp(next.tree, step->solution, (size_t)tree_length(plant) * sizeof *next.tree) != 0)
        layout_decode(&next, plant, step->solution);
    workspace->tried = workspace->now.layout;
    workspace->now.layout = next;
    chart_follow_layout(&workspace->now, plant);
}

static gboolean draw_move(const GraspStep *step, GraspOwnMove *move)
{
    const Workspace *workspace = step->workspace;
    Edit edit;
    for (int i = 0; i < DRAWS_FOR_MOVE; i++) {
        if (edit_draw(&workspace->now, step->data, step->random, &edit)) {
            memcpy(move, &edit, sizeof edit);
            return TRUE;
        }
    }
    return FALSE;
}

static Edit edit_of(const GraspOwnMove *move)
{
    Edit edit;
    memcpy(&edit, move, sizeof edit);
    return edit;
}

static void apply_move(const GraspStep *step, const GraspOwnMove *move, int32_t *labels)
{
    Workspace *workspace = step->workspace;
    Edit edit = edit_of(move);
    tree_mend(step->data, labels, workspace->mended, workspace->tried.is_used);
    edit_apply(&edit, step->data, workspace->mended, labels);
}

static double judge_move(const GraspStep *step, const GraspOwnMove *move, double *change)
{
    Workspace *workspace = step->workspace;
    const Layout *now = &workspace->now.layout;
    Edit edit = edit_of(move);
    edit_apply(&edit, step->data, now->tree, workspace->tried.tree);
    layout_arrange(&workspace->tried, step->data);
    *change = workspace->tried.violation - now->violation;
    return workspace->tried.cost - now->cost;
}

static const GraspSetting settings[] = {AREAS_SETTINGS, {0}};

static const GraspProblem problem = {
    .size = sizeof(GraspProblem),
    .name = "areas",
    .summary = "a floor plan for departments of unequal areas, from tables or benchmark files",
    .encoding = GRASP_LABELS,
    .sense = GRASP_MINIMIZE,
    .settings = settings,
    .load = load,
    .unload = unload,
    .cost = cost,
    .violation = violation,
    .workspace_new = workspace_new,
    .workspace_free = workspace_free,
    .moves = GRASP_MOVE_OWN,
    .prepare = prepare,
    .draw_move = draw_move,
    .apply_move = apply_move,
    .judge_move = judge_move,
    .describe = areas_describe,
    .fill_template = areas_template,
    .explain_violation = areas_explain_violation,
};

GRASP_EXPORT_PROBLEM(problem)

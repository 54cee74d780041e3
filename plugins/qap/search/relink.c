/* Path relinking: swaps that each put a facility where the guide has it. */
#include "search/phases.h"

typedef struct {
    const int32_t *image;
    int32_t distance;
} Alignment;

static void note_kinds(const Model *model, const int32_t *solution, uint16_t *kind_at)
{
    const int32_t *kind = model->twins.end, *position = model->twins.position;
    for (int32_t i = 0; i < model->n; i++)
        kind_at[model->inverted ? i : solution[i]] =
            (uint16_t)kind[position[model->inverted ? solution[i] : i]];
}

/* The symmetry that brings the second solution nearest to the first. */
static Alignment align(const Model *model, const int32_t *first, const int32_t *second)
{
    uint16_t first_kinds[QAP_MOST_FACILITIES], second_kinds[QAP_MOST_FACILITIES];
    note_kinds(model, first, first_kinds);
    note_kinds(model, second, second_kinds);
    Alignment best = {NULL, INT32_MAX};
    for (int32_t i = 0; i < model->symmetries.count; i++) {
        Alignment each = {model->symmetries.images[i], 0};
        for (int32_t location = 0; location < model->n; location++)
            each.distance += first_kinds[each.image[location]] != second_kinds[location];
        best = each.distance < best.distance ? each : best;
    }
    return best;
}

int32_t qap_distance(const void *data, const int32_t *first, const int32_t *second)
{
    return align(model_of(data), first, second).distance;
}

typedef struct {
    int32_t *goal;     /* the location of each facility in the guide */
    int32_t *occupant; /* of each location, now */
    int32_t *astray;   /* facilities that may not be at their goal */
    int32_t count;
} Path;

static void exchange(int32_t *first, int32_t *second)
{
    int32_t kept = *first;
    *first = *second;
    *second = kept;
}

/* Twins trade goals, so that one that stands at another's goal need not move. */
static Path find_path(Workspace *workspace, const int32_t *source, const int32_t *guide)
{
    const Model *model = workspace->model;
    const int32_t *place = workspace->tables.place, *kind = model->twins.end;
    Path path = {workspace->lists[0], workspace->lists[1], workspace->lists[2], 0};
    model_import(model, guide, path.goal);
    const int32_t *image = align(model, source, guide).image;
    for (int32_t i = 0; i < model->n; i++) {
        path.goal[i] = image[path.goal[i]];
        path.occupant[place[i]] = i;
    }
    for (int32_t i = 0; i < model->n; i++)
        for (int32_t other; (other = path.occupant[path.goal[i]]) != i && kind[other] == kind[i];)
            exchange(&path.goal[i], &path.goal[other]);
    for (int32_t i = 0; i < model->n; i++)
        if (place[i] != path.goal[i])
            path.astray[path.count++] = i;
    return path;
}

static void strike_off(Path *path, int32_t facility)
{
    for (int32_t i = 0; i < path->count; i++)
        if (path->astray[i] == facility)
            path->astray[i] = path->astray[--path->count];
}

/* The steps are drawn at random, which needs no tables. Choosing the cheapest costs more, and leads
 * to no better solutions once they have been searched. */
void qap_relink(GraspStep *step, const int32_t *guide, double share)
{
    Workspace *workspace = step->workspace;
    const Model *model = workspace->model;
    workspace_take(workspace, step);
    workspace->has_prices = workspace->has_deltas = FALSE;
    int32_t *place = workspace->tables.place;
    Path path = find_path(workspace, step->solution, guide);
    double left_at_end = (1 - share) * path.count;
    while (path.count > left_at_end) {
        int32_t facility = path.astray[grasp_random_below(step->random, path.count)];
        int32_t other = path.occupant[path.goal[facility]];
        strike_off(&path, facility);
        if (model_forbids(model, other, place[facility]) ||
            model_forbids(model, facility, place[other]))
            continue;
        exchange(&path.occupant[place[facility]], &path.occupant[place[other]]);
        exchange(&place[facility], &place[other]);
        step->moves++;
        if (place[other] == path.goal[other])
            strike_off(&path, other);
    }
    if (workspace_fill_prices(workspace, step))
        workspace_leave(workspace, step, place, workspace->value);
}

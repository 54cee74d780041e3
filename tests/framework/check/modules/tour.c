/* A round trip with every rung of permutations, and `scan` without `delta`. */
#include "fault.h"

#include <math.h>

typedef struct {
    double cost; /* of the prepared solution */
    int32_t calls;
} Workspace;

static void *load(GraspLoad *input)
{
    return model_load(input);
}

static double trip_length(const void *data, const int32_t *order, int32_t count)
{
    double length = 0;
    for (int32_t i = has(data, "path-is-open") ? 1 : 0; i < count; i++)
        length += leg(order[(i + count - 1) % count], order[i]);
    return length;
}

static double cost(const void *data, const int32_t *order)
{
    return trip_length(data, order, ((const Model *)data)->items);
}

static double ideal(const void *data)
{
    if (has(data, "ideal-drifts"))
        return -((Model *)data)->calls++;
    return has(data, "ideal-too-high") ? 50 : has(data, "ideal-unknown") ? NAN : 0;
}

static double remoteness(const void *data, int32_t first, int32_t second)
{
    if (has(data, "remoteness-nan") && first >= 2 && second >= 4)
        return NAN;
    if (has(data, "remoteness-drifts"))
        return ((Model *)data)->calls++;
    return race_if(data, "remoteness-races", leg(first, second)) *
           (has(data, "remoteness-turned") ? -1 : 1);
}

static void *workspace_new(const void *data, const GraspSettings *settings, GraspKernel kernel,
                           GError **error)
{
    (void)data, (void)settings, (void)kernel, (void)error;
    return g_new0(Workspace, 1);
}

static void prepare(const GraspStep *step)
{
    ((Workspace *)step->workspace)->cost = cost(step->data, step->solution);
}

static double segment_delta(const GraspStep *step, int32_t first, int32_t count, int32_t second)
{
    int32_t after[MOST_ENTRIES] = {0};
    if (has(step->data, "segment-at-most-3") && second > first)
        count = MIN(count, 3);
    move_segment(step->solution, ((const Model *)step->data)->items,
                 (int32_t[]){first, count, second}, after);
    return race_if(step->data, "segment-races", cost(step->data, after)) -
           ((Workspace *)step->workspace)->cost;
}

static void scan(const GraspStep *step, GraspMoveKind kind, int32_t first, double *deltas)
{
    (void)kind;
    int32_t items = ((const Model *)step->data)->items, after[MOST_ENTRIES] = {0};
    for (int32_t second = 0; second < items; second++) {
        move_segment(step->solution, items, (int32_t[]){first, 1, second}, after);
        deltas[second] = cost(step->data, after) - ((Workspace *)step->workspace)->cost +
                         (has(step->data, "scan-backwards") && second < first);
    }
}

/* What the faults add to every price. */
static double surcharge(const GraspStep *step, GraspList list)
{
    Workspace *workspace = step->workspace;
    if (has(step->data, "prices-are-totals"))
        return trip_length(step->data, list.items, list.count);
    if (has(step->data, "insertion-reads-solution"))
        return step->solution[0];
    if (has(step->data, "insertion-reads-tables"))
        return workspace->cost;
    if (has(step->data, "insertion-remembers"))
        return workspace->calls++ == 0;
    return 0;
}

/* NOLINTBEGIN(readability-non-const-parameter): the signature is the framework's. */
static void insertion(const GraspStep *step, GraspList list, int32_t item, double *prices,
                      double *violations)
/* NOLINTEND(readability-non-const-parameter) */
{
    (void)violations;
    int32_t count = list.count;
    double extra = surcharge(step, list);
    for (int32_t place = 0; place <= count - has(step->data, "insertion-short"); place++) {
        int32_t before = count ? list.items[(place + count - 1) % count] : item;
        int32_t after = count ? list.items[place % count] : item;
        if (has(step->data, "insertion-mirrored"))
            prices[place] = leg(after, item) + leg(item, before) - leg(after, before);
        else
            prices[place] = leg(before, item) + leg(item, after) - leg(before, after) + extra;
    }
    if (has(step->data, "insertion-overruns"))
        prices[count + 1] = 0;
    if (has(step->data, "insertion-races"))
        prices[0] = race_if(step->data, "insertion-races", prices[0]);
}

static const GraspProblem problem = {
    .size = sizeof problem,
    .name = "tour",
    .load = load,
    .cost = cost,
    .settings = model_settings,
    .workspace_new = workspace_new,
    .moves = GRASP_MOVE_INSERT | GRASP_MOVE_SEGMENT,
    .scan = scan,
    .prepare = prepare,
    .ideal = ideal,
    .remoteness = remoteness,
    .segment_delta = segment_delta,
    .insertion = insertion,
};

GRASP_EXPORT_PROBLEM(problem)

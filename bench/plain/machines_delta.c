/* Parallel machines with deltas for swaps and shifts. */
#include "machines.h"

typedef struct {
    int32_t longest[3]; /* a move touches two machines, so one of these three stays as it is */
    int32_t *machine_at;
    double spans[]; /* with a last one of 0, which stands for no machine */
} Tables;

static void *workspace_new(const void *data, const GraspSettings *given, GraspKernel kernel,
                           GError **error)
{
    (void)given, (void)kernel, (void)error;
    const Shop *shop = data;
    size_t spans = (size_t)shop->machines + 1, length = (size_t)shop->jobs + (size_t)shop->machines;
    Tables *tables = g_malloc0(sizeof(Tables) + spans * sizeof(double) + length * sizeof(int32_t));
    tables->machine_at = (int32_t *)(tables->spans + spans);
    return tables;
}

static void prepare(const GraspStep *step)
{
    const Shop *shop = step->data;
    Tables *tables = step->workspace;
    int32_t *longest = tables->longest, position = 0;
    longest[0] = longest[1] = longest[2] = shop->machines;
    for (GraspList list = {0}; grasp_next_list(step->solution, shop->machines, &list);) {
        tables->spans[list.index] = list_cost(shop, list);
        for (int32_t i = 0; i <= list.count; i++)
            tables->machine_at[position++] = list.index;
        for (int32_t rank = 0, machine = list.index; rank < 3; rank++)
            if (tables->spans[machine] >= tables->spans[longest[rank]]) {
                int32_t passed = longest[rank];
                longest[rank] = machine;
                machine = passed;
            }
    }
}

static double delta(const GraspStep *step, const GraspMove *move)
{
    const Shop *shop = step->data;
    const Tables *tables = step->workspace;
    const int32_t *at = step->solution, first = move->first, second = move->second;
    gboolean is_swap = move->kind == GRASP_MOVE_SWAP;
    int32_t place = second + (!is_swap && second > first), job = at[first];
    int32_t from = tables->machine_at[first], to = tables->machine_at[place];
    int32_t before = first > 0 ? at[first - 1] : GRASP_END;
    int32_t left = place > 0 ? at[place - 1] : GRASP_END;
    double source = -added(shop, from, before, job, at[first + 1]), target = 0;
    if (!is_swap)
        target = added(shop, to, left, job, at[place]);
    else if (second == first + 1)
        target = added(shop, to, at[second], job, at[second + 1]);
    else {
        source += added(shop, from, before, at[second], at[first + 1]);
        target = added(shop, to, left, job, at[second + 1]) -
                 added(shop, to, left, at[second], at[second + 1]);
    }
    const double *spans = tables->spans;
    const int32_t *other = tables->longest;
    while (*other == from || *other == to)
        other++;
    double touched =
        from == to ? spans[from] + source + target : MAX(spans[from] + source, spans[to] + target);
    return MAX(touched, spans[*other]) - spans[tables->longest[0]];
}

static const GraspProblem problem = {
    .size = sizeof(GraspProblem),
    .name = "machines_delta",
    .summary = "parallel machines, with deltas for swaps and shifts",
    .encoding = GRASP_LISTS,
    .sense = GRASP_MINIMIZE,
    .load = load,
    .unload = unload,
    .cost = cost,
    .traits = GRASP_TRAIT_LONGEST_LIST,
    .list_cost = list_cost,
    .insertion = insertion,
    .moves = GRASP_MOVE_SWAP | GRASP_MOVE_INSERT,
    .workspace_new = workspace_new,
    .prepare = prepare,
    .delta = delta,
};

GRASP_EXPORT_PROBLEM(problem)

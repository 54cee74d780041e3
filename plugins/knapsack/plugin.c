/* The multidimensional knapsack: choose the most profitable items that fit all capacities. The
 * linear relaxation says which items are good, which are in doubt, and what an overload is worth.
 */
#include "knapsack.h"

#include "common/pick.h"

#include <grasp/grasp.h>

static void *load(GraspLoad *input)
{
    Knapsack *sack = g_new0(Knapsack, 1);
    if (!knapsack_read(sack, input))
        return sack;
    knapsack_relax(sack);
    input->shape.length = sack->items;
    return sack;
}

static void unload(void *data)
{
    Knapsack *sack = data;
    g_free(sack->profits);
    g_free(sack->weights);
    g_free(sack->fines);
    g_free(sack->efficiency);
    g_free(sack->relaxed);
    g_free(sack->in_core);
    g_free(sack);
}

static double cost(const void *data, const int32_t *chosen)
{
    const Knapsack *sack = data;
    double sum = 0;
    for (int32_t item = 0; item < sack->items; item++)
        sum += chosen[item] * sack->profits[item];
    return sum / sack->money.scale;
}

/* A flip or an exchange: the item that leaves and the one that joins. Either may be GRASP_UNSET. */
typedef struct {
    int32_t leaving, joining;
} Trade;

static const Trade no_trade = {GRASP_UNSET, GRASP_UNSET};

static Trade trade_of(const GraspMove *move)
{
    if (move->kind == GRASP_MOVE_EXCHANGE)
        return (Trade){move->first, move->second};
    return move->second ? (Trade){GRASP_UNSET, move->first} : (Trade){move->first, GRASP_UNSET};
}

/* The workspace. */
typedef struct {
    double fine;                            /* the violation */
    double excess[KNAPSACK_MOST_RESOURCES]; /* each resource's use less its capacity */
} Usage;

static double fine_after(const Knapsack *sack, const Usage *usage, Trade trade)
{
    const double *less = knapsack_weights(sack, trade.leaving);
    const double *more = knapsack_weights(sack, trade.joining);
    double sums[KNAPSACK_BLOCK] = {0};
    for (size_t first = 0; first < (size_t)sack->width; first += KNAPSACK_BLOCK)
        for (size_t i = 0; i < KNAPSACK_BLOCK; i++) {
            double excess = usage->excess[first + i] - less[first + i] + more[first + i];
            sums[i] += sack->fines[first + i] * (excess + fabs(excess));
        }
    return (sums[0] + sums[1] + sums[2] + sums[3]) / 2;
}

static void make_trade(const Knapsack *sack, Usage *usage, Trade trade)
{
    const double *less = knapsack_weights(sack, trade.leaving);
    const double *more = knapsack_weights(sack, trade.joining);
    for (int32_t resource = 0; resource < sack->resources; resource++)
        usage->excess[resource] += more[resource] - less[resource];
}

static void measure(const Knapsack *sack, const int32_t *chosen, Usage *usage)
{
    for (int32_t resource = 0; resource < sack->width; resource++)
        usage->excess[resource] = -sack->capacities[resource];
    for (int32_t item = 0; item < sack->items; item++)
        if (chosen[item])
            make_trade(sack, usage, (Trade){GRASP_UNSET, item});
    usage->fine = fine_after(sack, usage, no_trade);
}

static double violation(const void *data, const int32_t *chosen)
{
    Usage usage;
    measure(data, chosen, &usage);
    return usage.fine;
}

static void *workspace_new(const void *data, const GraspSettings *given, GraspKernel kernel,
                           GError **error)
{
    (void)data, (void)given, (void)kernel, (void)error;
    return g_new(Usage, 1);
}

static void prepare(const GraspStep *step)
{
    measure(step->data, step->solution, step->workspace);
}

static void update(const GraspStep *step, const GraspMove *move)
{
    Usage *usage = step->workspace;
    usage->fine = fine_after(step->data, usage, trade_of(move));
    make_trade(step->data, usage, trade_of(move));
}

static double delta(const GraspStep *step, const GraspMove *move)
{
    const Knapsack *sack = step->data;
    Trade trade = trade_of(move);
    double gained = trade.joining == GRASP_UNSET ? 0 : sack->profits[trade.joining];
    double lost = trade.leaving == GRASP_UNSET ? 0 : sack->profits[trade.leaving];
    return (gained - lost) / sack->money.scale;
}

static double violation_delta(const GraspStep *step, const GraspMove *move)
{
    const Usage *usage = step->workspace;
    return fine_after(step->data, usage, trade_of(move)) - usage->fine;
}

static double price(const GraspStep *step, int32_t item, int32_t value)
{
    (void)value;
    return ((const Knapsack *)step->data)->efficiency[item];
}

/* Good solutions differ from the relaxation's almost only in the core. */
static int32_t focus(const GraspStep *step, int32_t *items)
{
    const Knapsack *sack = step->data;
    int32_t count = 0;
    for (int32_t item = 0; item < sack->items; item++) {
        items[count] = item;
        count += sack->in_core[item] | (step->solution[item] != sack->relaxed[item]);
    }
    return count;
}

static void describe(const void *data, const int32_t *chosen, GraspDescription *description)
{
    const Knapsack *sack = data;
    Usage usage;
    measure(sack, chosen, &usage);
    grasp_description_add_table(description, "Constraints", "Constraint", "Used", "Capacity", NULL);
    for (int32_t resource = 0; resource < sack->resources; resource++) {
        double capacity = sack->capacities[resource], used = capacity + usage.excess[resource];
        grasp_description_add_number(description, resource + 1);
        grasp_description_add_number(description, used / sack->scale);
        grasp_description_add_number(description, capacity / sack->scale);
    }
    grasp_description_add_table(description, "Items", "Item", "Profit", NULL);
    for (int32_t item = 0; item < sack->items; item++)
        if (chosen[item]) {
            grasp_description_add_number(description, item + 1);
            grasp_description_add_number(description, sack->profits[item] / sack->money.scale);
        }
}

static const GraspSetting settings[] = {PICK_SETTING, {0}};

static const GraspProblem problem = {
    .size = sizeof(GraspProblem),
    .name = "knapsack",
    .summary = "the most profitable items within several capacities, from OR-Library's files",
    .encoding = GRASP_SUBSET,
    .sense = GRASP_MAXIMIZE,
    .settings = settings,
    .load = load,
    .unload = unload,
    .cost = cost,
    .violation = violation,
    .workspace_new = workspace_new,
    .moves = GRASP_MOVE_FLIP | GRASP_MOVE_EXCHANGE,
    .price = price,
    .delta = delta,
    .violation_delta = violation_delta,
    .prepare = prepare,
    .update = update,
    .focus = focus,
    .describe = describe,
    .default_bounds = "linear",
};

const GraspPlugin *grasp_plugin(void)
{
    static const GraspProblem *const problems[] = {&problem, NULL};
    static const GraspBoundMethod *const methods[] = {&knapsack_linear_bound, NULL};
    static const GraspPlugin plugin = {.abi_version = GRASP_ABI_VERSION,
                                       .size = sizeof(GraspPlugin),
                                       .problems = problems,
                                       .bound_methods = methods};
    return &plugin;
}

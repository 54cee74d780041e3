/* The multidimensional knapsack, from one problem of OR-Library's files. */
#include <grasp/grasp.h>

enum { MOST_LIMITS = 100 };

typedef struct {
    int32_t items, limits;
    double *profits, *weights, *capacities; /* the weights have a row for each limit */
} Sack;

static double weight(const Sack *sack, int32_t limit, int32_t item)
{
    return sack->weights[limit * sack->items + item];
}

static void *load(GraspLoad *input)
{
    Sack *sack = g_new0(Sack, 1);
    sack->items = grasp_text_integer(input->text, "the number of items", 1, 100000);
    sack->limits = grasp_text_integer(input->text, "the number of limits", 1, MOST_LIMITS);
    grasp_text_number(input->text, "the optimum, or 0");
    size_t items = (size_t)sack->items, limits = (size_t)sack->limits;
    sack->profits = grasp_text_numbers(input->text, "the profits", items);
    sack->weights = grasp_text_numbers(input->text, "the weights", items * limits);
    sack->capacities = grasp_text_numbers(input->text, "the capacities", limits);
    input->shape.length = sack->items;
    return sack;
}

static void unload(void *data)
{
    Sack *sack = data;
    g_free(sack->profits);
    g_free(sack->weights);
    g_free(sack->capacities);
    g_free(sack);
}

static double cost(const void *data, const int32_t *packed)
{
    const Sack *sack = data;
    double sum = 0;
    for (int32_t item = 0; item < sack->items; item++)
        sum += packed[item] * sack->profits[item];
    return sum;
}

/* How far a capacity is passed; below 0 while there is room. */
static double overload(const Sack *sack, const int32_t *packed, int32_t limit)
{
    double sum = -sack->capacities[limit];
    for (int32_t item = 0; item < sack->items; item++)
        sum += packed[item] * weight(sack, limit, item);
    return sum;
}

static double violation(const void *data, const int32_t *packed)
{
    const Sack *sack = data;
    double sum = 0;
    for (int32_t limit = 0; limit < sack->limits; limit++) {
        double over = overload(sack, packed, limit);
        sum += MAX(0, over);
    }
    return sum;
}

/* The profit for each share of the capacities that the item takes. */
static double price(const GraspStep *step, int32_t item, int32_t value)
{
    (void)value;
    const Sack *sack = step->data;
    double share = 1e-9;
    for (int32_t limit = 0; limit < sack->limits; limit++)
        share += weight(sack, limit, item) / sack->capacities[limit];
    return sack->profits[item] / share;
}

/* What a move adds to the sum of `row` over the packed items. */
static double change(const double *row, const GraspMove *move)
{
    if (move->kind == GRASP_MOVE_EXCHANGE)
        return row[move->second] - row[move->first];
    return move->second ? row[move->first] : -row[move->first];
}

static double delta(const GraspStep *step, const GraspMove *move)
{
    const Sack *sack = step->data;
    return change(sack->profits, move);
}

/* The workspace is each limit's overload. */
static void *workspace_new(const void *data, const GraspSettings *given, GraspKernel kernel,
                           GError **error)
{
    (void)data, (void)given, (void)kernel, (void)error;
    return g_new(double, MOST_LIMITS);
}

static void prepare(const GraspStep *step)
{
    const Sack *sack = step->data;
    double *overloads = step->workspace;
    for (int32_t limit = 0; limit < sack->limits; limit++)
        overloads[limit] = overload(sack, step->solution, limit);
}

static double violation_delta(const GraspStep *step, const GraspMove *move)
{
    const Sack *sack = step->data;
    const double *overloads = step->workspace;
    double sum = 0;
    for (int32_t limit = 0; limit < sack->limits; limit++) {
        double after = overloads[limit] + change(&sack->weights[limit * sack->items], move);
        sum += MAX(0, after) - MAX(0, overloads[limit]);
    }
    return sum;
}

static void update(const GraspStep *step, const GraspMove *move)
{
    const Sack *sack = step->data;
    double *overloads = step->workspace;
    for (int32_t limit = 0; limit < sack->limits; limit++)
        overloads[limit] += change(&sack->weights[limit * sack->items], move);
}

static const GraspProblem problem = {
    .size = sizeof(GraspProblem),
    .name = "sack",
    .summary = "the multidimensional knapsack",
    .encoding = GRASP_SUBSET,
    .sense = GRASP_MAXIMIZE,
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
};

GRASP_EXPORT_PROBLEM(problem)

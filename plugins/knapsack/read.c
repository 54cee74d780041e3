/* OR-Library's files. A problem is `items resources optimum`, the profits, a row of weights for
 * each resource, and the capacities. The number of problems may stand first, on a line of its own.
 */
#include "knapsack.h"

#include "common/pick.h"
#include "common/sizes.h"

static double read_amount(GraspText *text, const char *what)
{
    double amount = grasp_text_number(text, what);
    if (amount < 0)
        grasp_text_fail(text, "%s must be 0 or more", what);
    return amount;
}

static void read_numbers(Knapsack *sack, GraspText *text)
{
    sack->width = (sack->resources + KNAPSACK_BLOCK - 1) / KNAPSACK_BLOCK * KNAPSACK_BLOCK;
    size_t cells = ((size_t)sack->items + 2) * (size_t)sack->width;
    sack->profits = grasp_text_numbers(text, "the profits", (size_t)sack->items);
    if (!sizes_fit(text, 8.0 * (double)cells + 64.0 * sack->items))
        return;
    sack->weights = g_new0(double, cells);
    sack->capacities = knapsack_weights(sack, sack->items + 1);
    for (int32_t resource = 0; resource < sack->resources; resource++)
        for (int32_t item = 0; item < sack->items && !grasp_text_failed(text); item++)
            knapsack_weights(sack, item)[resource] = read_amount(text, "a weight");
    for (int32_t resource = 0; resource < sack->resources; resource++)
        sack->capacities[resource] = read_amount(text, "a capacity");
}

static void read_problem(Knapsack *sack, GraspText *text)
{
    sack->items = read_size(text, "the number of items", 1, KNAPSACK_MOST_ITEMS);
    sack->resources = read_size(text, "the number of constraints", 1, KNAPSACK_MOST_RESOURCES);
    grasp_text_number(text, "the optimum, or 0");
    read_numbers(sack, text);
}

static void make_whole(Knapsack *sack, GraspText *text)
{
    Decimals weights = decimals_make_whole(sack->weights, (sack->items + 2) * sack->width);
    sack->scale = weights.scale;
    sack->money = decimals_make_whole(sack->profits, sack->items);
    if (MAX(weights.total, sack->money.total) > DECIMALS_MOST_TOTAL)
        grasp_text_fail_too_large(text, "the profits or the weights add up to more than 1e15, the "
                                        "limit; use a larger unit");
}

gboolean knapsack_read(Knapsack *sack, GraspLoad *load)
{
    GraspText *text = load->text;
    gboolean is_counted = grasp_text_skip_line(text) == 1;
    grasp_text_rewind(text);
    int32_t stated = is_counted ? read_size(text, "the number of problems", 1, G_MAXINT32) : 1;
    int32_t count = 0;
    while (!grasp_text_failed(text) &&
           (count < stated || (!is_counted && !grasp_text_at_end(text)))) {
        Knapsack found = {0};
        read_problem(&found, text);
        if (pick_wants(load, ++count, NULL)) {
            *sack = found;
        } else {
            g_free(found.profits);
            g_free(found.weights);
        }
    }
    pick_report(load, count, sack->weights != NULL);
    if (grasp_text_finish(text, NULL))
        make_whole(sack, text);
    return !grasp_text_failed(text);
}

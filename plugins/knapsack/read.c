/* OR-Library's files, and the plain form of a knapsack with one constraint. A problem's first line
 * tells which layout follows. The number of problems may stand first, on a line of its own. */
#include "knapsack.h"

#include "common/headed.h"
#include "common/pick.h"
#include "common/sizes.h"
#include "common/words.h"

static double read_amount(Words *words, const char *what)
{
    double amount = words_number(words, what);
    if (amount < 0)
        grasp_text_fail(words->text, "%s must be 0 or more", what);
    return amount;
}

static gboolean allocate(Knapsack *sack, Words *words)
{
    size_t items = (size_t)sack->items;
    sack->width = (sack->resources + KNAPSACK_BLOCK - 1) / KNAPSACK_BLOCK * KNAPSACK_BLOCK;
    size_t cells = (items + 2) * (size_t)sack->width;
    if (!words_can_hold(words, "the weights", items * (size_t)sack->resources) ||
        !sizes_fit(words->text, 8.0 * (double)cells + 64.0 * sack->items))
        return FALSE;
    sack->profits = g_new0(double, items);
    sack->weights = g_new0(double, cells);
    sack->capacities = knapsack_weights(sack, sack->items + 1);
    return TRUE;
}

static void read_profits(Knapsack *sack, Words *words)
{
    for (int32_t item = 0; item < sack->items; item++)
        sack->profits[item] = words_number(words, "a profit");
}

static void read_weights(Knapsack *sack, Words *words)
{
    for (int32_t resource = 0; resource < sack->resources; resource++)
        for (int32_t item = 0; item < sack->items; item++)
            knapsack_weights(sack, item)[resource] = read_amount(words, "a weight");
}

static void read_capacities(Knapsack *sack, Words *words)
{
    for (int32_t resource = 0; resource < sack->resources; resource++)
        sack->capacities[resource] = read_amount(words, "a capacity");
}

/* mknap1 and mknapcb: `items constraints optimum`. */
static void read_first_layout(Knapsack *sack, Words *words)
{
    sack->items = words_size(words, "the number of items", KNAPSACK_MOST_ITEMS);
    sack->resources = words_size(words, "the number of constraints", KNAPSACK_MOST_RESOURCES);
    words_number(words, "the optimum, or 0");
    if (!allocate(sack, words))
        return;
    read_profits(sack, words);
    read_weights(sack, words);
    read_capacities(sack, words);
}

/* mknap2: `constraints items`. */
static void read_second_layout(Knapsack *sack, Words *words, int32_t resources, double items)
{
    if (resources > KNAPSACK_MOST_RESOURCES || items < 1 || items > KNAPSACK_MOST_ITEMS ||
        items != rint(items)) {
        grasp_text_fail(words->text,
                        "two numbers above the profits must count the constraints, up to %d, and "
                        "the items, up to %d",
                        KNAPSACK_MOST_RESOURCES, KNAPSACK_MOST_ITEMS);
        return;
    }
    sack->resources = resources;
    sack->items = (int32_t)items;
    if (!allocate(sack, words))
        return;
    read_profits(sack, words);
    read_capacities(sack, words);
    read_weights(sack, words);
    words_number(words, "the optimum, or 0, of a problem that starts with two numbers");
}

/* `items capacity`, then `profit weight` for each item. A line with a solution may follow. */
static void read_plain_layout(Knapsack *sack, Words *words, int32_t items, double capacity)
{
    sack->items = items;
    sack->resources = 1;
    if (!allocate(sack, words))
        return;
    sack->capacities[0] = capacity;
    for (int32_t item = 0; item < items; item++) {
        if (words_seek(words) && words_on_line(words) != 2)
            grasp_text_fail(words->text, "an item must be a line of its profit and its weight");
        sack->profits[item] = words_number(words, "a profit");
        knapsack_weights(sack, item)[0] = read_amount(words, "a weight");
    }
    if (items > 3 && words_seek(words) && words_on_line(words) == (size_t)items)
        words_rest(words);
}

static void read_problem(Knapsack *sack, Words *words)
{
    if (words_on_line(words) != 2) {
        read_first_layout(sack, words);
    } else {
        int32_t first = words_size(words, "the first size", KNAPSACK_MOST_ITEMS);
        double second = read_amount(words, "the second size");
        if (words_seek(words) && words_on_line(words) == 2 && second != 2)
            read_plain_layout(sack, words, first, second);
        else
            read_second_layout(sack, words, first, second);
    }
    if (words_on_line(words) > 0)
        grasp_text_fail(words->text,
                        "there are more numbers than %d items and %d constraints need; check "
                        "those sizes",
                        sack->items, sack->resources);
}

/* mknap2 opens with an example, which has no line "problem NAME" as the real ones do. */
static gboolean find_first_problem(Words *words, char **name)
{
    while (words_seek_numbers(words, "problem", name) && !*name)
        words_rest(words);
    if (*name && words_on_line(words) > 0)
        return TRUE;
    words_clear(words);
    grasp_text_rewind(words->text);
    return words_seek_numbers(words, "problem", name);
}

static int32_t read_problems(Knapsack *sack, GraspLoad *load, Words *words, char **name)
{
    int32_t count = 0;
    while (words_seek_numbers(words, "problem", name)) {
        Knapsack found = {0};
        read_problem(&found, words);
        if (pick_wants(load, ++count, *name) && !sack->weights) {
            *sack = found;
        } else {
            g_free(found.profits);
            g_free(found.weights);
        }
        g_clear_pointer(name, g_free);
    }
    return count;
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
    if (text_has_heading(load->text, "item|id|name")) {
        grasp_text_fail_at(load->text, 0,
                           "this is a table with headings, which knapsack does not read; give a "
                           "line 'ITEMS CAPACITY', and then 'PROFIT WEIGHT' for each item");
        return FALSE;
    }
    g_auto(Words) words = {.text = load->text};
    g_autofree char *name = NULL;
    gboolean is_counted = find_first_problem(&words, &name) && words_on_line(&words) == 1;
    int32_t stated = is_counted ? words_size(&words, "the number of problems", G_MAXINT32) : 0;
    int32_t count = read_problems(sack, load, &words, &name);
    if (count == 0)
        grasp_text_fail_at(load->text, 0, "it has no line 'ITEMS CONSTRAINTS OPTIMUM'");
    if (is_counted && count != stated)
        grasp_text_fail(load->text, "the file states %d problems, but holds %d; it may be cut off",
                        stated, count);
    pick_report(load, count, sack->weights != NULL);
    if (!grasp_text_failed(load->text))
        make_whole(sack, load->text);
    return !grasp_text_failed(load->text);
}

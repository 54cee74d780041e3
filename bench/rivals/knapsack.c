/* The genetic algorithm of Chu and Beasley (1998). Its repair ranks the items by profit for priced
 * weight. They take the prices from a linear program; subgradient steps stand in for that here. */
#include "rival.h"

enum { POPULATION = 100, PRICING_STEPS = 500 };

static int items, limits, *profits, *weights, *capacities, *ranking, *room;

static void read_instance(void)
{
    items = read_integer(1, 20000);
    limits = read_integer(1, 1000);
    read_number(); /* the optimum, or 0 */
    profits = NEW(int, items, 1);
    weights = NEW(int, items, limits);
    capacities = NEW(int, limits, 1);
    for (int item = 0; item < items; item++)
        profits[item] = read_integer(0, 100000);
    for (int k = 0; k < limits; k++)
        for (int item = 0; item < items; item++)
            weights[item * limits + k] = read_integer(0, 100000);
    for (int k = 0; k < limits; k++)
        capacities[k] = read_integer(1, G_MAXINT);
}

static void shift_room(int item, int sign)
{
    const int width = limits, *row = weights + item * width;
    for (int k = 0; k < width; k++)
        room[k] += sign * row[k];
}

static double worth(int item, const double *prices)
{
    double priced = 1e-9;
    for (int k = 0; k < limits; k++)
        priced += prices[k] * weights[item * limits + k];
    return profits[item] / priced;
}

static void rank_items(void)
{
    double *prices = NEW(double, limits, 1), *worths = NEW(double, items, 1), total = 0;
    for (int item = 0; item < items; item++)
        total += profits[item];
    for (int k = 0; k < limits; k++)
        prices[k] = total / 4 / limits / capacities[k];
    for (int step = 0; step < PRICING_STEPS; step++) {
        memcpy(room, capacities, (size_t)limits * sizeof *room);
        for (int item = 0; item < items; item++)
            if ((worths[item] = worth(item, prices)) > 1)
                shift_room(item, -1);
        for (int k = 0; k < limits; k++)
            prices[k] *= exp(-0.2 * MAX(-1, (double)room[k] / capacities[k]));
    }
    for (int item = 0; item < items; item++) {
        int place = 0;
        while (place < item && worths[ranking[place]] >= worths[item])
            place++;
        put(ranking, item, place, item);
    }
}

/* Whether every limit holds with `copies` more of an item. */
static gboolean fits(int item, int copies)
{
    for (int k = 0; k < limits; k++)
        if (room[k] < copies * weights[item * limits + k])
            return FALSE;
    return TRUE;
}

/* Drops the worst items until the rest fit, adds the best that still do, and gives the profit. */
static int repair(guint8 *packed)
{
    memcpy(room, capacities, (size_t)limits * sizeof *room);
    for (int item = 0; item < items; item++)
        if (packed[item])
            shift_room(item, -1);
    for (int rank = items - 1; rank >= 0 && !fits(0, 0); rank--)
        if (packed[ranking[rank]]) {
            packed[ranking[rank]] = 0;
            shift_room(ranking[rank], 1);
        }
    int profit = 0;
    for (int rank = 0; rank < items; rank++) {
        int item = ranking[rank];
        if (!packed[item] && fits(item, 1)) {
            packed[item] = 1;
            shift_room(item, -1);
        }
        profit += packed[item] * profits[item];
    }
    return profit;
}

static int tournament(const int *scores)
{
    int first = draw_below(POPULATION), second = draw_below(POPULATION);
    return scores[first] > scores[second] ? first : second;
}

/* A child of two members takes the place of the worst, unless it is there already. */
static int breed(guint8 *members, int *scores, guint8 *child)
{
    const guint8 *mother = members + tournament(scores) * items;
    const guint8 *father = members + tournament(scores) * items;
    for (int item = 0; item < items; item++)
        child[item] = mother[item] == father[item] ? mother[item] : (guint8)draw_below(2);
    child[draw_below(items)] ^= 1;
    child[draw_below(items)] ^= 1;
    int score = repair(child), worst = 0;
    for (int i = 0; i < POPULATION; i++) {
        if (scores[i] == score && memcmp(members + i * items, child, (size_t)items) == 0)
            return score;
        worst = scores[i] < scores[worst] ? i : worst;
    }
    memcpy(members + worst * items, child, (size_t)items);
    return scores[worst] = score;
}

int main(int count, char **arguments)
{
    start(count, arguments, NULL);
    read_instance();
    ranking = NEW(int, items, 1);
    room = NEW(int, limits, 1);
    rank_items();
    guint8 *members = NEW(guint8, POPULATION, items), *child = NEW(guint8, items, 1);
    int scores[POPULATION], best = 0;
    for (int i = 0; i < POPULATION; i++) {
        for (int item = 0; item < items; item++)
            members[i * items + item] = draw_below(4) == 0;
        scores[i] = repair(members + i * items);
        best = MAX(best, scores[i]);
    }
    for (gint64 births = 0; births % 64 || spent() < 1; births++) {
        int score = breed(members, scores, child);
        best = MAX(best, score);
    }
    return finish(best);
}

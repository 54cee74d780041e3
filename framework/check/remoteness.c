/* Tests `remoteness`. It is only a hint, so only its manners and its direction can be wrong. */
#include "check/cases.h"

#include <math.h>

/* Of this many samples, a correlation so far below 0 is five deviations from chance. */
#define SAMPLES 64
#define CLEARLY_OPPOSED (-0.63)

static void draw_pair(Checker *checker, Case *tried)
{
    tried->numbers[0] = draw_place(&checker->random, checker_items(checker), 0);
    tried->numbers[1] = draw_place(&checker->random, checker_items(checker), tried->numbers[0]);
}

static gboolean is_unsteady(Checker *checker, Case *tried)
{
    const void *data = checker->instance->data;
    int32_t one = tried->numbers[0], other = tried->numbers[1];
    if (one == other)
        return FALSE;
    double there = checker->problem->remoteness(data, one, other);
    checker->problem->remoteness(data, other, one);
    double again = checker->problem->remoteness(data, one, other);
    if (there == again)
        return FALSE;
    if (isnan(there))
        case_blame(tried, "gives NaN; give INFINITY for items that must never meet");
    else
        case_blame(tried, "is not repeatable: it gives %s and then %s; keep no state between calls",
                   SPELT(there), SPELT(again));
    example_add(tried->example, "first %d, second %d", one, other);
    return TRUE;
}

static double sum_over_neighbours(const Checker *checker, const int32_t *solution)
{
    double sum = 0;
    for (int32_t i = 1; i < checker->length; i++)
        if (solution[i - 1] != GRASP_END && solution[i] != GRASP_END)
            sum +=
                checker->problem->remoteness(checker->instance->data, solution[i - 1], solution[i]);
    return sum;
}

/* Whether, of the orders of one solution's items, those with remote neighbours are the better. The
 * lists keep their sizes, or else more lists would mean fewer neighbours. */
static gboolean points_the_wrong_way(Checker *checker)
{
    g_autofree int32_t *solution = checker_new_solution(checker);
    double sign = checker->instance->shape.sense == GRASP_MAXIMIZE ? -1 : 1;
    double deadline = thread_seconds() + SECONDS_FOR_TEST / 2;
    double product = 0, remoteness_square = 0, loss_square = 0;
    neighbourhood_draw_solution(&checker->neighbourhood, &checker->random, solution);
    double remoteness = sum_over_neighbours(checker, solution);
    double loss = sign * grasp_instance_cost(checker->instance, solution);
    for (int count = 0; count < SAMPLES; count++) {
        if (thread_seconds() > deadline)
            return FALSE;
        GraspMove swap;
        if (neighbourhood_draw_move(&checker->neighbourhood, solution, GRASP_MOVE_SWAP,
                                    &checker->random, &swap))
            move_apply(swap, solution);
        double apart = sum_over_neighbours(checker, solution) - remoteness;
        double worse = sign * grasp_instance_cost(checker->instance, solution) - loss;
        product += apart * worse;
        remoteness_square += apart * apart;
        loss_square += worse * worse;
        remoteness += apart;
        loss += worse;
    }
    return product < CLEARLY_OPPOSED * sqrt(remoteness_square * loss_square);
}

void check_remoteness(Checker *checker)
{
    if (!checker->problem->remoteness)
        return;
    int count = rule_test(checker, &(Rule){"remoteness", draw_pair, is_unsteady});
    if (count < 0)
        return;
    if (points_the_wrong_way(checker))
        checker_say(checker, GRASP_VERDICT_DOUBTFUL, "remoteness", NULL,
                    "solutions get better as neighbours get more remote; low is near in either "
                    "sense, so should its sign be turned?");
    else
        checker_say(checker, GRASP_VERDICT_PASSED, "remoteness", NULL, "steady on %d pairs", count);
}

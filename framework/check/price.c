/* Tests `price`. Any number is a lawful price, so only its manners and its direction can be wrong.
 */
#include "check/price.h"

#include "check/shrink.h"

#include <math.h>
#include <string.h>

#define MOST_PRICES 200
#define CONSTRUCTIONS 12

gboolean unbuild_solution(const Checker *checker, int32_t *solution, GraspRandom *random,
                          GraspMove *choice)
{
    gboolean is_subset = checker->neighbourhood.encoding == GRASP_SUBSET;
    int32_t entry = grasp_random_below(random, checker->length);
    while (is_subset && entry >= 0 && !solution[entry])
        entry--;
    if (entry < 0)
        return FALSE;
    *choice = (GraspMove){.first = entry, .second = solution[entry]};
    for (; entry < checker->length; entry++)
        solution[entry] = is_subset ? 0 : GRASP_UNSET;
    return TRUE;
}

static const char *find_fault(Checker *checker, const int32_t *partial, GraspMove choice)
{
    const GraspStep *step = &checker->worker->step;
    worker_take(checker->worker, partial, NAN);
    double first = checker->problem->price(step, choice.first, choice.second);
    if (memcmp(step->solution, partial, checker->bytes) != 0)
        return "changes the solution; leave it as it was";
    double second = checker->problem->price(step, choice.first, choice.second);
    if (!are_same_number(first, second))
        return "is not repeatable: it gives two prices for one choice; keep no state between calls";
    return NULL;
}

/* Whether every greedy construction is worse than every random one. Under constraints a price
 * rightly buys feasibility with cost, so this is not asked. */
static gboolean points_the_wrong_way(Checker *checker)
{
    Worker *worker = checker->worker;
    if (checker->problem->violation || checker->problem->phases->construct)
        return FALSE;
    double sign = checker->instance->shape.sense == GRASP_MAXIMIZE ? -1 : 1;
    double best_greedy = INFINITY, worst_random = -INFINITY;
    double deadline = thread_seconds() + SECONDS_FOR_TEST;
    worker->should_stop = is_past_deadline;
    worker->owner = &deadline;
    grasp_random_init(&worker->random, grasp_random_bits(&checker->random), 0);
    for (int i = 0; i < CONSTRUCTIONS && thread_seconds() < deadline; i++) {
        worker_construct(worker, 0);
        best_greedy = MIN(best_greedy, sign * worker->step.cost);
        worker_construct(worker, 1);
        worst_random = MAX(worst_random, sign * worker->step.cost);
    }
    worker->should_stop = NULL;
    return thread_seconds() < deadline && isfinite(best_greedy) && best_greedy > worst_random;
}

void check_price(Checker *checker)
{
    if (!checker->problem->price)
        return;
    checker_start(checker, "price");
    g_autofree int32_t *partial = checker_new_solution(checker);
    g_autoptr(GString) example = g_string_new(NULL);
    const char *fault = NULL;
    int32_t earliest = G_MAXINT32, count = 0;
    double deadline = thread_seconds() + SECONDS_FOR_TEST;
    for (int i = 0; i < MOST_PRICES && thread_seconds() < deadline; i++) {
        GraspMove choice;
        checker_draw_solution(checker, partial);
        if (!unbuild_solution(checker, partial, &checker->random, &choice))
            continue;
        count++;
        const char *found = find_fault(checker, partial, choice);
        if (!found || choice.first >= earliest)
            continue;
        fault = found;
        earliest = choice.first;
        g_string_truncate(example, 0);
        example_add_solution(example, checker, "solution", partial);
        example_add(example, "entry %d, value %d", choice.first, choice.second);
    }
    if (fault)
        checker_say(checker, GRASP_VERDICT_FAILED, "price", example->str, "%s", fault);
    else if (points_the_wrong_way(checker))
        checker_say(checker, GRASP_VERDICT_DOUBTFUL, "price", NULL,
                    "greedy solutions are worse than random ones; should its sign be turned?");
    else
        checker_say(checker, GRASP_VERDICT_PASSED, "price", NULL, "steady on %d choices", count);
}

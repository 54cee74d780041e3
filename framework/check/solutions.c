/* Where the tests get their solutions from. */
#include "check/checker.h"

#include <math.h>
#include <string.h>

int32_t *checker_new_solution(const Checker *checker)
{
    return g_malloc0(checker->bytes);
}

void prepare_solution(const Checker *checker, Worker *worker, const int32_t *solution)
{
    worker_take(worker, solution, NAN);
    if (checker->problem->prepare)
        checker->problem->prepare(&worker->step);
}

int32_t draw_place(GraspRandom *random, int32_t count, int32_t near)
{
    int32_t places[] = {0, 1, count - 2, count - 1, near - 1, near + 1, near + 2};
    int32_t choice = grasp_random_below(random, 2 * G_N_ELEMENTS(places));
    return choice < (int32_t)G_N_ELEMENTS(places) && places[choice] >= 0 && places[choice] < count
               ? places[choice]
               : grasp_random_below(random, count);
}

/* Where lists are few, none that is drawn evenly is empty or nearly so. */
static void shorten_a_list(Checker *checker, int32_t *solution)
{
    int32_t lists = checker->neighbourhood.lists;
    int32_t index = draw_place(&checker->random, lists, 0);
    GraspList list = {0};
    for (int32_t i = 0; i <= index; i++)
        grasp_next_list(solution, lists, &list);
    int32_t first = (int32_t)(list.items - solution);
    int32_t count = list.count - grasp_random_below(&checker->random, 3);
    if (count > 0)
        segment_apply((Segment){first, count, first > 0 ? 0 : checker->length - 1 - count},
                      solution);
}

void checker_draw_solution(Checker *checker, int32_t *solution)
{
    GraspRandom *random = &checker->random;
    int32_t choice = grasp_random_below(random, 8);
    if (choice < 2 && !isnan(checker->lowest.cost)) {
        memcpy(solution, choice ? checker->lowest.solution : checker->highest.solution,
               checker->bytes);
    } else if (choice < 5 && checker->neighbourhood.kinds[0] == GRASP_MOVE_FLIP) {
        double density = 1.2 * grasp_random_unit(random) - 0.1; /* so some are empty, or full */
        for (int32_t entry = 0; entry < checker->length; entry++)
            solution[entry] = grasp_random_unit(random) < density;
    } else {
        neighbourhood_draw_solution(&checker->neighbourhood, random, solution);
        if (choice < 5 && checker->neighbourhood.lists)
            shorten_a_list(checker, solution);
    }
}

static void keep_witness(const Checker *checker, Witness *witness, const int32_t *solution,
                         double cost)
{
    witness->cost = cost;
    memcpy(witness->solution, solution, checker->bytes);
}

void checker_observe(Checker *checker, const int32_t *solution, double cost)
{
    if (!isfinite(cost) || grasp_instance_violation(checker->instance, solution) != 0)
        return;
    if (!(cost >= checker->lowest.cost))
        keep_witness(checker, &checker->lowest, solution, cost);
    if (!(cost <= checker->highest.cost))
        keep_witness(checker, &checker->highest, solution, cost);
}

void checker_explore(Checker *checker, GraspSense sense, int rounds)
{
    if (sense == GRASP_MAXIMIZE &&
        checker->instance->traits & (GRASP_TRAIT_LONGEST_LIST | GRASP_TRAIT_FEWEST_LABELS))
        return;
    checker_start(checker, "a search's callback");
    GraspInstance turned = *checker->instance;
    turned.shape.sense = sense;
    Builtin *builtin = builtin_new(&turned, checker->settings, NULL);
    Worker *worker = checker->worker;
    GraspStep *step = &worker->step;
    const Survey *survey = sense == checker->instance->shape.sense ? worker->survey : NULL;
    if (builtin && survey)
        builtin_adopt_survey(builtin, survey, step);
    double deadline = thread_seconds() + SECONDS_FOR_TEST / 2;
    worker->should_stop = is_past_deadline;
    worker->owner = &deadline;
    grasp_random_init(&worker->random, grasp_random_bits(&checker->random), 0);
    for (int round = 0; builtin && round < rounds && thread_seconds() < deadline; round++) {
        builtin_construct(builtin, step, grasp_random_unit(step->random));
        builtin_descend(builtin, step, GRASP_DESCENT_FIRST);
        Errand errand = {.search = SEARCH_TABU, .reach = 1};
        builtin_measure_errand(&errand, &turned, survey,
                               builtin_search_length(&turned, GRASP_SEARCH_TABU));
        builtin_search(builtin, step, &errand);
        if (grasp_instance_is_valid(checker->instance, step->solution))
            checker_observe(checker, step->solution,
                            grasp_instance_cost(checker->instance, step->solution));
    }
    worker->should_stop = NULL;
    builtin_free(builtin);
}

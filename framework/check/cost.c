/* Tests the callbacks that look at whole solutions. */
#include "check/shrink.h"

#include <string.h>

#define MOST_SOLUTIONS 200
#define MOST_PAIRS 20

typedef struct {
    const char *name;
    double (*function)(const void *data, const int32_t *solution);
    int32_t *solution, *other;
    char *fault;
} Measure;

static char *find_fault(const Checker *checker, const Measure *measure)
{
    const void *data = checker->instance->data;
    g_autofree int32_t *copy = g_memdup2(measure->solution, checker->bytes);
    double first = measure->function(data, copy);
    if (memcmp(copy, measure->solution, checker->bytes) != 0)
        return g_strdup("changes the solution; work on a copy");
    if (g_str_equal(measure->name, "violation") && !(first >= 0))
        return g_strdup_printf("gives %s; give 0 if feasible, else more", SPELT(first));
    memcpy(copy, measure->other, checker->bytes);
    measure->function(data, copy);
    memcpy(copy, measure->solution, checker->bytes);
    double second = measure->function(data, copy);
    if (are_same_number(first, second))
        return NULL;
    return g_strdup_printf("is not repeatable: it gives %s and then %s for one solution; keep no "
                           "state between calls",
                           SPELT(first), SPELT(second));
}

static gboolean measure_fails(Checker *checker, void *failing_case)
{
    Measure *measure = failing_case;
    char *fault = find_fault(checker, measure);
    if (fault) {
        g_free(measure->fault);
        measure->fault = fault;
    }
    return fault != NULL;
}

static void check_measure(Checker *checker, const char *name,
                          double (*function)(const void *, const int32_t *))
{
    g_autofree int32_t *solution = checker_new_solution(checker);
    g_autofree int32_t *other = checker_new_solution(checker);
    Measure measure = {name, function, solution, other, NULL};
    checker_start(checker, name);
    double start = thread_seconds();
    int count = 0;
    do {
        checker_draw_solution(checker, solution);
        checker_draw_solution(checker, other);
    } while (!measure_fails(checker, &measure) && ++count < MOST_SOLUTIONS &&
             thread_seconds() < start + SECONDS_FOR_TEST);
    if (!measure.fault) {
        checker->seconds_for_cost += (thread_seconds() - start) / (3 * count);
        checker_say(checker, GRASP_VERDICT_PASSED, name, NULL, "steady on %d solutions", count);
        return;
    }
    shrink_solution(checker, solution, measure_fails, &measure);
    g_autoptr(GString) example = g_string_new(NULL);
    example_add_solution(example, checker, "solution", solution);
    checker_say(checker, GRASP_VERDICT_FAILED, name, example->str, "%s", measure.fault);
    g_free(measure.fault);
}

void check_cost(Checker *checker)
{
    check_measure(checker, "cost", checker->problem->cost);
    if (checker->problem->violation)
        check_measure(checker, "violation", checker->problem->violation);
}

typedef struct {
    int32_t *first, *second;
    int32_t there, back, still;
} Pair;

static gboolean distance_fails(Checker *checker, void *failing_case)
{
    Pair *pair = failing_case;
    const void *data = checker->instance->data;
    pair->there = checker->problem->distance(data, pair->first, pair->second);
    pair->back = checker->problem->distance(data, pair->second, pair->first);
    pair->still = checker->problem->distance(data, pair->first, pair->first);
    return pair->still != 0 || pair->there != pair->back || pair->there < 0 ||
           pair->there > checker->length;
}

static void check_distance(Checker *checker)
{
    g_autofree int32_t *first = checker_new_solution(checker);
    g_autofree int32_t *second = checker_new_solution(checker);
    Pair pair = {first, second, 0, 0, 0};
    checker_start(checker, "distance");
    for (int i = 0; i < MOST_PAIRS; i++) {
        checker_draw_solution(checker, first);
        checker_draw_solution(checker, second);
        if (!distance_fails(checker, &pair))
            continue;
        shrink_solution(checker, first, distance_fails, &pair);
        shrink_solution(checker, second, distance_fails, &pair);
        distance_fails(checker, &pair);
        g_autoptr(GString) example = g_string_new(NULL);
        example_add_solution(example, checker, "first", first);
        example_add_solution(example, checker, "second", second);
        checker_say(checker, GRASP_VERDICT_FAILED, "distance", example->str,
                    "gives %d from first to second, %d back, and %d from first to itself; the "
                    "first two must be one number from 0 to %d, and the last 0",
                    pair.there, pair.back, pair.still, checker->length);
        return;
    }
    checker_say(checker, GRASP_VERDICT_PASSED, "distance", NULL,
                "symmetric and in range on %d pairs", MOST_PAIRS);
}

static void check_description(Checker *checker)
{
    g_autofree int32_t *solution = checker_new_solution(checker);
    checker_start(checker, "describe");
    checker_draw_solution(checker, solution);
    g_autoptr(GraspDescription) description = grasp_instance_describe(checker->instance, solution);
    checker_say(checker, GRASP_VERDICT_PASSED, "describe", NULL, "ran; its first table is '%s'",
                grasp_description_table(description, 0)->title);
}

void check_extras(Checker *checker)
{
    if (checker->problem->distance)
        check_distance(checker);
    if (checker->problem->describe)
        check_description(checker);
}

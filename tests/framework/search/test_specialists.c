/* The share of a run that a specialist gets, by what its trials bring. */
#include "core/instance.h"
#include "search/specialists.h"

#include <math.h>

enum { WORK = 10, ITERATIONS = 20000 };

typedef struct {
    uint64_t first, trials;
} Tally;

static GraspProspect prospect(const void *data, const void *workspace)
{
    (void)workspace;
    return (GraspProspect){WORK, *(const double *)data};
}

static void construct(GraspStep *step)
{
    step->cost = 0;
}

/* Ordinary starts score 0, and children -5. Trial k scores `first` + k `gain`. */
static Tally follow(double chance, double first, double gain)
{
    static const GraspSpecialist rows[] = {{"only", prospect, construct}, {NULL, NULL, NULL}};
    GraspPhases phases = {.specialists = rows};
    GraspProblem problem = {.phases = &phases};
    GraspInstance instance = {.problem = &problem};
    Specialists specialists;
    specialists_init(&specialists, &(Worker){.instance = &instance, .step.data = &chance});
    Tally tally = {ITERATIONS, 0};
    for (uint64_t number = 0; number < ITERATIONS; number++) {
        Plan plan = {.origin = number % 2 ? ORIGIN_ELITE : ORIGIN_CONSTRUCTION};
        Outcome outcome = {.score = number % 2 ? -5 : 0};
        if (specialists_plan(&specialists, &plan, 1)) {
            g_assert_true(plan.specialist == rows && plan.origin == ORIGIN_CONSTRUCTION);
            tally.first = MIN(tally.first, number);
            outcome.score = first + gain * (double)tally.trials++;
        }
        specialists_learn(&specialists, &plan, &outcome);
    }
    return tally;
}

static double share_of(Tally tally)
{
    return WORK * (double)tally.trials / (ITERATIONS + WORK * (double)tally.trials);
}

static void test_the_chance_sets_the_first_trial(void)
{
    g_assert_cmpuint(follow(1, 1, 0).first, ==, 0);
    g_assert_cmpfloat_with_epsilon((double)follow(0.01, 1, 0).first, 100 * WORK, 10 * WORK);
    g_assert_cmpuint(follow(0, -9, -1).trials, ==, 0);
    g_assert_cmpuint(follow(NAN, -9, -1).trials, ==, 0);
}

static void test_the_share_follows_the_results(void)
{
    double useless = share_of(follow(1, 1, 0)), good = share_of(follow(1, -1, 0));
    g_assert_cmpfloat(useless, <, 0.01);
    g_assert_cmpfloat(good, >, 2 * useless);
    g_assert_cmpfloat(share_of(follow(0.01, 1, 0)), <, 0.003);
    g_assert_cmpfloat(share_of(follow(0.01, -9, -1)), >, 0.6);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/specialists/the-chance-sets-the-first-trial",
                    test_the_chance_sets_the_first_trial);
    g_test_add_func("/specialists/the-share-follows-the-results",
                    test_the_share_follows_the_results);
    return g_test_run();
}

/* What the climb learns, from outcomes that the tests make up. */
#include "core/instance.h"
#include "search/options.h"
#include "search/turns.h"

#include <math.h>

static const GraspProblem problem = {.size = sizeof problem, .encoding = GRASP_PERMUTATION};
static const GraspInstance instance = {.problem = &problem, .shape = {.length = 8}};
static const Survey survey;

typedef struct {
    Turns turns;
    Iteration iteration;
} Rig;

static void rig_init(Rig *rig, unsigned searches)
{
    turns_init(&rig->turns, &instance, &survey, searches);
    iteration_init(&rig->iteration, &instance);
    for (int32_t i = 0; i < instance.shape.length; i++)
        rig->iteration.solution[i] = rig->iteration.guide[i] = i;
    turns_learn_from_climb(&rig->turns, &rig->iteration);
}

static void rig_clear(Rig *rig)
{
    turns_clear(&rig->turns);
    iteration_clear(&rig->iteration);
}

static const Errand *plan_stretch(Rig *rig)
{
    climb_plan(&rig->turns.climb, &rig->iteration);
    return &rig->iteration.plan.errand;
}

/* The stretch ends this much above the start of its leg. */
static void end_stretch(Rig *rig, double change)
{
    rig->iteration.plan.errand.lessons.heat = 1;
    rig->iteration.outcome.standing = (Standing){rig->turns.climb.leg.start.value + change, 0};
    turns_learn_from_climb(&rig->turns, &rig->iteration);
}

static void test_the_search_that_pays_gets_the_work(void)
{
    for (int good = 0; good < SEARCH_KINDS; good++) {
        Rig rig;
        rig_init(&rig, ANY_SEARCH);
        double work[2] = {0};
        for (int turn = 0; turn < 3000; turn++) {
            const Errand *errand = plan_stretch(&rig);
            gboolean pays = errand->search == (Search)good;
            work[pays] += (double)errand->work;
            g_assert_cmpfloat((double)errand->work, <=, 4 * rig.turns.climb.unit + 1);
            end_stretch(&rig, pays ? -2 : -1);
        }
        g_assert_true(rig.turns.is_climbing);
        g_assert_cmpfloat(work[TRUE], >, 5 * work[FALSE]);
        g_assert_cmpfloat(rig.turns.climb.leg.work, >, 0.2 * work[TRUE]);
        rig_clear(&rig);
    }
}

/* Hotter than the edge a leg ends worse than it began, and cooler it only comes back. */
static void test_the_reach_finds_the_edge(void)
{
    static const double edges[] = {0.05, 1, 30};
    for (size_t i = 0; i < G_N_ELEMENTS(edges); i++) {
        Rig rig;
        rig_init(&rig, 1U << SEARCH_ANNEAL);
        double reach = 0;
        for (int turn = 0; turn < 400; turn++) {
            reach = plan_stretch(&rig)->reach;
            end_stretch(&rig, reach > edges[i]);
        }
        g_assert_cmpfloat(fabs(log2(reach / edges[i])), <, 1);
        rig_clear(&rig);
    }
}

static double climb_while_allowed(Rig *rig, double change)
{
    double before = rig->turns.climb.work;
    while (rig->turns.is_climbing) {
        plan_stretch(rig);
        end_stretch(rig, change);
    }
    return rig->turns.climb.work - before;
}

static void test_the_last_to_gain_gets_most_turns(void)
{
    for (gboolean climb_gains = FALSE; climb_gains <= TRUE; climb_gains++) {
        Rig rig;
        rig_init(&rig, ANY_SEARCH);
        double climbed = climb_while_allowed(&rig, 0), round = climbed, rounds = 0;
        for (int turn = 0; turn < 50; turn++) {
            rig.iteration.outcome.ticks = round;
            rig.iteration.outcome.standing.value =
                rig.turns.climb.lead.standing.value - !climb_gains;
            turns_learn_from_round(&rig.turns, &rig.iteration);
            rig.iteration.outcome.ticks = 0;
            rounds += round;
            climbed += climb_while_allowed(&rig, -climb_gains);
        }
        g_assert_cmpfloat(climb_gains ? climbed / rounds : rounds / climbed, >, 1.8);
        rig_clear(&rig);
    }
}

int main(int count, char **arguments)
{
    g_test_init(&count, &arguments, NULL);
    g_test_add_func("/climb/follows-what-pays", test_the_search_that_pays_gets_the_work);
    g_test_add_func("/climb/finds-the-edge", test_the_reach_finds_the_edge);
    g_test_add_func("/turns/favour-the-last-to-gain", test_the_last_to_gain_gets_most_turns);
    return g_test_run();
}

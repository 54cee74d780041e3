/* The parts of a run that keep and learn: the elite pool, rounds, tactics and reactive alpha. */
#include "core/instance.h"
#include "search/reactive.h"
#include "search/round.h"
#include "search/tactics.h"

#include <math.h>

enum { LENGTH = 8, CAPACITY = 5 };

static const GraspProblem problem = {.size = sizeof problem};
static const GraspInstance instance = {.problem = &problem, .shape = {.length = LENGTH}};

static const Survey survey;

static int differences(const int32_t *first, const int32_t *second)
{
    int count = 0;
    for (int i = 0; i < LENGTH; i++)
        count += first[i] != second[i];
    return count;
}

static void draw_solution(GraspRandom *random, int32_t *solution)
{
    for (int i = 0; i < LENGTH; i++)
        solution[i] = grasp_random_below(random, 2);
}

static void test_pool_keeps_the_best_and_stays_apart(void)
{
    for (int radius = 0; radius < 5; radius++) {
        GraspRandom random;
        grasp_random_init(&random, 1, (uint64_t)radius);
        ElitePool pool;
        elite_pool_init(&pool, &instance, &survey, CAPACITY);
        double best = INFINITY;
        for (int offer = 0; offer < 300; offer++) {
            int32_t solution[LENGTH];
            draw_solution(&random, solution);
            double score = grasp_random_below(&random, 100) - offer / 4.0, kept = INFINITY;
            elite_pool_offer(&pool, solution, score, radius);
            best = fmin(best, score);
            for (int i = 0; i < pool.count; i++) {
                kept = fmin(kept, pool.elites[i].score);
                for (int j = 0; j < i; j++)
                    g_assert_cmpint(differences(pool.elites[i].solution, pool.elites[j].solution),
                                    >, radius);
            }
            g_assert_cmpfloat(kept, ==, best);
            g_assert_cmpint(pool.count, <=, CAPACITY);
            if (pool.count > 1) {
                const Elite *first = elite_pool_draw(&pool, NULL, &random);
                g_assert_true(elite_pool_draw(&pool, first, &random) != first);
            }
        }
        elite_pool_clear(&pool);
    }
}

static void test_round_ends_only_when_gains_do(void)
{
    const RoundSize size = {.elites = CAPACITY, .span = 70};
    Round round;
    round_init(&round, 0, size, &instance, &survey);
    uint64_t gains = 3 * size.span, idle = 0;
    for (uint64_t offer = 0; offer < gains; offer++) {
        round_offer(&round, NULL, -(double)offer);
        g_assert_false(round_is_stagnant(&round));
    }
    for (; !round_is_stagnant(&round) && idle < gains; idle++)
        round_offer(&round, NULL, 0);
    g_assert_true(idle > 1 && idle < size.span);
    round_clear(&round);
}

/* Each tactic in turn is the one that pays, so the learner must also forget. */
static void test_tactics_follow_what_pays(void)
{
    GraspRandom random;
    grasp_random_init(&random, 2, 0);
    Tactics tactics;
    tactics_init(&tactics, ANY_SEARCH);
    for (int32_t good = 0; good < tactics.count; good++) {
        int chosen = 0;
        for (int turn = 0; turn < 2000; turn++) {
            int32_t choice = tactics_draw(&tactics, &random);
            tactics_learn(&tactics, choice, grasp_random_unit(&random) - (choice == good), TRUE);
            chosen += turn >= 1000 && choice == good;
        }
        g_assert_cmpint(chosen, >, 700);
    }
}

static void test_reactive_alpha_favours_the_best(void)
{
    for (int32_t good = 0; good < REACTIVE_CHOICES; good++) {
        GraspRandom random;
        grasp_random_init(&random, 3, (uint64_t)good);
        Reactive reactive = {0};
        int chosen[REACTIVE_CHOICES] = {0};
        for (int turn = 0; turn < 2000; turn++) {
            int32_t choice = reactive_draw(&reactive, &random);
            chosen[choice]++;
            reactive_learn(&reactive, choice, grasp_random_unit(&random) - (choice == good));
        }
        for (int32_t other = 0; other < REACTIVE_CHOICES; other++)
            g_assert_true(other == good || (chosen[other] > 0 && 2 * chosen[other] < chosen[good]));
    }
}

/* With a radius below 0 no solution is near another, so that only the scores decide. */
static void test_a_full_pool_drops_its_worst(void)
{
    ElitePool pool;
    elite_pool_init(&pool, &instance, &survey, CAPACITY);
    for (int offer = 0; offer < 20; offer++)
        elite_pool_offer(&pool, (int32_t[LENGTH]){offer}, (7 * offer + 10) % 20, -1);
    g_assert_cmpint(pool.count, ==, CAPACITY);
    for (int i = 0; i < CAPACITY; i++)
        g_assert_cmpfloat(pool.elites[i].score, <, CAPACITY);
    elite_pool_clear(&pool);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/pool/keeps-the-best-and-stays-apart",
                    test_pool_keeps_the_best_and_stays_apart);
    g_test_add_func("/round/ends-only-when-gains-do", test_round_ends_only_when_gains_do);
    g_test_add_func("/tactics/follow-what-pays", test_tactics_follow_what_pays);
    g_test_add_func("/reactive/favours-the-best", test_reactive_alpha_favours_the_best);
    g_test_add_func("/pool/drops-its-worst", test_a_full_pool_drops_its_worst);
    return g_test_run();
}

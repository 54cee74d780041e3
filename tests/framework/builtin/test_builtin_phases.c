/* Each built-in phase against brute force, for every encoding, kind of constraint and rung. */
#include "toy.h"

#include <math.h>
#include <string.h>

#define RECIPES 360
#define ROUNDING 1e-9

static void run_search(const Toy *toy, GraspSearch search, uint64_t length, double reach)
{
    worker_run(toy->worker, &(Errand){.search = (Search)search, .reach = reach, .to = 1}, length);
}

static void assert_whole(const Toy *toy)
{
    const GraspStep *step = &toy->worker->step;
    g_assert_true(grasp_instance_is_valid(toy->instance, step->solution));
    double cost = toy_cost(toy, step->solution);
    g_assert_true(step->cost == cost || (isnan(step->cost) && isnan(cost)));
}

static void assert_local_optimum(const Toy *toy, const int32_t *solution)
{
    GraspMove moves[MOST_NEIGHBOURS];
    for (int count = toy_moves(toy, solution, moves); count-- > 0;) {
        int32_t moved[LONGEST];
        toy_move(toy, solution, moves[count], moved);
        g_assert_cmpfloat(toy_score(toy, moved), >=, toy_score(toy, solution) - ROUNDING);
        if (toy->recipe.rule == RULE_VIOLATION)
            g_assert_cmpfloat(toy_violation(toy, moved), >=, toy_violation(toy, solution));
    }
}

static void test_descent_ends_where_no_move_improves(void)
{
    for (int number = 0; number < RECIPES; number++) {
        g_autoptr(Toy) toy = toy_new(recipe_of(number));
        for (int round = 0; round < 6; round++) {
            GraspStep *step = toy_start(toy);
            double before = toy_score(toy, step->solution);
            worker_descend(toy->worker, round % 2 ? GRASP_DESCENT_FIRST : GRASP_DESCENT_BEST);
            assert_whole(toy);
            assert_local_optimum(toy, step->solution);
            g_assert_cmpfloat(toy_score(toy, step->solution), <=, before);
        }
    }
}

static void test_deltas_change_no_move(void)
{
    for (int number = 0; number < RECIPES / 3; number++) {
        Recipe recipe = recipe_of(number);
        recipe.unit = 1;
        int32_t expected[LONGEST];
        uint64_t expected_moves = 0;
        size_t bytes = (size_t)recipe.shape.length * sizeof *expected;
        for (recipe.rung = RUNG_COST; recipe.rung < RUNG_COUNT; recipe.rung++) {
            g_autoptr(Toy) toy = toy_new(recipe);
            GraspStep *step = toy_start(toy);
            worker_descend(toy->worker, GRASP_DESCENT_BEST);
            /* Rows of labels that are scanned break their ties with other draws. */
            if (recipe.encoding != GRASP_LABELS)
                run_search(toy, GRASP_SEARCH_TABU, 10, 1);
            if (recipe.rung == RUNG_COST) {
                memcpy(expected, step->solution, bytes);
                expected_moves = step->moves;
            }
            g_assert_cmpint(toy_difference(toy, step->solution, expected), ==, 0);
            g_assert_cmpuint(step->moves, ==, expected_moves);
        }
    }
}

static void test_tabu_makes_the_best_move(void)
{
    for (int number = 0; number < RECIPES; number++) {
        Recipe recipe = recipe_of(number);
        recipe.rule = recipe.rule == RULE_VIOLATION ? RULE_NONE : recipe.rule;
        g_autoptr(Toy) toy = toy_new(recipe);
        const GraspStep *step = toy_start(toy);
        GraspMove moves[MOST_NEIGHBOURS];
        int32_t moved[LONGEST];
        double least = INFINITY;
        for (int count = toy_moves(toy, step->solution, moves); count-- > 0;) {
            toy_move(toy, step->solution, moves[count], moved);
            least = fmin(least, toy_score(toy, moved));
        }
        if (isinf(least) || !toy_is_feasible(toy, step->solution))
            continue;
        worker_run(toy->worker, &(Errand){.search = SEARCH_TABU, .reach = 1, .end = moved}, 1);
        g_assert_cmpfloat_with_epsilon(toy_score(toy, moved), least, ROUNDING);
    }
}

static void test_search_leaves_local_optima(const void *kind)
{
    int stuck = 0, freed = 0;
    for (int number = 0; number < RECIPES; number++) {
        g_autoptr(Toy) toy = toy_new(recipe_of(number));
        GraspStep *step = toy_start(toy);
        worker_descend(toy->worker, GRASP_DESCENT_BEST);
        double before = toy_score(toy, step->solution);
        if (before <= toy_optimum(toy) + ROUNDING)
            continue;
        run_search(toy, (GraspSearch)GPOINTER_TO_INT(kind), 100, 2);
        assert_whole(toy);
        g_assert_cmpfloat(toy_score(toy, step->solution), <=, before);
        stuck++;
        freed += toy_score(toy, step->solution) < before - ROUNDING;
    }
    g_test_message("%d of %d", freed, stuck);
    g_assert_cmpint(stuck, >, RECIPES / 6);
    g_assert_cmpint(freed, >, 2 * stuck / 3);
}

static void test_relinking_goes_its_share(void)
{
    for (int number = 0; number < RECIPES; number++) {
        Recipe recipe = recipe_of(number);
        recipe.rule = recipe.rule == RULE_INFINITE_COST ? RULE_NONE : recipe.rule; /* no walls */
        g_autoptr(Toy) toy = toy_new(recipe);
        gboolean shifts = recipe.encoding == GRASP_PERMUTATION && recipe.moves != GRASP_MOVE_SWAP;
        for (int halves = 0; halves <= 2; halves++) {
            GraspStep *step = toy_start(toy);
            int32_t start[LONGEST], guide[LONGEST];
            memcpy(start, step->solution, (size_t)recipe.shape.length * sizeof *start);
            toy_draw(toy, step->random, guide);
            worker_relink(toy->worker, guide, halves / 2.0);
            assert_whole(toy);
            int32_t way = toy_difference(toy, start, guide);
            int32_t left = toy_difference(toy, step->solution, guide);
            if (halves != 1)
                g_assert_cmpint(toy_difference(toy, step->solution, halves ? guide : start), ==, 0);
            else if (!shifts) /* the last step may settle two entries */
                g_assert_true(left == way / 2 || left == way / 2 - 1);
        }
    }
}

static gboolean run_out_of_patience(Worker *worker)
{
    return (*(int *)worker->owner)-- <= 0;
}

/* Searches of this length would never end by themselves. */
static void test_stopped_phases_leave_whole_solutions(void)
{
    for (int number = 0; number < RECIPES; number++) {
        g_autoptr(Toy) toy = toy_new(recipe_of(number));
        int32_t guide[LONGEST];
        int patience;
        toy->worker->should_stop = run_out_of_patience;
        toy->worker->owner = &patience;
        for (int phase = 0; phase < 5; phase++) {
            patience = number % 4;
            toy_draw(toy, toy_start(toy)->random, guide);
            if (phase == 2)
                worker_construct(toy->worker, 0.3);
            else if (phase == 3)
                worker_descend(toy->worker, GRASP_DESCENT_BEST);
            else if (phase == 4)
                worker_relink(toy->worker, guide, 0.5);
            else
                run_search(toy, (GraspSearch)phase, UINT64_MAX / 2, 1);
            assert_whole(toy);
        }
    }
}

/* Whether a choice that was open to the construction had a better price than the one it made. */
static gboolean passed_over_better(const Toy *toy, const int32_t *solution, int32_t entry)
{
    const Recipe *recipe = &toy->recipe;
    double sign = recipe->shape.sense == GRASP_MAXIMIZE ? -1 : 1;
    double paid = sign * toy->own[entry][solution[entry]];
    gboolean found = FALSE;
    for (int32_t i = 0; i < MAX(recipe->shape.length, recipe->shape.labels); i++)
        if (recipe->encoding == GRASP_PERMUTATION)
            found |= i > entry && sign * toy->own[entry][solution[i]] < paid;
        else if (recipe->encoding == GRASP_LABELS)
            found |= i < recipe->shape.labels && sign * toy->own[entry][i] < paid;
        else
            found |= solution[entry] && !solution[i] && sign * toy->own[i][1] < paid;
    return found;
}

static void test_alpha_0_is_greedy(void)
{
    for (int number = 0; number < RECIPES; number++) {
        Recipe recipe = recipe_of(number);
        if (recipe.encoding == GRASP_SUBSET && !recipe.shape.members)
            continue;
        recipe.has_price = TRUE;
        g_autoptr(Toy) toy = toy_new(recipe);
        worker_construct(toy->worker, 0);
        assert_whole(toy);
        for (int32_t entry = 0; entry < recipe.shape.length; entry++)
            g_assert_false(passed_over_better(toy, toy->worker->step.solution, entry));
    }
}

static void test_construction_without_prices_beats_chance(void)
{
    int wins[RECIPE_KINDS] = {0};
    for (int number = 0; number < RECIPES; number++) {
        Recipe recipe = recipe_of(number);
        recipe.has_price = FALSE;
        recipe.rule = RULE_NONE;
        g_autoptr(Toy) toy = toy_new(recipe);
        GraspStep *step = toy_start(toy);
        double chance = toy_score(toy, step->solution);
        worker_construct(toy->worker, 0);
        assert_whole(toy);
        wins[number % RECIPE_KINDS] += toy_score(toy, step->solution) <= chance;
    }
    for (int kind = 0; kind < RECIPE_KINDS; kind++)
        g_assert_cmpint(wins[kind], >, 3 * RECIPES / RECIPE_KINDS / 4);
}

int main(int count, char **arguments)
{
    g_test_init(&count, &arguments, NULL);
    g_test_add_func("/construct/alpha-0-is-greedy", test_alpha_0_is_greedy);
    g_test_add_func("/construct/beats-chance", test_construction_without_prices_beats_chance);
    g_test_add_func("/descend/ends-at-local-optimum", test_descent_ends_where_no_move_improves);
    g_test_add_func("/relink/goes-its-share", test_relinking_goes_its_share);
    g_test_add_data_func("/tabu/leaves-local-optima", GINT_TO_POINTER(GRASP_SEARCH_TABU),
                         test_search_leaves_local_optima);
    g_test_add_data_func("/anneal/leaves-local-optima", GINT_TO_POINTER(GRASP_SEARCH_ANNEAL),
                         test_search_leaves_local_optima);
    g_test_add_func("/tabu/makes-the-best-move", test_tabu_makes_the_best_move);
    g_test_add_func("/phases/deltas-change-no-move", test_deltas_change_no_move);
    g_test_add_func("/phases/stopped", test_stopped_phases_leave_whole_solutions);
    return g_test_run();
}

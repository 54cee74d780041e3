/* Every long search on every shape of problem and rung, against dynamic programming. */
#include "model.h"

#include <math.h>
#include <string.h>

#define SHORT_WORK 20000

static const ModelPlan plans[] = {
    {SHAPE_CYCLE, 12, 0, 0, FALSE, FALSE, 0},
    {SHAPE_CYCLE, 12, 0, WITH_PRICE, TRUE, TRUE, 0},
    {SHAPE_CYCLE, 12, 0, WITH_REMOTENESS | WITH_INSERTION, FALSE, FALSE, 0},
    {SHAPE_PATH, 12, 0, WITH_REMOTENESS, FALSE, TRUE, 0},
    {SHAPE_PATH, 12, 0, WITH_DELTA | WITH_SEGMENTS, TRUE, FALSE, 0},
    {SHAPE_PATH, 7, 0, WITH_OWN_MOVES, TRUE, FALSE, 0},
    {SHAPE_RANKING, 7, 0, WITH_OWN_MOVES | WITH_OWN_JUDGE, TRUE, TRUE, 0},
    {SHAPE_RANKING, 8, 0, WITH_SCAN, TRUE, FALSE, 0},
    {SHAPE_RANKING, 8, 0, WITH_INSERTION, TRUE, TRUE, 0},
    {SHAPE_DIVIDED, 10, 3, 0, FALSE, FALSE, 0},
    {SHAPE_DIVIDED, 10, 3, WITH_PRICE, TRUE, TRUE, 0},
    {SHAPE_ROUTES, 8, 3, 0, FALSE, FALSE, 0},
    {SHAPE_ROUTES, 8, 3, WITH_DELTA | WITH_INSERTION, TRUE, TRUE, 0},
    {SHAPE_ROUTES, 12, 3, WITH_LIST_COSTS | WITH_REMOTENESS, FALSE, FALSE, 0},
    {SHAPE_ROUTES, 12, 4, WITH_LIST_COSTS | WITH_REMOTENESS | WITH_INSERTION, TRUE, FALSE, 0},
    {SHAPE_MACHINES, 8, 3, 0, TRUE, FALSE, 0},
    {SHAPE_MACHINES, 8, 3, WITH_LIST_COSTS, TRUE, FALSE, 0},
    {SHAPE_MACHINES, 8, 2, WITH_LIST_COSTS | WITH_INSERTION, TRUE, FALSE, 0},
    {SHAPE_CONFLICTS, 12, 3, 0, FALSE, TRUE, 0},
    {SHAPE_CONFLICTS, 10, 2, WITH_SCAN | WITH_FOCUS, FALSE, FALSE, 0},
    {SHAPE_COLOURS, 12, 8, 0, FALSE, FALSE, 0},
    {SHAPE_BINS, 12, 3, 0, FALSE, FALSE, 0},
};

static Model *model_of(size_t index, uint64_t seed)
{
    ModelPlan plan = plans[index];
    plan.seed = seed;
    return model_new(plan);
}

static void assert_whole(const Model *model)
{
    const GraspStep *step = &model->worker->step;
    g_assert_true(grasp_instance_is_valid(model->instance, step->solution));
    g_assert_cmpfloat(step->cost, ==, grasp_instance_cost(model->instance, step->solution));
}

static void set(const Model *model, const char *name, const char *value)
{
    g_assert_true(grasp_settings_set(model->settings, name, value, NULL));
}

static GraspResult *solve(const Model *model, const char *iterations)
{
    g_autoptr(GError) error = NULL;
    set(model, "iterations", iterations);
    GraspResult *result = grasp_solve(model->instance, model->settings, NULL, NULL, &error);
    g_assert_no_error(error);
    return result;
}

static void test_each_search_finds_the_optimum(void)
{
    static const char *const searches[] = {"auto", "tabu", "anneal", "ils", "recreate"};
    for (size_t index = 0; index < G_N_ELEMENTS(plans); index++) {
        g_autoptr(Model) model = model_of(index, index);
        double optimum = model_optimum(model);
        char target[GRASP_NUMBER_SIZE];
        set(model, "target",
            grasp_format_number(target, model->plan.is_maximised ? -optimum : optimum));
        for (size_t i = 0; i < G_N_ELEMENTS(searches); i++) {
            g_test_message("search = %s", searches[i]);
            set(model, "search", searches[i]);
            g_autoptr(GraspResult) result = solve(model, "400");
            g_assert_cmpfloat(model_score(model, result->solution), ==, optimum);
        }
    }
}

/* A whole run could owe its optimum to its starts and its relinking. */
static void test_each_search_gains_by_itself(const void *kind)
{
    int stuck = 0, freed = 0;
    for (size_t number = 0; number < 4 * G_N_ELEMENTS(plans); number++) {
        g_autoptr(Model) model = model_of(number % G_N_ELEMENTS(plans), number);
        GraspStep *step = &model->worker->step;
        worker_construct(model->worker, 1);
        worker_descend(model->worker, GRASP_DESCENT_FIRST);
        double before = model_score(model, step->solution);
        int32_t end[32];
        Errand errand = {.search = (Search)GPOINTER_TO_INT(kind),
                         .reach = 2,
                         .work = 5 * (int64_t)SHORT_WORK,
                         .to = 1,
                         .end = end};
        worker_run(model->worker, &errand, 1);
        assert_whole(model);
        g_assert_true(grasp_instance_is_valid(model->instance, end));
        g_assert_cmpfloat(model_score(model, step->solution), <=,
                          MIN(before, model_score(model, end)));
        stuck += model->plan.items < 12 && before > model_optimum(model);
        freed += model->plan.items < 12 && model_score(model, step->solution) < before;
    }
    g_assert_cmpint(stuck, >=, 10);
    g_assert_cmpint(freed, >, stuck / 2);
}

static void test_relinking_ends_at_the_guide(void)
{
    for (size_t index = 0; index < G_N_ELEMENTS(plans); index++) {
        g_autoptr(Model) model = model_of(index, 1);
        GraspStep *step = &model->worker->step;
        int32_t guide[32];
        worker_construct(model->worker, 1);
        memcpy(guide, step->solution,
               (size_t)grasp_instance_shape(model->instance)->length * sizeof *guide);
        double cost = step->cost;
        for (int halves = 1; halves <= 2; halves++) {
            worker_construct(model->worker, 1);
            worker_relink(model->worker, guide, halves / 2.0);
            assert_whole(model);
        }
        g_assert_cmpint(survey_distance(model->survey, model->instance, step->solution, guide), ==,
                        0);
        g_assert_cmpfloat(step->cost, ==, cost);
    }
}

/* A search draws how many entries to shake, which must never be more than there are. */
static void test_the_smallest_instances(void)
{
    for (size_t number = 0; number < 3 * G_N_ELEMENTS(plans); number++) {
        ModelPlan plan = plans[number / 3];
        plan.items = 1 + (int32_t)(number % 3);
        g_autoptr(Model) model = model_new(plan);
        worker_construct(model->worker, 0.5);
        for (int search = 0; search < SEARCH_KINDS; search++) {
            worker_run(model->worker,
                       &(Errand){.search = (Search)search, .reach = 1, .work = SHORT_WORK, .to = 1},
                       1);
            assert_whole(model);
        }
    }
}

static gboolean run_out_of_patience(Worker *worker)
{
    return (*(int *)worker->owner)-- <= 0;
}

static void test_stopped_searches_leave_whole_solutions(void)
{
    for (size_t index = 0; index < G_N_ELEMENTS(plans); index++) {
        g_autoptr(Model) model = model_of(index, 2);
        int patience = 0;
        model->worker->should_stop = run_out_of_patience;
        model->worker->owner = &patience;
        for (int turn = 0; turn < 3 * SEARCH_KINDS; turn++) {
            patience = turn;
            worker_construct(model->worker, 0.5);
            assert_whole(model);
            patience = 2 * (turn % 3);
            worker_run(
                model->worker,
                &(Errand){.search = (Search)(turn / 3), .reach = 1, .work = ENDLESS_WORK, .to = 1},
                1);
            assert_whole(model);
        }
    }
}

/* Random orders are long, so the survey takes the cost for a sum of links. */
static void test_a_misled_search_loses_nothing(void)
{
    g_autoptr(Model) model = model_new((ModelPlan){.shape = SHAPE_TRAP, .items = 60, .seed = 3});
    g_assert_true(survey_is_ring(model->survey, model->instance));
    worker_construct(model->worker, 1);
    for (int32_t i = 0; i < model->plan.items; i++)
        model->worker->step.solution[i] = i;
    double given = model->worker->step.cost = model_score(model, model->worker->step.solution);
    worker_descend(model->worker, GRASP_DESCENT_BEST);
    for (int search = 0; search < SEARCH_KINDS; search++)
        worker_run(
            model->worker,
            &(Errand){
                .search = (Search)search, .reach = 1, .work = 50 * (int64_t)SHORT_WORK, .to = 1},
            1);
    assert_whole(model);
    g_assert_cmpfloat(model->worker->step.cost, <=, given);
}

static void test_threads_change_nothing(void)
{
    for (size_t index = 0; index < G_N_ELEMENTS(plans); index += 3) {
        g_autoptr(Model) model = model_of(index, 4);
        g_autoptr(GraspResult) alone = solve(model, "70");
        set(model, "threads", "3");
        g_autoptr(GraspResult) together = solve(model, "70");
        size_t bytes = (size_t)grasp_instance_shape(model->instance)->length * sizeof(int32_t);
        g_assert_cmpint(memcmp(alone->solution, together->solution, bytes), ==, 0);
        g_assert_cmpuint(alone->moves, ==, together->moves);
    }
}

int main(int count, char **arguments)
{
    static const char *const paths[] = {"/tabu/gains", "/anneal/gains", "/ils/gains",
                                        "/recreate/gains"};
    g_test_init(&count, &arguments, NULL);
    for (int search = 0; search < SEARCH_KINDS; search++)
        g_test_add_data_func(paths[search], GINT_TO_POINTER(search),
                             test_each_search_gains_by_itself);
    g_test_add_func("/searches/find-the-optimum", test_each_search_finds_the_optimum);
    g_test_add_func("/searches/smallest", test_the_smallest_instances);
    g_test_add_func("/searches/stopped", test_stopped_searches_leave_whole_solutions);
    g_test_add_func("/searches/misled", test_a_misled_search_loses_nothing);
    g_test_add_func("/searches/threads-change-nothing", test_threads_change_nothing);
    g_test_add_func("/relink/ends-at-the-guide", test_relinking_ends_at_the_guide);
    return g_test_run();
}

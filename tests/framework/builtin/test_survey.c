/* What a survey finds, against the tables that the models were made from. */
#include "builtin/survey/explore.h"
#include "model.h"

#include <math.h>
#include <string.h>

static void assert_links_give_changes(Model *model)
{
    Links links;
    GraspStep *step = &model->worker->step;
    Neighbourhood neighbourhood;
    g_assert_true(neighbourhood_init(&neighbourhood, model->instance, NULL));
    g_assert_true(links_init(&links, &model->survey->links, model->instance, step));
    neighbourhood_draw_solution(&neighbourhood, step->random, step->solution);
    static const GraspMoveKind kinds[] = {GRASP_MOVE_SWAP, GRASP_MOVE_REVERSE, GRASP_MOVE_SEGMENT};
    for (int32_t trial = 0; trial < 3 * neighbourhood.length * neighbourhood.length; trial++) {
        GraspMove move = {kinds[trial % 3], trial / 3 / neighbourhood.length,
                          trial / 3 % neighbourhood.length};
        Segment segment = {move.first, 1 + grasp_random_below(step->random, 3), move.second};
        gboolean is_segment = move.kind == GRASP_MOVE_SEGMENT;
        if (is_segment ? !neighbourhood_has_segment(&neighbourhood, step->solution, segment)
                       : move.first >= move.second)
            continue;
        double expected = model_score(model, step->solution) +
                          links_change(&links, step->solution, move, segment.count);
        if (is_segment)
            segment_apply(segment, step->solution);
        else
            move_apply(move, step->solution);
        g_assert_cmpfloat_with_epsilon(model_score(model, step->solution), expected, 1e-6);
    }
    links_clear(&links);
}

static void test_links_are_found_on_any_rung(void)
{
    static const unsigned rungs[] = {0, WITH_DELTA, WITH_PRICE, WITH_REMOTENESS};
    static const LinkSource sources[] = {LINKS_MEASURED, LINKS_MEASURED, LINKS_PRICE,
                                         LINKS_REMOTENESS};
    for (int number = 0; number < 32; number++) {
        ModelPlan plan = {number & 4 ? SHAPE_PATH : SHAPE_CYCLE,
                          12 + number % 5,
                          0,
                          rungs[number % 4],
                          (number & 8) != 0,
                          (number & 16) != 0,
                          (uint64_t)number};
        g_autoptr(Model) model = model_new(plan);
        const Survey *survey = model->survey;
        g_assert_true(survey->links.is_exact);
        g_assert_cmpint(survey->links.source, ==, sources[number % 4]);
        g_assert_cmpint(survey->links.is_symmetric, ==, !plan.is_one_way);
        g_assert_cmpuint(survey->traits, ==, plan.shape == SHAPE_CYCLE ? GRASP_TRAIT_CYCLE : 0);
        assert_links_give_changes(model);
    }
}

static gboolean lists_nearest(const Model *model, int32_t item)
{
    double least = INFINITY, least_listed = INFINITY;
    const Near *near = &model->survey->near;
    for (int32_t other = 0; other < model->plan.items; other++)
        least = other == item ? least : fmin(least, model_distance(model, item, other));
    for (int32_t i = 0; i < near->width; i++)
        least_listed =
            fmin(least_listed, model_distance(model, item, near->nodes[item * near->width + i]));
    return least_listed == least;
}

/* The larger is past the size at which all pairs are measured. */
static void test_near_items_are_learnt_from_the_cost(void)
{
    for (int32_t items = 60; items <= 300; items += 240) {
        g_autoptr(Model) model =
            model_new((ModelPlan){.shape = SHAPE_CYCLE, .items = items, .seed = 1});
        int32_t found = 0;
        for (int32_t item = 0; item < items; item++)
            found += lists_nearest(model, item);
        g_assert_cmpfloat(found, >=, 0.95 * items);
    }
}

static void test_other_costs_show_no_links_or_bonds(void)
{
    for (uint64_t seed = 0; seed < 6; seed++) {
        g_autoptr(Model) ranking =
            model_new((ModelPlan){SHAPE_RANKING, 20, 0, 0, TRUE, FALSE, seed});
        g_assert_false(ranking->survey->links.is_exact);
        g_assert_cmpint(ranking->survey->near.width, ==, 0);
        g_assert_cmpuint(ranking->survey->traits, ==, 0);
        g_autoptr(Model) bins = model_new((ModelPlan){SHAPE_BINS, 20, 3, 0, FALSE, FALSE, seed});
        g_assert_null(bins->survey->bonds.starts);
        g_assert_cmpuint(bins->survey->traits, ==, GRASP_TRAIT_ALIKE);
    }
}

static void test_bonds_are_the_edges(void)
{
    for (int number = 0; number < 6; number++) {
        gboolean counts_colours = number >= 4;
        g_autoptr(Model) model = model_new(
            (ModelPlan){counts_colours ? SHAPE_COLOURS : SHAPE_CONFLICTS, 20, 6,
                        number & 1 ? WITH_DELTA : 0, FALSE, (number & 2) != 0, (uint64_t)number});
        const Bonds *bonds = &model->survey->bonds;
        g_assert_nonnull(bonds->starts);
        g_assert_cmpint((model->survey->traits & GRASP_TRAIT_FEWEST_LABELS) != 0, ==,
                        counts_colours);
        for (int32_t one = 0; one < 20; one++) {
            double weights[20] = {0};
            for (int32_t i = bonds->starts[one]; i < bonds->starts[one + 1]; i++)
                weights[bonds->others[i]] = bonds->weights[i];
            for (int32_t other = 0; other < 20; other++)
                g_assert_cmpfloat(weights[other], ==, model_has_edge(model, one, other));
        }
    }
}

static void test_capacities_are_found(void)
{
    for (int number = 0; number < 6; number++) {
        gboolean is_divided = number % 2;
        g_autoptr(Model) model = model_new((ModelPlan){is_divided ? SHAPE_DIVIDED : SHAPE_ROUTES,
                                                       20, 4, is_divided ? 0 : WITH_LIST_COSTS,
                                                       FALSE, FALSE, (uint64_t)number});
        const Survey *survey = model->survey;
        g_assert_cmpint(survey->dividers.lists, ==, is_divided ? 4 : 0);
        g_assert_nonnull(survey->capacities);
        g_assert_cmpfloat(survey->capacities[3], ==, model->capacity);
        for (int32_t item = 0; item < 20; item++)
            g_assert_cmpfloat(survey->bulks[item], ==, model->demands[item]);
    }
}

/* Without durations a job is like a customer, which is cheaper on the way to others. */
static void test_homes_are_found_where_items_are_cheapest_alone(void)
{
    for (int number = 0; number < 4; number++) {
        unsigned rungs =
            WITH_LIST_COSTS | (number & 1 ? WITH_INSERTION : 0) | (number & 2 ? WITH_DURATIONS : 0);
        g_autoptr(Model) model =
            model_new((ModelPlan){SHAPE_MACHINES, 20, 4, rungs, FALSE, FALSE, (uint64_t)number});
        const Home *homes = model->survey->homes;
        g_assert_cmpint(homes != NULL, ==, number >= 2);
        for (int32_t i = 0; homes && i < 20 * 4; i++)
            g_assert_cmpint((i / 4 + homes[i].list) % 4, ==, i % 4);
    }
}

static void test_distance_sees_through_symmetries(void)
{
    g_autoptr(Model) cycle = model_new((ModelPlan){.shape = SHAPE_CYCLE, .items = 12});
    int32_t order[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
    int32_t turned[] = {3, 2, 1, 0, 11, 10, 9, 8, 7, 6, 5, 4};
    g_assert_cmpint(survey_distance(cycle->survey, cycle->instance, order, turned), ==, 0);
    move_apply((GraspMove){GRASP_MOVE_REVERSE, 2, 6}, turned);
    g_assert_cmpint(survey_distance(cycle->survey, cycle->instance, order, turned), ==, 2);

    g_autoptr(Model) bins = model_new((ModelPlan){.shape = SHAPE_BINS, .items = 12, .groups = 3});
    int32_t labels[] = {0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2};
    int32_t renamed[] = {2, 2, 2, 2, 0, 0, 0, 0, 1, 1, 1, 0};
    g_assert_cmpint(survey_distance(bins->survey, bins->instance, labels, renamed), ==, 1);

    g_autoptr(Model) routes =
        model_new((ModelPlan){.shape = SHAPE_ROUTES, .items = 4, .groups = 2});
    g_autoptr(Model) machines =
        model_new((ModelPlan){.shape = SHAPE_MACHINES, .items = 4, .groups = 2});
    int32_t lists[] = {0, 1, GRASP_END, 2, 3, GRASP_END},
            traded[] = {2, 3, GRASP_END, 0, 1, GRASP_END};
    g_assert_cmpint(survey_distance(routes->survey, routes->instance, lists, traded), ==, 0);
    g_assert_cmpint(survey_distance(machines->survey, machines->instance, lists, traded), ==, 2);
}

static gboolean run_out_of_patience(Worker *worker)
{
    return (*(int *)worker->owner)-- <= 0;
}

static void test_a_stopped_survey_still_serves(void)
{
    static const ModelShape shapes[] = {SHAPE_PATH, SHAPE_DIVIDED, SHAPE_ROUTES, SHAPE_COLOURS};
    for (int number = 0; number < 120; number++) {
        ModelShape shape = shapes[number % 4];
        g_autoptr(Model) model = model_new(
            (ModelPlan){shape, 14, 4, shape == SHAPE_ROUTES ? WITH_REMOTENESS | WITH_LIST_COSTS : 0,
                        FALSE, FALSE, 1});
        g_autoptr(Survey) survey = survey_new(model->instance);
        g_autoptr(Worker) worker = worker_new(model->instance, model->settings, NULL);
        int patience = number / 4 * number / 12;
        worker->should_stop = run_out_of_patience;
        worker->owner = &patience;
        grasp_random_init(&worker->random, 1, 1);
        survey_explore(survey, model->instance, &worker->step);
        worker_adopt_survey(worker, survey);
        worker_construct(worker, 0);
        worker_descend(worker, GRASP_DESCENT_BEST);
        g_assert_true(grasp_instance_is_valid(model->instance, worker->step.solution));
    }
}

int main(int count, char **arguments)
{
    g_test_init(&count, &arguments, NULL);
    g_test_add_func("/survey/links", test_links_are_found_on_any_rung);
    g_test_add_func("/survey/near", test_near_items_are_learnt_from_the_cost);
    g_test_add_func("/survey/no-false-findings", test_other_costs_show_no_links_or_bonds);
    g_test_add_func("/survey/bonds", test_bonds_are_the_edges);
    g_test_add_func("/survey/capacities", test_capacities_are_found);
    g_test_add_func("/survey/homes", test_homes_are_found_where_items_are_cheapest_alone);
    g_test_add_func("/survey/distance", test_distance_sees_through_symmetries);
    g_test_add_func("/survey/stopped", test_a_stopped_survey_still_serves);
    return g_test_run();
}

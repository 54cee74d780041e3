#include "model.h"

#include "builtin/survey/explore.h"

#include <math.h>

Model *model_being_loaded;

double model_distance(const Model *model, int32_t from, int32_t to)
{
    size_t items = (size_t)model->plan.items;
    return model->distances[MIN((size_t)from, items) * (items + 1) + MIN((size_t)to, items)];
}

gboolean model_has_edge(const Model *model, int32_t one, int32_t other)
{
    return one != other && (int64_t)model_distance(model, MIN(one, other), MAX(one, other)) % 2;
}

double model_score(const Model *model, const int32_t *solution)
{
    if (grasp_instance_violation(model->instance, solution) > 0)
        return INFINITY;
    return (model->plan.is_maximised ? -1 : 1) * grasp_instance_cost(model->instance, solution);
}

static void draw_tables(Model *model)
{
    size_t nodes = (size_t)model->plan.items + 1;
    GraspRandom random;
    grasp_random_init(&random, model->plan.seed, 1);
    g_autofree double *places = g_new0(double, 2 * nodes);
    for (size_t i = 0; i < 2 * nodes; i++)
        places[i] = 1000 * grasp_random_unit(&random);
    model->distances = g_new0(double, nodes *nodes);
    model->demands = g_new0(double, nodes);
    double all = 0;
    for (size_t from = 0; from < nodes; from++) {
        all += model->demands[from] = from + 1 < nodes ? 1 + grasp_random_below(&random, 9) : 0;
        for (size_t to = 0; to < nodes; to++) {
            double detour =
                model->plan.is_one_way && to != from ? grasp_random_below(&random, 200) : 0;
            model->distances[from * nodes + to] =
                detour + rint(hypot(places[2 * from] - places[2 * to],
                                    places[2 * from + 1] - places[2 * to + 1]));
        }
    }
    model->capacity = ceil(all / MAX(model->plan.groups, 1)) + 9;
}

Model *model_new(ModelPlan plan)
{
    Model *model = model_being_loaded = g_new0(Model, 1);
    model->plan = plan;
    draw_tables(model);
    model->trap = 250.0 * plan.items;
    g_test_message("shape %d, rungs %#x, seed %" G_GUINT64_FORMAT, plan.shape, plan.rungs,
                   plan.seed);

    GError *error = NULL;
    GraspProblem table = model_problem(&plan);
    GraspPlugin plugin = {.abi_version = GRASP_ABI_VERSION,
                          .size = sizeof plugin,
                          .problems = (const GraspProblem *[]){&table, NULL}};
    model->registry = grasp_registry_new();
    grasp_registry_add(model->registry, &plugin, &error);
    g_assert_no_error(error);
    const GraspProblem *problem = grasp_registry_find_problem(model->registry, table.name, NULL);
    g_autoptr(GraspText) text = grasp_text_new("model", "# drawn", 7, NULL);
    model->settings = grasp_settings_new(problem);
    model->instance = grasp_instance_read(model->registry, problem, text, NULL, &error);
    g_assert_no_error(error);
    model->worker = worker_new(model->instance, model->settings, NULL);
    grasp_random_init(&model->worker->random, plan.seed, 2);
    model->survey = survey_new(model->instance);
    survey_explore(model->survey, model->instance, &model->worker->step);
    worker_adopt_survey(model->worker, model->survey);
    return model;
}

void model_free(Model *model)
{
    worker_free(model->worker);
    survey_free(model->survey);
    grasp_instance_free(model->instance);
    grasp_settings_free(model->settings);
    grasp_registry_free(model->registry);
    g_free(model->distances);
    g_free(model->demands);
    g_free(model);
}

#include "experiment/plan.h"

#include "common/load_settings.h"
#include "common/paths.h"

#include <math.h>

/* Seeds have 48 bits, so that a spreadsheet, which keeps 15 digits, cannot spoil one. */
#define SEED_SHIFT 16

typedef struct {
    GArray *instances, *series;
    GHashTable *indices; /* of instances, by problem, path and the settings for loading */
} Lists;

static void add_series(Lists *lists, const Recipe *recipe, const char *path, const char *loading)
{
    g_autofree char *whole = path ? path_absolute(path) : g_strdup("");
    char *key = g_strdup_printf("%p\n%s\n%s", (const void *)recipe->set->problem, whole, loading);
    void *index;
    if (g_hash_table_lookup_extended(lists->indices, key, NULL, &index)) {
        g_free(key);
    } else {
        index = GUINT_TO_POINTER(lists->instances->len);
        g_hash_table_insert(lists->indices, key, index);
        PlanInstance instance = {.path = path,
                                 .file = path ? path : load_settings_file(recipe->settings),
                                 .recipe = recipe,
                                 .best_known = {NAN, FALSE}};
        g_array_append_val(lists->instances, instance);
    }
    Series series = {
        .instance = GPOINTER_TO_UINT(index), .recipe = recipe, .place = lists->series->len};
    g_array_append_val(lists->series, series);
}

static void add_recipe(Lists *lists, const Recipe *recipe, Faults *faults)
{
    const InstanceSet *set = recipe->set;
    g_autofree char *loading = load_settings_text(set->problem, recipe->settings);
    for (guint i = 0; set->problem && !recipe->is_incomplete && i < set->paths->len; i++) {
        if (set->paths->pdata[i] || load_settings_file(recipe->settings))
            add_series(lists, recipe, set->paths->pdata[i], loading);
        else
            faults_add(faults, 0,
                       "no instances of %s are named; add a line such as 'instances = data/*.dat'",
                       set->problem->name);
    }
}

static int compare_series(const void *first, const void *second)
{
    const Series *one = first, *other = second;
    return one->instance != other->instance
               ? (int)one->instance - (int)other->instance
               : (int)one->recipe->configuration - (int)other->recipe->configuration;
}

Plan *plan_new(Experiment *experiment, Faults *faults)
{
    g_autoptr(GHashTable) indices = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Lists lists = {g_array_new(FALSE, FALSE, sizeof(PlanInstance)),
                   g_array_new(FALSE, FALSE, sizeof(Series)), indices};
    for (guint i = 0; i < experiment->recipes->len; i++)
        add_recipe(&lists, experiment->recipes->pdata[i], faults);
    g_array_sort(lists.series, compare_series);

    Plan *plan = g_new(Plan, 1);
    *plan = (Plan){.experiment = experiment,
                   .instance_count = lists.instances->len,
                   .series_count = lists.series->len,
                   .repetitions = experiment->repetitions,
                   .most_threads = 1};
    plan->instances = (void *)g_array_free(lists.instances, FALSE);
    plan->series = (void *)g_array_free(lists.series, FALSE);
    for (guint i = 0; i < plan->series_count; i++) {
        PlanInstance *instance = &plan->instances[plan->series[i].instance];
        if (instance->series_count++ == 0)
            instance->first_series = i;
    }
    plan_name_instances(plan);
    return plan;
}

void plan_free(Plan *plan)
{
    if (!plan)
        return;
    for (guint i = 0; i < plan->instance_count; i++) {
        g_free(plan->instances[i].name);
        grasp_instance_free(plan->instances[i].loaded);
    }
    for (guint i = 0; i < plan->series_count; i++)
        g_free(plan->series[i].formula_values);
    g_free(plan->instances);
    g_free(plan->series);
    g_free(plan);
}

GraspInstance *plan_read_instance(const Plan *plan, guint index, GError **error)
{
    const PlanInstance *instance = &plan->instances[index];
    return grasp_instance_load(plan->experiment->registry, instance->recipe->set->problem,
                               instance->path, instance->recipe->settings, error);
}

static uint64_t draw(uint64_t seed, uint64_t stream)
{
    GraspRandom random;
    grasp_random_init(&random, seed, stream);
    return grasp_random_bits(&random);
}

uint64_t plan_instance_seed(const Plan *plan, const GraspInstance *instance)
{
    uint64_t seed = plan->experiment->seed;
    for (const char *digit = grasp_instance_checksum(instance); *digit; digit++)
        seed = draw(seed, (unsigned char)*digit);
    return seed;
}

uint64_t plan_seed(const Plan *plan, guint run)
{
    const PlanInstance *instance = &plan->instances[plan_series_of(plan, run)->instance];
    return draw(instance->seed, run % plan->repetitions) >> SEED_SHIFT;
}

GraspSettings *series_settings(const Series *series)
{
    GraspSettings *settings = grasp_settings_copy(series->recipe->settings);
    const GArray *formulas = series->recipe->formulas;
    for (guint i = 0; i < formulas->len; i++)
        grasp_settings_set(settings, g_array_index(formulas, Formula, i).name,
                           series->formula_values[i], NULL);
    return settings;
}

guint plan_run_count(const Plan *plan)
{
    return plan->series_count * plan->repetitions;
}

const Series *plan_series_of(const Plan *plan, guint run)
{
    return &plan->series[run / plan->repetitions];
}

const Configuration *plan_configuration_of(const Plan *plan, const Series *series)
{
    return plan->experiment->configurations->pdata[series->recipe->configuration];
}

char *plan_fingerprint(const Plan *plan)
{
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    g_checksum_update(checksum, (const guchar *)plan->experiment->text, -1);
    for (guint i = 0; i < plan->series_count; i++)
        g_checksum_update(checksum, (const guchar *)plan->series[i].key, -1);
    return g_strdup(g_checksum_get_string(checksum));
}

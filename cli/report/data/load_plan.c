#include "report/data/load_plan.h"

#include <grasp/description.h>

#include "experiment/external.h"

#include <string.h>

static void read_instance(Loader *loader)
{
    void *id = GSIZE_TO_POINTER(loader_count(loader));
    const char *name = loader_name(loader);
    if (!request_picks_instance(loader->request, name)) {
        g_ptr_array_add(loader->study->unpicked_instances, (void *)name);
        return;
    }
    Instance *instance = g_new0(Instance, 1);
    g_hash_table_insert(loader->instances, id, instance);
    instance->name = name;
    instance->path = loader_text(loader);
    instance->problem = loader_name(loader);
    instance->sense = strcmp(loader_name(loader), "maximize") == 0 ? -1 : 1;
    instance->size = loader_count(loader);
    instance->checksum = loader_name(loader);
    instance->best_known = loader_number(loader);
    instance->proven_optimal = loader_count(loader) > 0;
    instance->notes = loader_text(loader);
    instance->groups = g_ptr_array_new();
    instance->titles = g_ptr_array_new();
    instance->tables = g_ptr_array_new_with_free_func((GDestroyNotify)table_free);
    instance->places = g_array_new(FALSE, FALSE, sizeof(Place));
    instance->pictures = g_array_new(FALSE, FALSE, sizeof(GraspPicture));
    instance->marks = g_array_new(FALSE, FALSE, sizeof(GraspMark));
    g_ptr_array_add(loader->study->instances, instance);
}

static void read_configuration(Loader *loader)
{
    void *id = GSIZE_TO_POINTER(loader_count(loader));
    const char *label = loader_name(loader);
    if (!request_picks_configuration(loader->request, label)) {
        g_ptr_array_add(loader->study->unpicked_configurations, (void *)label);
        return;
    }
    Configuration *configuration = g_new0(Configuration, 1);
    g_hash_table_insert(loader->configurations, id, configuration);
    configuration->label = label;
    configuration->section = loader_name(loader);
    configuration->index = loader->study->configurations->len;
    g_ptr_array_add(loader->study->configurations, configuration);
}

static Recipe *recipe_for(Loader *loader, const Configuration *configuration, const char *problem)
{
    g_autofree char *key = g_strdup_printf("%zu %s", configuration->index, problem);
    Recipe *recipe = g_hash_table_lookup(loader->recipes, key);
    if (recipe != NULL)
        return recipe;
    recipe = g_new(Recipe, 1);
    *recipe = (Recipe){configuration, problem, g_array_new(FALSE, FALSE, sizeof(Setting))};
    g_hash_table_insert(loader->recipes, g_steal_pointer(&key), recipe);
    g_ptr_array_add(loader->study->recipes, recipe);
    return recipe;
}

static void read_setting(Loader *loader)
{
    const Configuration *configuration = loader_find(loader, loader->configurations);
    if (configuration == NULL)
        return;
    Recipe *recipe = recipe_for(loader, configuration, loader_name(loader));
    Setting setting;
    setting.name = loader_name(loader);
    setting.value = loader_text(loader);
    setting.help = loader_name(loader);
    setting.is_given = loader_count(loader) > 0;
    g_array_append_val(recipe->settings, setting);
}

static void read_group(Loader *loader)
{
    size_t id = loader_count(loader);
    Instance *instance = loader_find(loader, loader->instances);
    const Configuration *configuration = loader_find(loader, loader->configurations);
    if (instance == NULL || configuration == NULL)
        return;
    Group *group = g_new0(Group, 1);
    group->instance = instance;
    group->configuration = configuration;
    group->recipe = recipe_for(loader, configuration, instance->problem);
    group->target = loader_number(loader);
    group->time_limit = loader_number(loader);
    group->command = loader_name(loader);
    g_hash_table_insert(loader->groups, GSIZE_TO_POINTER(id), group);
    g_ptr_array_add(instance->groups, group);
    g_ptr_array_add(loader->study->groups, group);
}

static void read_experiment(Loader *loader)
{
    Study *study = loader->study;
    study->name = loader_name(loader);
    study->is_answer = strcmp(loader_name(loader), "solve") == 0;
    study->file = loader_text(loader);
    study->text = loader_text(loader);
    study->seed = loader_name(loader);
    study->baseline = loader_find(loader, loader->configurations);
    study->shard_count = loader_count(loader);
    study->state = loader_name(loader);
    study->started = loader_number(loader);
    study->ended = loader_number(loader);
}

static void read_note(Loader *loader)
{
    g_ptr_array_add(loader->study->notes, (void *)loader_name(loader));
}

static void read_counter_help(Loader *loader)
{
    Counter counter;
    counter.name = loader_name(loader);
    counter.help = loader_name(loader);
    g_array_append_val(loader->study->counters, counter);
}

static void read_external_row(Loader *loader)
{
    ExternalRow row;
    const char **texts[] = {&row.source, &row.solver, &row.instance};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        *texts[i] = g_intern_string(loader_name(loader));
    double *numbers[] = {&row.cost, &row.best, &row.mean, &row.seconds};
    for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++)
        *numbers[i] = loader_number(loader);
    g_array_append_val(loader->external_rows, row);
}

static gboolean is_unused(void *id, void *instance, void *used)
{
    (void)id;
    return !g_hash_table_contains(used, instance);
}

static void keep_only(GPtrArray *list, GHashTable *used)
{
    for (guint i = list->len; i-- > 0;)
        if (!g_hash_table_contains(used, list->pdata[i]))
            g_ptr_array_remove_index(list, i);
}

/* Picking instances can leave a configuration without runs, and the other way round. */
static void drop_unused(Loader *loader)
{
    Study *study = loader->study;
    g_autoptr(GHashTable) used = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < study->groups->len; i++) {
        const Group *group = study->groups->pdata[i];
        g_hash_table_add(used, (void *)group->instance);
        g_hash_table_add(used, (void *)group->configuration);
        g_hash_table_add(used, (void *)group->recipe);
    }
    if (!g_hash_table_contains(used, study->baseline))
        study->baseline = NULL;
    g_hash_table_foreach_remove(loader->instances, is_unused, used);
    keep_only(study->recipes, used);
    keep_only(study->configurations, used);
    keep_only(study->instances, used);
    for (guint i = 0; i < study->configurations->len; i++)
        ((Configuration *)study->configurations->pdata[i])->index = i;
    for (guint i = 0; i < study->instances->len; i++)
        ((Instance *)study->instances->pdata[i])->index = i;
}

void load_plan(Loader *loader)
{
    loader_query(loader,
                 "SELECT id, name, path, problem, sense, size, checksum, best_known,"
                 " proven_optimal, notes FROM instance ORDER BY id",
                 read_instance);
    loader_query(loader, "SELECT id, label, section FROM configuration ORDER BY id",
                 read_configuration);
    loader_query(loader,
                 "SELECT configuration, problem, name, value, help, given FROM setting"
                 " ORDER BY configuration, problem, position",
                 read_setting);
    loader_query(loader,
                 "SELECT id, instance, configuration, target, time_limit, command FROM series"
                 " WHERE id IN (SELECT series FROM planned_run) ORDER BY instance, configuration",
                 read_group);
    loader_query(loader,
                 "SELECT name, kind, file, text, seed, baseline, shard_count, state, started, ended"
                 " FROM experiment",
                 read_experiment);
    loader_query(loader, "SELECT text FROM note ORDER BY id", read_note);
    loader_query(loader, "SELECT name, min(help) FROM counter_help GROUP BY name ORDER BY name",
                 read_counter_help);
    if (loader->study->format >= 2)
        loader_query(loader,
                     "SELECT source, solver, instance, cost, best, mean, seconds"
                     " FROM external_result ORDER BY position",
                     read_external_row);
    drop_unused(loader);
}

#include "report/data/study.h"

#include <string.h>

static void instance_free(void *pointer)
{
    Instance *instance = pointer;
    g_ptr_array_unref(instance->groups);
    g_ptr_array_unref(instance->titles);
    g_ptr_array_unref(instance->tables);
    g_array_unref(instance->places);
    g_array_unref(instance->pictures);
    g_array_unref(instance->marks);
    g_free(instance);
}

static void recipe_free(void *recipe)
{
    g_array_unref(((Recipe *)recipe)->settings);
    g_free(recipe);
}

static void result_free(void *pointer)
{
    Result *result = pointer;
    for (int gate = 0; gate < GATE_COUNT; gate++)
        g_free(result->gates[gate]);
    g_free(result->counters);
    g_free(result);
}

Study *study_new(void)
{
    Study *study = g_new0(Study, 1);
    study->instances = g_ptr_array_new_with_free_func(instance_free);
    study->configurations = g_ptr_array_new_with_free_func(g_free);
    study->recipes = g_ptr_array_new_with_free_func(recipe_free);
    study->groups = g_ptr_array_new_with_free_func(g_free);
    study->runs = g_array_new(FALSE, FALSE, sizeof(Run));
    study->improvements = g_array_new(FALSE, FALSE, sizeof(Improvement));
    study->counters = g_array_new(FALSE, FALSE, sizeof(Counter));
    study->notes = g_ptr_array_new();
    study->builds = g_ptr_array_new();
    study->machines = g_ptr_array_new();
    study->unpicked_instances = g_ptr_array_new();
    study->unpicked_configurations = g_ptr_array_new();
    study->externals = g_ptr_array_new_with_free_func(g_free);
    study->results = g_hash_table_new_full(NULL, NULL, NULL, result_free);
    study->texts = g_string_chunk_new(1 << 16);
    return study;
}

void study_free(Study *study)
{
    GPtrArray *lists[] = {study->instances,
                          study->configurations,
                          study->recipes,
                          study->groups,
                          study->notes,
                          study->builds,
                          study->machines,
                          study->unpicked_instances,
                          study->unpicked_configurations,
                          study->externals};
    for (size_t i = 0; i < G_N_ELEMENTS(lists); i++)
        g_ptr_array_unref(lists[i]);
    g_array_unref(study->runs);
    g_array_unref(study->improvements);
    g_array_unref(study->counters);
    g_hash_table_unref(study->results);
    g_string_chunk_free(study->texts);
    g_free(study);
}

gboolean gate_is_closed(const Gate *gate)
{
    return gate->discarded == gate->seen;
}

gboolean run_is_done(const Run *run)
{
    return run->result != NULL && run->result->failure == NULL;
}

static gboolean ran_out_of_time(const Group *group)
{
    for (const Run *run = group->runs; run < group->runs + group->run_count; run++)
        if (run_is_done(run) && strcmp(run->result->stop, "time") != 0 &&
            strcmp(run->result->stop, "optimal") != 0)
            return FALSE;
    return TRUE;
}

gboolean groups_share_deadline(const Group *first, const Group *second)
{
    return first->time_limit == second->time_limit && ran_out_of_time(first) &&
           ran_out_of_time(second);
}

const Group *instance_group(const Instance *instance, const Configuration *configuration)
{
    guint low = 0, high = instance->groups->len;
    while (low < high) {
        guint middle = (low + high) / 2;
        const Group *group = g_ptr_array_index(instance->groups, middle);
        if (group->configuration == configuration)
            return group;
        if (group->configuration->index < configuration->index)
            low = middle + 1;
        else
            high = middle;
    }
    return NULL;
}

const ExternalFigures *external_on(const External *external, const Instance *instance)
{
    return &external->figures[instance->index];
}

const Setting *recipe_setting(const Recipe *recipe, const char *name)
{
    for (guint i = 0; recipe != NULL && i < recipe->settings->len; i++)
        if (strcmp(g_array_index(recipe->settings, Setting, i).name, name) == 0)
            return &g_array_index(recipe->settings, Setting, i);
    return NULL;
}

const char *recipe_value(const Recipe *recipe, const char *name)
{
    const Setting *setting = recipe_setting(recipe, name);
    return setting != NULL ? setting->value : NULL;
}

GPtrArray *study_settings(const Study *study)
{
    GPtrArray *settings = g_ptr_array_new();
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < study->recipes->len; i++) {
        const Recipe *recipe = g_ptr_array_index(study->recipes, i);
        for (guint j = 0; j < recipe->settings->len; j++) {
            const Setting *setting = &g_array_index(recipe->settings, Setting, j);
            if (g_hash_table_add(seen, (void *)setting->name))
                g_ptr_array_add(settings, (void *)setting);
        }
    }
    return settings;
}

GPtrArray *study_varying_settings(const Study *study)
{
    GPtrArray *names = g_ptr_array_new();
    g_autoptr(GPtrArray) settings = study_settings(study);
    for (guint i = 0; i < settings->len; i++) {
        const char *name = ((const Setting *)settings->pdata[i])->name;
        if (study_setting_varies(study, name))
            g_ptr_array_add(names, (void *)name);
    }
    return names;
}

gboolean study_setting_varies(const Study *study, const char *name)
{
    const Setting *first = NULL;
    for (guint i = 0; i < study->recipes->len; i++) {
        const Setting *setting = recipe_setting(g_ptr_array_index(study->recipes, i), name);
        if (first == NULL)
            first = setting;
        else if (setting != NULL && g_strcmp0(setting->value, first->value) != 0)
            return TRUE;
    }
    return FALSE;
}

#include "report/data/loader.h"

#include "report/data/costs.h"
#include "store/store.h"

#include <math.h>

void loader_query(Loader *loader, const char *query, void (*read)(Loader *loader))
{
    if (loader->failure != NULL)
        return;
    int status = sqlite3_prepare_v2(loader->database, query, -1, &loader->row, NULL);
    while (loader->row != NULL && (status = sqlite3_step(loader->row)) == SQLITE_ROW) {
        loader->column = 0;
        read(loader);
    }
    if (status != SQLITE_DONE)
        loader->failure = g_strdup(sqlite3_errmsg(loader->database));
    sqlite3_finalize(g_steal_pointer(&loader->row));
}

double loader_number(Loader *loader)
{
    int column = loader->column++;
    if (sqlite3_column_type(loader->row, column) == SQLITE_NULL)
        return NAN;
    double number = sqlite3_column_double(loader->row, column);
    return isfinite(number) ? number : NAN;
}

double loader_seconds(Loader *loader)
{
    return round(loader_number(loader) * 1e9) / 1e9;
}

size_t loader_count(Loader *loader)
{
    sqlite3_int64 count = sqlite3_column_int64(loader->row, loader->column++);
    return count > 0 ? (size_t)count : 0;
}

const char *loader_text(Loader *loader)
{
    const char *text = (const char *)sqlite3_column_text(loader->row, loader->column++);
    return text != NULL ? g_string_chunk_insert(loader->study->texts, text) : NULL;
}

const char *loader_name(Loader *loader)
{
    const char *text = (const char *)sqlite3_column_text(loader->row, loader->column++);
    return g_string_chunk_insert_const(loader->study->texts, text != NULL ? text : "");
}

void *loader_find(Loader *loader, GHashTable *by_id)
{
    return g_hash_table_lookup(by_id, GSIZE_TO_POINTER(loader_count(loader)));
}

static void instance_free(void *pointer)
{
    Instance *instance = pointer;
    g_ptr_array_unref(instance->groups);
    g_ptr_array_unref(instance->titles);
    g_ptr_array_unref(instance->tables);
    g_array_unref(instance->places);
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

static Study *study_new(void)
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
    study->results = g_hash_table_new_full(NULL, NULL, NULL, result_free);
    study->texts = g_string_chunk_new(1 << 16);
    return study;
}

Study *study_load(Store *store, GError **error)
{
    g_autoptr(Study) study = study_new();
    g_autoptr(GHashTable) instances = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) configurations = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) groups = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) recipes = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Loader loader = {study,
                     store_database(store),
                     store_format(store),
                     .instances = instances,
                     .configurations = configurations,
                     .groups = groups,
                     .recipes = recipes};
    load_plan(&loader);
    load_runs(&loader);
    load_descriptions(&loader);
    g_autofree char *failure = loader.failure;
    if (failure != NULL) {
        g_set_error(error, GRASP_ERROR, GRASP_ERROR_INPUT, "%s: cannot be read: %s",
                    store_name(store), failure);
        return NULL;
    }
    if (study->name == NULL || study->runs->len == 0 || study->recipes->len == 0) {
        g_set_error(error, GRASP_ERROR, GRASP_ERROR_INPUT,
                    "%s: holds no experiment yet; use grasp run first", store_name(store));
        return NULL;
    }
    costs_summarise(study);
    study->is_answer &= study->runs->len == 1 && study->done == 1;
    return g_steal_pointer(&study);
}

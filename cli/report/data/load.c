#include "report/data/load.h"

#include "common/labels.h"
#include "common/messages.h"
#include "report/data/costs.h"
#include "report/data/externals.h"
#include "report/data/goals.h"
#include "report/data/load_descriptions.h"
#include "report/data/load_pictures.h"
#include "report/data/load_plan.h"
#include "report/data/load_runs.h"
#include "store/store.h"

static gboolean refuse_patterns(const char *option, const char *const *patterns,
                                const char *example, GError **error)
{
    g_autofree char *joined = g_strjoinv(", ", (char **)patterns);
    return usage_error(error, "--%s '%s' picks no run of the store; it has names such as '%s'",
                       option, joined, example);
}

static gboolean check_contents(const Loader *loader, Store *store, GError **error)
{
    const Study *study = loader->study;
    const Request *request = loader->request;
    if (loader->failure != NULL) {
        g_set_error(error, GRASP_ERROR, GRASP_ERROR_INPUT, "%s: cannot be read: %s",
                    store_name(store), loader->failure);
        return FALSE;
    }
    if (study->name != NULL && study->runs->len > 0 && study->recipes->len > 0)
        return TRUE;
    if (study->unpicked_instances->len > 0 && study->unpicked_configurations->len == 0)
        return refuse_patterns("instances", request->instances, study->unpicked_instances->pdata[0],
                               error);
    if (study->unpicked_instances->len > 0)
        return usage_error(error,
                           "--instances and --configs together pick no run of the store; "
                           "it has names such as '%s' and '%s'",
                           (const char *)study->unpicked_instances->pdata[0],
                           (const char *)study->unpicked_configurations->pdata[0]);
    if (study->unpicked_configurations->len > 0)
        return refuse_patterns("configs", request->configurations,
                               study->unpicked_configurations->pdata[0], error);
    g_set_error(error, GRASP_ERROR, GRASP_ERROR_INPUT,
                "%s: holds no experiment yet; use grasp run first", store_name(store));
    return FALSE;
}

static gboolean choose_baseline(Study *study, const char *typed, GError **error)
{
    const GPtrArray *picked = study->configurations, *others = study->unpicked_configurations;
    g_autofree const char **labels = g_new0(const char *, picked->len + others->len + 1);
    for (guint i = 0; i < picked->len + others->len; i++)
        labels[i] = i < picked->len ? ((const Configuration *)picked->pdata[i])->label
                                    : others->pdata[i - picked->len];
    const char *nearest = NULL;
    gssize index = label_find(typed, labels, &nearest);
    if (index < 0)
        return usage_error(
            error, "the baseline '%s' is not the label of one configuration; did you mean '%s'?",
            typed, nearest);
    if ((guint)index >= picked->len)
        return usage_error(error,
                           "the baseline '%s' is not among the runs that are picked; widen "
                           "--configs or --instances",
                           typed);
    study->baseline = picked->pdata[index];
    return TRUE;
}

static gboolean add_table(GArray *rows, Study *study, const char *path, GError **error)
{
    guint start = rows->len;
    if (!external_read(rows, path, error))
        return FALSE;
    g_autoptr(GHashTable) keys = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = start; i < rows->len; i++)
        g_hash_table_add(keys, external_instance_key(g_array_index(rows, ExternalRow, i).instance));
    for (guint i = 0; i < study->instances->len; i++) {
        g_autofree char *key =
            external_instance_key(((const Instance *)study->instances->pdata[i])->name);
        if (g_hash_table_contains(keys, key))
            return TRUE;
    }
    return usage_error(error,
                       "%s: none of its instances is in the report; it has '%s', and the "
                       "report has names such as '%s'",
                       path, g_array_index(rows, ExternalRow, start).instance,
                       ((const Instance *)study->instances->pdata[0])->name);
}

/* The tables of the request come first, and so take the place of stored results of one name. */
static gboolean add_externals(const Loader *loader, GError **error)
{
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(ExternalRow));
    for (const char *const *path = loader->request->tables; path != NULL && *path != NULL; path++)
        if (!add_table(rows, loader->study, *path, error))
            return FALSE;
    externals_add(loader->study, rows);
    externals_add(loader->study, loader->external_rows);
    return TRUE;
}

static gboolean load(Loader *loader, Store *store, GError **error)
{
    Study *study = loader->study;
    const Request *request = loader->request;
    study->format = store_format(store);
    load_plan(loader);
    load_runs(loader);
    if (!check_contents(loader, store, error) || !goals_set(study, request->target, error) ||
        (request->baseline != NULL && !choose_baseline(study, request->baseline, error)))
        return FALSE;
    costs_summarise(study);
    study->is_answer &= study->runs->len == 1 && study->done == 1;
    load_descriptions(loader);
    load_pictures(loader);
    return check_contents(loader, store, error) && add_externals(loader, error);
}

Study *study_load(Store *store, const Request *request, GError **error)
{
    g_autoptr(Study) study = study_new();
    g_autoptr(GHashTable) instances = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) configurations = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) groups = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) recipes = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GArray) external_rows = g_array_new(FALSE, FALSE, sizeof(ExternalRow));
    Loader loader = {study,
                     request,
                     store_database(store),
                     .instances = instances,
                     .configurations = configurations,
                     .groups = groups,
                     .recipes = recipes,
                     .external_rows = external_rows};
    gboolean is_loaded = load(&loader, store, error);
    g_free(loader.failure);
    return is_loaded ? g_steal_pointer(&study) : NULL;
}

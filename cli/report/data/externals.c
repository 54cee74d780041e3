#include "report/data/externals.h"

#include <math.h>

typedef struct {
    Mean cost, seconds;
    double best;
    gboolean states_best;
} Tally;

static void tally_add(Tally *tally, const ExternalRow *row, int sense)
{
    mean_add(&tally->cost, isnan(row->mean) ? row->cost : row->mean);
    mean_add(&tally->seconds, row->seconds);
    tally->states_best |= !isnan(row->best);
    tally->best = (sense > 0 ? fmin : fmax)(tally->best, isnan(row->best) ? row->cost : row->best);
}

/* A lone cost of no stated kind is shown once, as a mean. */
static ExternalFigures figures_of(const Tally *tally)
{
    return (ExternalFigures){tally->states_best || tally->cost.count > 1 ? tally->best : NAN,
                             mean_value(tally->cost), mean_value(tally->seconds)};
}

static const Instance *find_instance(GHashTable *by_key, const char *name)
{
    g_autofree char *key = external_instance_key(name);
    return g_hash_table_lookup(by_key, key);
}

static void add_solver(Study *study, const GArray *rows, guint first, GHashTable *by_key)
{
    const ExternalRow *start = &g_array_index(rows, ExternalRow, first);
    size_t count = study->instances->len, matches = 0;
    g_autofree Tally *tallies = g_new(Tally, count);
    for (size_t i = 0; i < count; i++)
        tallies[i] = (Tally){.best = NAN};
    for (const ExternalRow *row = start; row < start + (rows->len - first); row++) {
        const Instance *instance =
            row->solver == start->solver ? find_instance(by_key, row->instance) : NULL;
        if (instance == NULL || isnan(fmin(row->cost, fmin(row->best, row->mean))))
            continue;
        tally_add(&tallies[instance->index], row, instance->sense);
        matches++;
    }
    if (matches == 0)
        return;
    External *external = g_malloc(sizeof(External) + count * sizeof(ExternalFigures));
    external->name = start->solver;
    external->source = start->source;
    g_autofree char *label = g_strconcat(start->solver, " (external)", NULL);
    external->label = g_string_chunk_insert(study->texts, label);
    for (size_t i = 0; i < count; i++)
        external->figures[i] = figures_of(&tallies[i]);
    g_ptr_array_add(study->externals, external);
}

void externals_add(Study *study, const GArray *rows)
{
    g_autoptr(GHashTable) by_key = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < study->instances->len; i++) {
        Instance *instance = study->instances->pdata[i];
        g_hash_table_insert(by_key, external_instance_key(instance->name), instance);
    }
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < study->externals->len; i++)
        g_hash_table_add(seen, (void *)((const External *)study->externals->pdata[i])->name);
    for (guint i = 0; i < rows->len; i++)
        if (g_hash_table_add(seen, (void *)g_array_index(rows, ExternalRow, i).solver))
            add_solver(study, rows, i, by_key);
}

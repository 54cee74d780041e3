#include "report/data/load_descriptions.h"

#include <math.h>

#define BEST "WITH best AS (SELECT instance, result FROM best_run) "

/* The store describes the best of all runs, which a subset of the configurations may lack. */
Instance *find_described(Loader *loader)
{
    Instance *instance = loader_find(loader, loader->instances);
    const Result *result = loader_find(loader, loader->study->results);
    gboolean is_best =
        instance != NULL && instance->best != NULL && instance->best->result == result;
    return is_best ? instance : NULL;
}

static void read_cell(Loader *loader)
{
    Instance *instance = find_described(loader);
    size_t row = loader_count(loader), column = loader_count(loader);
    if (instance == NULL)
        return;
    const char *title = loader_name(loader);
    if (row == 0 && column == 0) {
        g_ptr_array_add(instance->titles, (void *)title);
        g_ptr_array_add(instance->tables, table_new(NULL));
    }
    if (instance->tables->len == 0)
        return;
    Table *table = g_ptr_array_index(instance->tables, instance->tables->len - 1);
    if (row == 0) {
        table_add_column(table, loader_name(loader));
        return;
    }
    if (column >= table_columns(table) || row > table_rows(table) + 1)
        return;
    while (table->cells->len < (row - 1) * table_columns(table) + column)
        table_add_borrowed(table, NULL);
    if (sqlite3_column_type(loader->row, loader->column) == SQLITE_TEXT)
        table_add_borrowed(table, loader_text(loader));
    else
        table_add_number(table, KIND_EXACT, loader_number(loader));
}

static void read_place(Loader *loader)
{
    Instance *instance = find_described(loader);
    Place place;
    place.label = loader_name(loader);
    place.x = loader_number(loader);
    place.y = loader_number(loader);
    if (instance != NULL && !isnan(place.x) && !isnan(place.y))
        g_array_append_val(instance->places, place);
}

void load_descriptions(Loader *loader)
{
    loader_query(loader,
                 BEST
                 "SELECT instance, best.result, row_index, column_index, title, value FROM best"
                 " JOIN description_table t ON t.result = best.result"
                 " JOIN description_cell c ON c.result = t.result"
                 "  AND c.table_position = t.position"
                 " ORDER BY instance, t.position, row_index, column_index",
                 read_cell);
    loader_query(
        loader,
        BEST
        "SELECT instance, best.result, label, x, y FROM best JOIN description_point USING (result)"
        " ORDER BY instance, position",
        read_place);
}

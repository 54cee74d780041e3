#include "report/data/reader.h"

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

#include "graph/names.h"

#include "text/text_private.h"

#include <string.h>

/* For a name's place in a hash table, and the start of its copy. */
#define BYTES_PER_NAME 96.0

static int32_t place_of(Reading *reading, GHashTable *places, GPtrArray *names, const char *name)
{
    guint place = GPOINTER_TO_UINT(g_hash_table_lookup(places, name));
    if (place > 0)
        return (int32_t)place - 1;
    /* The table doubles when it grows, so room is asked for each time that its size has. */
    if ((names->len & (names->len - 1)) == 0 && !reading_fits(reading, BYTES_PER_NAME * names->len))
        return 0;
    g_ptr_array_add(names, g_strdup(name));
    g_hash_table_insert(places, (char *)name, GUINT_TO_POINTER(names->len));
    return (int32_t)names->len - 1;
}

/* What is left of a name without its letter case, its Unicode form and a closing full stop. */
static char *fold(const char *name)
{
    g_autofree char *plain =
        g_str_is_ascii(name) ? NULL : g_utf8_normalize(name, -1, G_NORMALIZE_ALL);
    char *folded = plain ? g_utf8_casefold(plain, -1) : g_ascii_strdown(name, -1);
    if (g_str_has_suffix(folded, "."))
        folded[strlen(folded) - 1] = '\0';
    return folded;
}

/* They may be a slip, or two genes. Folded names that are in the file already need no copy. */
static void note_look_alikes(Reading *reading, GHashTable *places, char **names)
{
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (char **name = names; *name; name++) {
        g_autofree char *folded = fold(*name);
        if (strcmp(folded, *name) == 0)
            continue;
        const char *other =
            g_hash_table_contains(places, folded) ? folded : g_hash_table_lookup(seen, folded);
        if (other) {
            char first[TEXT_EXCERPT_SIZE], second[TEXT_EXCERPT_SIZE];
            reading_note(reading,
                         "'%s' and '%s' are taken as two vertices; if they are one, spell "
                         "them alike",
                         text_excerpt(first, other, strlen(other)),
                         text_excerpt(second, *name, strlen(*name)));
            return;
        }
        g_hash_table_insert(seen, g_steal_pointer(&folded), *name);
    }
}

void vertex_names_keep(Reading *reading, const Columns *columns)
{
    if (!reading_fits(reading, 2.0 * (double)reading->text->length))
        return;
    GraspGraph *graph = reading->graph;
    g_autoptr(GHashTable) places = g_hash_table_new(g_str_hash, g_str_equal);
    GPtrArray *names = g_ptr_array_new();
    GraspEdge *edge = graph->edges;
    for (size_t row = columns->first_row; row < columns->end_row; row++) {
        if (columns_filled(columns->csv, row) == 0)
            continue;
        edge->from = place_of(reading, places, names, columns_end(columns, row, 0));
        edge++->to = place_of(reading, places, names, columns_end(columns, row, 1));
    }
    graph->vertices = (int32_t)names->len;
    graph->first_number = 1;
    g_ptr_array_add(names, NULL);
    graph->names = (char **)g_ptr_array_free(names, FALSE);
    if (reading_fits(reading, BYTES_PER_NAME * graph->vertices))
        note_look_alikes(reading, places, graph->names);
}

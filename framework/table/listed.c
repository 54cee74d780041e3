#include "table/listed.h"

#include <grasp/memory.h>
#include <string.h>

gboolean listed_begin(const GraspSheet *sheet, Square *square, size_t count)
{
    g_autoptr(GError) error = NULL;
    if (grasp_memory_check(2.0 * sizeof(GraspEdge) * (double)count, "the list", &error))
        square->edges = g_renew(GraspEdge, square->edges, count + 1);
    else
        grasp_text_fail_too_large(sheet->text, "%s", error->message);
    return sheet_is_sound(sheet);
}

/* A counting sort, which keeps the order of equals and takes time in step with the entries. */
static void sort_by_end(const Square *square, const GraspEdge *in, GraspEdge *out, gboolean by_from)
{
    size_t n = (size_t)grasp_names_count(square->names), *next = square->row_starts;
    memset(next, 0, (n + 1) * sizeof *next);
    for (size_t i = 0; i < square->edge_count; i++)
        next[(by_from ? in[i].from : in[i].to) + 1]++;
    for (size_t i = 0; i < n; i++)
        next[i + 1] += next[i];
    for (size_t i = 0; i < square->edge_count; i++)
        out[next[by_from ? in[i].from : in[i].to]++] = in[i];
}

static size_t add_up_repeats(const GraspSheet *sheet, Square *square)
{
    GraspEdge *edges = square->edges;
    size_t kept = MIN(square->edge_count, 1), listed = square->edge_count;
    for (size_t i = 1; i < listed; i++) {
        GraspEdge *last = &edges[kept - 1];
        if (last->from != edges[i].from || last->to != edges[i].to)
            edges[kept++] = edges[i];
        else if (isinf(last->weight = square_tidy(last->weight + edges[i].weight)))
            sheet_fail(sheet, GRASP_NOWHERE, "the flows from '%s' to '%s' add up past all limits",
                       grasp_names_at(square->names, last->from),
                       grasp_names_at(square->names, last->to));
    }
    square->edge_count = kept;
    return listed - kept;
}

size_t listed_finish(const GraspSheet *sheet, Square *square)
{
    size_t n = (size_t)grasp_names_count(square->names);
    square->row_starts = g_renew(size_t, square->row_starts, n + 1);
    g_autofree GraspEdge *by_column = g_new(GraspEdge, square->edge_count + 1);
    sort_by_end(square, square->edges, by_column, FALSE);
    sort_by_end(square, by_column, square->edges, TRUE);
    size_t repeats = add_up_repeats(sheet, square);
    for (size_t row = 0, i = 0; row <= n; row++) {
        while (i < square->edge_count && (size_t)square->edges[i].from < row)
            i++;
        square->row_starts[row] = i;
    }
    return repeats;
}

GraspEdge *listed_find(const Square *square, int32_t from, int32_t to)
{
    size_t low = square->row_starts[from], high = square->row_starts[from + 1];
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (square->edges[middle].to == to)
            return &square->edges[middle];
        if (square->edges[middle].to < to)
            low = middle + 1;
        else
            high = middle;
    }
    return NULL;
}

void listed_mirror(const GraspSheet *sheet, Square *square, gboolean zeros_too)
{
    size_t listed = square->edge_count;
    if (!listed_begin(sheet, square, 2 * listed))
        return;
    for (size_t i = 0; i < listed; i++) {
        GraspEdge edge = square->edges[i], *opposite = listed_find(square, edge.to, edge.from);
        if (!opposite)
            square->edges[square->edge_count++] = (GraspEdge){edge.to, edge.from, edge.weight};
        else if (zeros_too && opposite->weight == 0)
            opposite->weight = edge.weight;
    }
    listed_finish(sheet, square);
}

gboolean listed_to_matrix(const GraspSheet *sheet, Square *square)
{
    if (!square->edges)
        return TRUE;
    size_t n = (size_t)grasp_names_count(square->names);
    g_autofree GraspEdge *edges = g_steal_pointer(&square->edges);
    square->entries = sheet_new_entries(sheet, n, n);
    for (size_t i = 0; square->entries && i < square->edge_count; i++)
        square->entries[(size_t)edges[i].from * n + (size_t)edges[i].to] = edges[i].weight;
    return square->entries != NULL;
}

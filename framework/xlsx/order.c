#include "xlsx/order.h"

#include "xlsx/refusal.h"

#include <stdlib.h>

const char *order_read_place(const char *reference, XlsxCell *cell)
{
    guint32 column = 0;
    guint32 row = 0;
    for (; g_ascii_isupper(*reference) && column <= XLSX_LAST_COLUMN; reference++)
        column = 26 * column + (guint32)(*reference - 'A' + 1);
    for (; g_ascii_isdigit(*reference) && row <= XLSX_LAST_ROW; reference++)
        row = 10 * row + (guint32)(*reference - '0');
    if (column == 0 || column > XLSX_LAST_COLUMN || row == 0 || row > XLSX_LAST_ROW)
        return NULL;
    cell->row = row;
    cell->column = (guint16)column;
    return reference;
}

static int compare_places(const void *first, const void *second)
{
    const XlsxCell *one = first;
    const XlsxCell *other = second;
    return one->row != other->row ? (one->row > other->row ? 1 : -1) : one->column - other->column;
}

static gboolean are_in_order(const XlsxCell *cells, size_t count)
{
    for (size_t i = 1; i < count; i++)
        if (compare_places(&cells[i - 1], &cells[i]) >= 0)
            return FALSE;
    return TRUE;
}

gboolean order_cells(Buffer *cells, GError **error)
{
    XlsxCell *all = (XlsxCell *)(void *)cells->bytes;
    size_t count = cells->length / sizeof *all;
    if (are_in_order(all, count))
        return TRUE;
    qsort(all, count, sizeof *all, compare_places);
    return are_in_order(all, count) || xlsx_refuse_damage(error);
}

static const XlsxCell *find(const Buffer *cells, size_t count, const XlsxCell *place)
{
    return count > 0 ? bsearch(place, cells->bytes, count, sizeof *place, compare_places) : NULL;
}

void order_fill_merged(Buffer *cells, size_t count, const char *range, GError **error)
{
    XlsxCell first = {0};
    XlsxCell last = {0};
    const char *colon = order_read_place(range, &first);
    if (!colon || *colon != ':' || !order_read_place(colon + 1, &last) ||
        first.column != last.column || !find(cells, count, &first))
        return;
    XlsxCell copy = *find(cells, count, &first);
    while (++copy.row <= last.row && !find(cells, count, &copy))
        if (!buffer_add(cells, &copy, sizeof copy, error))
            return;
}

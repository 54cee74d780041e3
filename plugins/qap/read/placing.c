#include "read/placing.h"

#include <string.h>

enum { NOWHERE = -1 };

Placing placing_new(const QapLayout *layout, int32_t *place)
{
    int32_t n = qap_layout_seats(layout);
    Placing placing = {layout, place, g_new(int32_t, (size_t)n)};
    for (int32_t i = 0; i < n; i++)
        place[i] = placing.tenant[i] = NOWHERE;
    return placing;
}

void placing_clear(Placing *placing)
{
    g_free(placing->tenant);
}

char *placing_put(Placing *placing, int32_t facility, int32_t seat)
{
    const GraspNames *facilities = placing->layout->facilities;
    if (placing->place[facility] != NOWHERE)
        return g_strdup_printf("'%s' is placed twice", grasp_names_at(facilities, facility));
    if (placing->tenant[seat] != NOWHERE)
        return g_strdup_printf(
            "'%s' and '%s' are both at '%s'", grasp_names_at(facilities, placing->tenant[seat]),
            grasp_names_at(facilities, facility), qap_layout_seat_name(placing->layout, seat));
    placing->place[facility] = seat;
    placing->tenant[seat] = facility;
    return NULL;
}

/* A location's seats fill in order, and it may have very many. */
static int32_t first_free(const Placing *placing, int32_t seat, int32_t end)
{
    while (seat < end) {
        int32_t middle = seat + (end - seat) / 2;
        if (placing->tenant[middle] == NOWHERE)
            end = middle;
        else
            seat = middle + 1;
    }
    return seat;
}

static char *put_at_location(Placing *placing, int32_t facility, int32_t location)
{
    const QapLayout *layout = placing->layout;
    int32_t first = layout->first_seat[location];
    int32_t end = layout->first_seat[location + 1];
    int32_t seat = end - first == 1 ? first : first_free(placing, first, end);
    if (seat < end)
        return placing_put(placing, facility, seat);
    return g_strdup_printf("'%s' is one too many at '%s', whose capacity is %d",
                           grasp_names_at(layout->facilities, facility),
                           grasp_names_at(layout->locations, location), end - first);
}

char *placing_finish(Placing *placing)
{
    const GraspNames *facilities = placing->layout->facilities;
    int32_t seat = 0;
    for (int32_t facility = 0; facility < qap_layout_seats(placing->layout); facility++) {
        if (placing->place[facility] != NOWHERE)
            continue;
        if (facility < grasp_names_count(facilities))
            return g_strdup_printf("'%s' has no location; give it a row",
                                   grasp_names_at(facilities, facility));
        while (placing->tenant[seat] != NOWHERE)
            seat++;
        placing->place[facility] = seat++;
    }
    return NULL;
}

static gboolean is_vacancy(const QapLayout *layout, const char *name)
{
    static const char *const words[] = {"",       "-",    QAP_NOBODY,    "empty",
                                        "vacant", "free", QAP_UNMATCHED, NULL};
    g_autofree char *word = g_ascii_strdown(name, -1);
    return g_strv_contains(words, word) && grasp_names_find(layout->facilities, name) < 0;
}

static size_t count_filled(const GraspSheet *sheet, size_t row)
{
    size_t count = 0;
    for (size_t column = grasp_csv_cells(grasp_sheet_csv(sheet), row); column-- > 0;)
        count += *grasp_sheet_cell(sheet, row, column) != '\0';
    return count;
}

static gboolean is_word(const GraspSheet *sheet, size_t row, size_t column)
{
    return !grasp_sheet_is_blank(sheet, row, column) && !grasp_sheet_is_number(sheet, row, column);
}

/* Numbers alone are pairs only if they cannot be a permutation, wrapped two to a line. Pairs
 * that count from 0 are left to the library. */
static gboolean numbers_are_pairs(const GraspSheet *sheet, const QapLayout *layout,
                                  GraspExtent records)
{
    gboolean zero_is_name = grasp_names_find(layout->facilities, "0") >= 0 ||
                            grasp_names_find(layout->locations, "0") >= 0;
    for (size_t row = records.top; row < records.bottom; row++)
        if (count_filled(sheet, row) != 2 ||
            (!zero_is_name && grasp_sheet_is_number(sheet, row, records.left) &&
             !strpbrk(grasp_sheet_cell(sheet, row, records.left), "123456789")))
            return FALSE;
    size_t rows = records.bottom - records.top;
    return rows > 2 && (rows == (size_t)grasp_names_count(layout->facilities) ||
                        !grasp_names_are_numbered(layout->facilities) ||
                        !grasp_names_are_numbered(layout->locations));
}

static gboolean is_table_of_pairs(GraspSheet *sheet, const QapLayout *layout, GraspPairs *pairs)
{
    GraspSide sides[2];
    qap_layout_sides(layout, sides);
    if (!grasp_sheet_find_pairs(sheet, sides, pairs))
        return FALSE;
    size_t row = pairs->records.top;
    if (pairs->headed)
        return TRUE;
    if (!is_word(sheet, row, pairs->columns[0]) && !is_word(sheet, row, pairs->columns[1]))
        return numbers_are_pairs(sheet, layout, pairs->records);
    const char *facility = grasp_sheet_cell(sheet, row, pairs->columns[0]);
    return grasp_names_find(layout->facilities, facility) >= 0 ||
           (!grasp_names_are_numbered(layout->facilities) && count_filled(sheet, row) == 2);
}

/* Today's layout may stand beside a proposed one. */
static void refuse_second_layout(const GraspSheet *sheet, const QapLayout *layout,
                                 GraspExtent records)
{
    for (size_t column = records.left + 2; column < records.right; column++) {
        size_t row = records.top;
        while (row < records.bottom &&
               grasp_names_find(layout->locations, grasp_sheet_cell(sheet, row, column)) >= 0)
            row++;
        if (row == records.bottom)
            grasp_sheet_fail(sheet, records.top, column,
                             "more than one column holds locations; head the two columns that "
                             "count 'facility' and 'location'");
    }
}

gboolean placing_read_pairs(Placing *placing, GraspSheet *sheet, GraspPairs *pairs)
{
    const QapLayout *layout = placing->layout;
    if (!is_table_of_pairs(sheet, layout, pairs))
        return FALSE;
    if (!pairs->headed)
        refuse_second_layout(sheet, layout, pairs->records);
    const size_t *columns = pairs->columns;
    for (size_t row = pairs->records.top; row < pairs->records.bottom; row++) {
        if (is_vacancy(layout, grasp_sheet_cell(sheet, row, columns[0])))
            continue;
        int32_t facility = grasp_sheet_name(sheet, row, columns[0], layout->facilities, "facility");
        int32_t location = grasp_sheet_name(sheet, row, columns[1], layout->locations, "location");
        if (grasp_sheet_failed(sheet))
            break;
        g_autofree char *cause = put_at_location(placing, facility, location);
        if (cause)
            grasp_sheet_fail(sheet, row, columns[1], "%s", cause);
    }
    return TRUE;
}

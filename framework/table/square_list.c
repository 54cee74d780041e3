#include "table/square_list.h"

#include "table/heading.h"
#include "table/listed.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { FEWEST_SERIAL_ROWS = 6, FEWEST_HIGH_SERIAL_ROWS = 4, LOWEST_SERIAL_NUMBER = 100 };

static int compare_numbers(const void *first, const void *second)
{
    const char *one = *(const char *const *)first;
    const char *other = *(const char *const *)second;
    if (strlen(one) != strlen(other))
        return strlen(one) < strlen(other) ? -1 : 1;
    return strcmp(one, other);
}

static GraspNames *sort_numbers(const GraspNames *names)
{
    size_t count = (size_t)grasp_names_count(names);
    g_autofree const char **sorted = g_new(const char *, count);
    for (size_t i = 0; i < count; i++)
        sorted[i] = grasp_names_at(names, (int32_t)i);
    qsort(sorted, count, sizeof *sorted, compare_numbers);
    GraspNames *ordered = grasp_names_new();
    for (size_t i = 0; i < count; i++)
        grasp_names_add(ordered, sorted[i]);
    return ordered;
}

/* Names that are all whole numbers go in their order. If they fit the locations, numbers that the
 * list passes over are facilities without flows, so that each keeps its place in a solution.
 * NULL for other names. */
static GraspNames *order_numbers(const GraspNames *names, int32_t most)
{
    gboolean plain = TRUE;
    int32_t count = grasp_names_count(names);
    double first = 1, last = 0;
    for (int32_t i = 0; i < count; i++) {
        const char *name = grasp_names_at(names, i);
        if (name[strspn(name, "0123456789")] != '\0')
            return NULL;
        plain &= name[0] != '0' || name[1] == '\0';
        first = name[0] == '0' ? 0 : first;
        last = fmax(last, (double)g_ascii_strtoull(name, NULL, 10));
    }
    if (!plain || last - first + 1 > MAX(most, count))
        return sort_numbers(names);
    if (first == 1)
        return grasp_names_new_numbered((int32_t)last);
    GraspNames *ordered = grasp_names_new();
    for (int32_t i = 0; i <= (int32_t)last; i++) {
        char number[GRASP_NUMBER_SIZE];
        grasp_names_add(ordered, grasp_format_number(number, i));
    }
    return ordered;
}

/* `ends` has `count` indices of names, which follow them. */
static void put_in_order(Square *square, int32_t most, int32_t *ends, size_t count)
{
    GraspNames *ordered = order_numbers(square->names, most);
    if (!ordered)
        return;
    g_autoptr(GraspNames) found = square->names;
    square->names = ordered;
    g_autofree int32_t *places = g_new(int32_t, (size_t)grasp_names_count(found));
    for (int32_t i = 0; i < grasp_names_count(found); i++)
        places[i] = grasp_names_find(ordered, grasp_names_at(found, i));
    for (size_t i = 0; i < count; i++)
        ends[i] = ends[i] < 0 ? ends[i] : places[ends[i]];
}

/* Letter case mostly differs by a slip, but on a keyboard a and A are two things. */
static gboolean warn_of_case(const GraspSheet *sheet, const char *first, const char *cell)
{
    if (g_str_equal(first, cell))
        return FALSE;
    g_autofree char *one = g_utf8_casefold(first, -1);
    g_autofree char *other = g_utf8_casefold(cell, -1);
    if (!g_str_equal(one, other))
        return FALSE;
    sheet_warn(sheet, "'%s' and '%s' differ only in letter case, and are read as one name", first,
               cell);
    return TRUE;
}

/* `ends` gets the two names of each row, or -1 for a row that is left out. */
static gboolean collect_names(const GraspSheet *sheet, const List *list, int32_t most,
                              Square *square, int32_t *ends)
{
    square->names = grasp_names_new();
    gboolean warned = FALSE;
    for (size_t row = list->first_row; row < sheet->bottom && sheet_is_sound(sheet); row++) {
        int32_t *pair = ends + 2 * (row - list->first_row);
        pair[0] = pair[1] = -1;
        if (list_skips_row(sheet, list, row))
            continue;
        for (size_t side = 0; side < 2; side++) {
            size_t column = list->names[side];
            int32_t index = pair[side] =
                grasp_sheet_add_name(sheet, row, column, square->names, TRUE);
            if (index >= 0 && !warned)
                warned = warn_of_case(sheet, grasp_names_at(square->names, index),
                                      grasp_sheet_cell(sheet, row, column));
        }
    }
    if (grasp_names_count(square->names) == 0)
        sheet_fail(sheet, sheet->top, "the list has a header but no rows");
    if (!sheet_is_sound(sheet))
        return FALSE;
    put_in_order(square, most, ends, 2 * (sheet->bottom - list->first_row));
    return TRUE;
}

/* What was taken for a header may be a first row with a slip in its amount. */
static void check_header(const GraspSheet *sheet, const List *list, const GraspNames *names)
{
    if (!list->guessed)
        return;
    const char *from = grasp_sheet_cell(sheet, list->header, list->names[0]);
    const char *to = grasp_sheet_cell(sheet, list->header, list->names[1]);
    const char *amount = grasp_sheet_cell(sheet, list->header, list->amount);
    gboolean may_be_row = grasp_names_find(names, from) >= 0 || grasp_names_find(names, to) >= 0;
    if (may_be_row && *amount && heading_kind(amount) == HEADING_UNKNOWN)
        grasp_sheet_number(sheet, list->header, list->amount, "the amount");
    else if (may_be_row && !*amount && strlen(from) > 1)
        sheet_fail(sheet, list->header,
                   "it is not clear whether this row is a header; a list has "
                   "the headings from, to and amount");
    grasp_sheet_note(sheet, "the columns '%s' and '%s' are read as from and to", from, to);
}

static double read_amount(const GraspSheet *sheet, const List *list, size_t row, size_t *unpriced)
{
    double amount = list->amount == GRASP_NOWHERE
                        ? 1
                        : grasp_sheet_number(sheet, row, list->amount, "the amount");
    if (list->price == GRASP_NOWHERE)
        return amount;
    if (!grasp_sheet_is_blank(sheet, row, list->price))
        return square_tidy(amount * grasp_sheet_number(sheet, row, list->price, "the unit cost"));
    *unpriced += amount != 0;
    return amount;
}

/* The largest step of a column of whole numbers that rises in each row; otherwise 0. */
static double steepest_rise(const GraspSheet *sheet, const List *list)
{
    double steepest = 0, last = 0;
    for (size_t row = list->first_row; row < sheet->bottom; row++) {
        double number = g_ascii_strtod(grasp_sheet_cell(sheet, row, list->amount), NULL);
        if (number != rint(number) || (row > list->first_row && number <= last))
            return 0;
        steepest = row > list->first_row ? MAX(steepest, number - last) : 0;
        last = number;
    }
    return steepest;
}

/* Under a heading that says nothing, numbers that rise in each row may just number the rows, with
 * gaps where a log was filtered. The signs are steps of 1, a high start, and pairs that repeat; any
 * two leave no doubt. */
static void check_serial_numbers(const GraspSheet *sheet, const List *list, gboolean pairs_repeat)
{
    const char *heading = grasp_sheet_cell(sheet, list->header, list->amount);
    double first = g_ascii_strtod(grasp_sheet_cell(sheet, list->first_row, list->amount), NULL);
    double rise = steepest_rise(sheet, list);
    gboolean is_high = first >= LOWEST_SERIAL_NUMBER && rise < first;
    size_t fewest = is_high && rise == 1 ? FEWEST_HIGH_SERIAL_ROWS : FEWEST_SERIAL_ROWS;
    int signs = (rise == 1) + is_high + pairs_repeat;
    if (rise == 0 || signs == 0 || sheet->bottom - list->first_row < fewest ||
        heading_kind(heading) != HEADING_UNKNOWN)
        return;
    g_autofree char *doubt = g_strdup_printf("the column '%s' counts up row by row; head it 'id' "
                                             "if it numbers the rows, or else 'amount'",
                                             *heading ? heading : "3");
    /* A bare list has no heading to change, and may be sorted by its amounts. */
    if (signs > 1 && (rise == 1 || list->header != GRASP_NOWHERE))
        grasp_sheet_fail(sheet, list->first_row, list->amount, "%s", doubt);
    else
        sheet_warn(sheet, "%s", doubt);
}

/* Returns whether it adds to the amount of an earlier row. */
static gboolean enter_amount(const GraspSheet *sheet, const List *list, size_t row, Measure measure,
                             double *entry, double amount)
{
    const char *from = grasp_sheet_cell(sheet, row, list->names[0]);
    const char *to = grasp_sheet_cell(sheet, row, list->names[1]);
    gboolean adds = measure == MEASURE_FLOW && !isnan(*entry);
    if (!adds && !isnan(*entry) && *entry != amount)
        grasp_sheet_fail(sheet, row, list->amount,
                         "an earlier row gives '%s' to '%s' another value; the %s must agree", from,
                         to, measure_words(measure));
    *entry = adds ? square_tidy(*entry + amount) : amount;
    if (isinf(*entry))
        sheet_fail(sheet, row, "the flows from '%s' to '%s' add up past all limits", from, to);
    return adds;
}

static void read_rows(const GraspSheet *sheet, const List *list, Measure measure,
                      const int32_t *ends, Square *square)
{
    size_t n = (size_t)grasp_names_count(square->names);
    size_t repeats = 0;
    size_t unpriced = 0;
    for (size_t row = list->first_row; row < sheet->bottom && sheet_is_sound(sheet); row++) {
        const int32_t *pair = ends + 2 * (row - list->first_row);
        if (pair[0] < 0 ||
            (list->amount != GRASP_NOWHERE && grasp_sheet_is_blank(sheet, row, list->amount)))
            continue;
        double amount = read_amount(sheet, list, row, &unpriced);
        if (square->edges)
            square->edges[square->edge_count++] = (GraspEdge){pair[0], pair[1], amount};
        else if (enter_amount(sheet, list, row, measure,
                              &square->entries[(size_t)pair[0] * n + (size_t)pair[1]], amount))
            repeats++;
    }
    if (square->edges)
        repeats = listed_finish(sheet, square);
    if (measure == MEASURE_FLOW)
        check_serial_numbers(sheet, list, repeats > 0);
    if (repeats > 0)
        grasp_sheet_note(sheet, "rows with the same from and to are added up (%zu repeated)",
                         repeats);
    if (unpriced > 0)
        grasp_sheet_note(sheet, "flows without a unit cost (%zu) are read as costing 1", unpriced);
}

gboolean square_read_list(const GraspSheet *sheet, const List *list, const SquareRequest *request,
                          Square *square)
{
    square->from_list = TRUE;
    square->rated = list->rated;
    square->priced = list->price != GRASP_NOWHERE;
    size_t rows = sheet->bottom - list->first_row;
    g_autofree int32_t *ends = g_try_new0(int32_t, 2 * rows + 1);
    if (!ends)
        grasp_text_fail_too_large(sheet->text, "the list is too long for the memory that is free");
    if (!ends || !collect_names(sheet, list, request->places, square, ends))
        return FALSE;
    check_header(sheet, list, square->names);
    size_t n = (size_t)grasp_names_count(square->names);
    if (request->measure == MEASURE_DISTANCE && n * (n - 1) / 2 > rows && n > 100)
        return sheet_fail(sheet, sheet->bottom,
                          "%zu locations need %zu distances, but there are %zu", n, n * (n - 1) / 2,
                          rows);
    if (sheet->has_many && !list->rated && n > MOST_NAMES_NEVER_LISTED)
        listed_begin(sheet, square, rows);
    else
        square->entries = sheet_new_entries(sheet, n, n);
    GraspSheet view = *sheet;
    view.ratings = list->rated ? request->ratings : NULL;
    view.rated_column = list->amount;
    read_rows(&view, list, list->rated ? MEASURE_RATING : request->measure, ends, square);
    return sheet_is_sound(sheet);
}

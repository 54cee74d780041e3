#include "table/list.h"

#include "table/header.h"
#include "table/heading.h"

#include <math.h>

#define FROM_WORDS "from|source|origin|src|start|pickup|sender|von"
#define TO_WORDS "to|target|destination|dest|dst|end|dropoff|receiver|nach"

static List list_below(const GraspSheet *sheet, size_t header, const size_t names[2])
{
    return (List){.header = header,
                  .first_row = header_first_record(sheet, header, names[0]),
                  .names = {names[0], names[1]},
                  .amount = GRASP_NOWHERE,
                  .price = GRASP_NOWHERE};
}

gboolean list_find_headed(const GraspSheet *sheet, const char *first, const char *second,
                          List *list)
{
    size_t header = 0;
    size_t names[2];
    if (!header_find(sheet, first, second, &header, names))
        return FALSE;
    if (header < sheet->top && sheet_count_filled(sheet, header) == 2)
        return FALSE; /* these are the captions of a chart */
    *list = list_below(sheet, header, names);
    return TRUE;
}

gboolean list_holds_ratings(const GraspSheet *sheet, const Ratings *ratings, size_t first_row,
                            size_t column)
{
    size_t rated = 0;
    size_t others = 0;
    for (size_t row = first_row;
         ratings && row < MIN(sheet->bottom, first_row + SHEET_SAMPLED_ROWS); row++) {
        if (grasp_sheet_is_number(sheet, row, column))
            return FALSE;
        if (isnan(ratings_value(ratings, grasp_sheet_cell(sheet, row, column))))
            others += grasp_sheet_is_blank(sheet, row, column) ? 0 : 1;
        else
            rated++;
    }
    return rated > others;
}

static gboolean is_all_words(const GraspSheet *sheet, size_t row)
{
    return sheet_count_words(sheet, row) == sheet_count_filled(sheet, row);
}

gboolean list_find_bare(const GraspSheet *sheet, const Ratings *ratings, List *list)
{
    size_t third = sheet->left + 2;
    const size_t names[] = {sheet->left, sheet->left + 1};
    *list = (List){.header = GRASP_NOWHERE,
                   .first_row = sheet->top,
                   .names = {names[0], names[1]},
                   .amount = third,
                   .price = GRASP_NOWHERE,
                   .rated = list_holds_ratings(sheet, ratings, sheet->top, third)};
    if (list->rated && !isnan(ratings_value(ratings, grasp_sheet_cell(sheet, sheet->top, third))))
        return sheet->right == third + 1;
    while (list->first_row + 1 < sheet->bottom && !list->guessed &&
           is_all_words(sheet, list->first_row) &&
           (list->first_row > sheet->top || !grasp_sheet_is_blank(sheet, list->first_row, third) ||
            (!list->rated && sheet_is_word(sheet, list->first_row + 1, third)))) {
        if (!sheet_is_word(sheet, list->first_row++, third))
            continue;
        *list = list_below(sheet, list->first_row - 1, names);
        list->guessed = TRUE;
    }
    return sheet->right == third + 1;
}

static gboolean holds_words(const GraspSheet *sheet, const Ratings *ratings, size_t column)
{
    size_t first_row = header_first_record(sheet, sheet->top, sheet->left);
    size_t end = MIN(sheet->bottom, first_row + SHEET_SAMPLED_ROWS);
    for (size_t row = first_row; row < end; row++)
        if (!sheet_is_word(sheet, row, column) && !sheet_is_total(sheet, row, sheet->left))
            return FALSE;
    /* Departments may be called A and E, but not in a column that says it has ratings. */
    return first_row < end &&
           (column < sheet->left + 2 || !list_holds_ratings(sheet, ratings, first_row, column));
}

/* The first two columns of words, passing over dates and products if two others are left. */
static gboolean find_word_columns(const GraspSheet *sheet, const Ratings *ratings, size_t names[2])
{
    const unsigned passes[] = {HEADING_UNKNOWN, HEADING_UNKNOWN | HEADING_LABEL | HEADING_SIZE};
    for (size_t pass = 0; pass < G_N_ELEMENTS(passes); pass++) {
        size_t found = 0;
        for (size_t column = sheet->left; column < sheet->right && found < 2; column++)
            if (holds_words(sheet, ratings, column) &&
                heading_kind(grasp_sheet_cell(sheet, sheet->top, column)) & passes[pass])
                names[found++] = column;
        if (found == 2)
            return TRUE;
    }
    /* The names may be numbers, in a table that is too long for a matrix. */
    names[0] = sheet->left;
    names[1] = sheet->left + 1;
    size_t width = sheet->right - sheet->left;
    return width > 3 && sheet->bottom - sheet->top > width + 2 &&
           (heading_kind(grasp_sheet_cell(sheet, sheet->top, names[0])) |
            heading_kind(grasp_sheet_cell(sheet, sheet->top, names[1]))) == HEADING_UNKNOWN;
}

/* A chart's headings are the names of its rows too, or else it is a square of numbers. */
static gboolean may_be_chart(const GraspSheet *sheet, const size_t names[2])
{
    g_autoptr(GraspNames) rows = grasp_names_new();
    for (size_t row = sheet->top + 1; row < MIN(sheet->bottom, GRASP_MOST_NAMES); row++)
        for (size_t column = sheet->left; column < sheet->left + 2; column++)
            grasp_names_add(rows, grasp_sheet_cell(sheet, row, column));
    for (size_t column = sheet->left; column < sheet->right; column++)
        if (column != names[0] && column != names[1] &&
            grasp_names_find(rows, grasp_sheet_cell(sheet, sheet->top, column)) >= 0)
            return TRUE;
    return sheet->bottom - sheet->top - 1 == sheet->right - sheet->left &&
           !sheet_is_word(sheet, sheet->bottom - 1, names[1]);
}

static gboolean has_known_heading(const GraspSheet *sheet, const size_t names[2])
{
    for (size_t column = sheet->left; column < sheet->right; column++)
        if (column != names[0] && column != names[1] &&
            heading_kind(grasp_sheet_cell(sheet, sheet->top, column)) != HEADING_UNKNOWN)
            return TRUE;
    return FALSE;
}

gboolean list_find_worded(const GraspSheet *sheet, const Ratings *ratings, List *list)
{
    size_t top = sheet->top;
    if (!is_all_words(sheet, top) || sheet_count_filled(sheet, top) < 2)
        return FALSE;
    size_t names[] = {header_find_word(sheet, top, FROM_WORDS),
                      header_find_word(sheet, top, TO_WORDS)};
    gboolean directed =
        MAX(names[0], names[1]) != GRASP_NOWHERE && names[0] != names[1] &&
        sheet_is_word(sheet, top + 1, names[0]) == sheet_is_word(sheet, top + 1, names[1]);
    if (!directed &&
        (!find_word_columns(sheet, ratings, names) || !has_known_heading(sheet, names) ||
         !sheet_is_word(sheet, top, names[0]) || !sheet_is_word(sheet, top, names[1])))
        return FALSE;
    if (may_be_chart(sheet, names))
        return FALSE;
    *list = list_below(sheet, top, names);
    list->guessed = TRUE;
    return TRUE;
}

static gboolean is_sum(const GraspSheet *sheet, const List *list, size_t row)
{
    for (size_t side = 0; side < 2; side++)
        if (!grasp_sheet_is_blank(sheet, row, list->names[side]) &&
            !sheet_is_total(sheet, row, list->names[side]))
            return sheet_is_total(sheet, row, sheet->left) && sheet_count_filled(sheet, row) <= 2;
    return TRUE;
}

gboolean list_skips_row(const GraspSheet *sheet, const List *list, size_t row)
{
    if (row + 1 == sheet->bottom && is_sum(sheet, list, row))
        return TRUE;
    size_t cells = grasp_csv_cells(sheet->csv, row);
    if (list->amount != GRASP_NOWHERE && cells <= list->amount)
        sheet_fail(sheet, row, "this row has %zu cells, but its amount should be cell %zu", cells,
                   list->amount + 1);
    size_t above = list->first_row - (list->first_row > sheet->top ? 1 : 0);
    header_check_width(sheet, MIN(list->header, above), row,
                       list->amount != GRASP_NOWHERE ? list->amount : list->names[1]);
    return !sheet_is_sound(sheet);
}

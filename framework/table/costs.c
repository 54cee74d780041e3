/* What each thing of one kind costs with each of another, from a matrix or from a list. */
#include "table/amounts.h"
#include "table/grid_find.h"
#include "table/open.h"

#include <math.h>

static size_t count_of(GraspSide side)
{
    return (size_t)grasp_names_count(side.names);
}

/* The place of a label, which must be known and new. */
static int32_t look_up(const GraspSheet *sheet, size_t row, size_t column, GraspSide side,
                       GraspNames *seen)
{
    grasp_sheet_add_name(sheet, row, column, seen, FALSE);
    return grasp_sheet_name(sheet, row, column, side.names, side.kind);
}

static gboolean copy_matrix(const Grid *grid, GraspSide down, GraspSide across, double *entries)
{
    const GraspSheet *sheet = grid->sheet;
    g_autoptr(GraspNames) rows_seen = grasp_names_new();
    g_autoptr(GraspNames) columns_seen = grasp_names_new();
    g_autofree int32_t *row_of = grid_rows_in_order(grid);
    g_autofree int32_t *column_of = g_new0(int32_t, grid->columns + 1);
    for (size_t column = 0; column < grid->columns && sheet_is_sound(sheet); column++) {
        if (!grid->column_labels)
            column_of[column] = (int32_t)column;
        else if (grid_skips_column(grid, column, across.names))
            column_of[column] = GRID_SKIP;
        else
            column_of[column] =
                look_up(sheet, sheet->top, grid_label_column(grid, column), across, columns_seen);
    }
    for (size_t row = grid->first_row;
         grid->row_labels && row < sheet->bottom && sheet_is_sound(sheet); row++)
        row_of[row] = grid_skips_row(grid, row, down.names)
                          ? GRID_SKIP
                          : look_up(sheet, row, sheet->left, down, rows_seen);
    return sheet_is_sound(sheet) && grid_copy(grid, row_of, column_of, entries, count_of(across));
}

static gboolean copy_transposed(const Grid *grid, const GraspSide sides[2], double *entries)
{
    size_t rows = count_of(sides[0]);
    size_t columns = count_of(sides[1]);
    g_autofree double *turned = sheet_new_entries(grid->sheet, columns, rows);
    if (!turned || !copy_matrix(grid, sides[1], sides[0], turned))
        return FALSE;
    for (size_t i = 0; i < rows; i++)
        for (size_t j = 0; j < columns; j++)
            entries[i * columns + j] = turned[j * rows + i];
    return TRUE;
}

static gboolean read_matrix(const GraspSheet *sheet, const GraspSide sides[2], double *entries)
{
    Grid grid;
    if (!grid_find_rectangle(sheet, sides, &grid))
        return FALSE;
    if ((!grid.row_labels && !grasp_names_are_numbered(sides[0].names)) ||
        (!grid.column_labels && !grasp_names_are_numbered(sides[1].names)))
        grasp_sheet_note(sheet,
                         "without labels, each row is a %s in their order ('%s' first), and each "
                         "column a %s ('%s' first)",
                         sides[0].kind, grasp_names_at(sides[0].names, 0), sides[1].kind,
                         grasp_names_at(sides[1].names, 0));
    const char *label = grasp_sheet_cell(sheet, grid.first_row, sheet->left);
    if (!grid.row_labels || !grid.column_labels || grasp_names_find(sides[0].names, label) >= 0 ||
        grasp_names_find(sides[1].names, label) < 0)
        return copy_matrix(&grid, sides[0], sides[1], entries);
    return copy_transposed(&grid, sides, entries);
}

static gboolean read_list(const GraspSheet *sheet, List *list, const GraspSide sides[2],
                          double *entries)
{
    if (list->header != GRASP_NOWHERE && !amounts_choose(sheet, MEASURE_COST, NULL, list))
        return FALSE;
    for (size_t row = list->first_row; row < sheet->bottom && sheet_is_sound(sheet); row++) {
        if (list_skips_row(sheet, list, row))
            continue;
        int32_t first = grasp_sheet_name(sheet, row, list->names[0], sides[0].names, sides[0].kind);
        int32_t second =
            grasp_sheet_name(sheet, row, list->names[1], sides[1].names, sides[1].kind);
        if (!sheet_is_sound(sheet) || grasp_sheet_is_blank(sheet, row, list->amount))
            continue;
        double *entry = &entries[(size_t)first * count_of(sides[1]) + (size_t)second];
        double cost = grasp_sheet_number(sheet, row, list->amount, "the cost");
        if (!isnan(*entry) && *entry != cost)
            grasp_sheet_fail(
                sheet, row, list->amount, "an earlier row has another cost for '%s' at '%s'",
                grasp_names_at(sides[0].names, first), grasp_names_at(sides[1].names, second));
        *entry = cost;
    }
    return sheet_is_sound(sheet);
}

/* With up to three columns a matrix is as narrow as a list, but has no names inside it. */
static gboolean find_list(const GraspSheet *sheet, const GraspSide sides[2], List *list)
{
    if (list_find_headed(sheet, sides[0].headings, sides[1].headings, list))
        return TRUE;
    size_t last = sheet->bottom - 1;
    if (!list_find_bare(sheet, NULL, list) ||
        grasp_names_find(sides[1].names, grasp_sheet_cell(sheet, last, sheet->left + 1)) < 0 ||
        (count_of(sides[1]) <= 3 && !sheet_is_word(sheet, last, sheet->left + 1)))
        return FALSE;
    if (grasp_names_find(sides[0].names, grasp_sheet_cell(sheet, sheet->top, sheet->left)) >= 0) {
        list->header = GRASP_NOWHERE;
        list->first_row = sheet->top;
        list->amount = sheet->left + 2;
    }
    return TRUE;
}

double *grasp_sheet_costs(GraspSheet *sheet, const GraspSide sides[2])
{
    sheet_learn_names(sheet, sides[0].names, sides[1].names);
    g_autofree double *entries = sheet_new_entries(sheet, count_of(sides[0]), count_of(sides[1]));
    List list;
    if (!sheet_is_sound(sheet) ||
        !(find_list(sheet, sides, &list) ? read_list(sheet, &list, sides, entries)
                                         : read_matrix(sheet, sides, entries)))
        return NULL;
    return g_steal_pointer(&entries);
}

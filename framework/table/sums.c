#include "table/sums.h"

#include <math.h>

static double entry_at(const Square *square, size_t row, size_t column)
{
    double entry = square->entries[row * (size_t)grasp_names_count(square->names) + column];
    return isnan(entry) ? 0 : entry;
}

/* A spreadsheet adds its entries before it rounds them for display. */
static gboolean is_near(double stated, double sum)
{
    return fabs(stated - sum) <= 0.01 * fabs(sum);
}

/* In a small matrix, and more so without a grand total, the entries could add up by chance. */
static gboolean holds_sums(const Square *square, size_t n, size_t index)
{
    double total = 0;
    for (size_t i = 0; i < n; i++) {
        if (i == index)
            continue;
        double across = 0;
        double down = 0;
        for (size_t j = 0; j < n; j++) {
            across += j == index ? 0 : entry_at(square, i, j);
            down += j == index ? 0 : entry_at(square, j, i);
        }
        if (!is_near(entry_at(square, i, index), across) ||
            !is_near(entry_at(square, index, i), down))
            return FALSE;
        total += across;
    }
    double corner = entry_at(square, index, index);
    return total > 0 && (corner == 0 ? n >= 5 && !grasp_names_are_numbered(square->names)
                                     : n >= 4 && is_near(corner, total));
}

static void drop(Square *square, size_t n, size_t index)
{
    g_autoptr(GraspNames) names = square->names;
    gboolean numbered = grasp_names_are_numbered(names);
    square->names = numbered ? grasp_names_new_numbered((int32_t)n - 1) : grasp_names_new();
    double *out = square->entries;
    for (size_t i = 0; i < n; i++) {
        if (i == index)
            continue;
        if (!numbered)
            grasp_names_add(square->names, grasp_names_at(names, (int32_t)i));
        square->column_places[i - (i > index)] = square->column_places[i];
        for (size_t j = 0; j < n; j++)
            if (j != index)
                *out++ = square->entries[i * n + j];
    }
}

void square_drop_sums(const GraspSheet *sheet, Square *square)
{
    size_t n = (size_t)grasp_names_count(square->names);
    size_t index = holds_sums(square, n, 0) ? 0 : n - 1;
    if (!holds_sums(square, n, index))
        return;
    grasp_sheet_note(sheet, "the row and column '%s' hold the sums of the others, and are left out",
                     grasp_names_at(square->names, (int32_t)index));
    drop(square, n, index);
}

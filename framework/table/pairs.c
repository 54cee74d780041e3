/* A table with a thing of one kind and one of another in each row. */
#include "table/header.h"
#include "table/open.h"

static int count_known(const GraspSheet *sheet, const GraspSide sides[2], size_t row, size_t first,
                       size_t second)
{
    return (grasp_names_find(sides[0].names, grasp_sheet_cell(sheet, row, first)) >= 0) +
           (grasp_names_find(sides[1].names, grasp_sheet_cell(sheet, row, second)) >= 0);
}

gboolean grasp_sheet_find_pairs(GraspSheet *sheet, const GraspSide sides[2], GraspPairs *pairs)
{
    sheet_learn_names(sheet, sides[0].names, sides[1].names);
    size_t left = sheet->left;
    size_t bottom = sheet->bottom;
    if (bottom > 0 && count_known(sheet, sides, bottom - 1, left, left) == 0 &&
        sheet_skips_total(sheet, bottom - 1))
        bottom--;
    *pairs = (GraspPairs){.records = {0, bottom, left, sheet->right}, .headed = TRUE};
    if (header_find(sheet, sides[0].headings, sides[1].headings, &pairs->header, pairs->columns) &&
        count_known(sheet, sides, pairs->header, pairs->columns[0], pairs->columns[1]) < 2) {
        pairs->records.top = MIN(pairs->header + 1, bottom);
        return TRUE;
    }
    /* One known name makes a row data, so that a slip in the other is reported, not passed over. */
    for (size_t row = 0; row < MIN(bottom, SHEET_HEADER_ROWS); row++) {
        int straight = count_known(sheet, sides, row, left, left + 1);
        int crossed = count_known(sheet, sides, row, left + 1, left);
        if (straight + crossed == 0 &&
            (row < sheet->top || sheet_count_words(sheet, row) == sheet_count_filled(sheet, row)))
            continue;
        size_t swapped = crossed > straight ? 1 : 0;
        *pairs = (GraspPairs){.records = {row, bottom, left, sheet->right},
                              .columns = {left + swapped, left + 1 - swapped},
                              .header = row > sheet->top ? row - 1 : GRASP_NOWHERE};
        return TRUE;
    }
    return FALSE;
}

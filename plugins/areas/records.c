#include "records.h"

/* A plan's lengths are rounded, so their product may miss the area by this share. */
#define AREA_TOLERANCE 0.02

gboolean record_has(const Record *record, int column)
{
    return !grasp_sheet_is_blank(record->sheet, record->row, record->columns[column].index);
}

static double read_number(const Record *record, int column, const char *what, double least)
{
    size_t index = record->columns[column].index;
    if (!record_has(record, column))
        grasp_sheet_fail(record->sheet, record->row, index, "%s is missing", what);
    double number = grasp_sheet_number(record->sheet, record->row, index, what);
    if (number < least || number > LARGEST_NUMBER)
        grasp_sheet_fail(record->sheet, record->row, index, "%s must be from %g to %g, but is %g",
                         what, least, LARGEST_NUMBER, number);
    return grasp_sheet_failed(record->sheet) ? 1 : number;
}

double record_size(const Record *record, int column, const char *what)
{
    return read_number(record, column, what, 1 / LARGEST_NUMBER);
}

Box record_place(const Record *record)
{
    double x = read_number(record, COLUMN_X, "x", -LARGEST_NUMBER);
    double y = read_number(record, COLUMN_Y, "y", -LARGEST_NUMBER);
    double width = record_size(record, COLUMN_WIDTH, "the width");
    return (Box){{x, y}, {x + width, y + record_size(record, COLUMN_HEIGHT, "the height")}};
}

void records_note_unused(const GraspSheet *sheet, const GraspColumn *columns, GraspExtent records)
{
    gssize length =
        grasp_csv_find_column(grasp_sheet_csv(sheet), records.top - 1, "length|l|länge");
    if (length >= 0 && (size_t)length == columns[COLUMN_HEIGHT].index &&
        columns[COLUMN_X].index != GRASP_NOWHERE)
        grasp_sheet_note(sheet, "its widths are read as along x, and its lengths as along y");
    for (size_t index = records.left; index < records.right; index++) {
        const GraspColumn *column = columns;
        while (column->headings && column->index != index)
            column++;
        size_t row = records.top;
        while (!column->headings && row < records.bottom &&
               !grasp_sheet_is_number(sheet, row, index))
            row++;
        if (!column->headings && row < records.bottom)
            grasp_sheet_note(sheet, "its column %zu, '%s', is not used", index + 1,
                             grasp_sheet_cell(sheet, records.top - 1, index));
    }
}

void record_fix(const Record *record, Department *department)
{
    department->place = record_place(record);
    department->is_fixed = department->has_place = TRUE;
    double area = box_area(&department->place);
    if (fabs(area - department->area) > AREA_TOLERANCE * department->area)
        grasp_sheet_fail(record->sheet, record->row, GRASP_NOWHERE,
                         "'%s' is fixed on an area of %g, but its own is %g; make them agree",
                         department->name, area, department->area);
}

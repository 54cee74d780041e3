/* The table of departments: the area of each, the limit on its shape, and perhaps where it is. */
#include "read.h"
#include "records.h"

enum { COLUMN_AREA = PLACE_COLUMNS, COLUMN_RATIO, COLUMN_SIDE, COLUMN_FIXED };

#define AREA_HEADINGS                                                                              \
    "area|areas|aream2|aream|areasqm|areasqft|sqm|sqft|m2|size|space|floorarea|floorspace|"        \
    "requiredarea|arearequired|squarefeet|squaremetres|squaremeters|fläche|"                      \
    "netarea|grossarea|areaneeded|spaceneeded|spacerequired|requiredspace|spacerequirement|"       \
    "footprint"
#define RATIO_HEADINGS                                                                             \
    "maxratio|ratio|aspectratio|maxaspectratio|maximumaspectratio|maxaspect|aspect|maximumratio|"  \
    "ratiolimit|shapelimit|greatestratio|seitenverhältnis"
#define SIDE_HEADINGS                                                                              \
    "minside|side|minimumside|shortestside|leastside|minsidelength|minimumsidelength|minwidth|"    \
    "minimumwidth|minlength|minimumlength|minsidem|mindestbreite"

static gboolean is_one_of(const char *cell, const char *words)
{
    g_auto(GStrv) list = g_strsplit(words, "|", -1);
    g_autofree char *small = g_utf8_strdown(cell, -1);
    return g_strv_contains((const char *const *)list, small);
}

static gboolean says_fixed(const Record *record)
{
    size_t column = record->columns[COLUMN_FIXED].index;
    const char *cell = grasp_sheet_cell(record->sheet, record->row, column);
    if (is_one_of(cell, "yes|y|x|1|true|fixed|ja|wahr|✓"))
        return TRUE;
    if (record_has(record, COLUMN_FIXED) && !is_one_of(cell, "no|n|0|false|free|nein|falsch"))
        grasp_sheet_fail(record->sheet, record->row, column,
                         "expected yes or no for whether it is fixed, but found '%.40s'", cell);
    return FALSE;
}

static gboolean has_place(const Record *record)
{
    return record_has(record, COLUMN_X) || record_has(record, COLUMN_Y);
}

static double read_area(const Record *record)
{
    if (record_has(record, COLUMN_AREA) || !record_has(record, COLUMN_WIDTH))
        return record_size(record, COLUMN_AREA, "the area");
    double width = record_size(record, COLUMN_WIDTH, "the width");
    return width * record_size(record, COLUMN_HEIGHT, "the height");
}

/* A number, or two sides such as 3:2. */
static double read_ratio(const Record *record)
{
    const char *cell =
        grasp_sheet_cell(record->sheet, record->row, record->columns[COLUMN_RATIO].index);
    g_auto(GStrv) parts = g_strsplit(cell, ":", 2);
    double one = 0, other = 0;
    if (g_strv_length(parts) == 2 && parse_length(parts[0], &one) && parse_length(parts[1], &other))
        return MAX(one / other, other / one);
    return record_size(record, COLUMN_RATIO, "the greatest ratio");
}

/* 0 if the record sets no limit. Sides without a place are those that the department asks for. */
static double read_least_side(const Record *record, double area)
{
    double side = 0;
    if (record_has(record, COLUMN_SIDE))
        side = record_size(record, COLUMN_SIDE, "the least side");
    if (record_has(record, COLUMN_RATIO)) {
        double ratio = read_ratio(record);
        if (ratio < 1)
            grasp_sheet_fail(record->sheet, record->row, record->columns[COLUMN_RATIO].index,
                             "the ratio of the longer side to the shorter must be 1 or more");
        side = MAX(side, sqrt(area / ratio));
    }
    if (side > 0 || has_place(record) || !record_has(record, COLUMN_WIDTH))
        return side;
    side = record_size(record, COLUMN_WIDTH, "the width");
    return MIN(side, area / side);
}

/* Without a column that says which, a place for every department is today's layout, and a place
 * for only some fixes those. */
static gboolean places_are_fixed(Record record, GraspExtent records)
{
    size_t placed = 0;
    for (record.row = records.top; record.row < records.bottom; record.row++)
        placed += (size_t)has_place(&record);
    if (placed == 0 || record.columns[COLUMN_FIXED].index != GRASP_NOWHERE)
        return FALSE;
    gboolean are_fixed = placed < records.bottom - records.top;
    grasp_sheet_note(record.sheet, "its places are read as %s; a column 'fixed' can say otherwise",
                     are_fixed ? "fixed" : "today's");
    return are_fixed;
}

static void read_department(const Record *record, gboolean place_is_fixed, Department *department)
{
    department->area = read_area(record);
    department->side = read_least_side(record, department->area);
    if (says_fixed(record) || (place_is_fixed && has_place(record))) {
        department->is_fixed = TRUE;
        if (has_place(record))
            record_fix(record, department);
    } else if (has_place(record)) {
        department->place = record_place(record);
        department->has_place = TRUE;
    }
}

static gboolean find_records(const GraspSheet *sheet, GraspColumn *columns, GraspExtent *records)
{
    if (!grasp_sheet_find_columns(sheet, columns, records)) {
        columns[COLUMN_AREA].required = FALSE;
        columns[COLUMN_WIDTH].required = columns[COLUMN_HEIGHT].required = TRUE;
        if (!grasp_sheet_find_columns(sheet, columns, records))
            return grasp_sheet_fail(sheet, GRASP_NOWHERE, GRASP_NOWHERE,
                                    "expected the departments, under the headings 'department', "
                                    "'area', and 'max ratio' or 'min side'");
    }
    size_t count = records->bottom - records->top;
    if (count == 0 || count > MOST_DEPARTMENTS)
        return grasp_sheet_fail(sheet, GRASP_NOWHERE, GRASP_NOWHERE,
                                "it lists %zu departments, but there must be from 1 to %d", count,
                                MOST_DEPARTMENTS);
    records_note_unused(sheet, columns, *records);
    return TRUE;
}

gboolean read_departments(Plant *plant, const GraspSheet *sheet, double usual_ratio,
                          GraspNames *names)
{
    GraspColumn columns[] = {{NAME_HEADINGS, TRUE, 0},
                             COLUMNS_OF_PLACE(FALSE),
                             {AREA_HEADINGS, TRUE, 0},
                             {RATIO_HEADINGS, FALSE, 0},
                             {SIDE_HEADINGS, FALSE, 0},
                             {"fixed|isfixed|locked|pinned|fest", FALSE, 0},
                             {0}};
    GraspExtent records;
    if (!find_records(sheet, columns, &records))
        return FALSE;
    Record record = {sheet, columns, records.top};
    gboolean are_fixed = places_are_fixed(record, records);
    int32_t unlimited = 0;
    plant->departments = g_new0(Department, records.bottom - records.top);
    for (; record.row < records.bottom && !grasp_sheet_failed(sheet); record.row++) {
        if (grasp_sheet_add_name(sheet, record.row, columns[COLUMN_NAME].index, names, FALSE) < 0)
            return FALSE;
        Department *department = &plant->departments[plant->count];
        department->name = g_strdup(grasp_names_at(names, plant->count++));
        read_department(&record, are_fixed, department);
        unlimited += department->side == 0 && !department->is_fixed;
        if (department->side == 0)
            department->side = sqrt(department->area / usual_ratio);
    }
    if (unlimited > 0)
        grasp_sheet_note(sheet, "departments without a limit on their shape (%d) get max-ratio, %g",
                         unlimited, usual_ratio);
    return !grasp_sheet_failed(sheet);
}

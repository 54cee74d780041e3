/* Places as points: a name, x, y and perhaps z. */
#include "table/header.h"
#include "table/heading.h"
#include "table/open.h"
#include "text/text_private.h"

#include <math.h>

enum { MOST_AXES = 3 };

/* These count along an axis, so "row no" is no mere label. */
#define AXIS_WORDS "x|y|row|column|col|aisle|bay|rack|level|position|pos|east|north"

typedef struct {
    size_t header; /* a row, or GRASP_NOWHERE */
    size_t first_row;
    gssize name; /* a column, or -1 */
    size_t axes[MOST_AXES];
    size_t axis_count;
} Columns;

/* What a heading says that its column holds, if that is no coordinate; else 0. */
static unsigned contrary_kind(const char *heading)
{
    HeadingKind kind = heading_kind(heading);
    if (text_is_heading(heading, "w|h|l|dx|dy") || heading_has_word(heading, "size|extent"))
        return HEADING_SIZE;
    if (kind == HEADING_LABEL && heading_has_word(heading, AXIS_WORDS))
        return 0;
    return kind & ~(unsigned)(HEADING_UNKNOWN | HEADING_DISTANCE) &
           (heading_has_word(heading, "x|y") ? ~(unsigned)HEADING_AMOUNT : ~0U);
}

/* As in "centre x" or "pos_y". */
static size_t find_worded_axis(const GraspSheet *sheet, size_t header, const char *axis)
{
    size_t column = header_find_word(sheet, header, axis);
    return contrary_kind(grasp_sheet_cell(sheet, header, column)) ? GRASP_NOWHERE : column;
}

static gboolean find_axes(const GraspSheet *sheet, size_t *header, size_t axes[2])
{
    if (header_find(sheet, "x|xcoordinate|xcoord|xm|easting|east",
                    "y|ycoordinate|ycoord|ym|northing|north", header, axes))
        return TRUE;
    *header = sheet->top;
    axes[0] = find_worded_axis(sheet, *header, "x");
    axes[1] = find_worded_axis(sheet, *header, "y");
    return MAX(axes[0], axes[1]) != GRASP_NOWHERE && axes[0] != axes[1];
}

static gboolean find_headed(const GraspSheet *sheet, Columns *columns)
{
    size_t header = 0;
    if (!find_axes(sheet, &header, columns->axes))
        return FALSE;
    columns->header = header;
    columns->first_row = header_first_record(sheet, header, sheet->left);
    gssize height = grasp_csv_find_column(sheet->csv, header, "z|zcoordinate|zcoord|zm");
    if (height < 0 && !text_is_heading(grasp_sheet_cell(sheet, header, columns->axes[0]), "x"))
        height = (gssize)find_worded_axis(sheet, header, "z");
    columns->axes[2] = height >= 0 ? (size_t)height : columns->axes[1];
    columns->axis_count = height >= 0 ? 3 : 2;
    columns->name =
        grasp_csv_find_column(sheet->csv, header, GRASP_LOCATION_HEADINGS "|name|label|id");
    for (size_t column = sheet->left; column < sheet->right; column++) {
        gboolean is_axis =
            column == columns->axes[0] || column == columns->axes[1] || column == columns->axes[2];
        if (columns->name < 0 && !is_axis &&
            (column == sheet->left || sheet_is_word(sheet, columns->first_row, column)))
            columns->name = (gssize)column;
        else if (!is_axis && (gssize)column != columns->name && column < sheet->left + 10 &&
                 sheet_has_numbers(sheet, header + 1, column) &&
                 !text_is_heading(grasp_sheet_cell(sheet, header, column), GRASP_CAPACITY_HEADINGS))
            grasp_sheet_note(sheet, "the column '%s' is not used",
                             grasp_sheet_cell(sheet, header, column));
    }
    return TRUE;
}

static gboolean first_column_counts(const GraspSheet *sheet, size_t first_row)
{
    double first = grasp_sheet_number(sheet, first_row, sheet->left, "a coordinate");
    for (size_t row = first_row + 1; row < sheet->bottom; row++)
        if (grasp_sheet_number(sheet, row, sheet->left, "a coordinate") !=
            first + (double)(row - first_row))
            return FALSE;
    return TRUE;
}

static gboolean check_headings(const GraspSheet *sheet, const Columns *columns)
{
    for (size_t axis = 0; axis < 2; axis++) {
        const char *heading = grasp_sheet_cell(sheet, columns->header, columns->axes[axis]);
        if (contrary_kind(heading))
            return grasp_sheet_fail(sheet, columns->header, columns->axes[axis],
                                    "the column '%s' holds %s, by its heading, and no coordinates; "
                                    "say where each location is in columns x and y",
                                    heading, heading_kind_words(contrary_kind(heading)));
    }
    const char *x = grasp_sheet_cell(sheet, columns->header, columns->axes[0]);
    const char *y = grasp_sheet_cell(sheet, columns->header, columns->axes[1]);
    (heading_has_word(x, AXIS_WORDS) || heading_has_word(y, AXIS_WORDS)
         ? grasp_sheet_note
         : sheet_warn)(sheet, "the columns '%s' and '%s' are read as x and y", x, y);
    return TRUE;
}

static gboolean find_bare(const GraspSheet *sheet, Columns *columns)
{
    size_t top = sheet->top;
    size_t width = sheet->right - sheet->left;
    if (header_find_word(sheet, top, "lat|latitude") != GRASP_NOWHERE ||
        header_find_word(sheet, top, "lon|lng|longitude") != GRASP_NOWHERE)
        return sheet_fail(sheet, top,
                          "degrees do not measure distance evenly; give x and y in "
                          "metres or the like, or a table of distances");
    gboolean headed = sheet_count_words(sheet, top) == sheet_count_filled(sheet, top);
    columns->header = headed ? top : GRASP_NOWHERE;
    columns->first_row = headed ? header_first_record(sheet, top, sheet->left) : top;
    gboolean named = FALSE;
    for (size_t row = columns->first_row; row < sheet->bottom; row++)
        named |= width > 2 && sheet_is_word(sheet, row, sheet->left);
    if (!named && width == 3 && first_column_counts(sheet, columns->first_row)) {
        named = TRUE;
        grasp_sheet_note(sheet, "the three columns are read as number, x and y");
    }
    columns->name = named ? (gssize)sheet->left : -1;
    columns->axis_count = 2;
    columns->axes[0] = sheet->right - 2;
    columns->axes[1] = sheet->right - 1;
    if (headed && width > 1 && !check_headings(sheet, columns))
        return FALSE;
    if (width != (named ? 3 : 2))
        return sheet_fail(sheet, top,
                          "it is not clear what the %zu columns hold; head them name, "
                          "x, y and, for a height, z",
                          width);
    return TRUE;
}

/* In a table of distances between North, East, South and West, two headings look like axes. */
static void refuse_matrix(const GraspSheet *sheet, const Columns *columns, const GraspNames *names)
{
    for (size_t column = sheet->left + 1; column < sheet->right; column++)
        if (grasp_names_find(names, grasp_sheet_cell(sheet, columns->header, column)) < 0)
            return;
    if (sheet->right - sheet->left > 3)
        sheet_fail(sheet, columns->header,
                   "this is a matrix, with its names on both sides; give it "
                   "as distances, and not as coordinates");
}

/* Returns the points in the order of `known`, if that is not NULL. */
static double *read_points(const GraspSheet *sheet, const Columns *columns, const GraspNames *known,
                           GraspNames *names)
{
    size_t count = sheet->bottom - MIN(sheet->bottom, columns->first_row);
    if (count == 0)
        sheet_fail(sheet, sheet->top, "the table has a header but no rows");
    else if (known && count != (size_t)grasp_names_count(known))
        sheet_fail(sheet, sheet->bottom, "there are %zu points for %d locations", count,
                   grasp_names_count(known));
    g_autofree double *points = sheet_new_entries(sheet, count, MOST_AXES);
    size_t name = (size_t)columns->name;
    for (size_t i = 0; i < count && sheet_is_sound(sheet); i++) {
        size_t row = columns->first_row + i;
        int32_t index = (int32_t)i;
        if (columns->header != GRASP_NOWHERE)
            header_check_width(sheet, columns->header, row,
                               MAX(columns->axes[0], columns->axes[1]));
        if (columns->name >= 0)
            grasp_sheet_add_name(sheet, row, name, names, FALSE);
        if (columns->name >= 0 && known &&
            (!grasp_names_are_numbered(known) || grasp_sheet_is_number(sheet, row, name)))
            index = grasp_sheet_name(sheet, row, name, known, "location");
        for (size_t axis = 0; index >= 0 && axis < MOST_AXES; axis++)
            points[(size_t)index * MOST_AXES + axis] =
                axis < columns->axis_count
                    ? grasp_sheet_number(sheet, row, columns->axes[axis], "a coordinate")
                    : 0;
    }
    for (size_t i = 0; i < count && sheet_is_sound(sheet); i++)
        if (isnan(points[i * MOST_AXES]))
            sheet_fail(sheet, sheet->bottom, "location %zu has no point", i + 1);
    refuse_matrix(sheet, columns, names);
    return sheet_is_sound(sheet) ? g_steal_pointer(&points) : NULL;
}

GraspMatrix *grasp_sheet_points(GraspSheet *sheet, const GraspNames *known)
{
    sheet_learn_names(sheet, known, NULL);
    GraspSheet table = *sheet;
    if (table.bottom > 0 && sheet_skips_total(&table, table.bottom - 1))
        table.bottom--;
    Columns columns = {0};
    if (!find_headed(&table, &columns) && !find_bare(&table, &columns))
        return NULL;
    g_autoptr(GraspNames) names = grasp_names_new();
    GraspMatrix points = {.entries = read_points(&table, &columns, known, names)};
    if (!points.entries)
        return NULL;
    if (!known)
        points.names = columns.name >= 0
                           ? g_steal_pointer(&names)
                           : grasp_names_new_numbered((int32_t)(table.bottom - columns.first_row));
    return g_memdup2(&points, sizeof points);
}

#include "graph/columns.h"

#include "table/heading.h"
#include "text/text_private.h"

#include <string.h>

#define FROM_HEADINGS "source|from|src|origin|tail|fromnodeid|sourceid|node1|vertex1|id1|pre"
#define TO_HEADINGS "target|to|dst|destination|head|tonodeid|targetid|node2|vertex2|id2|post"
#define WEIGHT_HEADINGS "weight|weights|w|value|cost|flow|count|amount|distance|length|synapses"

#define SERIAL_HEADINGS "id|edge|edgeid|edgeno|index|no|nr|row"

/* The heading is looked for in so many rows, and the edges' width is learnt from as many. */
enum { SAMPLED_ROWS = 25 };

size_t columns_filled(const GraspCsv *csv, size_t row)
{
    size_t filled = 0;
    for (size_t column = 0; column < grasp_csv_cells(csv, row); column++) {
        const char *cell = grasp_csv_cell(csv, row, column);
        if (column == 0 ? *cell == '%' : strcmp(cell, "#") == 0)
            break;
        filled = *cell ? column + 1 : filled;
    }
    return filled;
}

static gboolean is_numeric_below(const Columns *columns, size_t row, size_t column)
{
    size_t end = MIN(columns->end_row, row + SAMPLED_ROWS), numbers = 0;
    for (size_t below = row + 1; below < end; below++) {
        if (grasp_csv_is_number(columns->csv, below, column))
            numbers++;
        else if (columns_filled(columns->csv, below) > 0)
            return FALSE;
    }
    return numbers > 0;
}

/* Whether a column's heading lets it be the weights. A note tells a reading that is not plain. */
static gboolean may_weigh(Reading *reading, const Columns *columns, size_t heading, size_t column)
{
    char excerpt[TEXT_EXCERPT_SIZE];
    const char *name = grasp_csv_cell(columns->csv, heading, column);
    gboolean is_label = heading_kind(name) == HEADING_LABEL;
    if (is_label || columns->first_row > heading)
        reading_note(reading,
                     is_label ? "the column '%s' holds labels, by its heading; if it has the "
                                "weights, head it 'weight'"
                              : "the column '%s' is taken as the weights",
                     text_excerpt(excerpt, name, strlen(name)));
    return !is_label;
}

/* Without a known heading, the one column after the ends holds the weights if it holds numbers. */
static void find_weight(Reading *reading, Columns *columns, size_t heading)
{
    size_t after = MAX(columns->ends[0], columns->ends[1]) + 1;
    columns->weight = grasp_csv_find_column(columns->csv, heading, WEIGHT_HEADINGS);
    if (columns->weight < 0 && after + 1 == columns->width &&
        is_numeric_below(columns, heading, after) && may_weigh(reading, columns, heading, after))
        columns->weight = (gssize)after;
}

static gboolean find_known_heading(Reading *reading, Columns *columns)
{
    const GraspCsv *csv = columns->csv;
    for (size_t row = 0; row < MIN(columns->end_row, SAMPLED_ROWS); row++) {
        gssize from = grasp_csv_find_column(csv, row, FROM_HEADINGS);
        gssize to = grasp_csv_find_column(csv, row, TO_HEADINGS);
        if (row == 0 && (from < 0) != (to < 0) && columns_filled(csv, row) == 2 &&
            grasp_csv_find_column(csv, row, "weight") >= 0)
            grasp_text_fail_at(reading->text, grasp_csv_line(csv, row),
                               "there is no column '%s'; an edge needs both its ends",
                               from < 0 ? "source" : "target");
        if (from < 0 || to < 0 || columns_filled(csv, row) == 0)
            continue;
        columns->first_row = row + 1;
        columns->width = grasp_csv_cells(csv, row);
        columns->ends[0] = (size_t)from;
        columns->ends[1] = (size_t)to;
        find_weight(reading, columns, row);
        return TRUE;
    }
    return FALSE;
}

/* The commonest among the first rows, since titles and slips are few. 4 stands for any more. */
static size_t usual_width(const Columns *columns)
{
    size_t counts[5] = {0}, sampled = 0, usual = 2;
    for (size_t row = 0; row < columns->end_row && sampled < SAMPLED_ROWS; row++) {
        size_t filled = columns_filled(columns->csv, row);
        counts[MIN(filled, 4)]++;
        sampled += filled > 0;
    }
    for (size_t width = 3; width <= 4; width++)
        usual = counts[width] > counts[usual] ? width : usual;
    return usual;
}

static gboolean has_number(const GraspCsv *csv, size_t row)
{
    return grasp_csv_is_number(csv, row, 0) || grasp_csv_is_number(csv, row, 1);
}

/* Whether two cells are alike but for a last 1 and 2, or the like, as "Exam 1" and "Exam 2" are,
 * and no vertex has a name of that form. */
static gboolean are_twin_headings(const Columns *columns, size_t row, size_t column)
{
    const char *one = grasp_csv_cell(columns->csv, row, column);
    const char *other = grasp_csv_cell(columns->csv, row, column + 1);
    size_t stem = MAX(strlen(one), 1) - 1;
    if (!*one || strlen(other) != stem + 1 || strncmp(one, other, stem) != 0 ||
        !strchr("1aiu", g_ascii_tolower(one[stem])) || other[stem] != one[stem] + 1)
        return FALSE;
    for (size_t below = row + 1; below < columns->end_row; below++) {
        for (size_t end = column; end < column + 2; end++) {
            const char *name = grasp_csv_cell(columns->csv, below, end);
            if (stem > 0 ? strncmp(name, one, stem) == 0
                         : strlen(name) == 1 && g_ascii_isdigit(*name) == g_ascii_isdigit(*one))
                return FALSE;
        }
    }
    return row + 1 < columns->end_row;
}

/* A row of words is a heading if there are numbers below one of them. */
static gboolean is_heading(const Columns *columns, size_t row)
{
    if (has_number(columns->csv, row))
        return FALSE;
    if (columns->weight >= 0)
        return !grasp_csv_is_number(columns->csv, row, 2) &&
               (is_numeric_below(columns, row, 2) || is_numeric_below(columns, row, 0));
    return (is_numeric_below(columns, row, 0) && is_numeric_below(columns, row, 1)) ||
           are_twin_headings(columns, row, 0);
}

/* Of three columns, the first may number the edges, or the last label them. */
static void heed_heading(Reading *reading, Columns *columns, size_t row)
{
    const GraspCsv *csv = columns->csv;
    if (grasp_csv_find_column(csv, row, SERIAL_HEADINGS) == 0 &&
        are_twin_headings(columns, row, 1)) {
        columns->ends[0] = 1;
        columns->ends[1] = 2;
        columns->weight = -1;
    } else if (!may_weigh(reading, columns, row, 2)) {
        columns->weight = -1;
    }
}

static void skip_titles(Reading *reading, Columns *columns)
{
    const GraspCsv *csv = columns->csv;
    for (size_t row = 0; row < columns->end_row; columns->first_row = ++row) {
        size_t filled = columns_filled(csv, row);
        if (filled == 0)
            continue;
        gboolean is_title = filled != columns->width && !grasp_csv_is_number(csv, row, 0);
        if (!is_title && !is_heading(columns, row))
            return;
        reading_note(reading, "line %d is taken as a heading, not as an edge",
                     grasp_csv_line(csv, row));
        if (!is_title && columns->weight >= 0)
            heed_heading(reading, columns, row);
    }
}

static void find_by_place(Reading *reading, Columns *columns)
{
    columns->ends[1] = 1;
    columns->attributes = *grasp_csv_cell(columns->csv, columns->end_row - 1, 2) == '{';
    columns->width = columns->attributes ? SIZE_MAX : usual_width(columns);
    columns->weight = columns->width == 3 ? 2 : -1;
    if (columns->width == 4)
        grasp_text_fail_at(reading->text, grasp_csv_line(columns->csv, 0),
                           "an edge must be a line of two vertices and perhaps a weight; to use "
                           "more columns, head those 'source', 'target' and 'weight'");
    if (!columns->attributes)
        skip_titles(reading, columns);
}

gboolean columns_find(Reading *reading, const GraspCsv *csv, Columns *columns)
{
    *columns = (Columns){.csv = csv, .end_row = grasp_csv_rows(csv)};
    if (columns->end_row > 0 && !find_known_heading(reading, columns))
        find_by_place(reading, columns);
    if (columns->first_row == columns->end_row)
        grasp_text_fail_at(reading->text, 0,
                           "it holds no graph; give a line 'FROM TO' for each edge, or a file of "
                           "Gset, DIMACS, METIS or Matrix Market");
    return !grasp_text_failed(reading->text);
}

/* OR-Library's two formats. Both start with `rows columns`. In scp there follow all the costs, and
 * for each row a count and its columns. In rail, for each column its cost, a count and its rows. */
#include "setcover.h"

#include "common/sizes.h"

#include <string.h>

/* For all of loading: a reading, two matrices to compare, and the Lagrangian's vectors. */
#define BYTES_PER_VALUE 20.0
#define BYTES_PER_LIST 64.0

typedef enum { FORMAT_SCP, FORMAT_RAIL } Format;

static const char *const format_names[] = {"scp", "rail"};

/* A record is a row of scp or a column of rail. It may start inside a line, start one with its
 * first value alone, or start one with more. */
typedef enum { START_INSIDE, START_ALONE, START_WITH_MORE, START_KINDS } Start;

typedef struct {
    int32_t count;
    int first_line;
} Tally;

/* What came of reading the file in one format. */
typedef struct {
    Format format;
    int32_t rows, columns;
    double *cost;
    Lists lists;               /* of rows for scp, of columns for rail */
    gboolean fits;             /* whether it read the whole file without an error */
    Tally starts[START_KINDS]; /* of the records, as far as it got */
    int last_line;
} Reading;

static void reading_clear(Reading *reading)
{
    g_clear_pointer(&reading->cost, g_free);
    lists_clear(&reading->lists);
}

static double read_cost(GraspText *text, int32_t column)
{
    double cost = grasp_text_number(text, "a column's cost");
    char found[GRASP_NUMBER_SIZE];
    if (cost < 0)
        grasp_text_fail(text, "a cost must be 0 or more, but that of column %d is %s", column + 1,
                        grasp_format_number(found, cost));
    return cost + 0.0;
}

/* Appends the entries of list `index`, and returns the line of the first. They fit, as `lists` has
 * room for all the file's values. */
static int read_list(GraspText *text, Lists *lists, int32_t index, int32_t length, const char *what,
                     int32_t most)
{
    int32_t end = lists->start[index];
    int line = grasp_text_line(text);
    for (int32_t i = 0; i < length && !grasp_text_failed(text); i++) {
        lists->entry[end++] = grasp_text_integer(text, what, 1, most) - 1;
        line = i == 0 ? grasp_text_line(text) : line;
    }
    lists->start[index + 1] = end;
    return line;
}

/* Takes the lines of the value before a record, and of its first two. */
static void tally_start(Reading *reading, int before, int first, int second)
{
    Start start = first == before ? START_INSIDE : first == second ? START_WITH_MORE : START_ALONE;
    if (reading->starts[start].count++ == 0)
        reading->starts[start].first_line = first;
}

/* Whether the records stand on their lines as OR-Library has them. */
static gboolean is_tidy(const Reading *reading)
{
    return reading->starts[START_INSIDE].count == 0 &&
           (reading->format == FORMAT_SCP || reading->starts[START_ALONE].count == 0);
}

static void read_scp(Reading *reading, GraspText *text)
{
    for (int32_t column = 0; column < reading->columns && !grasp_text_failed(text); column++)
        reading->cost[column] = read_cost(text, column);
    for (int32_t row = 0; row < reading->rows && !grasp_text_failed(text); row++) {
        int before = grasp_text_line(text);
        int32_t length =
            grasp_text_integer(text, "a row's number of columns (scp format)", 0, INT32_MAX);
        if (grasp_text_failed(text))
            return;
        int first = grasp_text_line(text);
        int second = read_list(text, &reading->lists, row, length, "a row's column (scp format)",
                               reading->columns);
        tally_start(reading, before, first, second);
    }
}

static void read_rail(Reading *reading, GraspText *text)
{
    for (int32_t column = 0; column < reading->columns && !grasp_text_failed(text); column++) {
        int before = grasp_text_line(text);
        reading->cost[column] = read_cost(text, column);
        if (grasp_text_failed(text))
            return;
        int first = grasp_text_line(text);
        int32_t length =
            grasp_text_integer(text, "a column's number of rows (rail format)", 0, INT32_MAX);
        tally_start(reading, before, first, grasp_text_line(text));
        read_list(text, &reading->lists, column, length, "a column's row (rail format)",
                  reading->rows);
    }
}

/* Reads from the start. `values` is how many the whole file holds. */
static Reading read_as(Format format, GraspText *text, size_t values)
{
    grasp_text_rewind(text);
    Reading reading = {.format = format};
    reading.rows = read_size(text, "the number of rows", 1, SETCOVER_MOST_ROWS);
    reading.columns = read_size(text, "the number of columns", 1, SETCOVER_MOST_COLUMNS);
    if (values < 2 + (size_t)reading.columns + (size_t)MIN(reading.rows, reading.columns))
        grasp_text_fail(text,
                        "the file states %d rows and %d columns, but only %zu numbers follow; it "
                        "may be cut off",
                        reading.rows, reading.columns, values - 2);
    double lists = (double)reading.rows + reading.columns;
    if (!sizes_fit(text, BYTES_PER_VALUE * (double)values + BYTES_PER_LIST * lists))
        return reading;
    reading.cost = g_new(double, (size_t)reading.columns);
    reading.lists = lists_new(format == FORMAT_SCP ? reading.rows : reading.columns, values);
    (format == FORMAT_SCP ? read_scp : read_rail)(&reading, text);
    reading.last_line = grasp_text_line(text);
    reading.fits = grasp_text_finish(text, NULL);
    return reading;
}

static Matrix make_matrix(const Reading *reading)
{
    Matrix matrix = {.cost = g_memdup2(reading->cost, (size_t)reading->columns * sizeof(double))};
    if (reading->format == FORMAT_SCP) {
        matrix.columns = lists_transpose(&reading->lists, reading->columns);
        matrix.rows = lists_transpose(&matrix.columns, reading->rows);
    } else {
        matrix.rows = lists_transpose(&reading->lists, reading->rows);
        matrix.columns = lists_transpose(&matrix.rows, reading->columns);
    }
    return matrix;
}

static gboolean say_the_same(const Reading *first, const Reading *second)
{
    Matrix one = make_matrix(first), other = make_matrix(second);
    gboolean same = TRUE;
    for (int32_t column = 0; column < first->columns && same; column++) {
        int32_t length = lists_length(&one.columns, column);
        same =
            one.cost[column] == other.cost[column] &&
            length == lists_length(&other.columns, column) &&
            memcmp(lists_get(&one.columns, column).begin, lists_get(&other.columns, column).begin,
                   (size_t)length * sizeof(int32_t)) == 0;
    }
    matrix_clear(&one);
    matrix_clear(&other);
    return same;
}

static int64_t count_lines(GraspText *text)
{
    grasp_text_rewind(text);
    int64_t lines = 0;
    while (grasp_text_skip_line(text) > 0)
        lines++;
    return lines;
}

/* The reading that fits, or failing that the one whose error will mean most to the user. */
static const Reading *likelier(const Reading *scp, const Reading *rail, GraspText *text)
{
    if (scp->fits != rail->fits)
        return scp->fits ? scp : rail;
    if (is_tidy(scp) != is_tidy(rail))
        return is_tidy(scp) ? scp : rail;
    if (scp->last_line != rail->last_line)
        return scp->last_line > rail->last_line ? scp : rail;
    return count_lines(text) == 1 + (int64_t)rail->columns ? rail : scp;
}

/* Leaves the text as the reading that it returns left it. */
static Reading read_either(GraspLoad *load, size_t values)
{
    Reading scp = read_as(FORMAT_SCP, load->text, values);
    Reading rail = read_as(FORMAT_RAIL, load->text, values);
    Format format = likelier(&scp, &rail, load->text)->format;
    gboolean two_meanings = scp.fits && rail.fits && !say_the_same(&scp, &rail);
    gboolean lines_tell = is_tidy(&scp) != is_tidy(&rail);
    reading_clear(&scp);
    reading_clear(&rail);
    Reading reading = read_as(format, load->text, values);
    if (two_meanings && lines_tell)
        grasp_load_note(load,
                        "the numbers fit both formats, and were read as %s by their lines; the "
                        "setting 'format' overrides that",
                        format_names[format]);
    else if (two_meanings)
        grasp_text_fail_at(load->text, 0,
                           "the numbers fit both formats, with different meanings; set 'format' to "
                           "scp or rail");
    return reading;
}

static void refuse_bare_rows(const Matrix *matrix, GraspText *text, Format format)
{
    int32_t bare = 0, first = 0;
    for (int32_t row = matrix->rows.count - 1; row >= 0; row--)
        if (lists_length(&matrix->rows, row) == 0) {
            bare++;
            first = row;
        }
    if (bare == 0)
        return;
    g_autofree char *others = bare > 1 ? g_strdup_printf(" (nor %d more)", bare - 1) : g_strdup("");
    grasp_text_fail_at(text, 0,
                       "no column covers row %d%s, so there is no cover; add a column for it, or "
                       "take the row out (read as %s format)",
                       first + 1, others, format_names[format]);
}

/* After a lost or extra number the counts may fall back into step by chance. Then only the lines
 * show it, unless the file is one stream of numbers. */
static void check_starts(const Reading *reading, GraspLoad *load)
{
    const Tally *starts = reading->starts;
    Start usual =
        starts[START_ALONE].count > starts[START_WITH_MORE].count ? START_ALONE : START_WITH_MORE;
    int32_t records = reading->lists.count;
    if (starts[usual].count == records || count_lines(load->text) < records)
        return;
    int line = INT_MAX;
    for (Start start = 0; start < START_KINDS; start++)
        if (start != usual && starts[start].count > 0)
            line = MIN(line, starts[start].first_line);
    const char *record = reading->format == FORMAT_SCP ? "row" : "column";
    if (2 * starts[usual].count > records)
        grasp_text_fail_at(load->text, line,
                           "by the counts, a %s starts here, but not as the others start their "
                           "lines; look here and just above for a lost or extra number",
                           record);
    else
        grasp_load_note(
            load,
            "%s:%d: not every %s starts a line, so the numbers are read by their counts "
            "alone (%s format); check that none is lost or extra",
            grasp_text_name(load->text), line, record, format_names[reading->format]);
}

gboolean setcover_read(Setcover *setcover, GraspLoad *load)
{
    GraspText *text = load->text;
    if (grasp_text_refuse_foreign(text, "a file in one of OR-Library's two formats"))
        return FALSE;
    size_t values = grasp_text_values_left(text);
    Format given = grasp_settings_is(load->settings, "format", "rail") ? FORMAT_RAIL : FORMAT_SCP;
    Reading reading = grasp_settings_is(load->settings, "format", "auto")
                          ? read_either(load, values)
                          : read_as(given, text, values);
    if (!grasp_text_failed(text)) {
        setcover->matrix = make_matrix(&reading);
        refuse_bare_rows(&setcover->matrix, text, reading.format);
        setcover->decimals = decimals_make_whole(setcover->matrix.cost, reading.columns);
    }
    if (!grasp_text_failed(text))
        check_starts(&reading, load);
    if (setcover->decimals.total > DECIMALS_MOST_TOTAL)
        grasp_text_fail_too_large(
            text, "the costs add up to more than 1e15, the limit; use a larger unit");
    reading_clear(&reading);
    return !grasp_text_failed(text);
}

/* QAPLIB's format and its dialects. They differ only in how many numbers stand where, so the file
 * is counted before it is read, and is refused unless one form fits it exactly. */
#include "read/parts.h"

#include <math.h>
#include <string.h>

enum { LONGEST_HEADER = 3 };

typedef struct {
    size_t header; /* numbers before the first matrix */
    gboolean header_has_own_line;
    size_t body;      /* numbers after the header */
    size_t last_line; /* numbers on the last line */
    size_t lines;     /* after the first */
} Census;

static Census take_census(GraspText *text)
{
    Census census = {0};
    size_t first_line = grasp_text_skip_line(text);
    for (size_t count; (count = grasp_text_skip_line(text)) > 0; census.lines++) {
        census.body += count;
        census.last_line = count;
    }
    census.header_has_own_line = first_line <= LONGEST_HEADER && census.lines > 0;
    census.header = census.header_has_own_line ? first_line : MIN(first_line, 1);
    census.body += first_line - census.header;
    grasp_text_rewind(text);
    return census;
}

/* The header is `n`, `n optimum`, `n optimum best-known`, or `symmetric-flag n`. */
static int32_t read_header(QapDraft *draft, GraspText *text, const Census *census)
{
    double size = grasp_text_number(text, "the size n");
    double second = census->header > 1 ? grasp_text_number(text, "the header") : 0;
    if (census->header > 2)
        grasp_text_number(text, "the header");
    if (census->header == 2 && (size == 0 || (size == 1 && census->body > 3))) {
        size = second;
        grasp_load_note(draft->load, "%s: the header is read as a flag for symmetry, then n",
                        draft->name);
    }
    char shown[GRASP_NUMBER_SIZE];
    grasp_format_number(shown, size);
    if (size > QAP_MOST_FACILITIES)
        grasp_text_fail_too_large(text, "n = %s is past the limit of %d", shown,
                                  QAP_MOST_FACILITIES);
    else if (size < 1 || size != floor(size))
        grasp_text_fail(text, "the size n must be a whole number of 1 or more, but is %s", shown);
    return grasp_text_failed(text) ? 0 : (int32_t)size;
}

typedef struct {
    size_t whole_rows; /* lines that hold one row exactly */
    int straddling;    /* the first line that runs from one row into the middle of another */
    int odd;           /* the first line that is no whole number of rows */
    size_t odd_count;
} Rows;

static Rows survey_rows(GraspText *text, size_t n)
{
    Rows rows = {0};
    size_t column = 0;
    grasp_text_rewind(text);
    grasp_text_skip_line(text);
    for (size_t count; (count = grasp_text_skip_line(text)) > 0; column = (column + count) % n) {
        rows.whole_rows += count == n;
        if (!rows.straddling && column + count > n && (column > 0 || count % n > 0))
            rows.straddling = grasp_text_line(text);
        if (!rows.odd && count % n > 0) {
            rows.odd = grasp_text_line(text);
            rows.odd_count = count;
        }
    }
    grasp_text_rewind(text);
    grasp_text_skip_line(text);
    return rows;
}

static void fail_count(GraspText *text, const Census *census, size_t n, const Rows *rows)
{
    g_autofree char *hint =
        rows->odd && rows->whole_rows > census->lines / 2
            ? g_strdup_printf("line %d has %zu, not %zu", rows->odd, rows->odd_count, n)
            : g_strdup(census->body < 2 * n * n ? "the file may be cut off, or n wrong"
                                                : "n may be wrong");
    grasp_text_fail_at(text, 0,
                       "too %s numbers: two matrices of n = %zu need %zu after the header, but "
                       "there are %zu; %s",
                       census->body < 2 * n * n ? "few" : "many", n, 2 * n * n, census->body, hint);
}

/* A last number is an optimum only where every row before it ends with its line, and where it does
 * not end a row that is wrapped like the others. Else one number too many may have put it there. */
static gboolean optimum_follows(const Census *census, size_t n, const Rows *rows)
{
    gboolean ends_a_row = n > 1 && census->lines > 2 * n && census->lines % n == 0;
    return census->body == 2 * n * n + 1 && census->last_line == 1 && census->header_has_own_line &&
           !rows->straddling && census->lines < census->body && !ends_a_row;
}

/* Whether a row is short or long where the others have a line each. An optimum after the last row
 * would make up for its lost entry. */
static gboolean has_ragged_row(const Census *census, size_t n, const Rows *rows)
{
    return (rows->straddling && rows->whole_rows > census->lines / 2) ||
           (census->last_line == 1 && rows->odd && rows->odd_count == n - 1 &&
            census->lines == rows->whole_rows + 2);
}

/* Where no line has a blank between two numbers, commas are taken to separate them. */
static gboolean splits_decimals(const GraspText *text, const Census *census, size_t n)
{
    gboolean line_each =
        census->lines == 2 * n * n || census->lines == 2 * n * n + 1 || census->lines == 3 * n * n;
    return line_each && census->body > census->lines && n > 1 &&
           strchr(grasp_text_contents(text), ',');
}

/* Leaves the text at the first matrix. */
static gboolean check_counts(GraspText *text, const Census *census, size_t n)
{
    Rows rows = census->header_has_own_line ? survey_rows(text, n) : (Rows){0};
    if (splits_decimals(text, census, n))
        grasp_text_fail_at(text, 0,
                           "there is a line for each entry, so its commas may be decimal "
                           "marks; write decimal points, or a row of a matrix on each line");
    else if (census->body != 2 * n * n && census->body != 3 * n * n &&
             !optimum_follows(census, n, &rows))
        fail_count(text, census, n, &rows);
    else if (has_ragged_row(census, n, &rows))
        grasp_text_fail_at(text, rows.odd,
                           "this row has %zu numbers, but n is %zu; the rows after it would shift",
                           rows.odd_count, n);
    return !grasp_text_failed(text);
}

gboolean qap_read_qaplib(QapDraft *draft, GraspText *text)
{
    if (grasp_text_refuse_foreign(text, "a file of QAPLIB, a workbook, or tables with --flows"))
        return FALSE;
    Census census = take_census(text);
    draft->n = read_header(draft, text, &census);
    size_t n = (size_t)draft->n;
    if (n == 0 || !check_counts(text, &census, n))
        return FALSE;
    draft->flow = grasp_text_numbers(text, "the first matrix", n * n);
    draft->distance = grasp_text_numbers(text, "the second matrix", n * n);
    if (census.body == 3 * n * n) {
        draft->linear = grasp_text_numbers(text, "the third matrix", n * n);
        grasp_load_note(draft->load,
                        "%s: the third matrix is read as the cost of each facility (row) at each "
                        "location (column)",
                        draft->name);
    } else if (census.body > 2 * n * n) {
        char shown[GRASP_NUMBER_SIZE];
        grasp_format_number(shown, grasp_text_number(text, "the optimum"));
        grasp_load_note(draft->load,
                        "%s:%d: there are %zu numbers where the matrices need %zu; the last, %s, "
                        "is read as a stated optimum and not used",
                        draft->name, grasp_text_line(text), census.body, 2 * n * n, shown);
    }
    draft->layout->facilities = grasp_names_new_numbered(draft->n);
    draft->layout->locations = grasp_names_new_numbered(draft->n);
    qap_layout_seat(draft->layout, NULL);
    return !grasp_text_failed(text);
}

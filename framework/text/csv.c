/* Splits a table into cells. */
#include "text/comments.h"
#include "text/csv_private.h"
#include "text/printed.h"
#include "text/separator.h"
#include "text/workbook.h"

#include <string.h>

typedef struct {
    GraspCsv *csv;
    char separator;
    const char *in;
    char *out;
    uint32_t cell_count;
    int line;
} Splitter;

static gboolean ends_cell(const Splitter *splitter, char character)
{
    return character == splitter->separator || character == '\n' || character == '\0';
}

static void skip_blanks(Splitter *splitter)
{
    while (*splitter->in == ' ' || (*splitter->in == '\t' && splitter->separator != '\t'))
        splitter->in++;
}

static void copy_quoted(Splitter *splitter)
{
    int first_line = splitter->line;
    const char *in = splitter->in + 1;
    for (; *in && (*in != '"' || in[1] == '"'); in++) {
        in += *in == '"';
        splitter->line += *in == '\n';
        *splitter->out++ = *in;
    }
    if (!*in)
        grasp_text_fail_at(splitter->csv->text, first_line,
                           "a quote opens on this line and never closes");
    splitter->in = in + (*in == '"');
}

/* Says whether the cell has anything in it. */
static gboolean split_cell(Splitter *splitter)
{
    char *cell = splitter->out;
    skip_blanks(splitter);
    splitter->csv->offsets[splitter->cell_count++] =
        (uint32_t)(cell - splitter->csv->strings) |
        (splitter->csv->text->sheet && *splitter->in != '"' ? CSV_STORED_NUMBER : 0);
    if (*splitter->in == '"')
        copy_quoted(splitter);
    while (!ends_cell(splitter, *splitter->in))
        *splitter->out++ = *splitter->in++;
    *splitter->out++ = '\0';
    if (*cell && !(g_ascii_isgraph(*cell) && g_ascii_isgraph(splitter->out[-2])))
        text_trim(cell);
    if (splitter->separator == ' ')
        skip_blanks(splitter);
    return *cell != '\0';
}

static void split_row(Splitter *splitter)
{
    GraspCsv *csv = splitter->csv;
    Row *row = &csv->rows[csv->row_count];
    row->line = splitter->line;
    gboolean filled = split_cell(splitter);
    while (*splitter->in && *splitter->in != '\n') {
        splitter->in += splitter->separator != ' ';
        filled |= split_cell(splitter);
    }
    if (filled) {
        csv->rows[++csv->row_count] = (Row){.first_cell = splitter->cell_count};
    } else {
        row->empty_above += splitter->cell_count - row->first_cell > 1;
        splitter->cell_count = row->first_cell;
    }
}

/* Counts the separators on a line, and says whether a number follows one of them. */
static size_t count_separators(const char *line, char separator, gboolean *has_number)
{
    size_t count = 0;
    for (; *line && *line != '\n'; line++) {
        count += *line == separator;
        *has_number |= *line == separator && g_ascii_isdigit(line[1 + strspn(line + 1, " \"")]);
    }
    return count;
}

/* As "# 2 Press" is. */
static gboolean is_numbered(const char *line)
{
    return g_str_has_prefix(line, "# ") && g_ascii_isdigit(line[2]);
}

/* NumPy writes its header after "# ", and a chart's corner may read "# of trips". */
static gboolean is_marked_header(const Splitter *splitter)
{
    const char *next = strchr(splitter->in, '\n');
    if (splitter->csv->row_count > 0 || splitter->separator == ' ' || !next ||
        (next[1] == '#' && !is_numbered(next + 1)) || !g_str_has_prefix(splitter->in, "# "))
        return FALSE;
    gboolean numbers_here = FALSE;
    gboolean numbers_below = FALSE;
    size_t here = count_separators(splitter->in, splitter->separator, &numbers_here);
    size_t below = count_separators(next + 1, splitter->separator, &numbers_below);
    return here >= 2 && here == below && numbers_below && !numbers_here;
}

static gboolean allocate(GraspCsv *csv, const char *source, char separator)
{
    size_t lines = 1;
    size_t separators = 0;
    const char *at = source;
    for (; *at; at++) {
        lines += *at == '\n';
        separators += *at == separator;
    }
    csv->strings = g_try_malloc((size_t)(at - source) + 1);
    csv->offsets = g_try_new(uint32_t, lines + separators);
    csv->rows = g_try_new(Row, lines + 1);
    return csv->strings && csv->offsets && csv->rows;
}

/* Below a single column END may be one more name, and so it is if another row leads to it. The
 * first row may be a header, where it counts only as a chart's column, whose row has cells. */
static gboolean ends_in_mark(const GraspCsv *csv)
{
    size_t last = csv->row_count - 1;
    if (!*csv->text->end_mark || csv->row_count < 2 || grasp_csv_cells(csv, last - 1) < 2)
        return FALSE;
    const char *mark = grasp_csv_cell(csv, last, 0);
    for (size_t row = grasp_csv_cells(csv, last) > 1 ? 0 : 1; row < last; row++)
        for (size_t column = 1; column < grasp_csv_cells(csv, row); column++)
            if (g_str_equal(grasp_csv_cell(csv, row, column), mark))
                return FALSE;
    return TRUE;
}

static void split(GraspCsv *csv, const char *source, char separator, Comments *comments)
{
    Splitter splitter = {csv, separator, source, csv->strings, 0, 1};
    csv->row_count = 0;
    csv->rows[0] = (Row){0};
    for (; *splitter.in; splitter.line++) {
        gboolean is_header = *splitter.in == '#' && is_marked_header(&splitter);
        splitter.in += is_header && !is_numbered(splitter.in) ? 1 : 0;
        if (*splitter.in == '#' && !is_header &&
            comments_hold(comments, splitter.in, splitter.line, csv->row_count))
            splitter.in += strcspn(splitter.in, "\n");
        else
            split_row(&splitter);
        splitter.in += *splitter.in == '\n';
    }
    csv->row_count -= ends_in_mark(csv) ? 1 : 0;
}

static void add_note(GraspText *text, const char *note)
{
    if (!note)
        return;
    g_autofree char *earlier = text->note;
    text->note = earlier ? g_strconcat(earlier, "; ", note, NULL) : g_strdup(note);
}

static void refuse_faulty_cell(GraspText *text)
{
    const XlsxFault *fault = &text->sheet->fault;
    if (fault->row == 0)
        return;
    grasp_text_fail_at(text, (int)fault->row, "%s", fault->cause);
    workbook_name_cell(text, (int)fault->row, fault->column - 1);
}

GraspCsv *csv_read_knowing(GraspText *text, const CsvKnown *known)
{
    g_autoptr(GraspCsv) csv = g_new0(GraspCsv, 1);
    csv->text = text;
    const char *source = text->contents;
    char separator = (char)(text->sheet ? '\t' : text_find_separator(&source));
    g_autofree char *unaligned = separator == ' ' ? text_unalign(source) : NULL;
    if (unaligned) {
        source = unaligned;
        separator = '\t';
    }
    if (!allocate(csv, source, separator)) {
        grasp_text_fail_too_large(text, "the table is too large for the memory that is free");
        return NULL;
    }
    g_autoptr(Comments) comments = comments_new(separator);
    split(csv, source, separator, comments);
    if (comments_judge(comments, csv, known))
        split(csv, source, separator, comments);
    text_consume(text);
    if (text->sheet)
        refuse_faulty_cell(text);
    if (text->error)
        return NULL;
    csv_find_decimal_mark(csv, (char)(unaligned ? ' ' : separator));
    add_note(text, csv->guess);
    add_note(text, text->sheet ? text->sheet->choice : NULL);
    return g_steal_pointer(&csv);
}

GraspCsv *grasp_csv_read(GraspText *text)
{
    return csv_read_knowing(text, NULL);
}

void grasp_csv_free(GraspCsv *csv)
{
    if (!csv)
        return;
    g_free(csv->strings);
    g_free(csv->offsets);
    g_free(csv->rows);
    g_free(csv->guess);
    g_free(csv);
}

/* Splits a table into cells. */
#include "text/csv_private.h"
#include "text/separator.h"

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
    splitter->csv->offsets[splitter->cell_count++] = (uint32_t)(cell - splitter->csv->strings);
    skip_blanks(splitter);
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

/* NumPy writes its header after "# ", and a chart's corner may read "# of trips". */
static gboolean is_marked_header(const Splitter *splitter)
{
    const char *next = strchr(splitter->in, '\n');
    if (splitter->csv->row_count > 0 || splitter->separator == ' ' || !next || next[1] == '#' ||
        !g_str_has_prefix(splitter->in, "# "))
        return FALSE;
    gboolean numbers_here = FALSE;
    gboolean numbers_below = FALSE;
    size_t here = count_separators(splitter->in, splitter->separator, &numbers_here);
    size_t below = count_separators(next + 1, splitter->separator, &numbers_below);
    return here >= 2 && here == below && numbers_below && !numbers_here;
}

/* "#1,5,2" and "#,x,y" are rows; "# made in May" is not. */
static gboolean is_comment(const Splitter *splitter)
{
    const char *line = splitter->in;
    if (*line != '#')
        return FALSE;
    const char stops[] = {splitter->separator, '\n', '\0'};
    gboolean one_cell = line[strcspn(line, stops)] != splitter->separator;
    return line[1] == ' ' || line[1] == '#' || one_cell;
}

static gboolean allocate(GraspCsv *csv, char separator)
{
    size_t lines = 1;
    size_t separators = 0;
    for (const char *at = csv->text->contents; *at; at++) {
        lines += *at == '\n';
        separators += *at == separator;
    }
    csv->strings = g_try_malloc(csv->text->length + 1);
    csv->offsets = g_try_new(uint32_t, lines + separators);
    csv->rows = g_try_new0(Row, lines + 1);
    return csv->strings && csv->offsets && csv->rows;
}

/* Below a single column, END may be one more name. */
static gboolean is_at_end_mark(const Splitter *splitter)
{
    const GraspCsv *csv = splitter->csv;
    return splitter->in == csv->text->end_mark && *grasp_csv_cell(csv, csv->row_count - 1, 1);
}

GraspCsv *grasp_csv_read(GraspText *text)
{
    g_autoptr(GraspCsv) csv = g_new0(GraspCsv, 1);
    csv->text = text;
    Splitter splitter = {.csv = csv, .in = text->contents, .line = 1};
    splitter.separator = text_find_separator(&splitter.in);
    if (!allocate(csv, splitter.separator)) {
        grasp_text_fail_too_large(text, "the table is too large for the memory that is free");
        return NULL;
    }
    for (splitter.out = csv->strings; *splitter.in && !is_at_end_mark(&splitter); splitter.line++) {
        splitter.in += is_marked_header(&splitter) ? 1 : 0;
        if (is_comment(&splitter))
            splitter.in += strcspn(splitter.in, "\n");
        else
            split_row(&splitter);
        splitter.in += *splitter.in == '\n';
    }
    text_consume(text);
    if (text->error)
        return NULL;
    csv_find_decimal_mark(csv, splitter.separator);
    return g_steal_pointer(&csv);
}

void grasp_csv_free(GraspCsv *csv)
{
    if (!csv)
        return;
    g_free(csv->strings);
    g_free(csv->offsets);
    g_free(csv->rows);
    g_free(csv);
}

size_t grasp_csv_rows(const GraspCsv *csv)
{
    return csv->row_count;
}

size_t grasp_csv_cells(const GraspCsv *csv, size_t row)
{
    return row < csv->row_count ? csv->rows[row + 1].first_cell - csv->rows[row].first_cell : 0;
}

int grasp_csv_line(const GraspCsv *csv, size_t row)
{
    return row < csv->row_count ? csv->rows[row].line : 0;
}

size_t grasp_csv_empty_rows_above(const GraspCsv *csv, size_t row)
{
    return row <= csv->row_count ? csv->rows[row].empty_above : 0;
}

const char *grasp_csv_cell(const GraspCsv *csv, size_t row, size_t column)
{
    if (column >= grasp_csv_cells(csv, row))
        return "";
    return csv->strings + csv->offsets[csv->rows[row].first_cell + column];
}

#include "report/text/latex.h"

#include "common/display.h"
#include "common/labels.h"
#include "report/document/digits.h"
#include "report/text/latex_text.h"

#include <string.h>

/* What a page with margins of an inch holds in \footnotesize. */
#define PAGE_CHARACTERS 124
#define PAGE_ROWS 44
#define COLUMN_GAP 2
#define MOST_CHARACTERS 60 /* of a name; a box that is too wide stops TeX */
#define FLOATS_AT_ONCE 12  /* LaTeX holds back only so many */

typedef struct {
    GString *latex;
    const Table *table;
    Decimals decimals;
    size_t *widths;    /* by column, in characters */
    size_t labels;     /* the columns before the first span, which every part repeats */
    size_t first, end; /* the other columns of the present part */
} Writer;

GString *latex_begin(void)
{
    return g_string_new(
        "% \\input this file in a paper that has \\usepackage{booktabs}, or give it to\n"
        "% pdflatex alone for a look.\n"
        "\\def\\graspbegin{}\\def\\graspend{}\n"
        "\\ifdefined\\thetable\\else\n"
        "\\def\\graspbegin{\\documentclass{article}\\usepackage{booktabs}\\begin{document}}\n"
        "\\def\\graspend{\\mbox{}\\end{document}}\n"
        "\\fi\n\\graspbegin\n");
}

void latex_end(GString *latex)
{
    g_string_append(latex, "\n\\graspend\n");
}

/* Without thousands separators, which papers leave out to save room. */
static char *cell_text(const Writer *writer, size_t row, size_t column)
{
    const Cell *cell = table_cell(writer->table, row, column);
    if (cell_is_empty(cell))
        return g_strdup("");
    if (cell->kind == KIND_TEXT)
        return label_cut(cell->text, MOST_CHARACTERS);
    Words words = words_fixed(cell->number, decimals_at(&writer->decimals, cell, column));
    if (digits_need_exponent(cell))
        g_ascii_formatd(words.text, sizeof words.text, "%.6g", cell->number);
    GString *text = g_string_new(words.text);
    g_string_replace(text, ",", "", 0);
    if (text->str[0] == '-')
        g_string_replace(text, "-", "−", 1);
    return g_string_free(text, FALSE);
}

static size_t *measure(const Writer *writer)
{
    size_t *widths = g_new0(size_t, table_columns(writer->table));
    for (size_t column = 0; column < table_columns(writer->table); column++) {
        widths[column] = strlen(table_heading(writer->table, column)) - 1 + COLUMN_GAP;
        for (size_t row = 0; row < table_rows(writer->table); row++) {
            g_autofree char *text = cell_text(writer, row, column);
            widths[column] = MAX(widths[column], display_width(text) + COLUMN_GAP);
        }
    }
    return widths;
}

static size_t width_of(const Writer *writer, size_t first, size_t end)
{
    size_t width = 0;
    for (size_t column = first; column < end; column++)
        width += writer->widths[column];
    return width;
}

/* A long label goes on further lines, so that it does not push its columns apart. */
static void append_label(GString *latex, const char *label, size_t width)
{
    g_auto(GStrv) words = g_strsplit(label, " ", -1);
    g_autoptr(GString) lines = g_string_new(NULL);
    size_t used = 0, count = 1;
    for (char **word = words; *word != NULL && count <= 8; word++) {
        g_autofree char *brief = label_cut(*word, MOST_CHARACTERS);
        gboolean is_full = used > 0 && used + display_width(brief) > width;
        g_string_append(lines, is_full ? "\\\\ " : used > 0 ? " " : "");
        latex_append_text(lines, brief);
        used = (is_full ? 0 : used) + display_width(brief) + 1;
        count += is_full ? 1 : 0;
    }
    g_string_append_printf(latex, count > 1 ? "\\shortstack{%s}" : "%s", lines->str);
}

static void append_spans(const Writer *writer)
{
    GString *latex = writer->latex;
    g_autoptr(GString) rules = g_string_new(NULL);
    for (size_t column = 1; column < writer->labels; column++)
        g_string_append(latex, " &");
    for (size_t first = writer->first, end; first < writer->end; first = end) {
        end = table_span_end(writer->table, first);
        size_t place = writer->labels + first - writer->first + 1;
        g_string_append_printf(latex, " & \\multicolumn{%zu}{c}{", end - first);
        append_label(latex, table_span(writer->table, first), width_of(writer, first, end));
        g_string_append_c(latex, '}');
        g_string_append_printf(rules, "\\cmidrule(lr){%zu-%zu}", place, place + end - first - 1);
    }
    g_string_append_printf(latex, " \\\\\n%s\n", rules->str);
}

/* `row` counts from 1, below the headings. */
static void append_row(const Writer *writer, size_t row)
{
    for (size_t column = 0; column < writer->end;
         column = column + 1 == writer->labels ? writer->first : column + 1) {
        g_autofree char *text = row == 0 ? g_strdup(table_heading(writer->table, column))
                                         : cell_text(writer, row - 1, column);
        gboolean is_best =
            row > 0 && (table_cell(writer->table, row - 1, column)->marks & MARK_BEST);
        g_string_append_printf(writer->latex, "%s%s", column > 0 ? " & " : "",
                               is_best ? "\\textbf{" : "");
        latex_append_text(writer->latex, text);
        g_string_append(writer->latex, is_best ? "}" : "");
    }
    g_string_append(writer->latex, " \\\\\n");
}

static void append_part(const Writer *writer, size_t first_row, size_t end_row, const char *caption)
{
    GString *latex = writer->latex;
    g_autofree char *right = g_strnfill(writer->labels - 1 + writer->end - writer->first, 'r');
    g_string_append(latex, "\n\\begin{table}[htbp]\n\\centering\n\\caption{");
    latex_append_text(latex, caption);
    g_string_append_printf(latex,
                           "}\n\\smallskip\\footnotesize\\setlength{\\tabcolsep}{3pt}\n"
                           "\\makebox[\\linewidth]{\\begin{tabular}{l%s}\n\\toprule\n",
                           right);
    append_spans(writer);
    append_row(writer, 0);
    for (size_t row = first_row; row < end_row; row++) {
        if (row == first_row || (table_cell(writer->table, row, 0)->marks & MARK_RULE))
            g_string_append(latex, "\\midrule\n");
        append_row(writer, row + 1);
    }
    g_string_append(latex, "\\bottomrule\n\\end{tabular}}\n\\end{table}\n");
}

/* As many whole spans as fit, and at least one. */
static size_t end_of_part(const Writer *writer)
{
    size_t end = table_span_end(writer->table, writer->first),
           taken = width_of(writer, 0, writer->labels);
    while (end < table_columns(writer->table) &&
           taken + width_of(writer, writer->first, table_span_end(writer->table, end)) <=
               PAGE_CHARACTERS)
        end = table_span_end(writer->table, end);
    return end;
}

void latex_add_table(GString *latex, const Table *table, const char *caption)
{
    Writer writer = {latex, table, decimals_of(table), .labels = table_span_end(table, 0)};
    writer.widths = measure(&writer);
    size_t rows = table_rows(table), pages = (rows + PAGE_ROWS - 1) / PAGE_ROWS, count = 0;
    for (writer.first = writer.labels; writer.first < table_columns(table);
         writer.first = writer.end) {
        writer.end = end_of_part(&writer);
        for (size_t page = 0; page < pages; page++) {
            append_part(&writer, page * rows / pages, (page + 1) * rows / pages,
                        count == 0
                            ? caption
                            : "The table before, continued. Bold is the best over all its parts.");
            if (++count % FLOATS_AT_ONCE == 0)
                g_string_append(latex, "\\clearpage\n");
        }
    }
    g_free(writer.widths);
    decimals_clear(&writer.decimals);
}

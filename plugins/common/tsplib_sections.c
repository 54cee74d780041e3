/* The sections of numbers in a TSPLIB file. */
#include "sizes.h"
#include "tsplib.h"

#include <string.h>

/* Below this, a distance can be rounded in 64 bits, and no sum overflows. */
#define MOST_MAGNITUDE 1e12

static double read_value(Words *words, const char *what)
{
    double value = words_number(words, what);
    char found[GRASP_NUMBER_SIZE];
    if (fabs(value) > MOST_MAGNITUDE)
        grasp_text_fail_too_large(words->text, "%s is past 1e12, the limit; use a larger unit",
                                  grasp_format_number(found, value));
    return value;
}

static gboolean has_size(Words *words, const char *section, int32_t size)
{
    if (size == 0)
        grasp_text_fail(words->text, "a line 'DIMENSION : NODES' must come before %s", section);
    return size > 0;
}

static gboolean section_goes_on(Words *words)
{
    return words_seek(words) && !g_ascii_isalpha(*words->rest);
}

/* Holding each node to its line keeps a lost value from shifting all that follow. */
static gboolean starts_row(Words *words, const char *section, int32_t done, int32_t size,
                           size_t width)
{
    if (!section_goes_on(words))
        grasp_text_fail(words->text, "DIMENSION is %d, but %s ends after %d; it may be cut off",
                        size, section, done);
    else if (words_on_line(words) != width + 1)
        grasp_text_fail(words->text,
                        "a line of %s must hold %zu numbers, the node's own first, but holds %zu",
                        section, width + 1, words_on_line(words));
    return !grasp_text_failed(words->text);
}

double *tsplib_read_rows(Words *words, const char *section, int32_t size, size_t width)
{
    size_t count = (size_t)size * width;
    if (!has_size(words, section, size) || !words_can_hold(words, section, count) ||
        !sizes_fit(words->text, 64.0 * size))
        return NULL;
    g_autofree double *values = g_new0(double, count);
    g_autofree char *seen = g_new0(char, (size_t)size);
    int32_t base = 1;
    for (int32_t row = 0; row < size && starts_row(words, section, row, size, width); row++) {
        int32_t number =
            words_integer(words, "a node's number", row == 0 ? 0 : base, size - 1 + base);
        base = MIN(base, number);
        size_t node = (size_t)(number - base);
        if (seen[node]++)
            grasp_text_fail(words->text, "%s lists node %d twice; give each one line", section,
                            number);
        for (size_t i = 0; i < width; i++)
            values[node * width + i] = read_value(words, "a number");
    }
    return grasp_text_failed(words->text) ? NULL : g_steal_pointer(&values);
}

/* The part of each row that a format lists. A triangle by columns is the other one by rows. */
typedef struct {
    const char *name;
    gboolean below, diagonal, above;
} Format;

static const Format formats[] = {
    {"FULL_MATRIX", TRUE, TRUE, TRUE},     {"UPPER_ROW", FALSE, FALSE, TRUE},
    {"LOWER_ROW", TRUE, FALSE, FALSE},     {"UPPER_DIAG_ROW", FALSE, TRUE, TRUE},
    {"LOWER_DIAG_ROW", TRUE, TRUE, FALSE}, {"UPPER_COL", TRUE, FALSE, FALSE},
    {"LOWER_COL", FALSE, FALSE, TRUE},     {"UPPER_DIAG_COL", TRUE, TRUE, FALSE},
    {"LOWER_DIAG_COL", FALSE, TRUE, TRUE},
};

static const Format *find_format(Words *words, const char *name)
{
    for (size_t i = 0; name && i < G_N_ELEMENTS(formats); i++)
        if (g_ascii_strcasecmp(name, formats[i].name) == 0)
            return &formats[i];
    grasp_text_fail(words->text,
                    "EDGE_WEIGHT_SECTION needs an EDGE_WEIGHT_FORMAT before it, such as "
                    "FULL_MATRIX, UPPER_ROW or LOWER_DIAG_ROW, but that is %s",
                    name ? name : "missing");
    return NULL;
}

/* The diagonal stays 0, whatever large number stands there. */
static void read_row(Words *words, const Format *format, double *table, size_t size, size_t row)
{
    size_t first = format->below ? 0 : row + !format->diagonal;
    size_t end = format->above ? size : row + (size_t)format->diagonal;
    for (size_t column = first; column < end; column++) {
        if (!section_goes_on(words)) {
            grasp_text_fail(words->text,
                            "EDGE_WEIGHT_SECTION ends in row %zu of %zu; check DIMENSION and "
                            "EDGE_WEIGHT_FORMAT",
                            row + 1, size);
            return;
        }
        if (column == row) {
            words_number(words, "a distance");
            continue;
        }
        table[row * size + column] = read_value(words, "a distance");
        if (format->below != format->above)
            table[column * size + row] = table[row * size + column];
    }
}

double *tsplib_read_table(Words *words, const char *format_name, int32_t size)
{
    const char *section = "EDGE_WEIGHT_SECTION";
    const Format *format = has_size(words, section, size) ? find_format(words, format_name) : NULL;
    size_t cells = (size_t)size * (size_t)size;
    if (!format || !words_can_hold(words, section, (cells - (size_t)size) / 2) ||
        !sizes_fit(words->text, (double)cells * sizeof(double)))
        return NULL;
    g_autofree double *table = g_new0(double, cells);
    for (size_t row = 0; row < (size_t)size && !grasp_text_failed(words->text); row++)
        read_row(words, format, table, (size_t)size, row);
    return grasp_text_failed(words->text) ? NULL : g_steal_pointer(&table);
}

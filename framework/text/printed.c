#include "text/printed.h"

#include <glib.h>
#include <string.h>

enum { MOST_BYTES = 64 << 20, MOST_WIDTH = 1 << 20 };

#define CORNER "index"

typedef struct {
    const char *start, *end; /* without the blanks at its end */
    const char *next;
    size_t width; /* in characters */
    size_t number;
} Line;

static Line line_at(const char *start, size_t number)
{
    const char *end = start + strcspn(start, "\n");
    const char *next = end + (*end == '\n');
    while (end > start && end[-1] == ' ')
        end--;
    return (Line){start, end, next, (size_t)g_utf8_strlen(start, end - start), number};
}

/* The name of the index has the second line to itself, and the size may stand at the foot. */
static gboolean is_aside(Line line, size_t width)
{
    return line.width == 0 || (line.number == 1 && line.width < width) ||
           (*line.start == '[' && line.width > 8 && g_str_has_prefix(line.end - 8, "columns]"));
}

/* Leaves `ends` set only where a word of this line ends too. */
static void keep_ends(Line line, guint8 *ends)
{
    for (const char *at = line.start; at < line.end; ends++) {
        const char *next = g_utf8_next_char(at);
        *ends &= *at != ' ' && (next == line.end || *next == ' ');
        at = next;
    }
}

/* The blank between a row's name and its first entry, which ends at `end`; or NULL. */
static const char *find_gap(const char *start, const char *end)
{
    const char *gap = g_strrstr_len(start, end - start, "  ");
    return gap ? gap : g_strrstr_len(start, end - start, " ");
}

static char *write_line(Line line, const guint8 *ends, char *out)
{
    size_t first = 0;
    while (!ends[first])
        first++;
    const char *gap = find_gap(line.start, g_utf8_offset_to_pointer(line.start, (glong)first));
    if (!gap)
        return NULL;
    if (*line.start == ' ') {
        out = g_stpcpy(out, CORNER);
        gap = line.start;
    }
    size_t column = 0;
    for (const char *at = line.start; at < line.end; at++) {
        gboolean starts_character = (*at & 0xC0) != 0x80;
        *out++ =
            (char)(at == gap || (starts_character && column > 0 && ends[column - 1]) ? '\t' : *at);
        column += starts_character ? 1 : 0;
    }
    return out;
}

/* pandas prints these where it would save a blank. */
static void erase_missing_entries(char *table)
{
    static const char *const words[] = {"NaN", "<NA>"};
    for (size_t i = 0; i < G_N_ELEMENTS(words); i++) {
        size_t length = strlen(words[i]);
        for (char *at = table; (at = strstr(at, words[i])); at += length)
            if (at > table && strchr(" \t", at[-1]) && strchr("\t\n", at[length]))
                memset(at, ' ', length);
    }
}

char *text_unalign(const char *contents)
{
    Line header = line_at(contents, 0);
    Line second = line_at(header.next, 1);
    gboolean names_index = second.width > 0 && second.width < header.width;
    if (header.width == 0 || header.width > MOST_WIDTH || !*header.next ||
        (*contents != ' ' && !names_index) || strlen(contents) > MOST_BYTES)
        return NULL;
    g_autofree guint8 *ends = memset(g_malloc(header.width), TRUE, header.width);
    size_t rows = 0;
    for (Line line = header; *line.start; line = line_at(line.next, line.number + 1)) {
        if (is_aside(line, header.width))
            continue;
        if (line.width != header.width || (line.number > 0 && *line.start == ' '))
            return NULL;
        keep_ends(line, ends);
        rows++;
    }
    if (rows < 3 || (names_index && memchr(ends, TRUE, second.width)))
        return NULL;
    g_autofree char *table = g_try_malloc(strlen(contents) + sizeof CORNER + 1);
    char *out = table;
    for (Line line = header; out && *line.start; line = line_at(line.next, line.number + 1)) {
        if (!is_aside(line, header.width))
            out = write_line(line, ends, out);
        if (out)
            out = g_stpcpy(out, "\n");
    }
    if (!out)
        return NULL;
    erase_missing_entries(table);
    return g_steal_pointer(&table);
}

/* Finds the numbers of a solution in its file. */
#include "solution/written.h"

#include "text/number.h"

#include <math.h>
#include <string.h>

/* Brackets come with lists that are pasted from Python, R or MATLAB. */
#define SEPARATORS " \t\n,;[](){}\""

void written_note(Written *written, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    g_autofree char *note = g_strdup_vprintf(format, values);
    va_end(values);
    g_autofree char *placed = g_strdup_printf("%s: %s", grasp_text_name(written->text), note);
    g_ptr_array_add(written->notes, g_utf8_make_valid(placed, -1));
}

static void add_number(Written *written, const char *start, size_t length, int line)
{
    WrittenValue value = {.line = line};
    size_t most = 4 * (size_t)written->instance->shape.length + 100;
    if (written->values->len >= most)
        grasp_text_fail_at(written->text, line,
                           "there are more than %zu values, but a solution has %d entries", most,
                           written_size(written));
    else if (number_read(start, length, '.', &value.number) != NUMBER_NONE ||
             number_read_in(written->text, line, start, length, "the solution", &value.number))
        g_array_append_val(written->values, value);
}

static size_t separator_length(const char *at)
{
    return strchr(SEPARATORS, *at) ? 1 : text_blank_length(at);
}

/* What stands around the numbers in `array([2, 0, 1])`, `c(3, 1, 2)` and R's ` [1] 3 1 2`. */
static size_t wrapping_length(const char *at, gboolean starts_line)
{
    size_t name = strspn(at, "abcdefghijklmnopqrstuvwxyz.");
    if (name > 0 && at[name] == '(')
        return name;
    if (strncmp(at, "dtype=", strlen("dtype=")) == 0)
        return strcspn(at, ")\n");
    if (*at == '#')
        return strcspn(at, "\n");
    size_t digits = starts_line && *at == '[' ? strspn(at + 1, "0123456789") : 0;
    gboolean is_index = digits > 0 && at[1 + digits] == ']' &&
                        g_ascii_isdigit(at[2 + digits + strspn(at + 2 + digits, " ")]);
    return is_index ? digits + 2 : 0;
}

void written_add_numbers(Written *written, const char *start, const char *end, int line)
{
    gboolean starts_line = TRUE;
    for (const char *at = start; at < end && !grasp_text_failed(written->text);) {
        size_t length = wrapping_length(at, starts_line);
        if (length == 0)
            length = separator_length(at);
        if (length == 0) {
            while (at + length < end && separator_length(at + length) == 0)
                length++;
            add_number(written, at, length, line);
        }
        starts_line = *at == '\n' || (starts_line && *at == ' ');
        line += *at == '\n';
        at += length;
    }
}

gboolean written_is_title(const char *line)
{
    line += strspn(line, " \t,;\"");
    return *line == '\n' || *line == '#' ||
           (g_unichar_isalpha(g_utf8_get_char(line)) && wrapping_length(line, FALSE) == 0);
}

gboolean written_add_header_with_comma(Written *written, const char *start, const char *end,
                                       int line)
{
    g_autofree char *header = text_trim(g_strndup(start, (size_t)(end - start)));
    size_t digits = strspn(header, "0123456789");
    const char *cost = header + digits + strspn(header + digits, " \t;");
    WrittenValue size = {.line = line};
    WrittenValue stated = {.line = line};
    if (cost == header + digits || !strchr(cost, ',') || strchr(cost, ' ') ||
        number_read(header, digits, '.', &size.number) == NUMBER_NONE ||
        size.number != written_size(written) ||
        number_read(cost, strlen(cost), '.', &stated.number) == NUMBER_NONE)
        return FALSE;
    g_array_append_val(written->values, size);
    g_array_append_val(written->values, stated);
    return TRUE;
}

void written_from_numbers(Written *written)
{
    const char *at = grasp_text_contents(written->text);
    int line = 1;
    for (; written_is_title(at); line++) {
        at += strcspn(at, "\n");
        at += *at == '\n';
    }
    const char *line_end = at + strcspn(at, "\n");
    if (strpbrk(line_end, "0123456789") &&
        written_add_header_with_comma(written, at, line_end, line))
        at = line_end;
    written_add_numbers(written, at, at + strlen(at), line);
    if (written->values->len == 0)
        grasp_text_fail_at(written->text, 0,
                           "the file holds no solution: no line starts with a number");
}

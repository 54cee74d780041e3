/* A text's life, and its one sticky error. */
#include "text/decode.h"
#include "text/text_private.h"

#include <string.h>

/* A spreadsheet quotes the word, and fills its row up with separators. */
static const char *find_end_mark(const char *contents, size_t length)
{
    const char *end = contents + length, *at = end;
    while (at > contents && strchr(" \t\n,;\"", at[-1]))
        at--;
    if (at - contents < 3 ||
        (g_ascii_strncasecmp(at - 3, "EOF", 3) != 0 && g_ascii_strncasecmp(at - 3, "END", 3) != 0))
        return end;
    for (at -= 3; at > contents && strchr(" \t\"", at[-1]);)
        at--;
    return at > contents && at[-1] == '\n' ? at : end;
}

GraspText *text_take_bytes(const char *name, char *bytes, size_t length, GError **error)
{
    g_autoptr(GraspText) text = g_new0(GraspText, 1);
    text->name = g_strdup(name);
    text->contents = text_decode(name, bytes, &length, error);
    if (!text->contents)
        return NULL;
    text->length = length;
    text->end_mark = find_end_mark(text->contents, length);
    grasp_text_rewind(text);
    return g_steal_pointer(&text);
}

static void free_sheet(TextSheet *sheet)
{
    if (!sheet)
        return;
    xlsx_book_release(sheet->book);
    g_free(sheet->file);
    g_free(sheet->choice);
    g_free(sheet);
}

void grasp_text_free(GraspText *text)
{
    if (!text)
        return;
    g_free(text->name);
    g_free(text->contents);
    g_free(text->note);
    g_free(text->warning);
    free_sheet(text->sheet);
    g_clear_error(&text->error);
    g_free(text);
}

const char *grasp_text_name(const GraspText *text)
{
    return text->name;
}

const char *grasp_text_contents(const GraspText *text)
{
    return text->contents;
}

int grasp_text_line(const GraspText *text)
{
    return MAX(text->line, 1);
}

const char *grasp_text_note(const GraspText *text)
{
    return text->note ? text->note : text->warning;
}

void grasp_text_rewind(GraspText *text)
{
    text->cursor = text->contents;
    text->cursor_line = 1;
    text->line = 0;
    g_clear_error(&text->error);
}

char *grasp_text_read_line(GraspText *text)
{
    const char *start = text->cursor;
    if (start >= text->end_mark)
        text_consume(text);
    if (text->error || start >= text->end_mark)
        return NULL;
    size_t length = strcspn(start, "\n");
    text->line = text->cursor_line++;
    text->cursor += length + (start[length] == '\n');
    return g_strndup(start, length);
}

void text_consume(GraspText *text)
{
    text->cursor = text->contents + text->length;
}

/* A message is one line of modest length, whatever the file put into it. */
G_GNUC_PRINTF(3, 0) static void fail(GraspText *text, int line, const char *format, va_list values)
{
    if (text->error)
        return;
    char cut[1024];
    g_vsnprintf(cut, sizeof cut, format, values);
    g_autofree char *cause = g_utf8_make_valid(cut, -1);
    for (char *at = cause; *at; at++)
        if (g_ascii_iscntrl(*at))
            *at = '?';
    if (line > 0)
        g_set_error(&text->error, GRASP_ERROR, GRASP_ERROR_INPUT, "%s:%d: %s", text->name, line,
                    cause);
    else
        g_set_error(&text->error, GRASP_ERROR, GRASP_ERROR_INPUT, "%s: %s", text->name, cause);
}

void grasp_text_fail(GraspText *text, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    fail(text, grasp_text_line(text), format, values);
    va_end(values);
}

void grasp_text_fail_at(GraspText *text, int line, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    fail(text, line, format, values);
    va_end(values);
}

void grasp_text_fail_too_large(GraspText *text, const char *format, ...)
{
    if (text->error)
        return;
    va_list values;
    va_start(values, format);
    fail(text, text->line, format, values);
    va_end(values);
    text->error->code = GRASP_ERROR_TOO_LARGE;
}

gboolean grasp_text_failed(const GraspText *text)
{
    return text->error != NULL;
}

/* Blanks, excerpts and headings in users' text. */
#include "text/text_private.h"

#include <string.h>

const char *text_excerpt(char buffer[TEXT_EXCERPT_SIZE], const char *start, size_t length)
{
    size_t kept = MIN(length, TEXT_EXCERPT_SIZE - sizeof "...");
    const char *valid_end = NULL;
    g_utf8_validate_len(start, kept, &valid_end);
    kept = (size_t)(valid_end - start);
    for (size_t i = 0; i < kept; i++)
        buffer[i] = (char)(g_ascii_iscntrl(start[i]) ? '?' : start[i]);
    g_strlcpy(buffer + kept, kept < length ? "..." : "", sizeof "...");
    return buffer;
}

size_t text_blank_length(const char *at)
{
    if ((guchar)*at < 0x80)
        return g_ascii_isspace(*at) ? 1 : 0;
    gunichar code = g_utf8_get_char_validated(at, -1);
    gboolean invisible = code == 0x200B || code == 0xFEFF;
    gboolean blank = invisible || (g_unichar_validate(code) && g_unichar_isspace(code));
    return blank ? (size_t)g_unichar_to_utf8(code, NULL) : 0;
}

char *text_trim(char *string)
{
    const char *start = string;
    while (text_blank_length(start) > 0)
        start += text_blank_length(start);
    const char *end = start;
    for (const char *at = start; *at;) {
        size_t blank = text_blank_length(at);
        at += MAX(blank, 1);
        if (blank == 0)
            end = at;
    }
    memmove(string, start, (size_t)(end - start));
    string[end - start] = '\0';
    return string;
}

/* Compares letters and digits alone, up to a unit or remark in brackets. */
static gboolean is_this_heading(const char *cell, const char *heading, size_t length)
{
    size_t matched = 0;
    for (; *cell && *cell != '(' && *cell != '['; cell++) {
        if (!g_ascii_isalnum(*cell) && (guchar)*cell < 0x80)
            continue;
        if (matched == length || g_ascii_tolower(*cell) != heading[matched++])
            return FALSE;
    }
    return matched == length;
}

gboolean text_is_heading(const char *cell, const char *headings)
{
    while (*headings) {
        size_t length = strcspn(headings, "|");
        if (is_this_heading(cell, headings, length))
            return TRUE;
        headings += length + (headings[length] == '|');
    }
    return FALSE;
}

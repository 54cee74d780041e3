#include "report/xlsx/text.h"

#include "report/xlsx/excel.h"

#include <math.h>
#include <string.h>

#define CUT_NOTICE " … (cut: too long for a cell)"
#define MOST_CHART_CHARACTERS 120

/* Excel reads _x0041_ as the character with that code. */
static gboolean is_escape(const char *text)
{
    return text[0] == '_' && text[1] == 'x' && strspn(text + 2, "0123456789abcdefABCDEF") == 4 &&
           text[6] == '_';
}

static gboolean is_plain(const char *text)
{
    const char *at = text;
    for (; *at != '\0'; at++)
        if ((guchar)*at < ' ' || (guchar)*at > '~' || is_escape(at))
            return FALSE;
    return at - text <= EXCEL_CHARACTERS;
}

static gboolean is_allowed(gunichar character)
{
    return character == '\t' || character == '\n' ||
           (character >= ' ' && character != 0xFFFE && character != 0xFFFF);
}

char *text_make_safe(const char *text)
{
    if (is_plain(text))
        return NULL;
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *safe = g_string_new(NULL);
    size_t units = 0, cut = 0; /* Excel counts in UTF-16 */
    for (const char *at = valid; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        if (units + sizeof CUT_NOTICE <= EXCEL_CHARACTERS)
            cut = safe->len;
        if (is_escape(at)) {
            g_string_append(safe, "_x005F");
            units += strlen("_x005F");
        }
        g_string_append_unichar(safe, is_allowed(character) ? character : 0xFFFD);
        units += character > 0xFFFF ? 2 : 1;
        if (units > EXCEL_CHARACTERS) {
            g_string_append(g_string_truncate(safe, cut), CUT_NOTICE);
            break;
        }
    }
    return g_string_free(safe, FALSE);
}

char *text_for_chart(const char *text)
{
    g_autofree char *safe = text_make_safe(text);
    GString *label = g_string_new(safe != NULL ? safe : text);
    if (g_utf8_strlen(label->str, -1) > MOST_CHART_CHARACTERS) {
        const char *end = g_utf8_offset_to_pointer(label->str, MOST_CHART_CHARACTERS);
        g_string_append(g_string_truncate(label, (gsize)(end - label->str)), "…");
    }
    if (label->str[0] == '=' || label->str[0] == '\0')
        g_string_prepend_c(label, ' ');
    return g_string_free(label, FALSE);
}

/* Calibri at 11 points, in a few classes. A character outside ASCII counts at its first byte;
 * those of three bytes or more may be ideographs. */
static double calibri_width(guchar byte)
{
    if (byte >= 0x80)
        return byte < 0xC0 ? 0 : byte < 0xE3 ? 9 : 16;
    if (g_ascii_isdigit(byte))
        return 7.5;
    if (strchr(" .,:;'iIjl!|", byte) != NULL)
        return 4;
    if (strchr("frtJ()[]-/\"", byte) != NULL)
        return 5.3;
    if (strchr("mwMW%@&", byte) != NULL)
        return 12.5;
    return g_ascii_isupper(byte) ? 9.3 : 7.6;
}

static double byte_width(char byte, Font font)
{
    double width = calibri_width((guchar)byte);
    if (font.fixed_width && width > 0)
        width = width > 13 ? 18 : 9.1;
    return width * font.size / 11 * (font.bold ? 1.05 : 1);
}

static double widest_part(const char *text, Font font, char separator)
{
    double widest = 0, width = 0;
    for (; *text != '\0'; text++) {
        width = *text == separator || *text == '\n' ? 0 : width + byte_width(*text, font);
        widest = fmax(widest, width);
    }
    return widest;
}

double text_width(const char *text, Font font)
{
    return widest_part(text, font, '\n');
}

double text_widest_word(const char *text, Font font)
{
    return widest_part(text, font, ' ');
}

double text_line_height(Font font)
{
    return ceil(font.size * 1.75);
}

/* Where the next line starts: after the last space that fits, or within an overlong word. */
static const char *next_line(const char *text, Font font, double width)
{
    const char *after_space = NULL, *at = text;
    for (double used = 0; *at != '\0'; at++) {
        if (*at == '\n')
            return at + 1;
        double step = byte_width(*at, font);
        if (*at == ' ')
            after_space = at + 1;
        else if (step > 0 && used + step > width && at > text)
            return after_space != NULL ? after_space : at;
        used += step;
    }
    return at;
}

size_t text_wrap(const char *text, Font font, double width, size_t most, const char **rest)
{
    size_t lines = 0;
    do {
        text = next_line(text, font, width);
        lines++;
    } while (*text != '\0' && lines < most);
    if (rest != NULL)
        *rest = text;
    return lines;
}

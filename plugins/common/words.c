#include "words.h"

#include <math.h>
#include <string.h>

#define BLANKS " \t\v\f;"

void words_clear(Words *words)
{
    g_clear_pointer(&words->line, g_free);
    words->rest = NULL;
}

/* Pasted text has no-break spaces, and a spreadsheet's has quotes and commas. A comma is a decimal
 * mark only between digits, on a line where something else separates the values. */
static void make_separators_plain(char *line)
{
    for (char *at = line; *at; at = g_utf8_next_char(at))
        if (*at == '"' || (*at & 0x80 && g_unichar_isspace(g_utf8_get_char(at))))
            memset(at, ' ', (size_t)(g_utf8_next_char(at) - at));
    if (!strchr(line, ','))
        return;
    const char *gap = strpbrk(line + strspn(line, BLANKS), BLANKS);
    gboolean has_others = gap && gap[strspn(gap, BLANKS)];
    for (char *at = line; (at = strchr(at, ',')) != NULL; at++)
        if (!has_others || at == line || !g_ascii_isdigit(at[-1]) || !g_ascii_isdigit(at[1]))
            *at = ' ';
}

static gboolean starts_comment(const char *at)
{
    return at[0] == '#' || (at[0] == '/' && at[1] == '/');
}

gboolean words_seek(Words *words)
{
    while (!grasp_text_failed(words->text)) {
        if (words->rest) {
            words->rest += strspn(words->rest, BLANKS);
            if (*words->rest && !starts_comment(words->rest))
                return TRUE;
        }
        words_clear(words);
        words->rest = words->line = grasp_text_read_line(words->text);
        if (!words->line)
            break;
        make_separators_plain(words->line);
    }
    return FALSE;
}

/* Moves `at` to its line's next word and gives the length of that; 0 if there is none. */
static size_t find_word(const char **at)
{
    *at += strspn(*at, BLANKS);
    return starts_comment(*at) ? 0 : strcspn(*at, BLANKS);
}

size_t words_on_line(const Words *words)
{
    size_t count = 0, length = 0;
    for (const char *at = words->rest; at && (length = find_word(&at)) > 0; at += length)
        count++;
    return count;
}

static gboolean words_are_numbers(const Words *words)
{
    size_t length = 0;
    for (const char *at = words->rest; at && (length = find_word(&at)) > 0; at += length) {
        g_autofree char *word = g_strndup(at, length);
        double number = 0;
        if (!grasp_parse_number(g_strdelimit(word, ",", '.'), &number, NULL))
            return FALSE;
    }
    return TRUE;
}

char *words_rest(Words *words)
{
    char *rest = g_strstrip(words->rest);
    words->rest = rest + strlen(rest);
    return rest;
}

char *words_take(Words *words)
{
    if (!words_seek(words))
        return NULL;
    char *word = words->rest;
    words->rest += strcspn(word, BLANKS);
    if (*words->rest)
        *words->rest++ = '\0';
    return word;
}

gboolean words_seek_numbers(Words *words, const char *marker, char **name)
{
    while (words_seek(words) && !words_are_numbers(words)) {
        if (words_on_line(words) == 2 && g_ascii_strcasecmp(words_take(words), marker) == 0) {
            g_free(*name);
            *name = g_strdup(words_take(words));
        }
        words_rest(words);
    }
    return words_seek(words);
}

double words_number(Words *words, const char *what)
{
    const char *word = words_take(words);
    if (!word) {
        grasp_text_fail(words->text, "the file ends where %s should be; it may be cut off", what);
        return 0;
    }
    /* These formats are written by programs, so 1.234 is no thousand. */
    char *end = NULL;
    double number = g_ascii_strtod(word, &end);
    if (*end == '\0' && isfinite(number) && !strpbrk(word, "xX"))
        return number;
    g_autoptr(GError) error = NULL;
    if (grasp_parse_number(word, &number, &error))
        return number;
    grasp_text_fail(words->text, "expected %s: %s", what, error->message);
    return 0;
}

static int32_t make_integer(Words *words, const char *what, double number, int32_t least,
                            int32_t most)
{
    char found[GRASP_NUMBER_SIZE];
    if (number < least || number > most || number != rint(number))
        grasp_text_fail(words->text, "%s must be a whole number from %d to %d, but is %s", what,
                        least, most, grasp_format_number(found, number));
    return grasp_text_failed(words->text) ? least : (int32_t)number;
}

int32_t words_integer(Words *words, const char *what, int32_t least, int32_t most)
{
    return make_integer(words, what, words_number(words, what), least, most);
}

int32_t words_size(Words *words, const char *what, int32_t most)
{
    double size = words_number(words, what);
    char found[GRASP_NUMBER_SIZE];
    if (size > most)
        grasp_text_fail_too_large(words->text, "%s is %s, but the limit is %d", what,
                                  grasp_format_number(found, size), most);
    return make_integer(words, what, size, 1, most);
}

gboolean words_can_hold(Words *words, const char *what, size_t count)
{
    size_t least_bytes = count > 0 ? 2 * count - 1 : 0;
    if (strnlen(grasp_text_contents(words->text), least_bytes) < least_bytes)
        grasp_text_fail(words->text,
                        "the file is too short to hold the %zu numbers of %s; it may be cut off",
                        count, what);
    return !grasp_text_failed(words->text);
}

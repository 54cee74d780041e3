/* Comments, quotes and lists in the lines of an INI file. */
#include "text/ini_line.h"

#include "text/text_private.h"

#include <string.h>

static const struct {
    const char *open, *close;
} quotes[] = {{"\"", "\""}, {"'", "'"}, {"\u201C", "\u201D"}, {"\u2018", "\u2019"}};

/* A scan of one line that steps over quotations. */
typedef struct {
    const char *start;
    gboolean unclosed[G_N_ELEMENTS(quotes)]; /* so that no search is made twice */
} Scan;

/* The length of the quotation at `at`, or 0. A quote inside a word, as in it's, opens none. */
static size_t quotation_length(Scan *scan, const char *at, size_t *mark_length)
{
    if (at > scan->start && !strchr(" \t=:,;[", at[-1]))
        return 0;
    for (size_t i = 0; i < G_N_ELEMENTS(quotes); i++) {
        size_t length = strlen(quotes[i].open);
        if (scan->unclosed[i] || strncmp(at, quotes[i].open, length) != 0)
            continue;
        for (const char *end = at + length; *end; end++) {
            if (strncmp(end, quotes[i].close, length) == 0) {
                *mark_length = length;
                return (size_t)(end - at) + length;
            }
        }
        scan->unclosed[i] = TRUE;
    }
    return 0;
}

/* The first of `wanted` outside quotes from `at` on, or the end of the line. */
static const char *find_unquoted(Scan *scan, const char *at, const char *wanted)
{
    while (*at && !strchr(wanted, *at)) {
        size_t mark_length = 0;
        size_t quotation = quotation_length(scan, at, &mark_length);
        at += MAX(quotation, 1);
    }
    return at;
}

/* Two or more words, and nothing of a path, tell a remark from the next item of a list. */
static gboolean is_phrase(const char *text)
{
    text += strspn(text, " \t");
    if (!g_unichar_isalpha(g_utf8_get_char(text)))
        return FALSE;
    gboolean several_words = FALSE;
    for (const char *at = text; *at && !strchr(";,#", *at); at++) {
        if (strchr("/\\*", *at) || (*at == '.' && g_ascii_isalpha(at[1])))
            return FALSE;
        several_words |= *at == ' ' && at[1] && !strchr(" \t;,#", at[1]);
    }
    return several_words;
}

/* Where a comment that starts with one of `marks` does so, or the end of the line. */
static char *find_comment(char *line, const char *marks)
{
    Scan scan = {.start = line};
    const char *at = find_unquoted(&scan, line, marks);
    for (; *at && at > line; at = find_unquoted(&scan, at + 1, marks)) {
        gboolean after_blank = g_ascii_isspace(at[-1]);
        if (*line == '[' ? after_blank || at[-1] == ']'
                         : after_blank && (*at == '#' || is_phrase(at + 1)))
            break;
    }
    return line + (at - line);
}

const char *ini_strip_comment(char *line)
{
    *find_comment(text_trim(line), "#") = '\0';
    char *mark = find_comment(line, ";");
    const char *remark = *mark ? text_trim(mark + 1) : "";
    *mark = '\0';
    text_trim(line);
    return remark;
}

char *ini_unquote(char *value)
{
    Scan scan = {.start = text_trim(value)};
    size_t mark_length = 0;
    size_t length = quotation_length(&scan, value, &mark_length);
    if (length > 0 && value[length] == '\0') {
        memmove(value, value + mark_length, length - 2 * mark_length);
        value[length - 2 * mark_length] = '\0';
    }
    return value;
}

char *ini_find_assignment(char *line)
{
    Scan scan = {.start = line};
    const char *at = find_unquoted(&scan, line, "=:");
    return *at ? line + (at - line) : NULL;
}

char *ini_join_words(char *name, const char *also, char joiner)
{
    char *out = name;
    gboolean in_gap = FALSE;
    for (const char *in = name; *in;) {
        size_t gap = strchr(also, *in) ? 1 : text_blank_length(in);
        if (gap == 0)
            *out++ = *in;
        else if (!in_gap)
            *out++ = joiner;
        in_gap = gap > 0;
        in += MAX(gap, 1);
    }
    *out = '\0';
    return name;
}

char **ini_split(const char *raw, const char *separators)
{
    GPtrArray *items = g_ptr_array_new();
    Scan scan = {.start = raw};
    for (const char *at = raw; *at;) {
        const char *end = find_unquoted(&scan, at, separators);
        g_autofree char *item = ini_unquote(g_strndup(at, (size_t)(end - at)));
        if (*item)
            g_ptr_array_add(items, g_steal_pointer(&item));
        at = *end ? end + 1 : end;
    }
    g_ptr_array_add(items, NULL);
    return (char **)g_ptr_array_free(items, FALSE);
}

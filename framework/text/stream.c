/* A text as a stream of values. */
#include "text/decimal_mark.h"

#include <string.h>

typedef struct {
    const char *start;
    size_t length;
} Token;

static inline gboolean is_digit(char character)
{
    return character >= '0' && character <= '9';
}

/* A no-break or thin space before three digits, after a digit, groups thousands. */
static gboolean groups_thousands(const GraspText *text, const char *at, size_t blank)
{
    const char *group = at + blank;
    return at > text->contents && is_digit(at[-1]) && is_digit(group[0]) && is_digit(group[1]) &&
           is_digit(group[2]) && !is_digit(group[3]);
}

/* The length of the separator at `at`, or 0. */
static size_t separator_length(const GraspText *text, const char *at)
{
    if (*at == ';' || (*at == ',' && text->commas_separate))
        return 1;
    size_t blank = text_blank_length(at);
    return blank > 1 && groups_thousands(text, at, blank) ? 0 : blank;
}

/* Moves to the next value or to the end mark, and says whether there is either. */
static inline gboolean seek_word(GraspText *text)
{
    const char *at = text->cursor;
    for (;;) {
        while (*at == ' ')
            at++;
        if (is_digit(*at) || *at == '\0')
            break;
        size_t skipped = *at == '#' ? strcspn(at, "\n") : separator_length(text, at);
        if (skipped == 0 && at[0] == '"' && at[1] == '"')
            skipped = 2;
        if (skipped == 0)
            break;
        text->cursor_line += *at == '\n';
        at += skipped;
    }
    text->cursor = at;
    return *at != '\0';
}

static inline gboolean seek_value(GraspText *text)
{
    return seek_word(text) && text->cursor < text->end_mark;
}

/* A reader of words may wait for the mark, or count it, or have an item of that name. */
static inline gboolean seek_for_reader(GraspText *text)
{
    return text->gave_words ? seek_word(text) : seek_value(text);
}

/* Takes the value that seek_value() found. */
static inline Token take_value(GraspText *text)
{
    const char *start = text->cursor;
    text->line = text->cursor_line;
    size_t quoted = *start == '"' ? strcspn(start + 1, "\"\n") : 0;
    if (quoted > 0 && start[quoted + 1] == '"') {
        text->cursor = start + quoted + 2;
        return (Token){start + 1, quoted};
    }
    const char *at = start;
    while (is_digit(*at) || (*at != ' ' && *at && *at != '#' && separator_length(text, at) == 0))
        at++;
    text->cursor = at;
    return (Token){start, (size_t)(at - start)};
}

/* "Nugent 12" is a title; a line that starts with a number, or with a failed one, is not. */
static gboolean starts_title(const char *at)
{
    at += *at == '"';
    if (g_ascii_strncasecmp(at, "nan", 3) == 0 || g_ascii_strncasecmp(at, "inf", 3) == 0)
        return g_ascii_isalpha(at[3]);
    return *at == '%' || *at == '/' || g_unichar_isalpha(g_utf8_get_char(at));
}

static void skip_title(GraspText *text)
{
    while (seek_value(text) && starts_title(text->cursor))
        text->cursor += strcspn(text->cursor, "\n");
}

static inline gboolean seek_number(GraspText *text)
{
    if (text->line == 0)
        skip_title(text);
    return seek_value(text);
}

/* Gathers evidence from a copy of the text, and says whether each comma can be part of a number.
 * That needs a line on which something else separates values. */
static gboolean survey(GraspText copy, gboolean has_commas, NumberEvidence *evidence)
{
    gboolean otherwise_separated = FALSE;
    grasp_text_rewind(&copy);
    while (seek_number(&copy) && (has_commas || !evidence->point)) {
        otherwise_separated |= copy.cursor_line == copy.line;
        Token token = take_value(&copy);
        NumberKind kind = number_evidence_add(evidence, copy.line, token.start, token.length);
        if (kind == NUMBER_NONE && !copy.commas_separate && memchr(token.start, ',', token.length))
            return FALSE;
    }
    return otherwise_separated;
}

static void learn_style(GraspText *text)
{
    text->style_known = TRUE;
    gboolean has_commas = strchr(text->contents, ',') != NULL;
    if (!has_commas && !strchr(text->contents, '.'))
        return;
    NumberEvidence evidence = {0};
    char separator = strchr(text->contents, ';') ? ';' : ' ';
    if (!survey(*text, has_commas, &evidence) && has_commas) {
        text->commas_separate = TRUE;
        separator = ',';
        evidence = (NumberEvidence){0};
        if (strpbrk(text->contents, "\"."))
            survey(*text, TRUE, &evidence);
    }
    number_evidence_judge(&evidence, separator, text);
}

static gboolean is_readable(GraspText *text)
{
    if (!text->style_known && !text->error)
        learn_style(text);
    return !text->error;
}

/* Takes the number that seek_number() found. Most are a few digits and a blank. */
static inline double take_number(GraspText *text, const char *what)
{
    const char *at = text->cursor;
    int64_t digits = 0;
    for (int i = 0; i < EXACT_DIGITS && is_digit(*at); i++)
        digits = 10 * digits + (*at++ - '0');
    if (*at == ' ' || *at == '\n') {
        text->cursor = at;
        text->line = text->cursor_line;
        return (double)digits;
    }
    Token token = take_value(text);
    double number = 0;
    number_read_in(text, text->line, token.start, token.length, what, &number);
    return number;
}

static void fail_at_end(GraspText *text, const char *what)
{
    grasp_text_fail(text, "the file ends where %s should be; it may be cut off", what);
}

double grasp_text_number(GraspText *text, const char *what)
{
    if (is_readable(text) && seek_number(text))
        return take_number(text, what);
    if (text->line == 0)
        grasp_text_fail(text, "the file holds no numbers; it should start with %s", what);
    else
        fail_at_end(text, what);
    return 0;
}

int32_t grasp_text_integer(GraspText *text, const char *what, int32_t minimum, int32_t maximum)
{
    double number = grasp_text_number(text, what);
    if (!text->error && number >= minimum && number <= maximum && number == (int32_t)number)
        return (int32_t)number;
    char found[GRASP_NUMBER_SIZE];
    if (!text->error)
        grasp_text_fail(text, "%s must be a whole number from %d to %d, but is %s", what, minimum,
                        maximum, grasp_format_number(found, number));
    return minimum;
}

/* Most lines hold only digits and spaces. Their values are counted without a branch for each. */
static size_t skip_plain_line(GraspText *text)
{
    const char *start = text->cursor;
    size_t length = strspn(start, "0123456789 ");
    if (start[length] != '\n')
        return 0;
    size_t count = 1;
    for (size_t i = 1; i < length; i++)
        count += (size_t)((start[i - 1] == ' ') & (start[i] != ' '));
    text->cursor += length;
    text->line = text->cursor_line;
    return count;
}

static size_t skip_line(GraspText *text)
{
    if (!seek_number(text) && !seek_for_reader(text))
        return 0;
    size_t count = skip_plain_line(text);
    if (count > 0)
        return count;
    do {
        take_value(text);
        count++;
    } while (seek_word(text) && text->cursor_line == text->line);
    return count;
}

static size_t skip_all(GraspText *text)
{
    size_t count = 0;
    for (size_t on_line; (on_line = skip_line(text)) > 0;)
        count += on_line;
    return count;
}

static void *fail_short(GraspText *text, const char *what, size_t count, size_t found)
{
    grasp_text_fail(text, "expected %zu numbers for %s, but the file ends after %zu", count, what,
                    found);
    return NULL;
}

double *grasp_text_numbers(GraspText *text, const char *what, size_t count)
{
    if (!is_readable(text))
        return NULL;
    size_t bytes_left = text->length - (size_t)(text->cursor - text->contents);
    if (count > (bytes_left + 1) / 2)
        return fail_short(text, what, count, skip_all(text));
    g_autofree double *numbers = g_try_new(double, MAX(count, 1));
    if (!numbers) {
        grasp_text_fail_too_large(text, "its numbers are too many for the memory that is free");
        return NULL;
    }
    for (size_t i = 0; i < count && !text->error; i++) {
        if (!seek_number(text))
            return fail_short(text, what, count, i);
        numbers[i] = take_number(text, what);
    }
    return text->error ? NULL : g_steal_pointer(&numbers);
}

char *grasp_text_word(GraspText *text, const char *what)
{
    if (!is_readable(text) || !seek_word(text)) {
        fail_at_end(text, what);
        return NULL;
    }
    text->gave_words = TRUE;
    Token token = take_value(text);
    return g_strndup(token.start, token.length);
}

size_t grasp_text_values_left(GraspText *text)
{
    if (!is_readable(text))
        return 0;
    GraspText copy = *text;
    return skip_all(&copy);
}

size_t grasp_text_skip_line(GraspText *text)
{
    return is_readable(text) ? skip_line(text) : 0;
}

gboolean grasp_text_at_end(GraspText *text)
{
    if (text->cursor == text->contents + text->length)
        return TRUE;
    return !is_readable(text) || !seek_for_reader(text);
}

gboolean grasp_text_finish(GraspText *text, GError **error)
{
    if (!grasp_text_at_end(text) && seek_value(text)) {
        Token token = take_value(text);
        int line = text->line;
        size_t extra = 1 + skip_all(text);
        char excerpt[TEXT_EXCERPT_SIZE];
        grasp_text_fail_at(text, line,
                           "%zu more %s than expected, from '%s' on; check the sizes that the file "
                           "states",
                           extra, extra == 1 ? "value" : "values",
                           text_excerpt(excerpt, token.start, token.length));
    }
    if (text->error)
        g_propagate_error(error, g_error_copy(text->error));
    return !text->error;
}

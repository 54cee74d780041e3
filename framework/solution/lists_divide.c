/* Finds which list each number of a file belongs to. */
#include "solution/lists.h"

#include <math.h>
#include <string.h>

#define OPENING "[({"
#define CLOSING "])}"
#define MOST_LABEL_DIGITS 9

typedef struct {
    Written *written;
    const char *at; /* what is yet to be read */
    int line;
} Cursor;

/* Takes the numbers up to `end` into `list`, and says whether there were any. */
static gboolean take_up_to(Cursor *cursor, const char *end, int32_t list)
{
    GArray *values = cursor->written->values;
    guint before = values->len;
    written_add_numbers(cursor->written, cursor->at, end, cursor->line);
    for (guint i = before; i < values->len; i++)
        g_array_index(values, WrittenValue, i).list = list;
    for (; cursor->at < end; cursor->at++)
        cursor->line += *cursor->at == '\n';
    return values->len > before;
}

static const char *next_line(const char *at)
{
    at += strcspn(at, "\n");
    return at + (*at == '\n');
}

/* What follows the colon of a line such as `Route #1: 3 2`, and its number; else NULL. */
static const char *after_label(const char *line, int32_t *number)
{
    const char *at = line;
    while (g_ascii_isalpha(*at) || (guchar)*at > 127 || (*at && strchr(" \t\"_", *at)))
        at++;
    if (*at == '#' && at > line + strspn(line, " \t\""))
        at += 1 + strspn(at + 1, " ");
    size_t digits = strspn(at, "0123456789");
    const char *colon = at + digits + strspn(at + digits, " \t");
    if (digits == 0 || digits > MOST_LABEL_DIGITS || *colon != ':' ||
        g_ascii_isalpha(colon[1 + strspn(colon + 1, " \t")]))
        return NULL;
    *number = (int32_t)g_ascii_strtoll(at, NULL, 10);
    return colon + 1;
}

/* G_MAXINT32 if no line has one. */
static int32_t lowest_label(const char *text)
{
    int32_t lowest = G_MAXINT32, number;
    for (; *text; text = next_line(text))
        if (after_label(text, &number))
            lowest = MIN(lowest, number);
    return lowest;
}

/* A line without a label goes on with the list above it. */
static void divide_by_labels(Cursor *cursor, int32_t base)
{
    GraspText *text = cursor->written->text;
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    int32_t number = -1;
    while (*cursor->at && !grasp_text_failed(text)) {
        int line = cursor->line;
        const char *items = after_label(cursor->at, &number);
        if (items && !g_hash_table_add(seen, GINT_TO_POINTER(number)))
            grasp_text_fail_at(text, line, "list %d is there twice; give each its own number",
                               number);
        cursor->at = items ? items : cursor->at;
        if (take_up_to(cursor, next_line(cursor->at), number - base) && number < 0)
            grasp_text_fail_at(text, line, "these numbers are in no list; label them as the rest");
    }
}

static void divide_by_bars(Cursor *cursor)
{
    for (int32_t list = 0;; list++, cursor->at++) {
        take_up_to(cursor, cursor->at + strcspn(cursor->at, "|"), list);
        if (!*cursor->at)
            return;
    }
}

/* Each innermost pair holds a list. Returns how many brackets were opened. */
static size_t divide_by_brackets(Cursor *cursor)
{
    size_t opened = 0;
    gboolean is_open = FALSE;
    for (int32_t list = 0; *cursor->at;) {
        const char *bracket = cursor->at + strcspn(cursor->at, OPENING CLOSING);
        gboolean opens = *bracket && strchr(OPENING, *bracket);
        gboolean ends_list = is_open && *bracket && !opens;
        if (take_up_to(cursor, bracket, list) && !ends_list)
            grasp_text_fail_at(cursor->written->text, cursor->line,
                               "some numbers are in no list; put each list between [ and ]");
        list += ends_list;
        opened += (size_t)opens;
        is_open = opens;
        cursor->at += *bracket != '\0';
    }
    return opened;
}

static int32_t divide_by_lines(Cursor *cursor)
{
    int32_t list = 0;
    while (*cursor->at)
        list += take_up_to(cursor, next_line(cursor->at), list);
    return list;
}

static void divide(Written *written, const char *text, int line, gboolean has_lines)
{
    Cursor cursor = {written, text, line};
    int32_t label = has_lines ? lowest_label(text) : G_MAXINT32;
    g_array_set_size(written->values, 0);
    written->division = DIVIDED_BY_MARKS;
    if (label < G_MAXINT32) {
        divide_by_labels(&cursor, MIN(label, 1));
    } else if (strchr(text, '|')) {
        divide_by_bars(&cursor);
    } else if (strpbrk(text, OPENING)) {
        written->division = divide_by_brackets(&cursor) > 1 ? DIVIDED_BY_MARKS : UNDIVIDED;
    } else if (has_lines) {
        written->division = divide_by_lines(&cursor) > 1 ? DIVIDED_BY_LINES : UNDIVIDED;
    } else {
        take_up_to(&cursor, text + strlen(text), 0);
        written->division = UNDIVIDED;
    }
}

void written_add_lists(Written *written, const char *start, const char *end, int line)
{
    g_autofree char *field = g_strndup(start, (size_t)(end - start));
    divide(written, field, line, FALSE);
}

static gboolean may_hold_items(const char *title)
{
    return g_ascii_isdigit(title[strcspn(title, "0123456789#\n")]) &&
           g_ascii_strncasecmp(title, "cost", strlen("cost")) != 0;
}

/* A copy with blanks for its titles, comments and arrows, so that every line keeps its number. */
static char *without_words(Written *written)
{
    char *text = g_strdup(grasp_text_contents(written->text));
    int line_number = 1;
    for (char *line = text; *line; line += next_line(line) - line, line_number++) {
        int32_t number;
        const char *items = after_label(line, &number);
        char *at = items ? line + (items - line) : line;
        gboolean is_blanked = !items && written_is_title(line);
        if (is_blanked && !written->skipped_line && may_hold_items(line))
            written->skipped_line = line_number;
        for (; *at && *at != '\n'; at++) {
            is_blanked |= *at == '#';
            if (at[0] == '-' && at[1] == '>')
                at[0] = at[1] = ' ';
            if (is_blanked)
                *at = ' ';
        }
    }
    return text;
}

/* The values are those below the first line, of which `head` holds the `count`. A short first list
 * looks like `n cost`, but each item comes once, so the count of the rest tells. */
static gboolean take_header(Written *written, const WrittenValue *head, guint count)
{
    double items = written_size(written), rest = written->values->len;
    double first = head[0].number, last = head[count - 1].number;
    gboolean is_item = last >= 0 && last <= items && last == floor(last);
    if ((first == 0 && count == 2) ||
        (rest < items && (count == 1 || is_item || (first != items && first != rest))))
        return FALSE;
    char shown[GRASP_NUMBER_SIZE];
    if (count == 2 && first != items)
        grasp_text_fail_at(written->text, head[0].line,
                           "this solution is for %s items, but the instance has %d",
                           grasp_format_number(shown, first), written_size(written));
    if (count == 2 || !is_item)
        written->stated_cost = last;
    else
        written_note(written, "line %d is read as a header, not as a list", head[0].line);
    return TRUE;
}

/* Whether the first line is a header, and the lists below it are read. */
static gboolean divide_below_header(Written *written, const char *start, int line)
{
    const char *end = start + strcspn(start, "\n");
    if (strcspn(start, "|:" OPENING) < (size_t)(end - start))
        return FALSE;
    if (!written_add_header_with_comma(written, start, end, line))
        written_add_numbers(written, start, end, line);
    guint count = written->values->len;
    if (count < 1 || count > 2)
        return FALSE;
    WrittenValue head[] = {written_at(written, 0), written_at(written, count - 1)};
    divide(written, end, line, TRUE);
    return take_header(written, head, count);
}

void written_from_lists(Written *written)
{
    g_autofree char *text = without_words(written);
    const char *start = text;
    int line = 1;
    for (int32_t label; written_is_title(start) && !after_label(start, &label); line++)
        start = next_line(start);
    written_take_cost_line(written);
    if (!divide_below_header(written, start, line))
        divide(written, start, line, TRUE);
    if (written->values->len == 0)
        grasp_text_fail_at(written->text, 0,
                           "the file holds no solution: no line starts with a number, or with a "
                           "label such as `Route #1:`");
}

#include "text/workbook.h"

#include "xlsx/lines.h"

#include <string.h>

enum { LISTED_SHEETS = 12 };

#define PROSE_TITLES "readme|notes|note|about|help|instructions|legend|info|cover"

static GraspText *text_of_lines(XlsxBook *book, const char *file, guint index, char *lines,
                                size_t length, GError **error)
{
    g_autofree char *name = g_strconcat(file, "#", xlsx_book_sheet(book, index)->title, NULL);
    GraspText *text = text_take_bytes(name, lines, length, error);
    if (!text)
        return NULL;
    text->sheet = g_new(TextSheet, 1);
    *text->sheet = (TextSheet){.book = g_rc_box_acquire(book), .file = g_strdup(file)};
    text->style_known = TRUE;
    text->decimal_mark = '.';
    return text;
}

static GraspText *read_sheet(XlsxBook *book, const char *file, guint index, GError **error)
{
    g_autoptr(GError) cause = NULL;
    size_t length = 0;
    XlsxFault fault;
    char *lines = xlsx_lines(book, index, &length, &fault, &cause);
    if (!lines) {
        g_propagate_prefixed_error(error, g_steal_pointer(&cause), "%s#%s: ", file,
                                   xlsx_book_sheet(book, index)->title);
        return NULL;
    }
    GraspText *text = text_of_lines(book, file, index, lines, length, error);
    if (text)
        text->sheet->fault = fault;
    return text;
}

static char *list_sheets(const XlsxBook *book, gboolean unused_only)
{
    GString *list = g_string_new(NULL);
    for (guint i = 0, listed = 0; i < book->sheets->len && listed <= LISTED_SHEETS; i++) {
        const XlsxSheet *sheet = xlsx_book_sheet(book, i);
        if (unused_only && (sheet->used || text_is_heading(sheet->title, PROSE_TITLES)))
            continue;
        if (listed++ == LISTED_SHEETS)
            g_string_append(list, " and more");
        else
            g_string_append_printf(list, "%s'%s'", list->len ? ", " : "", sheet->title);
    }
    return g_string_free(list, FALSE);
}

static char *fold(const char *title)
{
    g_autofree char *valid = g_strstrip(g_utf8_make_valid(title, -1));
    g_autofree char *folded = g_utf8_casefold(valid, -1);
    return g_utf8_normalize(folded, -1, G_NORMALIZE_ALL);
}

static GraspText *read_named(XlsxBook *book, const char *file, const char *named, GError **error)
{
    g_autofree char *wanted = fold(named);
    for (guint i = 0; i < book->sheets->len; i++) {
        g_autofree char *title = fold(xlsx_book_sheet(book, i)->title);
        if (g_str_equal(title, wanted))
            return read_sheet(book, file, i, error);
    }
    char excerpt[TEXT_EXCERPT_SIZE];
    g_autofree char *list = list_sheets(book, FALSE);
    g_set_error(error, GRASP_ERROR, GRASP_ERROR_INPUT, "%s: there is no sheet '%s'; it has %s",
                file, text_excerpt(excerpt, named, strlen(named)), list);
    return NULL;
}

/* "Flows" is preferred to "Flows (2)", which is how a spreadsheet names a copy. */
static int find_titled(const XlsxBook *book, const char *titles)
{
    g_auto(GStrv) each = g_strsplit(titles, "|", -1);
    int found = -1;
    for (char **title = each; *title && found < 0; title++) {
        for (guint i = 0; i < book->sheets->len; i++) {
            const char *own = xlsx_book_sheet(book, i)->title;
            if (text_is_heading(own, *title) && (found < 0 || !strchr(own, '(')))
                found = (int)i;
        }
    }
    return found;
}

static GraspText *read_first(XlsxBook *book, const char *file, GError **error)
{
    for (guint i = 0; i < book->sheets->len; i++) {
        const XlsxSheet *sheet = xlsx_book_sheet(book, i);
        if (sheet->hidden ||
            (i + 1 < book->sheets->len && text_is_heading(sheet->title, PROSE_TITLES)))
            continue;
        g_autoptr(GraspText) text = read_sheet(book, file, i, error);
        if (!text)
            return NULL;
        if (text->length == 0)
            continue;
        if (book->sheets->len > 1)
            text->sheet->choice =
                g_strdup_printf("%s: of its %u sheets, '%s' is read; write %s#NAME for another",
                                file, book->sheets->len, sheet->title, file);
        text->note = g_strdup(text->sheet->choice);
        return g_steal_pointer(&text);
    }
    g_set_error(error, GRASP_ERROR, GRASP_ERROR_INPUT, "%s: every sheet is empty or hidden", file);
    return NULL;
}

GraspText *workbook_open(const char *file, char *bytes, size_t length, const char *named,
                         const char *titles, GError **error)
{
    g_autoptr(GError) cause = NULL;
    g_autoptr(XlsxBook) book = xlsx_book_new(bytes, length, &cause);
    if (!book) {
        g_propagate_prefixed_error(error, g_steal_pointer(&cause), "%s: ", file);
        return NULL;
    }
    if (named)
        return read_named(book, file, named, error);
    int titled = titles ? find_titled(book, titles) : -1;
    GraspText *text =
        titled >= 0 ? read_sheet(book, file, (guint)titled, error) : read_first(book, file, error);
    if (text)
        text->sheet->is_whole = TRUE;
    return text;
}

gboolean workbook_is_whole(const GraspText *text)
{
    return text && text->sheet && text->sheet->is_whole;
}

/* From now on the text is only a way to its workbook, and what it holds itself is not missed. */
static void stand_for_workbook(GraspText *whole)
{
    whole->sheet->has_parts = TRUE;
    text_consume(whole);
    g_clear_pointer(&whole->note, g_free);
    whole->name[strlen(whole->sheet->file)] = '\0';
}

GraspText *workbook_open_part(GraspText *whole, const char *titles, GError **error)
{
    const TextSheet *sheet = whole->sheet;
    int index = find_titled(sheet->book, titles);
    if (index < 0)
        return NULL;
    stand_for_workbook(whole);
    xlsx_book_sheet(sheet->book, (guint)index)->used = TRUE;
    return read_sheet(sheet->book, sheet->file, (guint)index, error);
}

char *workbook_unused_sheets(const GraspText *whole)
{
    if (!workbook_is_whole(whole) || !whole->sheet->has_parts)
        return NULL;
    g_autofree char *list = list_sheets(whole->sheet->book, TRUE);
    return *list ? g_strdup_printf("%s: these sheets are not read: %s", whole->name, list) : NULL;
}

void workbook_name_cell(GraspText *text, int line, size_t column)
{
    if (!text->sheet || !text->error)
        return;
    g_autofree char *place = g_strdup_printf("%s:%d: ", text->name, line);
    if (!g_str_has_prefix(text->error->message, place))
        return;
    g_autoptr(GString) letters = g_string_new(NULL);
    for (size_t rest = column + 1; rest > 0; rest = (rest - 1) / 26)
        g_string_prepend_c(letters, (char)('A' + (rest - 1) % 26));
    g_autoptr(GError) old = g_steal_pointer(&text->error);
    g_set_error(&text->error, old->domain, old->code, "%s:%s%d: %s", text->name, letters->str, line,
                old->message + strlen(place));
}

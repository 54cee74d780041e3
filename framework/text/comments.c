#include "text/comments.h"

#include "text/number.h"

#include <string.h>

enum { MOST_NAMES = 20000, LONGEST_NAME = 200 };

/* The first line that starts with some name. */
typedef struct {
    char *name;       /* "# 2 Press" */
    const char *rest; /* "2 Press" */
    const char *start;
    int line;
    size_t row;
    gboolean name_recurs, rest_recurs; /* as a cell of the table */
    gboolean is_row;
} Comment;

struct Comments {
    char separator;
    GPtrArray *all;
    GHashTable *by_name; /* in lower case */
    GHashTable *by_rest;
};

static void comment_free(void *comment)
{
    g_free(((Comment *)comment)->name);
    g_free(comment);
}

Comments *comments_new(char separator)
{
    Comments *comments = g_new(Comments, 1);
    *comments = (Comments){separator, g_ptr_array_new_with_free_func(comment_free),
                           g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                           g_hash_table_new(g_str_hash, g_str_equal)};
    return comments;
}

void comments_free(Comments *comments)
{
    g_hash_table_unref(comments->by_name);
    g_hash_table_unref(comments->by_rest);
    g_ptr_array_unref(comments->all);
    g_free(comments);
}

static Comment *find(const Comments *comments, const char *name)
{
    g_autofree char *key = g_utf8_strdown(name, -1);
    return g_hash_table_lookup(comments->by_name, key);
}

/* "#1,5,2" and "#,x,y" are rows, and "# made in May" is none. "# 2 Press,Mill,20" is in doubt. */
gboolean comments_hold(Comments *comments, const char *start, int line, size_t row)
{
    const char stops[] = {comments->separator, '\n', '\0'};
    size_t length = strcspn(start, stops);
    if (start[length] != comments->separator)
        return TRUE;
    if (start[1] != ' ' && start[1] != '#')
        return FALSE;
    if (comments->separator == ' ' || length > LONGEST_NAME)
        return TRUE;
    g_autofree char *name = text_trim(g_strndup(start, length));
    Comment *comment = find(comments, name);
    if (comment || comments->all->len == MOST_NAMES)
        return !comment || !comment->is_row;
    comment = g_new(Comment, 1);
    *comment = (Comment){.name = g_steal_pointer(&name), .start = start, .line = line, .row = row};
    comment->rest = comment->name + strspn(comment->name, "# ");
    g_ptr_array_add(comments->all, comment);
    g_hash_table_insert(comments->by_name, g_utf8_strdown(comment->name, -1), comment);
    g_hash_table_insert(comments->by_rest, (char *)comment->rest, comment);
    return TRUE;
}

static void find_recurrences(const Comments *comments, const GraspCsv *csv)
{
    for (size_t row = 0; row < grasp_csv_rows(csv); row++) {
        for (size_t column = 0; column < grasp_csv_cells(csv, row); column++) {
            const char *cell = grasp_csv_cell(csv, row, column);
            Comment *comment = *cell == '#' ? find(comments, cell) : NULL;
            if (comment)
                comment->name_recurs = TRUE;
            if ((comment = g_hash_table_lookup(comments->by_rest, cell)))
                comment->rest_recurs = TRUE;
        }
    }
}

typedef struct {
    size_t cells;
    gboolean has_number; /* after its first cell */
} Shape;

static Shape shape_of_line(const char *at, char separator)
{
    Shape shape = {1, FALSE};
    const char stops[] = {separator, '"', '\n', '\0'};
    for (gboolean quoted = FALSE; *at && *at != '\n'; at++) {
        quoted ^= *at == '"';
        if (quoted || *at != separator)
            continue;
        const char *cell = at + 1 + strspn(at + 1, " \"$");
        size_t length = strcspn(cell, stops);
        while (length > 0 && cell[length - 1] == ' ')
            length--;
        double number = 0;
        shape.cells++;
        shape.has_number |= number_read(cell, length, '.', &number) != NUMBER_NONE;
    }
    return shape;
}

static Shape shape_of_row(const GraspCsv *csv, size_t row)
{
    Shape shape = {grasp_csv_cells(csv, row), FALSE};
    for (size_t column = 1; column < shape.cells && !shape.has_number; column++)
        shape.has_number = grasp_csv_is_number(csv, row, column);
    return shape;
}

/* The row beside which it would stand: the next, or at the foot the last. */
static size_t neighbour(const Comment *comment, const GraspCsv *csv)
{
    return comment->row - (comment->row > 0 && comment->row == grasp_csv_rows(csv) ? 1 : 0);
}

/* A row without numbers is a header, so numbers may stand below it and not above. Words alone
 * are a row only between others like them. */
static gboolean fits(const Comment *comment, const GraspCsv *csv, char separator)
{
    Shape own = shape_of_line(comment->start, separator);
    Shape beside = shape_of_row(csv, neighbour(comment, csv));
    if (own.cells != beside.cells)
        return FALSE;
    if (own.has_number)
        return beside.has_number || comment->row > 0;
    return !beside.has_number && grasp_csv_cells(csv, comment->row - 1) == own.cells;
}

static void judge(Comment *comment, GraspCsv *csv, char separator, const CsvKnown *known)
{
    GraspText *text = csv->text;
    comment->is_row = comment->name_recurs || (known && known->has(known, comment->name));
    if (comment->is_row || !fits(comment, csv, separator) ||
        (known && known->has(known, comment->rest)))
        return;
    gboolean is_numbered = g_ascii_isdigit(*comment->rest);
    gboolean is_number = !comment->rest[strspn(comment->rest, "0123456789.,")];
    gboolean among_numbers = g_ascii_isdigit(*grasp_csv_cell(csv, neighbour(comment, csv), 0));
    if (comment->rest_recurs && (among_numbers || !is_number))
        return;
    comment->is_row = is_numbered && !among_numbers;
    if (comment->is_row && !csv->guess)
        csv->guess = g_strdup_printf("%s:%d: '%s' is read as a name, and not as a comment",
                                     text->name, comment->line, comment->name);
    else if (!comment->is_row && !known && !text->warning)
        text->warning = g_strdup_printf(
            "%s:%d: this line is left out as a comment; if '%s' is a name, put it in quotes",
            text->name, comment->line, comment->name);
}

gboolean comments_judge(Comments *comments, GraspCsv *csv, const CsvKnown *known)
{
    g_clear_pointer(&csv->text->warning, g_free);
    csv->has_comments = comments->all->len > 0;
    if (csv->has_comments)
        find_recurrences(comments, csv);
    gboolean any_row = FALSE;
    for (guint i = 0; i < comments->all->len; i++) {
        Comment *comment = comments->all->pdata[i];
        judge(comment, csv, comments->separator, known);
        any_row |= comment->is_row;
    }
    return any_row;
}

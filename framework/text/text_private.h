/* The inside of a text, for the readers that are built on it. */
#ifndef TEXT_TEXT_PRIVATE_H
#define TEXT_TEXT_PRIVATE_H

#include "xlsx/cells.h"

#include <grasp/error.h>
#include <grasp/text.h>

/* Where a text comes from, if that is a sheet of a workbook. */
typedef struct {
    XlsxBook *book;
    char *file;
    char *choice;       /* a note that this sheet was taken of several; or NULL */
    gboolean is_whole;  /* no sheet was named */
    gboolean has_parts; /* sheets were taken from its workbook by their titles */
    XlsxFault fault;
} TextSheet;

struct GraspText {
    char *name;
    char *contents;
    size_t length;
    const char *end_mark; /* a last line of EOF or END; else the end of `contents` */
    gboolean gave_words;  /* so the mark may be a word that the reader waits for */
    const char *cursor;
    int cursor_line; /* may be past `line`, where only blanks lie between them */
    int line;        /* of the value last read; 0 before the first */
    gboolean style_known;
    gboolean commas_separate;
    char decimal_mark; /* for numbers with two readings; 0 refuses them */
    char *note;
    char *warning;
    GError *error;
    TextSheet *sheet; /* or NULL */
};

/* Takes `bytes`, which has a NUL after its `length`. */
GraspText *text_take_bytes(const char *name, char *bytes, size_t length, GError **error);

/* Marks all of it as read, so that grasp_text_finish() finds nothing left over. */
void text_consume(GraspText *text);

/* A piece of a user's text, cut and cleaned to fit a one-line message. Returns `buffer`. */
#define TEXT_EXCERPT_SIZE 64
const char *text_excerpt(char buffer[TEXT_EXCERPT_SIZE], const char *start, size_t length);

/* The length in bytes of the blank at `at`, which may be a no-break space; else 0. */
size_t text_blank_length(const char *at);
/* Takes blanks off both ends, in place. */
char *text_trim(char *string);

/* Whether a cell is one of `headings`, which are written as for grasp_csv_find_column(). */
gboolean text_is_heading(const char *cell, const char *headings);

#endif

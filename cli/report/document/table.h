/* A table of figures, which knows what they mean and nothing of how they are drawn. */
#ifndef CLI_REPORT_DOCUMENT_TABLE_H
#define CLI_REPORT_DOCUMENT_TABLE_H

#include <glib.h>

/* What a cell holds. From the kind and the values, a drawer chooses the decimals. */
typedef enum {
    KIND_TEXT,
    KIND_EXACT,   /* a count, a cost or a setting, with the decimals that it has */
    KIND_MEAN,    /* an average of costs or counts */
    KIND_FINE,    /* a gap or a normalised cost */
    KIND_RATIO,   /* a mean rank, an effect size, a correlation */
    KIND_SHARE,   /* a percentage of a whole */
    KIND_SECONDS, /* a time */
    KIND_P,       /* a p-value */
    KIND_COUNT
} Kind;

typedef enum {
    MARK_BEST = 1 << 0,
    MARK_QUIET = 1 << 1,
    MARK_STRONG = 1 << 2,
    MARK_RULE = 1 << 3, /* on a row's first cell: a new part of the table starts here */
} Mark;

typedef struct {
    union {
        const char *text; /* NULL leaves the cell empty */
        double number;    /* so does a number that is not finite */
    };
    guint8 kind, marks;
    guint8 shade; /* in a heat map, from 1; else 0 */
} Cell;

typedef struct {
    GPtrArray *headings;
    GPtrArray *spans; /* for each column, the heading that it shares with its neighbours, or NULL */
    GArray *cells;    /* row by row */
    GStringChunk *texts;
    size_t label_columns; /* how many columns name a row, and so stay in view */
    size_t printed_rows;  /* printing ends after so many; 0 for all */
    gboolean prose;       /* the last column holds sentences, and takes what width is left */
    gboolean uniform;     /* whole numbers get the decimals of the rest of their column */
    gboolean linked;      /* each first cell leads to the heading on its page with that text */
} Table;

/* The headings end with NULL. Cells then fill the table row by row. */
Table *table_new(const char *heading, ...);
/* A table with the same cells, whose texts stay those of `table`. */
Table *table_borrow(const Table *table);
void table_free(Table *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Table, table_free)

void table_add_column(Table *table, const char *heading);
/* `span` outlives the table. Neighbours share it if it is the same pointer. */
void table_add_spanned_column(Table *table, const char *span, const char *heading);

/* The text is copied. Each returns its cell, which lasts until the next one is added. */
Cell *table_add_text(Table *table, const char *text);
Cell *table_add_printf(Table *table, const char *format, ...) G_GNUC_PRINTF(2, 3);
Cell *table_add_number(Table *table, Kind kind, double number);
Cell *table_add_count(Table *table, size_t count);
/* A setting's value: a number if it reads as one, else a text. */
Cell *table_add_value(Table *table, const char *value);
/* A text that outlives the table, and so need not be copied. */
Cell *table_add_borrowed(Table *table, const char *text);

size_t table_columns(const Table *table);
size_t table_rows(const Table *table);
const char *table_heading(const Table *table, size_t column);
const char *table_span(const Table *table, size_t column);
/* The first column after `column` that is not under the same span. */
size_t table_span_end(const Table *table, size_t column);
Cell *table_cell(const Table *table, size_t row, size_t column);
gboolean cell_is_empty(const Cell *cell);

/* Marks the best numbers among the last `count` cells, unless they are all alike. `sense` is 1
 * where less is better, -1 where more is. */
void table_mark_best(Table *table, size_t count, int sense);
/* The same among `count` cells that lie `stride` apart. */
void cells_mark_best(Cell *first, size_t count, size_t stride, int sense);
/* This marks them also if they are all alike, as long as there are several. */
void cells_mark_best_or_tied(Cell *first, size_t count, size_t stride, int sense);

/* Removes the columns from `first` on in which every cell is empty. */
void table_drop_empty_columns(Table *table, size_t first);

#endif

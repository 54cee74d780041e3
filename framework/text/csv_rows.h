/* The inside of a table. */
#ifndef TEXT_CSV_ROWS_H
#define TEXT_CSV_ROWS_H

#include "text/text_private.h"

#include <grasp/csv.h>

typedef struct {
    uint32_t first_cell;
    uint32_t empty_above;
    int line;
} Row;

/* A bit of an offset: the cell is one that a workbook holds as a number. */
#define CSV_STORED_NUMBER ((uint32_t)1 << 31)

struct GraspCsv {
    GraspText *text;
    char *strings;     /* the cells, each with its NUL */
    uint32_t *offsets; /* of each cell in `strings` */
    Row *rows;         /* one more than `row_count`, which ends the last */
    size_t row_count;
    gboolean has_comments; /* that could be rows */
    char *guess;           /* a note that such a line was taken for one; or NULL */
};

/* The names that a reader expects. It is the first member of the reader's own state. */
typedef struct CsvKnown CsvKnown;
struct CsvKnown {
    gboolean (*has)(const CsvKnown *known, const char *name);
};

#endif

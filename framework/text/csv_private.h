/* The inside of a table. */
#ifndef TEXT_CSV_PRIVATE_H
#define TEXT_CSV_PRIVATE_H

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

/* As grasp_csv_read(). A line that starts with a `known` name is no comment. */
GraspCsv *csv_read_knowing(GraspText *text, const CsvKnown *known);

/* Sets the decimal mark of the table's text from all its cells. */
void csv_find_decimal_mark(GraspCsv *csv, char separator);

#endif

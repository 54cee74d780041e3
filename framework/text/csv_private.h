/* What the library alone may ask of a table. */
#ifndef TEXT_CSV_PRIVATE_H
#define TEXT_CSV_PRIVATE_H

#include "text/csv_rows.h"

/* As grasp_csv_read(). A line that starts with a `known` name is no comment. */
GraspCsv *csv_read_knowing(GraspText *text, const CsvKnown *known);

/* Sets the decimal mark of the table's text from all its cells. */
void csv_find_decimal_mark(GraspCsv *csv, char separator);

#endif

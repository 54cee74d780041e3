/* The header of a table of records. */
#ifndef TABLE_HEADER_H
#define TABLE_HEADER_H

#include "table/sheet.h"

/* Finds a row that has both headings, written as for grasp_csv_find_column(), and their columns. */
gboolean header_find(const GraspSheet *sheet, const char *first, const char *second, size_t *row,
                     size_t columns[2]);

/* The one column whose heading has one of `words` (see heading.h), or GRASP_NOWHERE. */
size_t header_find_word(const GraspSheet *sheet, size_t header, const char *words);

/* The first row of records: the next, unless that holds units. `name` is a column that every
 * record fills. */
size_t header_first_record(const GraspSheet *sheet, size_t header, size_t name);

/* A comma without quotes splits a number in two, and moves the cells after it. Fails a row that
 * shows this by its length. `last_used` is the last column that the caller reads. */
gboolean header_check_width(const GraspSheet *sheet, size_t header, size_t row, size_t last_used);

#endif

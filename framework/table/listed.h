/* A square table that is kept as the list of its entries, because it has too many names. */
#ifndef TABLE_LISTED_H
#define TABLE_LISTED_H

#include "table/sheet.h"
#include "table/square.h"

/* With no more names than this, a table is a matrix for every caller. */
enum { MOST_NAMES_NEVER_LISTED = 2000 };

/* Makes room for `count` entries, and for sorting them. FALSE, with an error, if there is none. */
gboolean listed_begin(const GraspSheet *sheet, Square *square, size_t count);

/* Sorts the entries by row and column, and adds up those of one pair. Returns how many repeated. */
size_t listed_finish(const GraspSheet *sheet, Square *square);

/* NULL for a blank. */
GraspEdge *listed_find(const Square *square, int32_t from, int32_t to);

/* As filling_mirror(). */
void listed_mirror(const GraspSheet *sheet, Square *square, gboolean zeros_too);

/* Turns the list, if it is one, into a matrix. FALSE, with an error, past a limit. */
gboolean listed_to_matrix(const GraspSheet *sheet, Square *square);

#endif

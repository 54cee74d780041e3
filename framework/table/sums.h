/* Finds the totals of a chart by their values, since their label may be in any language. */
#ifndef TABLE_SUMS_H
#define TABLE_SUMS_H

#include "table/sheet.h"
#include "table/square.h"

/* Takes out a first or last row and column, of any name, that hold the sums of the others. */
void square_drop_sums(const GraspSheet *sheet, Square *square);

#endif

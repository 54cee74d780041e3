/* Reads a square matrix, matching its rows and columns by name. */
#ifndef TABLE_SQUARE_MATRIX_H
#define TABLE_SQUARE_MATRIX_H

#include "table/sheet.h"
#include "table/square.h"

gboolean square_read_matrix(const GraspSheet *sheet, Square *square);

#endif

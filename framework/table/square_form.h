/* Tells whether a square table is a list or a matrix, and reads it. */
#ifndef TABLE_SQUARE_FORM_H
#define TABLE_SQUARE_FORM_H

#include "table/square_list.h"

/* FALSE with an error. A list without rows leaves the square without names, if `may_be_empty`. */
gboolean square_read(const GraspSheet *sheet, const SquareRequest *request, Square *square);

#endif

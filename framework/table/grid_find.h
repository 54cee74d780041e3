/* Finds where the entries of a matrix stand. */
#ifndef TABLE_GRID_FIND_H
#define TABLE_GRID_FIND_H

#include "table/grid.h"

/* A matrix with the same names, or none, on both sides. FALSE with an error. */
gboolean grid_find_square(const GraspSheet *sheet, Grid *grid);
/* A matrix of the known names of one side by those of another. */
gboolean grid_find_rectangle(const GraspSheet *sheet, const GraspSide sides[2], Grid *grid);

#endif

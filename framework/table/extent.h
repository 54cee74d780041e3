/* Finds a table in its sheet: below any title, above any remarks, and inside empty margins. */
#ifndef TABLE_EXTENT_H
#define TABLE_EXTENT_H

#include "table/sheet.h"

/* Sets `top`, `bottom`, `left` and `right`. */
void extent_find(GraspSheet *sheet);

#endif

/* Makes a square table of a list. */
#ifndef TABLE_SQUARE_LIST_H
#define TABLE_SQUARE_LIST_H

#include "table/amounts.h"
#include "table/square.h"

/* What becomes of a column of unit costs, or of ratings, beside a list's flows. */
typedef enum { COLUMN_LEFT, COLUMN_TAKEN, COLUMN_NEEDED } ColumnUse;

typedef struct {
    Measure measure;        /* only flows may repeat, and then add up */
    int32_t places;         /* see grasp_load_flows() */
    const Ratings *ratings; /* or NULL, where there can be none */
    ColumnUse prices;
    gboolean may_be_empty;
} SquareRequest;

gboolean square_read_list(const GraspSheet *sheet, const List *list, const SquareRequest *request,
                          Square *square);

#endif

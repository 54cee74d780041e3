/* Flows from a file of Matrix Market, which the reader of graphs knows. */
#ifndef TABLE_MARKET_H
#define TABLE_MARKET_H

#include "table/sheet.h"
#include "table/square.h"

/* `text` may be NULL. */
gboolean market_is(const GraspText *text);
/* A sheet without cells, which takes the file's notes and errors. */
GraspSheet *market_sheet(GraspLoad *load, GraspText *text);
gboolean market_read_flows(const GraspSheet *sheet, Square *square);

#endif

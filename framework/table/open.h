/* From a file or a text to a sheet. */
#ifndef TABLE_OPEN_H
#define TABLE_OPEN_H

#include "table/sheet.h"

/* The table in a text that was opened as one. NULL if the text is, or with an error. */
GraspSheet *sheet_from_file(GraspLoad *load, GraspText *text, gboolean may_be_empty);

/* Reads the sheet again, if it has comments that could be rows which start with one of these
 * names. Either may be NULL. */
void sheet_learn_names(GraspSheet *sheet, const GraspNames *first, const GraspNames *second);

#endif

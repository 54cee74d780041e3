/* A date is a number with a style. Written out as text, it cannot be taken for an amount. */
#ifndef XLSX_DATES_H
#define XLSX_DATES_H

#include "xlsx/xml.h"

/* Adds a byte for each style of cell to `is_date`: whether it shows a date or a time. */
gboolean dates_read_styles(Archive *archive, const char *part, Buffer *is_date, GError **error);

enum { DATE_SIZE = 32 };
/* Spells a count of days, from the end of 1899 or from 1904. Returns `buffer`. */
const char *dates_spell(char buffer[DATE_SIZE], double days, gboolean from_1904);

#endif

/* Numbers as people and spreadsheets write them, whatever the locale of this process. */
#ifndef TEXT_NUMBER_H
#define TEXT_NUMBER_H

#include "text/text_private.h"

/* A double holds every whole number of so many digits. */
enum { EXACT_DIGITS = 15 };

typedef enum {
    NUMBER_NONE,
    NUMBER_PLAIN,       /* it has no point or comma */
    NUMBER_WITH_POINT,  /* it shows that the decimal mark is a point: 0.5 or 1,234,567 */
    NUMBER_WITH_COMMA,  /* or a comma: 0,5 or 1.234.567 */
    NUMBER_TWO_READINGS /* 1,234 or 1.234 */
} NumberKind;

/* Reads all of a piece of text. `decimal_mark` chooses between two readings. */
NumberKind number_read(const char *start, size_t length, char decimal_mark, double *number);

/* The same in a file, whose error it sets. `what` is for that message. */
gboolean number_read_in(GraspText *text, int line, const char *start, size_t length,
                        const char *what, double *number);

#endif

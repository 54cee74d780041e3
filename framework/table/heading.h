/* What a column holds, by the words of its heading. */
#ifndef TABLE_HEADING_H
#define TABLE_HEADING_H

#include <glib.h>

/* They are bits, so that a reader can say which it takes. */
typedef enum {
    HEADING_UNKNOWN = 1 << 0,
    HEADING_AMOUNT = 1 << 1, /* of anything: "value", "weight" */
    HEADING_FLOW = 1 << 2,
    HEADING_DISTANCE = 1 << 3,
    HEADING_LENGTH = 1 << 4, /* of a way, or of a room */
    HEADING_SIZE = 1 << 5,
    HEADING_DURATION = 1 << 6,
    HEADING_COST = 1 << 7,
    HEADING_RATING = 1 << 8,
    HEADING_DEGREES = 1 << 9,
    HEADING_LABEL = 1 << 10, /* an identifier, a date or a remark: its numbers measure nothing */
} HeadingKind;

HeadingKind heading_kind(const char *heading);
/* For a message: "distances". */
const char *heading_kind_words(HeadingKind kind);

/* Whether a heading has one of `words`, which are in lower case and separated by '|'. The words of
 * "fromDept_no" are from, dept and no. */
gboolean heading_has_word(const char *heading, const char *words);

#endif

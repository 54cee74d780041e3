/* A layout on its way in: facilities take their seats one by one. */
#ifndef QAP_READ_PLACING_H
#define QAP_READ_PLACING_H

#include "layout.h"

typedef struct {
    const QapLayout *layout;
    int32_t *place; /* borrowed */
    int32_t *tenant;
} Placing;

Placing placing_new(const QapLayout *layout, int32_t *place);
void placing_clear(Placing *placing);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Placing, placing_clear)

/* These two return NULL, or for g_free() what is wrong. The second gives the seats that are left to
 * the facilities that stand for empty ones. */
char *placing_put(Placing *placing, int32_t facility, int32_t seat);
char *placing_finish(Placing *placing);

/* Reads a table of facility and location, whose errors go to the sheet. FALSE if it is none. */
gboolean placing_read_pairs(Placing *placing, GraspSheet *sheet, GraspPairs *pairs);

#endif

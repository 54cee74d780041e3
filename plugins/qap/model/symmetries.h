/* Symmetries: ways to turn or mirror the locations that keep every distance, as a grid has. Two
 * solutions that differ by one are the same layout, however few places they share. */
#ifndef QAP_MODEL_SYMMETRIES_H
#define QAP_MODEL_SYMMETRIES_H

#include "model/lanes.h"

#include <glib.h>

#define MOST_SYMMETRIES 16

typedef struct {
    int32_t count;                    /* the first is the identity */
    int32_t *images[MOST_SYMMETRIES]; /* of each location */
} Symmetries;

/* Those that a short search finds. With linear costs it seeks none. */
Symmetries symmetries_find(Lanes distances, gboolean has_linear);
void symmetries_clear(Symmetries *symmetries);

#endif

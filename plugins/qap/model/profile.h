/* What a sample of rows shows of one of the model's matrices, off its diagonal. */
#ifndef QAP_MODEL_PROFILE_H
#define QAP_MODEL_PROFILE_H

#include "model/lanes.h"

#include <glib.h>

typedef struct {
    gboolean sparse;    /* most entries are the same */
    int64_t background; /* that entry, or else 0 */
    double degree;      /* the entries of a row that differ from it */
    double skewness;    /* positive if the entries that stand out are the large ones */
    gboolean has_likes; /* each row is much like some other, as in a block */
} Profile;

Profile profile_of(Lanes matrix);

#endif

/* The matrices of an instance that a program hands over in memory. */
#ifndef QAP_READ_ARRAYS_H
#define QAP_READ_ARRAYS_H

#include "read/draft.h"

/* Fills the draft from the arrays of its load. FALSE with an error there. */
gboolean qap_read_arrays(QapDraft *draft);

#endif

/* Makes the model of an instance, once, and keeps it. */
#ifndef QAP_MODEL_HOLDER_H
#define QAP_MODEL_HOLDER_H

#include "model/model.h"

/* Reading an instance makes an empty holder, and the first search fills it, so that `eval` and
 * `bounds` pay nothing for it. */
QapModel *model_holder_new(void);
void model_holder_free(QapModel *holder);

/* Safe on any thread. NULL if memory is short. */
const Model *model_try(const Qap *qap, GError **error);
/* The same where that is ruled out, as it is once a workspace has been made. */
const Model *model_of(const Qap *qap);

#endif

/* Iterated local search whose kicks exchange whole blocks. */
#ifndef QAP_START_BLOCKS_H
#define QAP_START_BLOCKS_H

#include "start/nesting.h"

/* Improves the step's solution by so many kicks among the blocks of level `depth`, which is at
 * least 1. The nesting is of the items of the step's model. FALSE if it was told to stop. */
gboolean blocks_search(GraspStep *step, const Nesting *nesting, int32_t depth, int32_t kicks);

#endif

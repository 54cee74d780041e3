/* The phases under `most-moves`. A good layout is then a few swaps from today's, and the kernels,
 * which know no such limit, would leave it at once. Each keeps the contract of its namesake in
 * GraspPhases. */
#ifndef QAP_LIMITED_PHASES_H
#define QAP_LIMITED_PHASES_H

#include "qap.h"

/* NULL if memory is short. */
void *limited_workspace_new(const Qap *qap, GError **error);
void limited_workspace_free(void *data);

void limited_construct(GraspStep *step, double alpha);
void limited_descend(GraspStep *step, GraspDescent descent);
void limited_relink(GraspStep *step, const int32_t *guide, double share);
void limited_tabu(GraspStep *step, uint64_t moves, double reach);

/* How many facilities are at different locations. */
int32_t limited_distance(const Qap *qap, const int32_t *first, const int32_t *second);

#endif

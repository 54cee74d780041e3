/* The QAP's own phases. Each keeps the contract of its namesake in GraspPhases, and its step's
 * workspace is a Workspace. None leaves a facility at a forbidden location. */
#ifndef QAP_SEARCH_PHASES_H
#define QAP_SEARCH_PHASES_H

#include "search/workspace.h"

/* The length of the shortest search. */
#define SEARCH_MOVES_A_FACILITY 8

void qap_construct(GraspStep *step, double alpha);
void qap_descend(GraspStep *step, GraspDescent descent);
void qap_relink(GraspStep *step, const int32_t *guide, double share);
void qap_tabu(GraspStep *step, uint64_t moves, double reach);
void qap_anneal(GraspStep *step, uint64_t length, double reach);

/* Takes each improving swap as it is met, until there is none. It follows
 * workspace_enter_to_walk(). */
void descend_by_first(Workspace *workspace, GraspStep *step);

/* How many places hold another facility, where twins count as the same, under the symmetry that
 * brings the two nearest. `data` is a Qap. */
int32_t qap_distance(const void *data, const int32_t *first, const int32_t *second);

#endif

/* Constructions that see structure which the greedy one misses. Each keeps the contract of
 * `construct` in GraspPhases, and leaves no facility at a forbidden location. */
#ifndef QAP_START_STARTS_H
#define QAP_START_STARTS_H

#include "search/workspace.h"

#define FRANK_WOLFE_STEPS 30
#define GRADUATED_STEPS 100

void start_spectrally(GraspStep *step);
void start_by_frank_wolfe(GraspStep *step);
void start_by_graduation(GraspStep *step);
void start_by_levels(GraspStep *step);

#endif

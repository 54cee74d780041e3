/* Callbacks that stand in for those of a problem whose bonds the survey has found. They keep a
 * table of what each entry would cost with each label. */
#ifndef BUILTIN_WALK_BONDED_H
#define BUILTIN_WALK_BONDED_H

#include "builtin/survey/survey.h"

/* The doubles that the workspace must hold. The step's data are the Bonds. */
size_t bonded_table_size(const Bonds *bonds);

/* Replaces `delta`, `scan`, `prepare`, `update` and `focus`. `sign` turns a value into a cost. */
void bonded_stand_in(GraspProblem *rungs, const Bonds *bonds, double *table, double sign);

/* Lets `scan` leave out the labels from this one on. */
void bonded_narrow(const GraspStep *step, int32_t labels);

#endif

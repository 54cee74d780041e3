/* Whether a problem's optional callbacks and traits suit its encoding and one another. */
#ifndef CORE_RUNGS_H
#define CORE_RUNGS_H

#include <grasp/problem.h>

/* Each returns NULL, or for g_free() the cause and the remedy, as words that follow the problem's
 * name. `problem` is full-sized, and of a known encoding. */
char *rungs_defect(const GraspProblem *problem);
char *traits_defect(const GraspProblem *problem, unsigned traits);

#endif

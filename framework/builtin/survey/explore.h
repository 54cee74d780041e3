/* Fills a survey, by the probes that suit the encoding. */
#ifndef BUILTIN_SURVEY_EXPLORE_H
#define BUILTIN_SURVEY_EXPLORE_H

#include "builtin/survey/survey.h"

/* Probes the instance with the step's workspace and solution. If the step is told to stop, or
 * memory is short, the survey is left knowing less. */
void survey_explore(Survey *survey, const GraspInstance *instance, GraspStep *step);

#endif

/* The encodings' own phases, which run wherever a problem does not bring one. */
#ifndef BUILTIN_BUILTIN_H
#define BUILTIN_BUILTIN_H

#include "builtin/errand.h"
#include "builtin/survey/survey.h"

/* Scratch memory for one thread. */
typedef struct Builtin Builtin;

Builtin *builtin_new(const GraspInstance *instance, const GraspSettings *settings, GError **error);
void builtin_free(Builtin *builtin);

/* Lets the phases use what a survey found. It must outlive their last call. If memory for that is
 * short they go on without it. */
void builtin_adopt_survey(Builtin *builtin, const Survey *survey, const GraspStep *step);

/* The phases ask whether to stop at a pace that follows the clock, as nothing else tells how slow a
 * callback is. After this call the pace is one of counted work, for a stop test that counts. */
void builtin_keep_steady_pace(Builtin *builtin);

/* Each keeps the contract of its namesake in GraspPhases. */
void builtin_construct(Builtin *builtin, GraspStep *step, double alpha);
void builtin_descend(Builtin *builtin, GraspStep *step, GraspDescent descent);
void builtin_relink(Builtin *builtin, GraspStep *step, const int32_t *guide, double share);

/* A descent that may give up after this much work. */
void builtin_descend_for(Builtin *builtin, GraspStep *step, GraspDescent descent, int64_t work);

/* A long search. It leaves the best solution that it met, the given one included. */
void builtin_search(Builtin *builtin, GraspStep *step, Errand *errand);

/* The work of the last phase, in ticks. */
int64_t builtin_work_done(const Builtin *builtin);

/* These are in lengths.c. */

/* The shortest search worth making: in tabu moves or in sweeps, and as work. */
uint64_t builtin_search_length(const GraspInstance *instance, GraspSearch search);
double builtin_search_work(const GraspInstance *instance, const Survey *survey);

/* Sets the limits of an errand that is so many tabu moves, or else sweeps, long. */
void builtin_measure_errand(Errand *errand, const GraspInstance *instance, const Survey *survey,
                            uint64_t length);

#endif

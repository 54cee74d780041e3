/* Learns which of a problem's specialists pay. Each waits, between its trials, until the ordinary
 * iterations have done a multiple of its own work. That multiple follows what the trials bring, so
 * one that never pays costs a share of the run that soon falls towards nothing. */
#ifndef SEARCH_SPECIALISTS_H
#define SEARCH_SPECIALISTS_H

#include "search/iteration.h"

#define MOST_SPECIALISTS 8

typedef struct {
    const GraspSpecialist *specialist;
    double work, waited; /* both in shortest searches */
    double patience;     /* the multiple */
} Candidacy;

/* All 0 in a run without them. */
typedef struct {
    int32_t count;
    Candidacy candidacies[MOST_SPECIALISTS];
    double best, best_start; /* the scores of all iterations, and of the ordinary constructions */
} Specialists;

void specialists_init(Specialists *specialists, const Worker *worker);

/* Makes the plan a specialist's trial if one is due, and otherwise counts it as ordinary work.
 * `effort` is the length of its search, as a multiple of the shortest. */
gboolean specialists_plan(Specialists *specialists, Plan *plan, double effort);

/* Takes in every iteration. */
void specialists_learn(Specialists *specialists, const Plan *plan, const Outcome *outcome);

#endif

/* One call of one phase. */
#ifndef CHECK_TRIAL_H
#define CHECK_TRIAL_H

#include "check/checker.h"

typedef enum {
    PHASE_CONSTRUCT,
    PHASE_DESCEND,
    PHASE_RELINK,
    PHASE_TABU,
    PHASE_ANNEAL,
    PHASE_ILS, /* this and the next are always built in */
    PHASE_RECREATE,
    PHASE_COUNT
} Phase;

#define NEVER_STOPPED G_MAXINT

typedef struct {
    Phase phase;
    int32_t *start, *guide;
    uint64_t seed;
    double parameter; /* alpha, the descent, share or reach */
    uint64_t length;  /* of a long search */
    int patience;     /* how many stop tests get the answer no; a slow phase gets fewer */
} Trial;

typedef struct {
    gboolean was_stopped;
    double seconds;
    double longest_silence; /* between two stop tests */
} Conduct;

const char *phase_name(Phase phase);
gboolean phase_is_own(const GraspProblem *problem, Phase phase);

/* Sets all but the two solutions for trial `number`. The first numbers are the simplest. */
void trial_choose(Trial *trial, Phase phase, int number, GraspRandom *random);

/* Leaves the outcome in the worker's step. It may run on any thread. */
Conduct trial_run(const Checker *checker, Worker *worker, const Trial *trial);

void trial_write(const Checker *checker, const Trial *trial, GString *example);

#endif

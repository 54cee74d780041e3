/* Chooses the size of each round. Each spends about twice as much as the last of its kind, so no
 * budget need be known.
 *
 * A deep round gives every solution a long search. A wide one gives none, and spends the work on
 * more elites and generations. That pays where what a search gains is small beside the differences
 * between local optima, so the two kinds share the work by how often a bare local optimum beats the
 * result of another iteration's search. */
#ifndef SEARCH_SCHEDULE_H
#define SEARCH_SCHEDULE_H

#include "search/options.h"

/* Unless the user asks for more. */
#define MOST_ELITES 64

typedef enum { ROUND_DEEP, ROUND_WIDE } RoundKind;

typedef struct {
    int32_t elites;
    uint64_t span; /* the solutions over which the radius shrinks */
    double effort; /* the length of its searches, as a multiple of the shortest; 0 if it is wide */
} RoundSize;

typedef struct {
    const Options *options;
    gboolean follows_climb;
    uint64_t rounds[2]; /* begun, for each RoundKind */
    double work[2];     /* done, in descents */
    uint64_t searches, upsets;
    double last_before, last_after; /* the scores around the latest search */
} Schedule;

void schedule_init(Schedule *schedule, const Options *options, gboolean follows_climb);
RoundSize schedule_next(Schedule *schedule);

/* Counts the work of an iteration in a round of this effort. */
void schedule_count(Schedule *schedule, double effort);
/* Takes in the scores before and after a long search. */
void schedule_learn(Schedule *schedule, double before, double after);

/* Whether the first round, which on a large instance may be the only one, should give way. */
gboolean schedule_is_impatient(const Schedule *schedule);

#endif

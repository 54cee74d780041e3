/* Chooses the search that a climb uses. The entrants run from one solution with equal work, and the
 * best result is where the next race starts. Each race is longer than the last. */
#ifndef SEARCH_RACE_H
#define SEARCH_RACE_H

#include "builtin/errand.h"
#include "builtin/standing.h"
#include "builtin/survey/survey.h"

#define MOST_ENTRANTS 8

typedef struct {
    Errand errand; /* its search, its reach, and what it has learnt */
    double least_reach, most_reach;
    Standing result; /* in its last race */
    int32_t rests;   /* the races that it sits out */
} Entrant;

typedef struct {
    Entrant entrants[MOST_ENTRANTS];
    int32_t count, champion;
    int32_t grace;  /* the races that the champion may lose and stay */
    int32_t held;   /* the races so far, up to 2 */
    int32_t runner; /* whose turn it is; `count` between races */
    double work;    /* of each entrant in the present or next race */
} Race;

/* `searches` has a bit for each Search that may enter. The first race, of this work, is on. */
void race_init(Race *race, const GraspInstance *instance, const Survey *survey, unsigned searches,
               double work);
void race_clear(Race *race);

static inline gboolean race_is_on(const Race *race)
{
    return race->runner < race->count;
}

/* Starts the next race, if it would be a small part of the work that has been done. */
void race_call(Race *race, double work_done);

/* Takes the runner's result, and what it started from. After the last, it names the champion;
 * `lead` is the best known. */
void race_record(Race *race, Standing start, Standing result, Standing lead);

#endif

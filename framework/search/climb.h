/* The climb: one solution, the lead, is searched again and again, each time for longer. On a large
 * instance that beats any number of short searches, and it shows how long a search needs to be.
 *
 * Now and then the kinds of search race from the first local optimum, and the winner gets the
 * climb. Each leg of it cools from a temperature that the legs before have set: higher after one that
 * came back to the lead, and lower after one that never got back down. A leg is cut into
 * iterations of bounded work, of which each needs the last. */
#ifndef SEARCH_CLIMB_H
#define SEARCH_CLIMB_H

#include "search/iteration.h"

#define MOST_ENTRANTS 8

typedef struct {
    Errand errand; /* its search, its reach, and what it has learnt */
    Standing result; /* in its last race */
    int32_t rests;   /* the races that it sits out */
} Entrant;

typedef struct {
    int32_t entrant;
    gboolean is_race;
    int32_t stretches, done; /* all are done between legs */
    double work;
    Standing start, best;
    Standing early, settled; /* its best while it is hot, and near its end */
} Leg;

typedef struct {
    int32_t length;
    double unit; /* the work of the shortest search */
    int32_t *lead, *current;
    int32_t *origin, *next_origin; /* of this race, and the best that it has found */
    Standing standing; /* the lead's */
    gboolean has_begun;

    Entrant entrants[MOST_ENTRANTS];
    int32_t count, champion;
    int32_t grace; /* the races that the champion may lose and stay */
    Standing origin_standing, race_best;
    double race_work;    /* of each entrant in the present or next race */
    Standing to_beat;    /* the winner's result in the race before */
    int32_t next_racer;  /* `count` between races */

    Leg leg;
    double work, gain_work; /* in all, and until the last gain */
} Climb;

void climb_init(Climb *climb, const GraspInstance *instance, const Survey *survey, unsigned searches);
void climb_clear(Climb *climb);

/* Takes a solution as the lead if it is better, and tells whether it was. The first one begins the
 * climb. */
gboolean climb_offer(Climb *climb, const int32_t *solution, Standing standing);

/* One iteration at a time: each must be learnt from before the next is planned. */
void climb_plan(Climb *climb, Iteration *iteration);
gboolean climb_learn(Climb *climb, const Iteration *iteration);

gboolean climb_is_between_legs(const Climb *climb);
/* Whether most of its work has come after its last gain. */
gboolean climb_has_stalled(const Climb *climb);

#endif

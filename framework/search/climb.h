/* The climb: one solution, the lead, is searched again and again, each time for longer. On a large
 * instance that beats any number of short searches, and it shows how long a search needs to be.
 *
 * Each such leg is run by the champion of the races, and cools from a temperature that the legs
 * before have set. A leg is cut into stretches of bounded work. Each is an iteration, and needs the
 * last. */
#ifndef SEARCH_CLIMB_H
#define SEARCH_CLIMB_H

#include "search/iteration.h"
#include "search/race.h"

typedef struct {
    int32_t *solution;
    Standing standing;
} Point;

typedef struct {
    int32_t entrant;
    gboolean is_race;
    int32_t stretches, done; /* all are done between legs */
    double work;
    Standing start, best;
    Standing early, middle, settled; /* its best while it is hot, past halfway, and near its end */
} Leg;

typedef struct {
    int32_t length;
    double unit; /* the work of the shortest search */
    gboolean has_begun;
    Point lead;
    Point origin, next_origin; /* of the present race, and the best that any race has found */
    Race race;
    Leg leg;
    int32_t *current;       /* where the leg has got to */
    int32_t *trail;         /* where the last leg but a race ended */
    int32_t walker;         /* the entrant that is to go on from there, if any */
    double work, gain_work; /* in all, and until the last gain */
} Climb;

void climb_init(Climb *climb, const GraspInstance *instance, const Survey *survey,
                unsigned searches);
void climb_clear(Climb *climb);

/* Takes a solution as the lead if it is better, and tells whether it was. The first one begins the
 * climb. */
gboolean climb_offer(Climb *climb, const int32_t *solution, Standing standing);

/* One iteration at a time: each must be learnt from before the next is planned. */
void climb_plan(Climb *climb, Iteration *iteration);
/* Tells whether the lead has gained. */
gboolean climb_learn(Climb *climb, const Iteration *iteration);

double climb_next_work(const Climb *climb);
gboolean climb_is_between_legs(const Climb *climb);
/* Whether most of its work has come after its last gain. */
gboolean climb_has_stalled(const Climb *climb);

#endif

/* What a built-in long search is asked to do. A long one is asked for in stretches, each of which
 * goes on from where the last ended. */
#ifndef BUILTIN_ERRAND_H
#define BUILTIN_ERRAND_H

#include <grasp/grasp.h>

#define MOST_SOURCES 16

typedef enum {
    SEARCH_TABU = GRASP_SEARCH_TABU,
    SEARCH_ANNEAL = GRASP_SEARCH_ANNEAL,
    SEARCH_ILS,
    SEARCH_RECREATE,
    SEARCH_KINDS,
} Search;

/* What a search measures as it goes, and the next of its kind can start from. All 0 at first. */
typedef struct {
    double heat;                /* the first temperature at reach 1 */
    double weight;              /* of a unit of violation */
    float yields[MOST_SOURCES]; /* what each source of moves has given for a tick */
    float *activity;            /* how much each entry of a subset has moved; NULL to start anew */
} Lessons;

typedef struct {
    Search search;
    double reach;
    gboolean is_strict; /* it keeps to feasible ground, where it can */
    gboolean is_light;  /* it makes no exchanges beside flips or relabellings */
    int64_t work;
    uint64_t moves;  /* a further limit for tabu search; 0 for none */
    double from, to; /* the stretch of the cooling, which runs from 0 to 1 */
    Lessons lessons; /* in and out */
    int32_t *end;    /* gets the solution at which the search ended, unless it is NULL */
} Errand;

#define ENDLESS_WORK ((int64_t)1 << 60)

static inline int64_t work_of(double ticks)
{
    return ticks < (double)ENDLESS_WORK ? (int64_t)ticks + 1 : ENDLESS_WORK;
}

#endif

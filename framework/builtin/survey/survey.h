/* What a run finds out about its instance before it searches, by probing the callbacks.
 *
 * All of it only guides the search. A finding that held for the probes and fails elsewhere costs
 * time, and never gives a wrong result, as every cost that counts comes from `cost`. The probes
 * draw from a fixed stream, so each run of an instance finds the same. */
#ifndef BUILTIN_SURVEY_SURVEY_H
#define BUILTIN_SURVEY_SURVEY_H

#include "builtin/survey/links.h"

/* For each node, the `width` that are most worth having next to it, the nearest first. */
typedef struct {
    int32_t width; /* 0 if none are known */
    int32_t *nodes;
    double *links;
} Near;

/* Labels whose cost, or violation, is a sum over the pairs of entries that share a label. Entry i
 * is bonded to `others[starts[i]]` up to `others[starts[i + 1]]`. */
typedef struct {
    int32_t entries, labels;
    int32_t *starts; /* NULL if the problem is not of this kind */
    int32_t *others;
    double *weights;      /* to minimise */
    gboolean only_repels; /* no weight is negative, so an entry without a clash cannot gain */
} Bonds;

/* Items of a permutation that are copies of each other, such as those of a depot. */
typedef struct {
    int32_t first, count;
    int32_t lists; /* how many they divide it into, if each has a capacity and nothing else; or 0 */
} Dividers;

static inline gboolean dividers_hold(const Dividers *dividers, int32_t item)
{
    return item >= dividers->first && item < dividers->first + dividers->count;
}

/* A list, and the least that an item is likely to cost in it. */
typedef struct {
    int32_t list;
    double price;
} Home;

typedef struct {
    unsigned traits; /* those declared, and those found */
    LinkModel links;
    Near near;
    Dividers dividers;
    Bonds bonds;
    /* For each item, or NULL: its cost in a list of its own, and the violation that it adds to a
     * list that is full. */
    double *burdens, *bulks;
    /* For each list, if its violation is just the bulk that it holds beyond this; else NULL. */
    double *capacities;
    /* For each item a row of all the lists, the cheapest first; NULL if prices have no floor. */
    Home *homes;
} Survey;

/* A survey that knows only what the instance declares. */
Survey *survey_new(const GraspInstance *instance);
void survey_free(Survey *survey);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Survey, survey_free)

/* Whether near items are all that a descent need look at. */
static inline gboolean survey_trusts_near(const Survey *survey)
{
    return survey->near.width > 0 &&
           (survey->links.is_exact || survey->links.source == LINKS_REMOTENESS);
}

/* Whether the links are all that counts. */
gboolean survey_is_ring(const Survey *survey, const GraspInstance *instance);

/* How unlike two solutions are, from 0 to their length. */
int32_t survey_distance(const Survey *survey, const GraspInstance *instance, const int32_t *first,
                        const int32_t *second);

#endif

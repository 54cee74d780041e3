/* What shelves hold. */
#ifndef BUILTIN_SHELVES_STATE_H
#define BUILTIN_SHELVES_STATE_H

#include "builtin/walk/walk.h"

typedef struct {
    int32_t *items;
    int32_t count, room;
    double bulk;          /* of its items, if the survey knows capacities */
    gboolean is_measured; /* its value and violation are up to date */
    int32_t saved_at,
        saved_count; /* its items before the present change; no place if it has none */
    double saved_value, saved_violation;
    uint64_t stamp; /* the last visit that came by */
} Shelf;

typedef struct {
    Walk *walk;
    int32_t count, items; /* no shelves if the problem has no use for them */
    gboolean is_divided;  /* they are the lists within a permutation: see divided.h */
    int32_t *lists;       /* for such a permutation in the form of lists */
    Shelf *shelves;
    double *values, *violations; /* of each */
    int32_t *shelf_of;           /* GRASP_UNSET for an item that is loose */
    int32_t *loose, loose_count;
    int32_t *touched, touched_count; /* the shelves that the present change has saved */
    int32_t *saved, saved_count;
    double *keys; /* scratch, as long as a solution */
    uint64_t stamp;
    double constant; /* what the cost has beside the values of the lists */
    double weight, crest;
    gboolean may_overload; /* even where an item has a place with room */
} Shelves;

static inline GraspList shelves_list(const Shelves *shelves, int32_t index)
{
    return (GraspList){shelves->shelves[index].items, shelves->shelves[index].count, index};
}

static inline double shelves_bulk(const Shelves *shelves, int32_t item)
{
    const Survey *survey = shelves->walk->survey;
    return survey->capacities ? survey->bulks[item] : 0;
}

#endif

/* Closeness ratings, and what each is worth. */
#ifndef TABLE_RATINGS_H
#define TABLE_RATINGS_H

#include <grasp/names.h>

typedef struct {
    GraspNames *names;
    GArray *values; /* a double for each */
} Ratings;

/* `scale` is NULL for Muther's A, E, I, O, U and X as 4 down to -1. Or it has six numbers for them,
 * or entries such as A=16 that change or add to them. */
Ratings *ratings_new(const char *scale, GError **error);
void ratings_free(Ratings *ratings);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Ratings, ratings_free)

/* The worth of a cell, which may have codes of reasons after its rating, as in A/1; else NaN. */
double ratings_value(const Ratings *ratings, const char *cell);

#endif

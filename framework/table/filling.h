/* How the two halves of a square table are filled. */
#ifndef TABLE_FILLING_H
#define TABLE_FILLING_H

#include "table/square.h"

/* Of the entries on one side of the diagonal. */
typedef struct {
    size_t written, nonzero;
} Triangle;

typedef struct {
    Triangle fuller, emptier;
    size_t one_way; /* pairs that have a value other than 0 one way, and a blank the other */
    size_t two_way; /* pairs that have such a value both ways */
    size_t once;    /* pairs that are written one way only, be it as 0 */
} Filling;

Filling filling_survey(const Square *square);

/* Whether just one half has values other than 0. */
static inline gboolean filling_is_one_sided(Filling filling)
{
    return filling.fuller.nonzero > 0 && filling.emptier.nonzero == 0;
}

/* Gives each blank, and each zero if `zeros_too`, the opposite entry. */
void filling_mirror(Square *square, gboolean zeros_too);

#endif

/* Keeps a walk's layout up to date, and judges a move of lists by the lists that it touches. */
#ifndef BUILTIN_WALK_LAYOUT_H
#define BUILTIN_WALK_LAYOUT_H

#include "builtin/walk/state.h"

/* What a list's value counts for. Where the cost is the longest list, most moves leave that as it
 * is. So the search lowers the sum of all lists, and more so their parts above a crest. */
static inline double list_score(double value, double crest)
{
    return value > crest ? value + 3 * (value - crest) : value;
}

/* The crest for lists of these values, a little below the longest; INFINITY if they are summed. */
double lists_crest(const Walk *walk, const double *values);
/* The value of a solution whose lists have these values. */
double lists_value(const Walk *walk, const double *values, int32_t count);

static inline GraspList layout_list(const Walk *walk, int32_t index)
{
    const int32_t *starts = walk->layout.starts;
    return (GraspList){walk->step->solution + starts[index], starts[index + 1] - starts[index] - 1,
                       index};
}

/* Of any list, by the problem's `list_cost` and `list_violation`. */
double layout_list_value(Walk *walk, GraspList list);
double layout_list_violation(Walk *walk, GraspList list);

void layout_fill(Walk *walk);
/* Corrects it for a move that has just been made. */
void layout_follow(Walk *walk, const Change *change);

double layout_loss(Walk *walk, const Change *change);
double layout_violation_change(Walk *walk, const Change *change);

#endif

/* The lists that a survey found within a permutation. Their costs are sums of links, and their
 * violations the bulk beyond a capacity, so the problem need not be asked. */
#ifndef BUILTIN_SHELVES_DIVIDED_H
#define BUILTIN_SHELVES_DIVIDED_H

#include "builtin/shelves/state.h"

/* Writes a permutation in the form of the lists encoding, with one more place than it has. */
void divided_to_lists(const Walk *walk, const int32_t *order, int32_t *lists);
/* What ends list `index` in the permutation; GRASP_UNSET for the last list of a path. */
int32_t divided_end(const Walk *walk, int32_t index);

/* As `list_cost`, but minimised; as `list_violation`; and as `insertion`, for such a list. */
double divided_value(Walk *walk, GraspList list);
double divided_violation(const Shelves *shelves, int32_t index, double more_bulk);
void divided_insertion(Shelves *shelves, int32_t index, int32_t item, double *prices,
                       double *violations);

#endif

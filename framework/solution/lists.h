/* Solution files of GRASP_LISTS, where what divides the numbers matters too. */
#ifndef SOLUTION_LISTS_H
#define SOLUTION_LISTS_H

#include "solution/written.h"

/* Adds the lists of one field of a result, which bars or brackets divide, and no line end. */
void written_add_lists(Written *written, const char *start, const char *end, int line);

/* A whole file of lists, with any titles, header and stated cost. */
void written_from_lists(Written *written);

/* Fills `solution`, or fails the text. */
void written_decode_lists(Written *written, int32_t *solution);

#endif

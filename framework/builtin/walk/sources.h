/* Which rows each kind of search looks at. */
#ifndef BUILTIN_WALK_SOURCES_H
#define BUILTIN_WALK_SOURCES_H

#include "builtin/walk/row.h"

/* For a descent: every move or, with `trusting`, those between near items or within the focus. */
Sources sources_to_descend(const Walk *walk, gboolean trusting);

/* For a search that samples: all that may pay, for it to choose between. */
Sources sources_to_sample(const Walk *walk);

/* Whether the walk has a focus: the problem's, or for a large subset the entries that have moved
 * most of late. */
gboolean focus_exists(const Walk *walk);
/* Fills it anew. `activity` has a place for each entry, and is NULL to learn nothing. */
void focus_renew(Walk *walk, float *activity);

#endif

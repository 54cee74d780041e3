/* The inside of a tabu search, for its two shortcuts. */
#ifndef BUILTIN_SEARCHES_TABU_H
#define BUILTIN_SEARCHES_TABU_H

#include "builtin/searches/excursion.h"

typedef struct {
    Builtin *builtin;
    Excursion excursion;
    Sources sources;
    double reach, last_ban;
    int32_t rows[MOST_SOURCES], next_row[MOST_SOURCES];
    gboolean skims_labels; /* while that has always given the best move */

    /* Of the present round. */
    Choice choice;
    Choice prize;       /* a move from infeasible ground to a new best */
    gboolean sees_land; /* some move that was judged leads to feasible ground */
} Tabu;

/* An attribute is an entry with a value. This is the move number up to which it is forbidden. */
static inline double *tabu_attribute(const Builtin *builtin, int32_t entry, int32_t value)
{
    uint64_t stride = (uint64_t)neighbourhood_values(&builtin->walk.neighbourhood) + 1;
    uint64_t index = (uint64_t)entry * stride + (uint64_t)value;
    return &builtin->forbidden_until[index & builtin->forbidden_mask];
}

/* Offers the round's choice the moves of a row that are allowed. */
void tabu_look_at_row(Tabu *tabu, Source source, int32_t index);

/* Whether skimming can serve a source of relabellings. */
gboolean tabu_can_skim(const Tabu *tabu, Source source);
/* Offers the best allowed relabelling by its loss alone. FALSE, having offered none, if violation
 * turns out to count. */
gboolean tabu_skim_labels(Tabu *tabu, Source source);

/* Looks at the exchanges of only those members of a subset that are cheapest to lose. */
void tabu_look_at_weakest(Tabu *tabu, Source source);

#endif

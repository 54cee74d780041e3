/* Where the ranks run, to tell when they have fewer cores than they need. */
#ifndef CLI_MPI_SEATS_H
#define CLI_MPI_SEATS_H

#include "experiment/plan.h"

/* The host, the processors that this rank is bound to, and how many cores it may use. Floating. */
GVariant *seat_of_this_rank(void);

/* `seats` has each rank's. Ranks with the same seat share its cores. */
void seats_warn_of_crowding(const GPtrArray *seats, const Plan *plan, int jobs);

#endif

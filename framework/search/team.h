/* Makes a run's workers: as many as there is room for, and so that no two write to one cache line.
 */
#ifndef SEARCH_TEAM_H
#define SEARCH_TEAM_H

#include "search/worker.h"

typedef struct {
    guint count;    /* of the workers that are wanted */
    double reserve; /* the bytes that the run needs beside them */
    double room;    /* the bytes that the control group has left for both */
} TeamOrder;

/* At least one worker, made one after another. The array owns them. */
GPtrArray *team_new(const GraspInstance *instance, const GraspSettings *settings, TeamOrder order,
                    GError **error);

#endif

/* Records the one run of `grasp solve`, so that a workbook can be made of it. */
#ifndef CLI_STORE_ANSWER_H
#define CLI_STORE_ANSWER_H

#include "experiment/best_known.h"
#include "store/store.h"

typedef struct {
    const GraspRegistry *registry;
    const char *problem; /* as it was typed: a name, or the path of a module */
    const char *path;    /* of the instance; NULL where settings name its files */
    const GraspInstance *instance;
    const GraspSettings *settings;
    const GraspResult *result;
    double cpu_seconds;
    BestKnown best_known;
} StoreAnswer;

/* Makes this run, with the description of its solution, the whole plan of the store. */
gboolean store_record_answer(Store *store, const StoreAnswer *answer, GError **error);

#endif

/* Makes the study of a store. */
#ifndef CLI_REPORT_DATA_LOAD_H
#define CLI_REPORT_DATA_LOAD_H

#include "report/data/request.h"
#include "report/data/study.h"

typedef struct Store Store;

/* Neither `store` nor `request` is kept. The caller frees the result. */
Study *study_load(Store *store, const Request *request, GError **error);

#endif

/* Reads how its problem describes each instance's best solution, once that is known. */
#ifndef CLI_REPORT_DATA_LOAD_DESCRIPTIONS_H
#define CLI_REPORT_DATA_LOAD_DESCRIPTIONS_H

#include "report/data/reader.h"

void load_descriptions(Loader *loader);

/* Reads the ids of an instance and of a result. NULL unless that is the instance's best. */
Instance *find_described(Loader *loader);

#endif

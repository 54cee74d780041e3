/* The pictures of each instance's best solution. */
#ifndef CLI_REPORT_DATA_LOAD_PICTURES_H
#define CLI_REPORT_DATA_LOAD_PICTURES_H

#include "report/data/reader.h"

void load_pictures(Loader *loader);

#endif

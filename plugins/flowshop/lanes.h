/* The prices of an insertion, four machines at a time. */
#ifndef FLOWSHOP_LANES_H
#define FLOWSHOP_LANES_H

#include "flowshop.h"

/* The lanes hold floats, for which every processor has a maximum. Up to this they are exact. */
#define LANES_LONGEST 16777216

/* A thread's tables, in one block for g_free(). */
typedef struct LaneTables LaneTables;

/* NULL if memory is short. */
LaneTables *lanes_new(const Flowshop *shop, GError **error);

void lanes_price(const Flowshop *shop, LaneTables *tables, GraspList list, int32_t job,
                 double *prices);

#endif

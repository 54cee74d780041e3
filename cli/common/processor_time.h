/* The clock that runs only while the process is on a processor. */
#ifndef CLI_COMMON_PROCESSOR_TIME_H
#define CLI_COMMON_PROCESSOR_TIME_H

#include <time.h>

/* Summed over its threads. */
static inline double processor_seconds(void)
{
    struct timespec spent = {0};
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &spent);
    return (double)spent.tv_sec + 1e-9 * (double)spent.tv_nsec;
}

#endif

/* TSPLIB's format, as the travelling salesman and vehicle routing read it. */
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    harness_load("tsp", "instance", data, size);
    harness_load("cvrp", "instance", data, size);
    return 0;
}

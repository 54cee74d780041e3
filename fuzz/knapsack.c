/* The knapsack's three layouts, and the relaxation of whatever they give. */
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    harness_load("knapsack", "instance", data, size);
    return 0;
}

/* Taillard's files and OR-Library's. */
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    harness_load("flowshop", "instance", data, size);
    return 0;
}

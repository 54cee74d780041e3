/* A square matrix in lanes of 2, 4 or 8 bytes. */
#ifndef QAP_MODEL_LANES_H
#define QAP_MODEL_LANES_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    int32_t n;
    size_t lane_size;
    size_t stride; /* entries from one row to the next */
    const void *entries;
} Lanes;

static inline int64_t lanes_entry(Lanes lanes, int32_t row, int32_t column)
{
    size_t index = (size_t)row * lanes.stride + (size_t)column;
    if (lanes.lane_size == 2)
        return ((const int16_t *)lanes.entries)[index];
    if (lanes.lane_size == 4)
        return ((const int32_t *)lanes.entries)[index];
    return ((const int64_t *)lanes.entries)[index];
}

#endif

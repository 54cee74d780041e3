/* Defines the table REALS for the instruction set that vector.h is told of. */
#define LANE_BITS 32
#include "kernels/reals.h"
#include "kernels/vector.h"

#include <math.h>

typedef float Floats __attribute__((vector_size(VECTOR_BYTES), may_alias));
typedef float Four __attribute__((vector_size(16), may_alias));

/* A strip of the right factor is so many vectors wide. It stays in the cache for all rows. */
enum { STRIP = WIDTH == 16 ? 4 : 8, PARTS = REAL_GROUP / WIDTH };

INLINE Floats spread(float value)
{
    return value - (Floats){0};
}

INLINE Floats smaller(Floats first, Floats second)
{
    return (Floats)blend((Vector)(first < second), (Vector)first, (Vector)second);
}

INLINE float smallest(Floats vector)
{
    float least = vector[0];
    for (int32_t i = 1; i < WIDTH; i++)
        least = MIN(least, vector[i]);
    return least;
}

INLINE void multiply_strip(float *sum, const SparseRows *left, const float *right, size_t stride,
                           gboolean replace, int32_t vectors)
{
    for (int32_t row = 0; row < left->rows; row++) {
        Floats *to = (Floats *)(sum + (size_t)row * stride), sums[STRIP];
#pragma GCC unroll 8
        for (int32_t i = 0; i < vectors; i++)
            sums[i] = replace ? (Floats){0} : to[i];
        for (size_t at = left->starts[row]; at < left->starts[row + 1]; at++) {
            Entry entry = left->entries[at];
            const Floats *from = (const Floats *)(right + (size_t)entry.column * stride);
#pragma GCC unroll 8
            for (int32_t i = 0; i < vectors; i++)
                sums[i] += entry.value * from[i];
        }
#pragma GCC unroll 8
        for (int32_t i = 0; i < vectors; i++)
            to[i] = sums[i];
    }
}

KERNEL void multiply(float *sum, const SparseRows *left, const float *right, size_t stride,
                     size_t count, gboolean replace)
{
    size_t done = 0, wide = (size_t)STRIP * WIDTH;
    for (; done + wide <= count; done += wide)
        multiply_strip(sum + done, left, right + done, stride, replace, STRIP);
    for (; done + wide / 2 <= count; done += wide / 2)
        multiply_strip(sum + done, left, right + done, stride, replace, STRIP / 2);
    for (; done < count; done += REAL_GROUP)
        multiply_strip(sum + done, left, right + done, stride, replace, PARTS);
}

INLINE void transpose_four(float *to, const float *from, size_t stride)
{
    Four a = *(const Four *)from, b = *(const Four *)(from + stride);
    Four c = *(const Four *)(from + 2 * stride), d = *(const Four *)(from + 3 * stride);
    Four low = {a[0], b[0], a[1], b[1]}, high = {a[2], b[2], a[3], b[3]};
    Four next_low = {c[0], d[0], c[1], d[1]}, next_high = {c[2], d[2], c[3], d[3]};
    *(Four *)to = (Four){low[0], low[1], next_low[0], next_low[1]};
    *(Four *)(to + stride) = (Four){low[2], low[3], next_low[2], next_low[3]};
    *(Four *)(to + 2 * stride) = (Four){high[0], high[1], next_high[0], next_high[1]};
    *(Four *)(to + 3 * stride) = (Four){high[2], high[3], next_high[2], next_high[3]};
}

KERNEL void transpose(float *to, const float *from, size_t stride, size_t count)
{
    for (size_t left = 0; left < count; left += REAL_GROUP)
        for (size_t row = 0; row < count; row += 4)
            for (size_t column = left; column < left + REAL_GROUP; column += 4)
                transpose_four(to + column * stride + row, from + row * stride + column, stride);
}

/* REAL_GROUP running sums, whatever the width, which are then folded in halves. */
KERNEL float dot(const float *first, const float *second, size_t count)
{
    Floats sums[PARTS] = {0};
    for (size_t at = 0; at < count; at += REAL_GROUP)
#pragma GCC unroll 4
        for (int32_t i = 0; i < PARTS; i++)
            sums[i] += ((const Floats *)(first + at))[i] * ((const Floats *)(second + at))[i];
    Four parts[4];
    __builtin_memcpy(parts, sums, sizeof parts);
    Four sum = (parts[0] + parts[2]) + (parts[1] + parts[3]);
    return (sum[0] + sum[2]) + (sum[1] + sum[3]);
}

KERNEL void mix(float *to, float keep, const float *from, float factor, size_t count)
{
    for (size_t i = 0; i < count / WIDTH; i++)
        ((Floats *)to)[i] = keep * ((Floats *)to)[i] + factor * ((const Floats *)from)[i];
}

KERNEL void mix_weighted(float *to, float keep, const float *from, float factor,
                         const float *weights, size_t count)
{
    for (size_t i = 0; i < count / WIDTH; i++)
        ((Floats *)to)[i] = keep * ((Floats *)to)[i] +
                            factor * ((const Floats *)weights)[i] * ((const Floats *)from)[i];
}

/* 2 ^ -depth, to 5 digits. Adding 1.5 times 2^23 leaves the nearest whole number in the low bits.
 */
INLINE Floats power_of_half(Floats depth)
{
    const float rounder = 0x1.8p23F;
    Floats bounded = smaller(depth, spread(-LEAST_EXPONENT)), rounded = rounder - bounded;
    Floats x = (rounder - rounded) - bounded;
    Floats series = 1 + x * (0.693121F + x * (0.240224F + x * (0.055922F + x * 0.009666F)));
    Vector power = (Vector)series + ((Vector)rounded << 23);
    return (Floats)(power & (Vector)(depth < spread(-LEAST_EXPONENT)));
}

KERNEL void exponentiate(float *row, float factor, const float *offsets, size_t count)
{
    Floats *vectors = (Floats *)row, least = spread(INFINITY);
    for (size_t i = 0; i < count / WIDTH; i++) {
        vectors[i] = -factor * vectors[i] - ((const Floats *)offsets)[i];
        least = smaller(least, vectors[i]);
    }
    float top = smallest(least);
    for (size_t i = 0; i < count / WIDTH; i++)
        vectors[i] = power_of_half(vectors[i] - top);
}

KERNEL int32_t extend(Frontier *frontier, const float *costs, float base, int32_t row)
{
    Floats *lengths = (Floats *)frontier->lengths, least = spread(INFINITY);
    const Floats *tolls = (const Floats *)frontier->tolls;
    Vector *from = (Vector *)frontier->from, where = {0};
    size_t vectors = frontier->count / WIDTH;
    for (size_t i = 0; i < vectors; i++) {
        Floats offer = ((const Floats *)costs)[i] + tolls[i] + base;
        Floats length = smaller(offer, lengths[i]);
        from[i] = blend((Vector)(offer < lengths[i]), splat(row), from[i]);
        lengths[i] = length;
        where = blend((Vector)(length < least), splat((Lane)(i * WIDTH)), where);
        least = smaller(length, least);
    }
    for (int32_t i = 0; i < WIDTH; i++)
        where[i] += (UnsignedLane)i;
    return least_lane(blend((Vector)(least == spread(smallest(least))), where, splat(LANE_MAX)));
}

const Reals REALS = {multiply, transpose, dot, mix, mix_weighted, exponentiate, extend};

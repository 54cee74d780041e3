#include "model/profile.h"

#include <math.h>

#define SAMPLED_ROWS 64
#define COMPARED_ROWS 5
/* The squared distance between two like rows, as a share of the mean. */
#define LIKENESS 0.05

static GArray *sample_of(Lanes matrix)
{
    int32_t rows = MIN(matrix.n, SAMPLED_ROWS);
    GArray *sample = g_array_sized_new(FALSE, FALSE, sizeof(int64_t), (guint)(rows * matrix.n));
    g_array_set_size(sample, (guint)(rows * (matrix.n - 1)));
    int64_t *next = (int64_t *)sample->data;
    for (int32_t i = 0; i < rows; i++)
        for (int32_t row = i * matrix.n / rows, j = 0; j < matrix.n; j++)
            if (j != row)
                *next++ = lanes_entry(matrix, row, j);
    return sample;
}

/* The entry that makes up more than half, if any does (Boyer and Moore). */
static int64_t vote(const int64_t *entries, size_t count)
{
    int64_t leader = 0;
    for (size_t i = 0, lead = 0; i < count; i++) {
        leader = lead == 0 ? entries[i] : leader;
        lead = entries[i] == leader ? lead + 1 : lead - 1;
    }
    return leader;
}

static double skewness_of(const int64_t *entries, size_t count)
{
    double sum = 0, squares = 0, cubes = 0;
    for (size_t i = 0; i < count; i++)
        sum += (double)entries[i];
    double mean = sum / (double)MAX(count, 1);
    for (size_t i = 0; i < count; i++) {
        double offset = (double)entries[i] - mean;
        squares += offset * offset;
        cubes += offset * offset * offset;
    }
    return squares > 0 ? cubes / squares / sqrt(squares / (double)count) : 0;
}

static double squared_distance(Lanes matrix, int32_t one, int32_t other)
{
    double sum = 0;
    for (int32_t k = 0; k < matrix.n; k++) {
        double offset = (double)(lanes_entry(matrix, one, k) - lanes_entry(matrix, other, k));
        sum += k == one || k == other ? 0 : offset * offset;
    }
    return sum;
}

static gboolean has_a_like(Lanes matrix, int32_t row)
{
    double least = INFINITY, sum = 0;
    for (int32_t other = 0; other < matrix.n; other++) {
        double distance = squared_distance(matrix, row, other);
        least = other == row ? least : MIN(least, distance);
        sum += distance;
    }
    return least < LIKENESS * sum / matrix.n;
}

static gboolean rows_have_likes(Lanes matrix)
{
    for (int32_t i = 0; i < COMPARED_ROWS; i++)
        if (!has_a_like(matrix, i * matrix.n / COMPARED_ROWS))
            return FALSE;
    return TRUE;
}

Profile profile_of(Lanes matrix)
{
    g_autoptr(GArray) sample = sample_of(matrix);
    const int64_t *entries = (const int64_t *)sample->data;
    size_t count = sample->len, others = 0;
    int64_t leader = vote(entries, count);
    for (size_t i = 0; i < count; i++)
        others += entries[i] != leader;
    gboolean sparse = 2 * others < count;
    return (Profile){sparse, sparse ? leader : 0,
                     (matrix.n - 1) * (sparse ? (double)others / (double)count : 1),
                     skewness_of(entries, count), rows_have_likes(matrix)};
}

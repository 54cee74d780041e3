#include "model/twins.h"

#define CACHE_LINE 64

typedef struct {
    const QapMatrices *matrices;
    gboolean of_locations;
    const int64_t *entries;
    size_t n;
    uint64_t *weight, *hash; /* a row's hash is the weighted sum of its entries off the diagonal */
} Items;

static void hash_rows(Items *items)
{
    GraspRandom random;
    grasp_random_init(&random, 0, 0);
    for (size_t i = 0; i < items->n; i++)
        items->weight[i] = grasp_random_bits(&random);
    for (size_t i = 0; i < items->n; i++)
        for (size_t k = 0; k < items->n; k++)
            if (k != i)
                items->hash[i] += items->weight[k] * (uint64_t)items->entries[i * items->n + k];
}

static gboolean are_placed_alike(const Items *items, size_t i, size_t j, size_t k)
{
    const QapMatrices *matrices = items->matrices;
    size_t first = items->of_locations ? k * items->n + i : i * items->n + k;
    size_t second = items->of_locations ? k * items->n + j : j * items->n + k;
    return (!matrices->linear || matrices->linear[first] == matrices->linear[second]) &&
           (!matrices->forbidden || matrices->forbidden[first] == matrices->forbidden[second]);
}

static gboolean are_twins(const Items *items, size_t i, size_t j)
{
    const int64_t *entries = items->entries;
    size_t n = items->n;
    uint64_t between = (uint64_t)entries[i * n + j];
    if (items->hash[i] - items->weight[j] * between !=
            items->hash[j] - items->weight[i] * between ||
        entries[i * n + j] != entries[j * n + i] || entries[i * n + i] != entries[j * n + j])
        return FALSE;
    for (size_t k = 0; k < n; k++) {
        if (!are_placed_alike(items, i, j, k))
            return FALSE;
        if (k != i && k != j &&
            (entries[i * n + k] != entries[j * n + k] || entries[k * n + i] != entries[k * n + j]))
            return FALSE;
    }
    return TRUE;
}

/* Gives `first` and its twins the positions from `start` on, and returns the next free one. */
static int32_t gather_kind(const Items *items, Twins *twins, int32_t first, int32_t start)
{
    int32_t end = start;
    for (int32_t item = first; item < (int32_t)items->n; item++)
        if (twins->position[item] < 0 &&
            (item == first || are_twins(items, (size_t)first, (size_t)item))) {
            twins->position[item] = end;
            twins->item[end++] = item;
        }
    for (int32_t position = start; position < end; position++) {
        twins->begin[position] = start;
        twins->end[position] = end;
    }
    twins->swaps += (int64_t)(end - start) * ((int64_t)items->n - end);
    return end;
}

/* On cache lines of their own, since every thread's kernels read them. */
static Twins twins_new(size_t n)
{
    int32_t *all = g_aligned_alloc(4 * n * sizeof *all / CACHE_LINE + 1, CACHE_LINE, CACHE_LINE);
    return (Twins){all, all + n, all + 2 * n, all + 3 * n, 0};
}

Twins twins_find(const QapMatrices *matrices, gboolean of_locations)
{
    size_t n = (size_t)matrices->n;
    g_autofree uint64_t *weight = g_new(uint64_t, n);
    g_autofree uint64_t *hash = g_new0(uint64_t, n);
    Items items = {matrices, of_locations, of_locations ? matrices->distance : matrices->flow,
                   n,        weight,       hash};
    hash_rows(&items);

    Twins twins = twins_new(n);
    for (size_t item = 0; item < n; item++)
        twins.position[item] = -1;
    int32_t filled = 0;
    for (int32_t item = 0; item < matrices->n; item++)
        if (twins.position[item] < 0)
            filled = gather_kind(&items, &twins, item, filled);
    return twins;
}

void twins_clear(Twins *twins)
{
    g_aligned_free(twins->item);
}

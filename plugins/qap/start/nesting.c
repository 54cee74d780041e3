/* Single linkage, cut wherever the lengths of its joins leave a gap. */
#include "start/nesting.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A ratio of squared distances between rows. */
#define GAP 1.5F

/* Prim's method, which visits each cluster of any size in one stretch. `joins` gets the squared
 * distance of each item from those before it. What two items hold of each other does not count. */
static void visit_nearest_first(Canvas *canvas, float *rows, int32_t *items, float *joins)
{
    float *norms = canvas_rows(canvas, 1);
    for (int32_t i = 0; i < canvas->n; i++) {
        const float *row = canvas_row(canvas, rows, i);
        norms[i] = canvas->reals->dot(row, row, canvas->width);
        items[i] = i;
        joins[i] = REAL_FAR;
    }
    for (int32_t seat = 1; seat < canvas->n; seat++) {
        if (canvas_should_stop(canvas, canvas_area(canvas) / 2))
            return;
        int32_t last = items[seat - 1], next = seat;
        const float *its = canvas_row(canvas, rows, last);
        for (int32_t at = seat; at < canvas->n; at++) {
            const float *row = canvas_row(canvas, rows, items[at]);
            float distance = norms[last] + norms[items[at]] -
                             2 * canvas->reals->dot(its, row, canvas->width) -
                             its[items[at]] * its[items[at]] - row[last] * row[last];
            joins[at] = CLAMP(distance, 0, joins[at]);
            next = joins[at] < joins[next] ? at : next;
        }
        int32_t item = items[next];
        float join = joins[next];
        items[next] = items[seat];
        joins[next] = joins[seat];
        items[seat] = item;
        joins[seat] = join;
    }
}

static int compare_downwards(const void *first, const void *second)
{
    float one = *(const float *)first, other = *(const float *)second;
    return (one < other) - (one > other);
}

static Level cut(Canvas *canvas, const float *joins, float least_join)
{
    Level level = {1, (int32_t *)canvas_rows(canvas, 2)};
    for (int32_t seat = 1; seat < canvas->n; seat++)
        if (joins[seat] >= least_join)
            level.starts[level.count++] = seat;
    level.starts[level.count] = canvas->n;
    return level;
}

/* Each level has at least twice the blocks of the one above, and half as many as there are items.
 */
static void cut_at_gaps(Canvas *canvas, Nesting *nesting, const float *joins)
{
    float *sorted = memcpy(canvas_rows(canvas, 1), joins, canvas->width * sizeof *joins);
    qsort(sorted, (size_t)canvas->n, sizeof *sorted, compare_downwards);
    for (int32_t count = 2; count <= canvas->n / 2 && nesting->depth + 1 < MOST_LEVELS; count++)
        if (sorted[count - 1] > GAP * sorted[count] &&
            count >= 2 * nesting->levels[nesting->depth].count)
            nesting->levels[++nesting->depth] = cut(canvas, joins, sorted[count - 1]);
}

int32_t level_block_at(const Level *level, int32_t seat)
{
    int32_t low = 0;
    for (int32_t high = level->count; high - low > 1;) {
        int32_t middle = (low + high) / 2;
        *(level->starts[middle] <= seat ? &low : &high) = middle;
    }
    return low;
}

typedef struct {
    struct {
        int32_t size, block;
    } at[MOST_LEVELS];
    int32_t item;
} Address;

static int compare_addresses(const void *first, const void *second)
{
    const Address *one = first, *other = second;
    for (int32_t depth = 0; depth < MOST_LEVELS; depth++) {
        if (one->at[depth].size != other->at[depth].size)
            return one->at[depth].size - other->at[depth].size;
        if (one->at[depth].block != other->at[depth].block)
            return one->at[depth].block - other->at[depth].block;
    }
    return one->item - other->item;
}

/* Two blocks that are built alike then have their parts at the same seats. */
static void sort_by_size(Nesting *nesting, int32_t n)
{
    g_autofree Address *addresses = g_new0(Address, (size_t)n);
    for (int32_t seat = 0; seat < n; seat++) {
        addresses[seat].item = nesting->items[seat];
        for (int32_t depth = 1; depth <= nesting->depth; depth++) {
            int32_t block = level_block_at(&nesting->levels[depth], seat);
            addresses[seat].at[depth].block = block;
            addresses[seat].at[depth].size = level_size(&nesting->levels[depth], block);
        }
    }
    qsort(addresses, (size_t)n, sizeof *addresses, compare_addresses);
    for (int32_t seat = 0; seat < n; seat++)
        nesting->items[seat] = addresses[seat].item;
    for (int32_t depth = 1; depth <= nesting->depth; depth++)
        for (int32_t seat = 0, block = 0; seat < n; seat += addresses[seat].at[depth].size)
            nesting->levels[depth].starts[block++] = seat;
}

/* The largest entry becomes 1, so that no sum of squares overflows. */
static void fill_rows(Canvas *canvas, const void *matrix, float *rows)
{
    float largest = 1;
    for (int32_t i = 0; i < canvas->n && !canvas_should_stop(canvas, 8 * canvas->width); i++)
        for (int32_t k = 0; k < canvas->n; k++) {
            float entry = (float)model_entry(canvas->model, matrix, i, k);
            canvas_row(canvas, rows, i)[k] = entry;
            largest = MAX(largest, fabsf(entry));
        }
    canvas->reals->mix(rows, 1 / largest, rows, 0, canvas_area(canvas));
}

Nesting nesting_find(Canvas *canvas, gboolean of_locations, float *scratch)
{
    const Model *model = canvas->model;
    Nesting nesting = {.of_locations = of_locations, .items = (int32_t *)canvas_rows(canvas, 1)};
    float *joins = canvas_rows(canvas, 1);
    fill_rows(canvas, of_locations ? model->distance[0] : model->flow[0], scratch);
    visit_nearest_first(canvas, scratch, nesting.items, joins);
    nesting.levels[0] = cut(canvas, joins, INFINITY);
    if (!canvas->stopped)
        cut_at_gaps(canvas, &nesting, joins);
    sort_by_size(&nesting, canvas->n);
    return nesting;
}

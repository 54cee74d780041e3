/* Taillard's heads and tails without their chain of dependent steps. If `before[k]` is a job's time
 * on the machines before k, and `after[k]` includes k, then it leaves machine k at
 *     after[k] + the greatest of (free[l] - before[l]) for l up to k,
 * and a running maximum splits over lanes. Each lane has a stretch of `depth` machines. Tails are
 * the heads of the mirrored shop. Lists that follow each other share most rows, so those are kept.
 */
#include "lanes.h"

#include "common/room.h"

#include <string.h>

enum { LANES = 4 };
typedef float Lanes __attribute__((vector_size(LANES * sizeof(float)), aligned(sizeof(float))));
typedef int32_t Mask __attribute__((vector_size(sizeof(Lanes))));

typedef struct {
    Lanes before, after;
} Sums;

/* Row i of `free` is when the machines are done with i jobs. */
typedef struct {
    Sums *sums; /* a row for each job */
    Lanes *free;
} Side;

struct LaneTables {
    size_t depth;
    Side heads, tails;
    int32_t count, *jobs; /* the list last seen */
    _Alignas(16) Lanes cells[];
};

static inline Lanes greater(Lanes first, Lanes second)
{
    Lanes result;
    for (int lane = 0; lane < LANES; lane++)
        result[lane] = first[lane] > second[lane] ? first[lane] : second[lane];
    return result;
}

/* For each lane, the greatest of those before it. The first gets 0, which no maximum is below. */
static inline Lanes carry(Lanes most)
{
    Lanes near = {most[0], most[0], most[1], most[2]}, far = {most[0], most[0], most[0], most[1]};
    Lanes first = {most[0], most[0], most[0], most[0]};
    return (Lanes)((Mask)greater(greater(near, far), first) & (Mask){0, -1, -1, -1});
}

static void fill_sums(const Flowshop *shop, size_t depth, gboolean mirrored, Sums *sums)
{
    for (int32_t job = 0; job < shop->jobs; job++, sums += depth) {
        int32_t sum = 0;
        for (size_t step = 0; step < LANES * depth; step++) {
            size_t machine = mirrored ? LANES * depth - 1 - step : step;
            sums[step % depth].before[step / depth] = (float)sum;
            sum += machine < (size_t)shop->machines ? flowshop_times(shop, job)[machine] : 0;
            sums[step % depth].after[step / depth] = (float)sum;
        }
    }
}

LaneTables *lanes_new(const Flowshop *shop, GError **error)
{
    size_t jobs = (size_t)shop->jobs, depth = ((size_t)shop->machines + LANES - 1) / LANES;
    size_t table = (jobs + 1) * depth;
    size_t bytes = sizeof(LaneTables) + 6 * table * sizeof(Lanes) + jobs * sizeof(int32_t);
    if (!workspace_fits((double)bytes, error))
        return NULL;
    LaneTables *tables = g_malloc0(bytes);
    tables->depth = depth;
    tables->heads = (Side){(Sums *)tables->cells, &tables->cells[2 * table]};
    tables->tails = (Side){(Sums *)&tables->cells[3 * table], &tables->cells[5 * table]};
    tables->jobs = (int32_t *)&tables->cells[6 * table];
    fill_sums(shop, depth, FALSE, tables->heads.sums);
    fill_sums(shop, depth, TRUE, tables->tails.sums);
    return tables;
}

static inline void add_row(Side side, size_t depth, int32_t count, int32_t job)
{
    const Sums *sums = &side.sums[(size_t)job * depth];
    Lanes *row = &side.free[(size_t)count * depth], most = {0};
    for (size_t i = 0; i < depth; i++)
        most = greater(most, row[i] - sums[i].before);
    most = carry(most);
    for (size_t i = 0; i < depth; i++) {
        most = greater(most, row[i] - sums[i].before);
        row[depth + i] = most + sums[i].after;
    }
}

/* The two sides take turns, so that the processor works on one while it waits for the other. */
static void refresh(LaneTables *tables, GraspList list)
{
    int32_t shared = MIN(list.count, tables->count), last = list.count - 1, prefix = 0, suffix = 0;
    while (prefix < shared && list.items[prefix] == tables->jobs[prefix])
        prefix++;
    while (suffix < shared && list.items[last - suffix] == tables->jobs[tables->count - 1 - suffix])
        suffix++;
    for (; prefix <= last || suffix <= last; prefix++, suffix++) {
        if (prefix <= last)
            add_row(tables->heads, tables->depth, prefix, list.items[prefix]);
        if (suffix <= last)
            add_row(tables->tails, tables->depth, suffix, list.items[last - suffix]);
    }
    tables->count = list.count;
    if (list.count > 0)
        memcpy(tables->jobs, list.items, (size_t)list.count * sizeof *list.items);
}

/* The longest path that enters the job's row on one machine and leaves it on that or a later one.
 */
static inline float makespan(const Lanes *head, const Sums *sums, const Lanes *tail, size_t depth)
{
    Lanes entry = {0}, exit = {0}, within = {0};
    for (size_t i = 0; i < depth; i++) {
        Lanes rest = tail[depth - 1 - i];
        rest = (Lanes){rest[3], rest[2], rest[1], rest[0]} + sums[i].after;
        entry = greater(entry, head[i] - sums[i].before);
        exit = greater(exit, rest);
        within = greater(within, entry + rest);
    }
    Lanes spans = greater(within, carry(entry) + exit);
    spans = greater(spans, (Lanes){spans[2], spans[3], spans[2], spans[3]});
    return MAX(spans[0], spans[1]);
}

void lanes_price(const Flowshop *shop, LaneTables *tables, GraspList list, int32_t job,
                 double *prices)
{
    refresh(tables, list);
    size_t depth = tables->depth, count = (size_t)list.count;
    const Lanes *heads = tables->heads.free, *tails = tables->tails.free;
    const Sums *sums = &tables->heads.sums[(size_t)job * depth];
    float before = heads[(count + 1) * depth - 1][LANES - 1];
    for (size_t place = 0; place <= count; place++)
        prices[place] =
            makespan(&heads[place * depth], sums, &tails[(count - place) * depth], depth) - before;
    for (size_t place = 0; shop->scale != 1 && place <= count; place++)
        prices[place] /= shop->scale;
}

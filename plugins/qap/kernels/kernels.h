/* The inner loops of the search. template.h writes them once, and each file beside it compiles
 * them for one instruction set and lane. All give the same results, ties included. */
#ifndef QAP_KERNELS_KERNELS_H
#define QAP_KERNELS_KERNELS_H

#include "model/model.h"

/* Of the model's facilities `first` < `second`. `first` is negative for no swap at all. */
typedef struct {
    int32_t first, second;
    int64_t delta;
} Swap;

typedef struct {
    int32_t entry; /* in the table of deltas */
    int16_t first, second;
} Ban;

/* The latest `tenure` swaps, which may not be chosen unless their delta is below `aspiration`. */
typedef struct {
    Ban *room, *room_end; /* for twice the longest tenure */
    Ban *oldest, *end;
    int32_t tenure; /* at least 1 */
    int64_t aspiration;
} Bans;

typedef struct {
    int32_t cheaper, equal;
} PriceRank;

typedef struct Kernels Kernels;

/* One thread's tables. Those of type void hold lanes, and a row of them is padded to the stride. */
typedef struct {
    const Model *model;
    const Kernels *kernels;
    int32_t *place;

    /* prices[i][k]: what facility i would cost at location k, with all others where they are. */
    void *prices;
    void *own_prices; /* prices[i][place[i]] */

    /* The delta of each swap that is not between twins. The triangle is cut into strips one vector
     * wide, which follow each other in memory: swap (i, j) is at strip_start[i] + j * width. */
    void *deltas;
    ptrdiff_t *strip_start;
    void **masks;   /* for each j: the lanes that hold a swap, in the last strip that has any */
    void *prefixes; /* vector k has all ones in its first k lanes */

    /* The last swap's factors, by facility: they change prices and deltas by their products. */
    void *flow_change[MOST_TERMS], *distance_change[MOST_TERMS];

    void *scratch;  /* SCRATCH_ROWS rows */
    int32_t *every; /* 0 up to n - 1, and down again */
    gboolean backwards;
    int32_t *some, *occupant; /* scratch */
    size_t delta_count;       /* the lanes of `deltas` */
} Tables;

#define SCRATCH_ROWS 5

/* While a solution is built, `prices` holds only the free facilities and the free locations, as a
 * square of side `size` in the order of these lists. */
typedef struct {
    int32_t size;
    int32_t *facilities, *locations;
} Candidates;

/* A walk makes single swaps that it comes across. It can be made on either table, with the same
 * results, and leaves the other table stale. No swap is between twins. */
typedef struct {
    int64_t (*delta)(const Tables *tables, int32_t first, int32_t second);
    /* The earliest swap of `second` with `first` or a later facility whose delta is at most `most`.
     */
    Swap (*next_within)(const Tables *tables, int32_t first, int32_t second, int64_t most);
    void (*make)(Tables *tables, Swap swap);
} Walk;

struct Kernels {
    int32_t width; /* lanes in a vector */

    /* Computes the prices of facilities `first` to `end` - 1 from `place`. */
    void (*fill_prices)(Tables *tables, int32_t first, int32_t end);
    /* Computes, from the prices, the deltas of the swaps whose second facility is `second`. */
    void (*fill_deltas)(Tables *tables, int32_t second);

    Walk on_prices, on_deltas;

    /* Applies `made`, unless it is no swap, to places and deltas, and adds it to `bans`, unless
     * that is NULL. Returns the best swap after it; of equal ones, that with the least `first` and
     * then the least `second`. Only filling the deltas again lifts the bans. */
    Swap (*best_after)(Tables *tables, Swap made, Bans *bans);

    /* Makes every pair of a facility and a location a candidate. */
    void (*open_candidates)(Tables *tables, Candidates *candidates);
    /* Places a candidate: its row and column go, and the other prices rise. */
    void (*place_candidate)(Tables *tables, Candidates *candidates, int32_t row, int32_t column);
    /* Ranks a price among the candidates of rows `first` to `end` - 1. */
    PriceRank (*rank_price)(const Tables *tables, const Candidates *candidates, int32_t first,
                            int32_t end, int64_t price);
};

extern const Kernels kernels_portable_16, kernels_portable_32, kernels_portable_64;
extern const Kernels kernels_avx2_16, kernels_avx2_32, kernels_avx2_64;
extern const Kernels kernels_avx512_16, kernels_avx512_32, kernels_avx512_64;

const Kernels *kernels_for(const Model *model, GraspKernel kernel);

/* The tables hold no solution yet. */
void tables_init(Tables *tables, const Model *model, const Kernels *kernels);
void tables_clear(Tables *tables);

#endif

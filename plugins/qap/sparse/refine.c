#include "sparse/refine.h"

#include "sparse/heap.h"

#define MOST_PASSES 8
#define LEAST_GAIN 1e-3
/* A pass ends after so many moves without a better cut: an eighth of the vertices, within limits.
 */
#define LEAST_PATIENCE 8
#define MOST_PATIENCE 300

typedef struct {
    float gain;       /* of moving it */
    int32_t crossing; /* its links to the other side */
    int32_t moved_in; /* the last pass that moved it */
} Standing;

typedef struct {
    const Piece *piece;
    uint8_t *sides;
    Quota quota;
    int32_t size, pass; /* the first is that of side 0 */
    double cost;
    Standing *standings;
    Heap heaps[2];
    int32_t *trail; /* the vertices that this pass moved */
} Refiner;

static int32_t excess(const Refiner *refiner)
{
    return MAX(0, MAX(refiner->quota.least - refiner->size, refiner->size - refiner->quota.most));
}

static void survey(Refiner *refiner)
{
    const Piece *piece = refiner->piece;
    const uint8_t *sides = refiner->sides;
    int32_t largest = 1;
    for (int32_t vertex = 0; vertex < piece->count; vertex++) {
        float cut = 0, all = 0, pull = piece->pulls[vertex];
        int32_t crossing = 0;
        for (uint32_t i = piece->start[vertex]; i < piece->start[vertex + 1]; i++) {
            int32_t crosses = sides[piece->links[i].to] != sides[vertex];
            crossing += crosses;
            cut += (float)crosses * piece->links[i].weight;
            all += piece->links[i].weight;
        }
        refiner->standings[vertex] =
            (Standing){2 * cut - all + (sides[vertex] ? pull : -pull), crossing, 0};
        refiner->cost += sides[vertex] ? cut + pull : 0;
        refiner->size += sides[vertex] ? 0 : piece->sizes[vertex];
        largest = MAX(largest, piece->sizes[vertex]);
    }
    refiner->quota.least -= largest - 1;
    refiner->quota.most += largest - 1;
}

static void offer(Refiner *refiner, int32_t vertex)
{
    const Standing *standing = &refiner->standings[vertex];
    if (standing->moved_in != refiner->pass)
        heap_set(&refiner->heaps[refiner->sides[vertex]], vertex, standing->gain);
}

static void move(Refiner *refiner, int32_t vertex, gboolean offers_neighbours)
{
    const Piece *piece = refiner->piece;
    Standing *own = &refiner->standings[vertex];
    uint32_t first = piece->start[vertex], end = piece->start[vertex + 1];
    uint8_t side = refiner->sides[vertex] ^= 1;
    refiner->size += side ? -piece->sizes[vertex] : piece->sizes[vertex];
    refiner->cost -= own->gain;
    *own = (Standing){-own->gain, (int32_t)(end - first) - own->crossing, refiner->pass};
    for (const Link *link = piece->links + first; link < piece->links + end; link++) {
        int32_t change = refiner->sides[link->to] == side ? -1 : 1;
        refiner->standings[link->to].gain += (float)(2 * change) * link->weight;
        refiner->standings[link->to].crossing += change;
        if (offers_neighbours)
            offer(refiner, link->to);
    }
}

/* The side that is too full, or else the one with the better move. It may have none. */
static Heap *choose_heap(Refiner *refiner)
{
    Heap *heaps = refiner->heaps;
    if (excess(refiner) == 0) {
        gboolean is_second =
            heaps[0].count == 0 ||
            (heaps[1].count > 0 && heaps[1].entries[1].gain > heaps[0].entries[1].gain);
        return &heaps[is_second];
    }
    uint8_t side = refiner->size < refiner->quota.least;
    if (heaps[side].count == 0)
        for (int32_t vertex = 0; vertex < refiner->piece->count; vertex++)
            if (refiner->sides[vertex] == side)
                offer(refiner, vertex);
    return &heaps[side];
}

/* Returns whether it left a better cut. */
static gboolean make_pass(Refiner *refiner)
{
    const Piece *piece = refiner->piece;
    for (int32_t vertex = 0; vertex < piece->count; vertex++)
        if (refiner->standings[vertex].crossing > 0 || refiner->standings[vertex].gain >= 0)
            offer(refiner, vertex);
    int32_t patience = CLAMP(piece->count / 8, LEAST_PATIENCE, MOST_PATIENCE);
    int32_t moves = 0, kept = 0, least_excess = excess(refiner);
    double least_cost = refiner->cost;
    for (Heap *heap; moves - kept < patience && (heap = choose_heap(refiner))->count > 0;) {
        move(refiner, refiner->trail[moves++] = heap_pop(heap), TRUE);
        if (excess(refiner) < least_excess ||
            (excess(refiner) == least_excess && refiner->cost < least_cost - LEAST_GAIN)) {
            least_excess = excess(refiner);
            least_cost = refiner->cost;
            kept = moves;
        }
    }
    while (moves > kept)
        move(refiner, refiner->trail[--moves], FALSE);
    heap_empty(&refiner->heaps[0]);
    heap_empty(&refiner->heaps[1]);
    return kept > 0;
}

double refine_cut(const Piece *piece, Quota quota, uint8_t *sides)
{
    size_t room = (size_t)piece->count + 1;
    g_autofree Standing *standings = g_new0(Standing, room);
    g_autofree HeapEntry *entries = g_new0(HeapEntry, 2 * room);
    g_autofree int32_t *numbers = g_new0(int32_t, 2 * room);
    Refiner refiner = {.piece = piece,
                       .sides = sides,
                       .quota = quota,
                       .pass = 1,
                       .standings = standings,
                       .heaps = {{entries, numbers, 0}, {entries + room, numbers, 0}},
                       .trail = numbers + room};
    survey(&refiner);
    while (refiner.pass <= MOST_PASSES && make_pass(&refiner))
        refiner.pass++;
    return refiner.cost;
}

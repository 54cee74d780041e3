#include "start/blocks.h"

#include <string.h>

#define MOST_EXCHANGES 3
/* One kick in so many takes its blocks from anywhere, and the others from within one larger block.
 */
#define FAR_ODDS 8

typedef struct {
    GraspStep *step;
    Workspace *workspace;
    const Nesting *nesting;
    const Level *level, *above;
    void *kept_deltas; /* those of the best solution: a copy costs less than two swaps */
    Swap next;         /* the best swap from here */
    gboolean stopped;
} Kicker;

static size_t deltas_size(const Workspace *workspace)
{
    return workspace->tables.delta_count * workspace->model->lane_size;
}

static void keep(Kicker *kicker)
{
    workspace_keep(kicker->workspace);
    memcpy(kicker->kept_deltas, kicker->workspace->tables.deltas, deltas_size(kicker->workspace));
}

static void go_back(Kicker *kicker)
{
    Workspace *workspace = kicker->workspace;
    workspace->value = workspace->best_value;
    memcpy(workspace->tables.place, workspace->best_place,
           (size_t)workspace->model->n * sizeof(int32_t));
    memcpy(workspace->tables.deltas, kicker->kept_deltas, deltas_size(workspace));
}

static void make(Kicker *kicker, Swap swap)
{
    Workspace *workspace = kicker->workspace;
    kicker->next = workspace_swap_and_choose(workspace, kicker->step, swap, NULL);
    kicker->stopped = workspace_should_stop(workspace, kicker->step, workspace_area(workspace));
}

static void descend(Kicker *kicker)
{
    while (kicker->next.delta < 0 && !kicker->stopped)
        make(kicker, kicker->next);
}

static int32_t facility_at(const Kicker *kicker, int32_t seat)
{
    int32_t item = kicker->nesting->items[seat], facility = 0;
    if (!kicker->nesting->of_locations)
        return item;
    while (kicker->workspace->tables.place[facility] != item)
        facility++;
    return facility;
}

static void exchange_seats(Kicker *kicker, int32_t seat, int32_t other_seat)
{
    const Workspace *workspace = kicker->workspace;
    const Model *model = workspace->model;
    const int32_t *place = workspace->tables.place;
    int32_t one = facility_at(kicker, seat), other = facility_at(kicker, other_seat);
    if (model->twins.end[one] == model->twins.end[other] ||
        model_forbids(model, one, place[other]) || model_forbids(model, other, place[one]))
        return;
    Swap swap = {MIN(one, other), MAX(one, other), 0};
    swap.delta = workspace->kernels->on_deltas.delta(&workspace->tables, swap.first, swap.second);
    make(kicker, swap);
}

/* What the larger block has over stays where it is. */
static void exchange_blocks(Kicker *kicker, int32_t one, int32_t other)
{
    const Level *level = kicker->level;
    int32_t size = MIN(level_size(level, one), level_size(level, other));
    for (int32_t i = 0; i < size && !kicker->stopped; i++)
        exchange_seats(kicker, level->starts[one] + i, level->starts[other] + i);
}

static void kick(Kicker *kicker)
{
    GraspRandom *random = kicker->step->random;
    const Level *level = kicker->level, *above = kicker->above;
    int32_t block = grasp_random_below(random, level->count), first = 0, last = level->count - 1;
    if (grasp_random_below(random, FAR_ODDS) > 0) {
        int32_t parent = level_block_at(above, level->starts[block]);
        first = level_block_at(level, above->starts[parent]);
        last = level_block_at(level, above->starts[parent + 1] - 1);
    }
    for (int32_t left = grasp_random_below(random, MOST_EXCHANGES); left >= 0 && first < last;
         left--) {
        int32_t other = first + grasp_random_below(random, last - first);
        exchange_blocks(kicker, block, other + (other >= block));
    }
}

gboolean blocks_search(GraspStep *step, const Nesting *nesting, int32_t depth, int32_t kicks)
{
    Workspace *workspace = step->workspace;
    if (!workspace_enter_with_deltas(workspace, step))
        return FALSE;
    g_autofree void *kept_deltas = g_malloc(deltas_size(workspace) + 1);
    Kicker kicker = {step,
                     workspace,
                     nesting,
                     &nesting->levels[depth],
                     &nesting->levels[depth - 1],
                     kept_deltas,
                     workspace->kernels->best_after(&workspace->tables, NO_SWAP, NULL),
                     FALSE};
    descend(&kicker);
    keep(&kicker);
    for (; kicks > 0 && !kicker.stopped && workspace->value > workspace->target_value; kicks--) {
        kicker.next = NO_SWAP;
        kick(&kicker);
        descend(&kicker);
        if (workspace->value < workspace->best_value)
            keep(&kicker);
        else
            go_back(&kicker);
    }
    workspace_leave(workspace, step, workspace->best_place, workspace->best_value);
    return !kicker.stopped;
}

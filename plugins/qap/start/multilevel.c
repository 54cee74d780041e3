/* The start for nested instances. From the largest blocks down, it solves the QAP of the blocks,
 * and last it exchanges blocks at their true cost. */
#include "search/phases.h"
#include "start/blocks.h"
#include "start/coarse.h"
#include "start/starts.h"

#include <math.h>
#include <string.h>

/* For each block: in its level's own QAP, and at the true cost. */
#define COARSE_KICKS 20
#define TRUE_KICKS 4
#define GREEDY_ALPHA 0.1

/* The level as its own QAP sees it: each block is an item, within the blocks of the level above. */
static Nesting nesting_of_blocks(Canvas *canvas, const Nesting *fine, int32_t depth,
                                 const Model *coarse)
{
    const Level *level = &fine->levels[depth], *above = &fine->levels[depth - 1];
    Nesting nesting = {.of_locations = fine->of_locations != coarse->inverted, .depth = 1};
    nesting.items = (int32_t *)canvas_rows(canvas, 1);
    nesting.levels[0] = (Level){above->count, (int32_t *)canvas_rows(canvas, 1)};
    nesting.levels[1] = (Level){level->count, (int32_t *)canvas_rows(canvas, 1)};
    for (int32_t block = 0; block < level->count; block++) {
        nesting.items[block] = nesting.of_locations ? block : coarse->twins.position[block];
        nesting.levels[1].starts[block + 1] = block + 1;
    }
    for (int32_t block = 0; block < above->count; block++)
        nesting.levels[0].starts[block + 1] =
            level_block_at(level, above->starts[block + 1] - 1) + 1;
    return nesting;
}

/* The step is lent to the coarse QAP, since only it can make the stop test. */
static void solve_coarse(Canvas *canvas, const Qap *coarse, const Nesting *fine, int32_t depth,
                         int32_t *solution)
{
    GraspStep *step = canvas->step, own = *step;
    Nesting nesting = nesting_of_blocks(canvas, fine, depth, model_of(coarse));
    step->data = coarse;
    step->workspace = workspace_new(coarse, canvas->workspace->kernel, 0);
    step->solution = solution;
    step->target = NAN;
    canvas->stopped = !blocks_search(step, &nesting, 1, COARSE_KICKS * coarse->matrices.n);
    workspace_free(step->workspace);
    *step = own;
}

/* The nested side keeps its seats, and the other moves. */
static void move_blocks(const Nesting *nesting, const Level *level, const int32_t *solution,
                        const Seating *seating)
{
    int32_t *moving = nesting->of_locations ? seating->facilities : seating->locations;
    g_autofree int32_t *before =
        g_memdup2(moving, (size_t)level->starts[level->count] * sizeof *moving);
    for (int32_t block = 0; block < level->count; block++) {
        int32_t here = level->starts[block], there = level->starts[solution[block]];
        memcpy(moving + (nesting->of_locations ? there : here),
               before + (nesting->of_locations ? here : there),
               (size_t)level_size(level, block) * sizeof *moving);
    }
}

static void arrange_level(Canvas *canvas, const Nesting *nesting, int32_t depth,
                          const Seating *seating)
{
    const Level *level = &nesting->levels[depth];
    Qap *coarse = coarse_new(canvas->model, level, seating);
    int32_t *solution = (int32_t *)canvas_rows(canvas, 1);
    for (int32_t block = 0; block < level->count; block++)
        solution[block] = block;
    if (model_try(coarse, NULL))
        solve_coarse(canvas, coarse, nesting, depth, solution);
    move_blocks(nesting, level, solution, seating);
    coarse_free(coarse);
}

static gboolean are_alike(const Nesting *one, const Nesting *other)
{
    const Level *first = &one->levels[one->depth], *second = &other->levels[other->depth];
    return one->depth == other->depth && first->count == second->count;
}

/* Where only one side is nested, a local optimum says which items of the other belong together. */
static void seat_by_local_optimum(Canvas *canvas, const Nesting *nesting, int32_t *partners)
{
    qap_construct(canvas->step, GREEDY_ALPHA);
    qap_descend(canvas->step, GRASP_DESCENT_BEST);
    int32_t *place = (int32_t *)canvas_rows(canvas, 1), *tenant = (int32_t *)canvas_rows(canvas, 1);
    model_import(canvas->model, canvas->step->solution, place);
    for (int32_t i = 0; i < canvas->n; i++)
        tenant[place[i]] = i;
    for (int32_t seat = 0; seat < canvas->n; seat++)
        partners[seat] = (nesting->of_locations ? tenant : place)[nesting->items[seat]];
}

void start_by_levels(GraspStep *step)
{
    g_auto(Canvas) canvas = canvas_open(step);
    float *scratch = canvas_matrix(&canvas);
    Nesting facilities = nesting_find(&canvas, FALSE, scratch);
    Nesting locations = nesting_find(&canvas, TRUE, scratch);
    const Nesting *nesting = facilities.depth > locations.depth ? &facilities : &locations;
    if (nesting->depth == 0) {
        qap_construct(step, GREEDY_ALPHA);
        return;
    }
    Seating seating = {facilities.items, locations.items};
    if (!are_alike(&facilities, &locations))
        seat_by_local_optimum(&canvas, nesting,
                              nesting->of_locations ? facilities.items : locations.items);
    for (int32_t depth = 1; depth <= nesting->depth && !canvas.stopped; depth++)
        arrange_level(&canvas, nesting, depth, &seating);

    int32_t *place = (int32_t *)canvas_rows(&canvas, 1);
    for (int32_t seat = 0; seat < canvas.n; seat++)
        place[seating.facilities[seat]] = seating.locations[seat];
    canvas_deliver(&canvas, place);
    if (!canvas.stopped)
        blocks_search(step, nesting, nesting->depth,
                      TRUE_KICKS * nesting->levels[nesting->depth].count);
}

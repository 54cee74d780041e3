/* Iterated local search, and ruin and recreate for a problem that can price no partial solution.
 * Both shake the solution, descend, and go on from the result if annealing's rule accepts it. */
#include "builtin/descent.h"

#define WEIGHT_RATE 0.05
#define MOST_KICKS 4
#define MOST_RUINED 6
#define DRAW_TRIES 8

static int32_t draw_strength(Walk *walk, int32_t most)
{
    int32_t strength = 2 + grasp_random_below(walk->step->random, most - 1);
    return MIN(strength, walk->neighbourhood.length);
}

/* Where near items are trusted the kicks fall close together, so that little needs mending. */
static int32_t draw_row(Walk *walk, Source source, int32_t *centre)
{
    const Near *near = &walk->survey->near;
    GraspRandom *random = walk->step->random;
    if (source.span != SPAN_NEAR)
        return grasp_random_below(random, source_rows(walk, source));
    int32_t node = near->nodes[(size_t)*centre * (size_t)near->width +
                               (size_t)grasp_random_below(random, MIN(near->width, 8))];
    *centre = node < walk->survey->links.items ? node : *centre;
    return walk->layout.positions[*centre];
}

static void kick(const Descent *descent)
{
    Walk *walk = &descent->builtin->walk;
    GraspRandom *random = walk->step->random;
    Sources sources = sources_to_descend(walk, TRUE);
    int32_t centre = grasp_random_below(random, MAX(walk->survey->links.items, 1));
    int32_t left = draw_strength(walk, MOST_KICKS);
    for (int32_t tries = DRAW_TRIES * left; left > 0 && tries > 0 && sources.count > 0; tries--) {
        Source source = sources.list[grasp_random_below(random, sources.count)];
        if (source_rows(walk, source) == 0)
            continue;
        Row row = row_open(walk, source, draw_row(walk, source, &centre));
        row.column += grasp_random_below(random, MAX(row.end - row.column, 1));
        Change change;
        if (!row_next(walk, &row, INFINITY, &change))
            continue;
        descent_apply(descent, &change);
        left--;
    }
}

static void force_best(const Descent *descent, Row *row, double most)
{
    Choice choice = {.score = most};
    excursion_choose(descent->excursion, row, &choice);
    if (choice.ties > 0)
        descent_apply(descent, &choice.change);
}

/* Items wait at the end of the order, where they matter least, and each in turn goes to its best
 * place among the others. */
static void reinsert_items(const Descent *descent)
{
    Walk *walk = &descent->builtin->walk;
    int32_t length = walk->neighbourhood.length, count = draw_strength(walk, MOST_RUINED);
    double before = walk->now.value, losses = walk->losses;
    excursion_keep_best(descent->excursion);
    for (int32_t i = 0; i < count; i++)
        segment_apply((Segment){grasp_random_below(walk->step->random, length - i), 1, length - 1},
                      walk->step->solution);
    walk_refresh(walk);
    walk->losses = losses + (before < INFINITY ? walk->now.value - before : 0);
    for (int32_t first = length - count; first < length; first++) {
        Row row = row_open(walk, (Source){GRASP_MOVE_INSERT, SPAN_ALL}, first);
        row.end = first;
        force_best(descent, &row, 0);
    }
}

/* Entries that share a value must each make their best move, which may well break a constraint. */
static void evict_entries(const Descent *descent)
{
    Walk *walk = &descent->builtin->walk;
    GraspRandom *random = walk->step->random;
    GraspMoveKind kind = walk->neighbourhood.kinds[0];
    gboolean is_focused = walk->focus_count > 0;
    int32_t places = is_focused ? walk->focus_count : walk->neighbourhood.length,
            value = GRASP_UNSET;
    int32_t left = draw_strength(walk, MOST_RUINED);
    for (int32_t tries = left * places; left > 0 && tries > 0 && !walk_spend(walk, 2); tries--) {
        int32_t entry = grasp_random_below(random, places);
        entry = is_focused ? walk->focus[entry] : entry;
        value = value != GRASP_UNSET          ? value
                : walk->neighbourhood.members ? 1
                                              : walk->step->solution[entry];
        if (walk->step->solution[entry] != value)
            continue;
        Row row = kind == GRASP_MOVE_FLIP
                      ? (Row){kind, SPAN_ALL, ROW_PLAIN, GRASP_UNSET, entry, entry + 1, 0}
                      : row_open(walk, (Source){kind, SPAN_ALL}, entry);
        force_best(descent, &row, INFINITY);
        left--;
    }
}

static gboolean has_kind(const Neighbourhood *neighbourhood, GraspMoveKind kind)
{
    for (int i = 0; i < neighbourhood->kind_count; i++)
        if (neighbourhood->kinds[i] == kind)
            return TRUE;
    return FALSE;
}

static void shake(const Descent *descent, Search search)
{
    const Walk *walk = &descent->builtin->walk;
    const Neighbourhood *neighbourhood = &walk->neighbourhood;
    if (search == SEARCH_RECREATE && !neighbourhood->lists &&
        has_kind(neighbourhood, GRASP_MOVE_INSERT))
        reinsert_items(descent);
    else if (search == SEARCH_RECREATE && !walk_is_ordered(walk) && neighbourhood->kind_count > 0)
        evict_entries(descent);
    else
        kick(descent);
}

void search_by_iterating(Builtin *builtin, Errand *errand)
{
    Walk *walk = &builtin->walk;
    Excursion excursion = excursion_begin(builtin, errand);
    Descent descent = {builtin, GRASP_DESCENT_BEST, &excursion};
    while (!excursion_is_over(&excursion)) {
        Standing before = walk->now;
        focus_renew(walk, excursion.activity);
        walk_mark(walk);
        shake(&descent, errand->search);
        /* The last descent may overrun the errand, within reason, or it would be lost. */
        walk->pace.limit = 2 * errand->work;
        descent_run(&descent);
        walk->pace.limit = errand->work;
        double score =
            walk->losses + excursion.climate.weight * (walk->now.violation - before.violation);
        if (before.value < INFINITY && !climate_accepts(&excursion.climate, score)) {
            excursion_keep_best(&excursion);
            walk_return_to_mark(walk);
        }
        climate_adapt(&excursion.climate, walk->now.violation == 0, WEIGHT_RATE);
        walk_spend(walk, TICKS_OF_MOVE);
    }
    excursion_end(&excursion);
}

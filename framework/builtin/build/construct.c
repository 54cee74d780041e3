/* The greedy randomised construction. */
#include "builtin/searches/excursion.h"

/* Without `price`, each choice is among at most this many moves, as each may take a whole cost. */
#define MOST_TRIED 48

#define LONGEST_PRICED 2000

/* Violation counts for this much more than the cost that it typically trades for. */
#define PREFERENCE_FOR_FEASIBLE 4

static double price_of(Walk *walk, int32_t entry, int32_t value)
{
    return walk_spend(walk, 2 * TICKS_OF_DELTA)
               ? 0
               : walk->sign * walk->rungs.price(walk->step, entry, value);
}

/* Takes one of the first `count` of the pool out of it: a value for `entry`, or a new member where
 * `entry` is GRASP_UNSET. Once stopped it takes any, so that the solution is soon whole. */
static int32_t take_by_price(Builtin *builtin, int32_t entry, int32_t count, double alpha)
{
    Walk *walk = &builtin->walk;
    Candidates *candidates = &builtin->candidates;
    int32_t *pool = builtin->pool, index = 0;
    if (walk->pace.stopped) {
        index = grasp_random_below(walk->step->random, count);
    } else {
        candidates->count = count;
        for (int32_t i = 0; i < count; i++)
            candidates->prices[i] =
                entry == GRASP_UNSET ? price_of(walk, pool[i], 1) : price_of(walk, entry, pool[i]);
        index = candidates_draw(candidates, alpha, walk->step->random);
    }
    int32_t taken = pool[index];
    pool[index] = pool[count - 1];
    pool[count - 1] = taken;
    return taken;
}

static void build_by_price(Builtin *builtin, double alpha)
{
    const Neighbourhood *shape = &builtin->walk.neighbourhood;
    int32_t *solution = builtin->walk.step->solution, *order = builtin->positions;
    int32_t length = shape->length;
    for (int32_t entry = 0; entry < length; entry++)
        solution[entry] = shape->encoding == GRASP_SUBSET ? 0 : GRASP_UNSET;
    fill_with_indices(builtin->pool, shape->encoding == GRASP_LABELS ? shape->labels : length);
    switch (shape->encoding) {
    case GRASP_PERMUTATION:
    case GRASP_LISTS:
        for (int32_t entry = 0; entry < length; entry++)
            solution[entry] = take_by_price(builtin, entry, length - entry, alpha);
        break;
    case GRASP_SUBSET:
        for (int32_t taken = 0; taken < shape->members; taken++)
            solution[take_by_price(builtin, GRASP_UNSET, length - taken, alpha)] = 1;
        break;
    case GRASP_LABELS:
        fill_with_indices(order, length);
        grasp_random_shuffle(builtin->walk.step->random, order, length);
        for (int32_t i = 0; i < length; i++)
            solution[order[i]] = take_by_price(builtin, order[i], shape->labels, alpha);
        break;
    }
}

/* Judges the moves of a row, or a stretch of them from a random column on. Returns how many. */
static int32_t try_moves(Walk *walk, GraspMoveKind kind, int32_t entry, Change *changes)
{
    const int32_t *solution = walk->step->solution;
    int32_t start = neighbourhood_first_column(&walk->neighbourhood, solution, kind, entry);
    int32_t end = neighbourhood_columns(&walk->neighbourhood, kind), count = 0;
    if (start >= end)
        return 0;
    int32_t column = start + grasp_random_below(walk->step->random, end - start);
    for (int32_t left = end - start; left > 0 && count < MOST_TRIED && !walk->pace.stopped;
         left--) {
        if (neighbourhood_has_move(&walk->neighbourhood, solution,
                                   move_at(solution, kind, entry, column)))
            changes[count++] = walk_judge(walk, move_at(solution, kind, entry, column));
        column = column + 1 < end ? column + 1 : start;
    }
    return count;
}

/* A partial solution has no cost. So this starts from a random whole one and settles each entry in
 * turn. The candidates are to keep it and to make one of its moves, priced by what they change. */
static void build_by_moves(Builtin *builtin, double alpha)
{
    Walk *walk = &builtin->walk;
    const Neighbourhood *neighbourhood = &walk->neighbourhood;
    GraspRandom *random = walk->step->random;
    neighbourhood_draw_solution(neighbourhood, random, walk->step->solution);
    if ((alpha >= 1 && !walk->rungs.violation) || neighbourhood->kind_count == 0)
        return;
    walk_refresh(walk);
    double weight = PREFERENCE_FOR_FEASIBLE * typical_weight(walk);
    weight = weight > 0 ? weight : 1;
    int choices = walk_is_ordered(walk) ? neighbourhood->kind_count : 1;
    GraspMoveKind kind = neighbourhood->kinds[grasp_random_below(random, choices)];
    Candidates *candidates = &builtin->candidates;
    for (int32_t entry = 0; entry < neighbourhood->length && !walk->pace.stopped; entry++) {
        Change changes[MOST_TRIED];
        int32_t count = try_moves(walk, kind, entry, changes);
        for (int32_t i = 0; i < count; i++)
            candidates->prices[i] = changes[i].loss + weight * changes[i].violation;
        candidates->prices[count] = 0;
        candidates->count = count + 1;
        int32_t index = candidates_draw(candidates, alpha, random);
        if (index < count)
            walk_apply(walk, &changes[index]);
    }
}

/* Pricing every item at every position would take longer than the search. Near items stand in for
 * the cheapest, but not for a wider share. */
static gboolean has_too_many_prices(const Walk *walk, double alpha)
{
    return alpha == 0 && walk->neighbourhood.length > LONGEST_PRICED &&
           walk->survey->links.is_exact && !walk->rungs.violation;
}

void builtin_construct(Builtin *builtin, GraspStep *step, double alpha)
{
    Walk *walk = builtin_begin(builtin, step);
    const Neighbourhood *neighbourhood = &walk->neighbourhood;
    gboolean is_free_subset = neighbourhood->encoding == GRASP_SUBSET && !neighbourhood->members;
    if (neighbourhood->kinds[0] == GRASP_MOVE_FLIP)
        builtin_grow_subset(builtin, alpha);
    else if (walk->rungs.price && !is_free_subset && !has_too_many_prices(walk, alpha))
        build_by_price(builtin, alpha);
    else if (shelves_can_price(&builtin->shelves))
        shelves_construct(&builtin->shelves, alpha);
    else if (survey_trusts_near(walk->survey) && !neighbourhood->lists)
        builtin_follow_links(builtin, alpha);
    else
        build_by_moves(builtin, alpha);
    walk_end(walk);
}

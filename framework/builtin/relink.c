/* Path relinking. What a solution inherits from its guide is what the problem's moves suggest that
 * the cost depends on: the values of entries, the order of a permutation, or its neighbours. */
#include "builtin/searches/excursion.h"

#include <string.h>

/* Each step towards the guide's values is the best of this many. More would make the paths between
 * two solutions all alike. */
#define STEPS_TRIED 2

static int32_t part_of(int32_t count, double share)
{
    return (int32_t)(share * count + 0.5);
}

static void find_positions(const int32_t *permutation, int32_t length, int32_t *positions)
{
    for (int32_t entry = 0; entry < length; entry++)
        positions[permutation[entry]] = entry;
}

/* Another of the `count` entries in the pool that can give `entry` its value, best of all one that
 * gains its own by the trade. GRASP_UNSET if there is none. */
static int32_t find_partner(const Builtin *builtin, const int32_t *guide, int32_t entry,
                            int32_t count)
{
    const int32_t *solution = builtin->walk.step->solution;
    int32_t partner = GRASP_UNSET, start = grasp_random_below(builtin->walk.step->random, count);
    for (int32_t i = 0; i < count; i++) {
        int32_t other = builtin->pool[(start + i) % count];
        if (solution[other] != guide[entry] || solution[other] == guide[other])
            continue;
        partner = other;
        if (guide[other] == solution[entry])
            break;
    }
    return partner;
}

/* The move that gives `entry` the guide's value, and takes it from no entry that has it. */
static gboolean step_towards(const Builtin *builtin, const int32_t *guide, int32_t entry,
                             int32_t count, GraspMove *move)
{
    const Walk *walk = &builtin->walk;
    GraspMoveKind kind = walk->neighbourhood.kinds[0];
    if (kind & (GRASP_MOVE_FLIP | GRASP_MOVE_RELABEL)) {
        *move = (GraspMove){kind, entry, guide[entry]};
        return TRUE;
    }
    int32_t other = kind == GRASP_MOVE_SWAP ? builtin->positions[guide[entry]]
                                            : find_partner(builtin, guide, entry, count);
    gboolean is_first = walk->neighbourhood.encoding == GRASP_SUBSET
                            ? walk->step->solution[entry] != 0
                            : entry < other;
    *move = is_first ? (GraspMove){kind, entry, other} : (GraspMove){kind, other, entry};
    return other != GRASP_UNSET;
}

/* Draws a step that can be taken. Entries that match, or have no such step, leave the pool. */
static gboolean draw_step(Builtin *builtin, const int32_t *guide, int32_t *count, Change *change)
{
    Walk *walk = &builtin->walk;
    while (*count > 0 && !walk->pace.stopped) {
        int32_t index = grasp_random_below(walk->step->random, *count);
        int32_t entry = builtin->pool[index];
        GraspMove move;
        if (walk->step->solution[entry] != guide[entry] &&
            step_towards(builtin, guide, entry, *count, &move)) {
            *change = walk_judge(walk, move);
            if (change->loss < INFINITY)
                return TRUE;
        }
        builtin->pool[index] = builtin->pool[--*count];
    }
    return FALSE;
}

/* Applies a step, and returns how many entries it brought to match the guide. */
static int32_t take_step(Builtin *builtin, const int32_t *guide, const Change *change)
{
    const int32_t *solution = builtin->walk.step->solution;
    GraspMove move = change->move;
    walk_apply(&builtin->walk, change);
    builtin->walk.step->moves++;
    if (move.kind & (GRASP_MOVE_FLIP | GRASP_MOVE_RELABEL))
        return 1;
    if (move.kind == GRASP_MOVE_SWAP) {
        builtin->positions[solution[move.first]] = move.first;
        builtin->positions[solution[move.second]] = move.second;
    }
    return (solution[move.first] == guide[move.first]) +
           (solution[move.second] == guide[move.second]);
}

static void inherit_values(Builtin *builtin, const int32_t *guide, double share)
{
    Walk *walk = &builtin->walk;
    int32_t count = 0;
    for (int32_t entry = 0; entry < walk->neighbourhood.length; entry++)
        if (walk->step->solution[entry] != guide[entry])
            builtin->pool[count++] = entry;
    if (walk->neighbourhood.encoding == GRASP_PERMUTATION)
        find_positions(walk->step->solution, walk->neighbourhood.length, builtin->positions);
    walk_adopt(walk, walk->step->cost);
    double weight = typical_weight(walk);
    weight = weight > 0 ? weight : 1;
    Change best, change;
    for (int32_t left = part_of(count, share); left > 0;) {
        if (!draw_step(builtin, guide, &count, &best))
            return;
        for (int i = 1; i < STEPS_TRIED && draw_step(builtin, guide, &count, &change); i++)
            if (change.loss + weight * change.violation < best.loss + weight * best.violation)
                best = change;
        left -= take_step(builtin, guide, &best);
    }
}

/* A random `share` of the values take the guide's order, in the positions that they hold. */
static void inherit_order(Builtin *builtin, const int32_t *guide, double share)
{
    GraspStep *step = builtin->walk.step;
    int32_t length = builtin->walk.neighbourhood.length, *is_chosen = builtin->positions;
    for (int32_t value = 0; value < length; value++)
        is_chosen[value] = value < part_of(length, share);
    grasp_random_shuffle(step->random, is_chosen, length);
    for (int32_t entry = 0, source = 0; entry < length; entry++) {
        if (!is_chosen[step->solution[entry]])
            continue;
        while (!is_chosen[guide[source]])
            source++;
        step->moves += step->solution[entry] != guide[source];
        step->solution[entry] = guide[source++];
    }
}

/* A stretch of the guide, `share` of it long, goes in whole where its first value stands. The other
 * values keep their order, and so most of their neighbours. */
static void inherit_neighbours(Builtin *builtin, const int32_t *guide, double share)
{
    GraspStep *step = builtin->walk.step;
    int32_t length = builtin->walk.neighbourhood.length, stretch = part_of(length, share);
    int32_t start = grasp_random_below(step->random, length - stretch + 1), filled = 0;
    find_positions(guide, length, builtin->positions);
    for (int32_t entry = 0; entry < length; entry++) {
        int32_t offset = builtin->positions[step->solution[entry]] - start;
        if (offset < 0 || offset >= stretch)
            builtin->pool[filled++] = step->solution[entry];
        for (int32_t i = 0; offset == 0 && i < stretch; i++)
            builtin->pool[filled++] = guide[start + i];
    }
    for (int32_t entry = 0; entry < length; entry++) {
        step->moves += step->solution[entry] != builtin->pool[entry];
        step->solution[entry] = builtin->pool[entry];
    }
}

static void inherit_by_kind(Builtin *builtin, const int32_t *guide, double share)
{
    const Walk *walk = &builtin->walk;
    const Neighbourhood *neighbourhood = &walk->neighbourhood;
    GraspMoveKind kind = GRASP_MOVE_REVERSE;
    if (neighbourhood->kind_count > 0 && !survey_trusts_near(walk->survey))
        kind =
            neighbourhood->kinds[grasp_random_below(walk->step->random, neighbourhood->kind_count)];
    if (kind == GRASP_MOVE_INSERT)
        inherit_order(builtin, guide, share);
    else if (kind == GRASP_MOVE_REVERSE)
        inherit_neighbours(builtin, guide, share);
    else
        inherit_values(builtin, guide, share);
}

/* Nothing says where a move of the problem's own leads, so with only those there is no way between
 * the two ends. */
void builtin_relink(Builtin *builtin, GraspStep *step, const int32_t *guide, double share)
{
    Walk *walk = builtin_begin(builtin, step);
    const Neighbourhood *neighbourhood = &walk->neighbourhood;
    share = CLAMP(share, 0, 1);
    if (neighbourhood->kind_count == 0 && !neighbourhood->has_segments)
        memmove(step->solution, share > 0.5 ? guide : step->solution,
                (size_t)neighbourhood->length * sizeof *guide);
    else if (shelves_are_lists(&builtin->shelves))
        shelves_relink(&builtin->shelves, guide, share);
    else if (neighbourhood->kinds[0] == GRASP_MOVE_RELABEL &&
             walk->survey->traits & GRASP_TRAIT_ALIKE && share > 0)
        builtin_inherit_classes(builtin, guide, share);
    else
        inherit_by_kind(builtin, guide, share);
    walk_end(walk);
}

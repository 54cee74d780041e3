#include "check/any_move.h"

#include "check/shrink.h"

#define SEEDS 1000000

static Segment segment_of(const AnyMove *move)
{
    return (Segment){move->first, move->count, move->second};
}

static GraspMoveKind draw_kind(Checker *checker)
{
    const Neighbourhood *neighbourhood = &checker->neighbourhood;
    int count = neighbourhood->kind_count + neighbourhood->has_segments + neighbourhood->has_own;
    int choice = grasp_random_below(&checker->random, count);
    if (choice < neighbourhood->kind_count)
        return neighbourhood->kinds[choice];
    return neighbourhood->has_own && choice == count - 1 ? GRASP_MOVE_OWN : GRASP_MOVE_SEGMENT;
}

gboolean any_move_draw_evenly(const Checker *checker, const int32_t *solution, GraspRandom *random,
                              AnyMove *move)
{
    const Neighbourhood *neighbourhood = &checker->neighbourhood;
    GraspMove plain;
    Segment segment;
    if (move->kind == GRASP_MOVE_OWN) {
        move->seed = (uint64_t)grasp_random_below(random, SEEDS);
    } else if (move->kind == GRASP_MOVE_SEGMENT) {
        if (!neighbourhood_draw_segment(neighbourhood, solution, random, &segment))
            return FALSE;
        *move = (AnyMove){move->kind, segment.first, segment.second, .count = segment.count};
    } else {
        if (!neighbourhood_draw_move(neighbourhood, solution, move->kind, random, &plain))
            return FALSE;
        *move = (AnyMove){move->kind, plain.first, .second = plain.second};
    }
    return TRUE;
}

gboolean any_move_draw(Checker *checker, const int32_t *solution, AnyMove *move)
{
    GraspRandom *random = &checker->random;
    *move = (AnyMove){.kind = draw_kind(checker)};
    if (move->kind == GRASP_MOVE_OWN)
        return any_move_draw_evenly(checker, solution, random, move);
    if (move->kind == GRASP_MOVE_SEGMENT)
        move->count = 1 + draw_place(random, checker->length, 1);
    int32_t spare = MAX(move->count - 1, 0);
    int32_t columns = neighbourhood_columns(&checker->neighbourhood, move->kind);
    move->first = draw_place(random, checker->length - spare, checker->length / 2);
    move->second = move->kind == GRASP_MOVE_FLIP ? grasp_random_below(random, 2)
                                                 : draw_place(random, columns - spare, move->first);
    return any_move_is_lawful(checker, solution, move) ||
           any_move_draw_evenly(checker, solution, random, move);
}

gboolean any_move_is_lawful(const Checker *checker, const int32_t *solution, const AnyMove *move)
{
    if (move->kind == GRASP_MOVE_SEGMENT)
        return neighbourhood_has_segment(&checker->neighbourhood, solution, segment_of(move));
    return !move->kind || move->kind == GRASP_MOVE_OWN ||
           neighbourhood_has_move(&checker->neighbourhood, solution, any_move_plain(move));
}

gboolean any_move_draw_own(const Checker *checker, Worker *worker, AnyMove *move)
{
    grasp_random_init(&worker->random, move->seed, 0);
    move->own = (GraspOwnMove){0};
    return checker->problem->draw_move(&worker->step, &move->own);
}

void any_move_apply(const Checker *checker, const Worker *worker, const AnyMove *move,
                    int32_t *solution)
{
    if (move->kind == GRASP_MOVE_OWN)
        checker->problem->apply_move(&worker->step, &move->own, solution);
    else if (move->kind == GRASP_MOVE_SEGMENT)
        segment_apply(segment_of(move), solution);
    else
        move_apply(any_move_plain(move), solution);
}

gboolean any_move_is_updated(const Checker *checker, const AnyMove *move)
{
    return checker->problem->update && !(move->kind & (GRASP_MOVE_SEGMENT | GRASP_MOVE_OWN));
}

gboolean any_move_follow(const Checker *checker, Worker *worker, const AnyMove *move)
{
    GraspMove plain = any_move_plain(move);
    if (any_move_is_updated(checker, move))
        checker->problem->update(&worker->step, &plain);
    any_move_apply(checker, worker, move, worker->step.solution);
    if (move->kind == GRASP_MOVE_OWN &&
        !grasp_instance_is_valid(checker->instance, worker->step.solution))
        return FALSE;
    if (checker->problem->prepare && !any_move_is_updated(checker, move))
        checker->problem->prepare(&worker->step);
    return TRUE;
}

void example_add_move(GString *example, const char *name, const AnyMove *move)
{
    static const char *const kinds[] = {"SWAP",     "INSERT",  "REVERSE", "FLIP", "RELABEL",
                                        "EXCHANGE", "SEGMENT", "TAILS",   "OWN"};
    if (!move->kind)
        return;
    example_add(example, "%s: GRASP_MOVE_%s, ", name, kinds[g_bit_nth_lsf(move->kind, -1)]);
    if (move->kind == GRASP_MOVE_OWN) {
        example_append_values(example, move->own.numbers, G_N_ELEMENTS(move->own.numbers), FALSE);
        g_string_append_printf(example, " from stream 0 of seed %" G_GUINT64_FORMAT, move->seed);
    } else if (move->kind == GRASP_MOVE_SEGMENT) {
        g_string_append_printf(example, "first %d, count %d, second %d", move->first, move->count,
                               move->second);
    } else {
        g_string_append_printf(example, "first %d, second %d", move->first, move->second);
    }
}

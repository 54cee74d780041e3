#include "check/probe.h"

#include "check/any_move.h"
#include "check/price.h"
#include "check/quote.h"

#include <math.h>
#include <string.h>

#define MOVES_IN_PROBE 4
/* Each call is repeated, so that threads spend their time inside the callback and meet there. */
#define REPEATS 16

#define NAME(field) (problem->field ? #field : NULL)

const char *probe_name(const GraspProblem *problem, Probe probe)
{
    if (probe < PROBE_CALLBACKS)
        return phase_is_own(problem, (Phase)probe) ? phase_name((Phase)probe) : NULL;
    const char *names[PROBE_COUNT] = {
        [PROBE_COST] = NAME(cost),
        [PROBE_VIOLATION] = NAME(violation),
        [PROBE_LIST_COST] = NAME(list_cost),
        [PROBE_LIST_VIOLATION] = NAME(list_violation),
        [PROBE_DISTANCE] = NAME(distance),
        [PROBE_REMOTENESS] = NAME(remoteness),
        [PROBE_PRICE] = NAME(price),
        [PROBE_INSERTION] = NAME(insertion),
        [PROBE_DELTA] = NAME(delta),
        [PROBE_VIOLATION_DELTA] = NAME(violation_delta),
        [PROBE_SCAN] = NAME(scan),
        [PROBE_SEGMENT_DELTA] = NAME(segment_delta),
        [PROBE_FOCUS] = NAME(focus),
        [PROBE_DRAW_MOVE] = NAME(draw_move),
        [PROBE_APPLY_MOVE] = NAME(apply_move),
        [PROBE_JUDGE_MOVE] = NAME(judge_move),
    };
    return names[probe];
}

static uint64_t mix(uint64_t digest, uint64_t bits)
{
    digest = (digest ^ bits) * 0x9e3779b97f4a7c15U;
    return (digest ^ (digest >> 32)) | 1;
}

static uint64_t mix_number(uint64_t digest, double number)
{
    uint64_t bits;
    number = isnan(number) ? NAN : number + 0.0; /* one NaN, and one zero */
    memcpy(&bits, &number, sizeof bits);
    return mix(digest, bits);
}

static uint64_t mix_values(uint64_t digest, const int32_t *values, int32_t count)
{
    for (int32_t i = 0; i < count; i++)
        digest = mix(digest, (uint32_t)values[i]);
    return digest;
}

static uint64_t probe_phase(const Checker *checker, Worker *worker, const Trial *trial)
{
    if (trial_run(checker, worker, trial).was_stopped)
        return CUT_SHORT;
    /* The next phase draws from the same stream, so how far this one drew matters too. */
    uint64_t digest = mix(mix_number(1, worker->step.cost), grasp_random_bits(&worker->random));
    return mix(mix_values(digest, worker->step.solution, checker->length), worker->step.moves);
}

static uint64_t probe_price(const Checker *checker, Worker *worker)
{
    uint64_t digest = 1;
    GraspMove choice;
    if (unbuild_solution(checker, worker->step.solution, &worker->random, &choice))
        for (int i = 0; i < REPEATS; i++)
            digest = mix_number(
                digest, checker->problem->price(&worker->step, choice.first, choice.second));
    return digest;
}

static uint64_t probe_lists(const Checker *checker, const int32_t *solution,
                            double (*part)(const void *data, GraspList list))
{
    uint64_t digest = 1;
    for (GraspList list = {0}; grasp_next_list(solution, checker->neighbourhood.lists, &list);)
        digest = mix_number(digest, part(checker->instance->data, list));
    return digest;
}

static uint64_t probe_remoteness(const Checker *checker, Worker *worker)
{
    uint64_t digest = 1;
    for (int i = 0; i < REPEATS; i++) {
        int32_t one = grasp_random_below(&worker->random, checker_items(checker));
        int32_t other = grasp_random_below(&worker->random, checker_items(checker));
        if (one != other)
            digest =
                mix_number(digest, checker->problem->remoteness(worker->step.data, one, other));
    }
    return digest;
}

/* The list is the start of the solution, and the item is the one that follows it. */
static uint64_t probe_insertion(const Checker *checker, Worker *worker, const int32_t *solution)
{
    int32_t index = 0;
    for (; *solution == GRASP_END; solution++)
        index++;
    int32_t most = grasp_random_below(&worker->random, checker_items(checker)), count = 0;
    while (count < most && solution[count + 1] != GRASP_END)
        count++;
    uint64_t digest = 1;
    for (int i = 0; i < REPEATS; i++) {
        Quote quote = {.list = {solution, count, index},
                       .item = solution[count],
                       .place = draw_place(&worker->random, count + 1, 0)};
        g_free(quote_ask(checker, worker, &quote));
        digest = mix_number(mix_number(digest, quote.price), quote.violation);
    }
    return digest;
}

/* Room for a callback's answers. */
typedef struct {
    double *deltas;
    int32_t *entries;
} Room;

static uint64_t ask_about(const Checker *checker, Worker *worker, Probe probe, AnyMove *move,
                          Room room)
{
    const GraspProblem *problem = checker->problem;
    const GraspStep *step = &worker->step;
    GraspMove plain = any_move_plain(move);
    gboolean is_flip = move->kind == GRASP_MOVE_FLIP;
    double violation = 0;
    switch (probe) {
    case PROBE_SCAN:
        problem->scan(step, move->kind, is_flip ? GRASP_UNSET : move->first, room.deltas);
        return mix_number(1, room.deltas[is_flip ? move->first : move->second]);
    case PROBE_SEGMENT_DELTA:
        return mix_number(1, problem->segment_delta(step, move->first, move->count, move->second));
    case PROBE_FOCUS: {
        int32_t count = problem->focus(step, room.entries);
        return mix_values(1, room.entries, MIN(count, checker->length));
    }
    case PROBE_DRAW_MOVE:
        any_move_draw_own(checker, worker, move);
        return mix_values(1, move->own.numbers, G_N_ELEMENTS(move->own.numbers));
    case PROBE_APPLY_MOVE:
        any_move_apply(checker, worker, move, memcpy(room.entries, step->solution, checker->bytes));
        return mix_values(1, room.entries, checker->length);
    case PROBE_JUDGE_MOVE: {
        uint64_t digest = mix_number(1, problem->judge_move(step, &move->own, &violation));
        return mix_number(digest, violation);
    }
    default:
        return mix_number(
            1, (probe == PROBE_DELTA ? problem->delta : problem->violation_delta)(step, &plain));
    }
}

/* The kind of move that a probe asks about in its turn; 0 if the search has none for it. */
static GraspMoveKind kind_for(const Neighbourhood *neighbourhood, Probe probe, int turn)
{
    if (probe == PROBE_SEGMENT_DELTA)
        return neighbourhood->has_segments ? GRASP_MOVE_SEGMENT : 0;
    if (probe >= PROBE_DRAW_MOVE || (probe == PROBE_FOCUS && !neighbourhood->kind_count))
        return GRASP_MOVE_OWN;
    return neighbourhood->kind_count ? neighbourhood->kinds[turn % neighbourhood->kind_count] : 0;
}

static uint64_t probe_moves(const Checker *checker, Worker *worker, Probe probe,
                            const int32_t *start)
{
    const Neighbourhood *neighbourhood = &checker->neighbourhood;
    const int32_t *solution = worker->step.solution;
    g_autofree double *deltas = g_new(double, (size_t)MAX(checker->length, neighbourhood->labels));
    g_autofree int32_t *entries = checker_new_solution(checker);
    uint64_t digest = 1;
    prepare_solution(checker, worker, start);
    for (int turn = 0;
         turn < MOVES_IN_PROBE && isfinite(grasp_instance_cost(checker->instance, solution));
         turn++) {
        AnyMove move = {.kind = kind_for(neighbourhood, probe, turn)};
        if (!move.kind || !any_move_draw_evenly(checker, solution, &worker->random, &move) ||
            (move.kind == GRASP_MOVE_OWN && !any_move_draw_own(checker, worker, &move)))
            continue;
        for (int repeat = 0; repeat < REPEATS; repeat++)
            digest = mix(digest, ask_about(checker, worker, probe, &move, (Room){deltas, entries}));
        if (!any_move_follow(checker, worker, &move))
            return mix(digest, 0);
    }
    return digest;
}

uint64_t probe_run(const Checker *checker, Worker *worker, Probe probe, const Trial *sample)
{
    const GraspProblem *problem = checker->problem;
    const void *data = checker->instance->data;
    if (probe < PROBE_CALLBACKS)
        return probe_phase(checker, worker, sample);
    worker_take(worker, sample->start, NAN);
    grasp_random_init(&worker->random, sample->seed, 0);
    switch (probe) {
    case PROBE_COST:
        return mix_number(1, problem->cost(data, sample->start));
    case PROBE_VIOLATION:
        return mix_number(1, problem->violation(data, sample->start));
    case PROBE_LIST_COST:
        return probe_lists(checker, sample->start, problem->list_cost);
    case PROBE_LIST_VIOLATION:
        return probe_lists(checker, sample->start, problem->list_violation);
    case PROBE_DISTANCE:
        return mix_number(1, problem->distance(data, sample->start, sample->guide));
    case PROBE_REMOTENESS:
        return probe_remoteness(checker, worker);
    case PROBE_PRICE:
        return probe_price(checker, worker);
    case PROBE_INSERTION:
        return probe_insertion(checker, worker, sample->start);
    default:
        return probe_moves(checker, worker, probe, sample->start);
    }
}

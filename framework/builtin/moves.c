#include "builtin/moves.h"

#include "core/instance.h"

#include <string.h>

#define DRAW_TRIES 16
#define SHORT_SEGMENT 32

/* Past this length one pass over the exchanges by the plain cost takes the time of a whole search
 * by flips or relabellings, and gains less. */
#define LONGEST_FOR_PLAIN_EXCHANGES 200

static unsigned moves_of_encoding(GraspEncoding encoding)
{
    unsigned ordered =
        GRASP_MOVE_SWAP | GRASP_MOVE_INSERT | GRASP_MOVE_REVERSE | GRASP_MOVE_SEGMENT;
    if (encoding == GRASP_PERMUTATION || encoding == GRASP_LISTS)
        return ordered | (encoding == GRASP_LISTS ? GRASP_MOVE_TAILS : 0);
    return GRASP_MOVE_EXCHANGE | (encoding == GRASP_SUBSET ? GRASP_MOVE_FLIP : GRASP_MOVE_RELABEL);
}

static const char *why_unsuitable(const GraspInstance *instance, unsigned moves)
{
    GraspEncoding encoding = instance->problem->encoding;
    if (moves & ~(moves_of_encoding(encoding) | GRASP_MOVE_OWN))
        return "names a kind of move of another encoding; remove it";
    if (moves == GRASP_MOVE_OWN || encoding != GRASP_SUBSET)
        return NULL;
    if (instance->shape.members && !(moves & GRASP_MOVE_EXCHANGE))
        return "cannot search a subset of fixed size; add GRASP_MOVE_EXCHANGE";
    if (!instance->shape.members && !(moves & GRASP_MOVE_FLIP))
        return "cannot change the size of a subset; add GRASP_MOVE_FLIP, or set shape.members";
    return NULL;
}

/* All of the encoding's, less those that would take all the time for want of a delta. */
static unsigned moves_that_pay(const GraspInstance *instance)
{
    const GraspProblem *problem = instance->problem;
    unsigned moves = moves_of_encoding(problem->encoding);
    if (!problem->delta && !problem->scan && !instance->shape.members &&
        instance->shape.length > LONGEST_FOR_PLAIN_EXCHANGES)
        moves &= ~(unsigned)GRASP_MOVE_EXCHANGE;
    if (!problem->segment_delta && !problem->list_cost)
        moves &= ~(unsigned)GRASP_MOVE_SEGMENT;
    return moves;
}

gboolean neighbourhood_init(Neighbourhood *neighbourhood, const GraspInstance *instance,
                            GError **error)
{
    const GraspProblem *problem = instance->problem;
    unsigned moves = problem->moves ? problem->moves : moves_that_pay(instance);
    *neighbourhood = (Neighbourhood){
        .encoding = problem->encoding,
        .length = instance->shape.length,
        .labels = problem->encoding == GRASP_LABELS ? instance->shape.labels : 0,
        .members = problem->encoding == GRASP_SUBSET ? instance->shape.members : 0,
        .lists = problem->encoding == GRASP_LISTS ? instance->shape.lists : 0,
        .has_segments = (moves & GRASP_MOVE_SEGMENT) != 0,
        .has_own = problem->draw_move != NULL,
    };
    const char *reason = why_unsuitable(instance, moves);
    if (reason) {
        g_set_error(error, GRASP_ERROR, GRASP_ERROR_PLUGIN, "problem %s: `moves` %s", problem->name,
                    reason);
        return FALSE;
    }
    moves &= ~(unsigned)(GRASP_MOVE_SEGMENT | GRASP_MOVE_OWN);
    if (neighbourhood->members)
        moves &= GRASP_MOVE_EXCHANGE;
    for (unsigned kind = 1; kind <= moves; kind <<= 1)
        if (moves & kind)
            neighbourhood->kinds[neighbourhood->kind_count++] = (GraspMoveKind)kind;
    return TRUE;
}

/* The position of the first end from `position` on. */
static int32_t end_of_list(const int32_t *solution, int32_t position)
{
    while (solution[position] != GRASP_END)
        position++;
    return position;
}

static gboolean suits_lists(const int32_t *solution, int32_t length, GraspMove move)
{
    gboolean first_is_item = solution[move.first] != GRASP_END;
    gboolean second_is_item = solution[move.second] != GRASP_END;
    switch (move.kind) {
    case GRASP_MOVE_SWAP:
        return first_is_item && second_is_item;
    case GRASP_MOVE_INSERT:
        return first_is_item && move.second < length - 1;
    case GRASP_MOVE_REVERSE:
        return end_of_list(solution, move.first) > move.second;
    default:
        return end_of_list(solution, move.first) < move.second && (first_is_item || second_is_item);
    }
}

gboolean neighbourhood_has_move(const Neighbourhood *neighbourhood, const int32_t *solution,
                                GraspMove move)
{
    if (move.first < 0 || move.first >= neighbourhood->length)
        return FALSE;
    if (move.kind == GRASP_MOVE_FLIP)
        return move.second == !solution[move.first];
    return move.second >=
               neighbourhood_first_column(neighbourhood, solution, move.kind, move.first) &&
           move.second < neighbourhood_columns(neighbourhood, move.kind) &&
           move_exists(solution, move.kind, move.first, move.second) &&
           (!neighbourhood->lists || suits_lists(solution, neighbourhood->length, move));
}

gboolean neighbourhood_has_segment(const Neighbourhood *neighbourhood, const int32_t *solution,
                                   Segment segment)
{
    int32_t last_start = neighbourhood->length - segment.count - (neighbourhood->lists > 0);
    if (segment.count < 1 || segment.first == segment.second ||
        MIN(segment.first, segment.second) < 0 || MAX(segment.first, segment.second) > last_start)
        return FALSE;
    return !neighbourhood->lists ||
           end_of_list(solution, segment.first) >= segment.first + segment.count;
}

static void trade(int32_t *solution, int32_t first, int32_t second)
{
    int32_t value = solution[first];
    solution[first] = solution[second];
    solution[second] = value;
}

/* From `first` up to `end`, which is left out. */
static void reverse(int32_t *solution, int32_t first, int32_t end)
{
    for (int32_t low = first, high = end - 1; low < high; low++, high--)
        trade(solution, low, high);
}

Segment segment_apply(Segment segment, int32_t *solution)
{
    int32_t from = segment.first, to = segment.second, count = segment.count, kept[SHORT_SEGMENT];
    if (count > SHORT_SEGMENT) {
        int32_t low = MIN(from, to), end = MAX(from, to) + count;
        int32_t middle = from < to ? from + count : from;
        reverse(solution, low, middle);
        reverse(solution, middle, end);
        reverse(solution, low, end);
        return (Segment){to, count, from};
    }
    for (int32_t i = 0; i < count; i++)
        kept[i] = solution[from + i];
    if (from < to)
        memmove(solution + from, solution + from + count, (size_t)(to - from) * sizeof *solution);
    else
        memmove(solution + to + count, solution + to, (size_t)(from - to) * sizeof *solution);
    for (int32_t i = 0; i < count; i++)
        solution[to + i] = kept[i];
    return (Segment){to, count, from};
}

/* The tails trade as many items as both have, and the rest of the longer one follows. Returns where
 * the second tail then starts. */
static int32_t trade_tails(int32_t *solution, int32_t first, int32_t second)
{
    int32_t front = end_of_list(solution, first) - first;
    int32_t back = end_of_list(solution, second) - second, common = MIN(front, back);
    for (int32_t i = 0; i < common; i++)
        trade(solution, first + i, second + i);
    if (front > back)
        segment_apply((Segment){first + back, front - back, second + 2 * back - front}, solution);
    else if (back > front)
        segment_apply((Segment){second + front, back - front, first + front}, solution);
    return second + back - front;
}

GraspMove move_apply(GraspMove move, int32_t *solution)
{
    GraspMove undo = move;
    switch (move.kind) {
    case GRASP_MOVE_INSERT:
        segment_apply((Segment){move.first, 1, move.second}, solution);
        undo = (GraspMove){move.kind, move.second, move.first};
        break;
    case GRASP_MOVE_REVERSE:
        reverse(solution, move.first, move.second + 1);
        break;
    case GRASP_MOVE_TAILS:
        undo.second = trade_tails(solution, move.first, move.second);
        break;
    case GRASP_MOVE_FLIP:
    case GRASP_MOVE_RELABEL:
        undo.second = solution[move.first];
        solution[move.first] = move.second;
        break;
    default:
        trade(solution, move.first, move.second);
    }
    return undo;
}

double neighbourhood_size(const Neighbourhood *neighbourhood, GraspMoveKind kind)
{
    double length = neighbourhood->length, members = neighbourhood->members;
    if (kind == GRASP_MOVE_FLIP)
        return length;
    if (kind == GRASP_MOVE_RELABEL)
        return length * (neighbourhood->labels - 1);
    if (neighbourhood->encoding == GRASP_SUBSET)
        return neighbourhood->members ? members * (length - members) : length * length / 4;
    return length * (length - 1) / (kind == GRASP_MOVE_INSERT ? 1 : 2);
}

/* The next entry from a random one on, in a circle, that has this value; else any entry. */
static int32_t draw_entry_with(const int32_t *solution, int32_t length, int32_t value,
                               GraspRandom *random)
{
    int32_t entry = grasp_random_below(random, length);
    for (int32_t seen = 0; seen < length && solution[entry] != value; seen++)
        entry = entry + 1 < length ? entry + 1 : 0;
    return entry;
}

gboolean neighbourhood_draw_move(const Neighbourhood *neighbourhood, const int32_t *solution,
                                 GraspMoveKind kind, GraspRandom *random, GraspMove *move)
{
    int32_t length = neighbourhood->length;
    if (kind == GRASP_MOVE_EXCHANGE && neighbourhood->encoding == GRASP_SUBSET) {
        move->kind = kind;
        move->first = draw_entry_with(solution, length, 1, random);
        move->second = draw_entry_with(solution, length, 0, random);
        return solution[move->first] && !solution[move->second];
    }
    for (int tries = 0; tries < DRAW_TRIES; tries++) {
        int32_t first = grasp_random_below(random, length);
        int32_t column = grasp_random_below(random, neighbourhood_columns(neighbourhood, kind));
        GraspMove drawn = move_at(solution, kind, first, column);
        if (neighbourhood_has_move(neighbourhood, solution, drawn)) {
            *move = drawn;
            return TRUE;
        }
    }
    return FALSE;
}

gboolean neighbourhood_draw_segment(const Neighbourhood *neighbourhood, const int32_t *solution,
                                    GraspRandom *random, Segment *segment)
{
    for (int tries = 0; tries < DRAW_TRIES; tries++) {
        segment->first = grasp_random_below(random, neighbourhood->length);
        segment->count = 2 + grasp_random_below(random, 2);
        segment->second = grasp_random_below(random, neighbourhood->length);
        if (neighbourhood_has_segment(neighbourhood, solution, *segment))
            return TRUE;
    }
    return FALSE;
}

static int32_t draw_value(const Neighbourhood *neighbourhood, int32_t entry, GraspRandom *random)
{
    if (neighbourhood->encoding == GRASP_PERMUTATION || neighbourhood->lists)
        return entry < neighbourhood->length - neighbourhood->lists ? entry : GRASP_END;
    if (neighbourhood->members)
        return entry < neighbourhood->members;
    if (neighbourhood->kinds[0] == GRASP_MOVE_EXCHANGE)
        return entry % neighbourhood->labels;
    return grasp_random_below(random, neighbourhood_values(neighbourhood));
}

void neighbourhood_draw_solution(const Neighbourhood *neighbourhood, GraspRandom *random,
                                 int32_t *solution)
{
    for (int32_t entry = 0; entry < neighbourhood->length; entry++)
        solution[entry] = draw_value(neighbourhood, entry, random);
    grasp_random_shuffle(random, solution, neighbourhood->length - (neighbourhood->lists > 0));
}

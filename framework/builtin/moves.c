#include "builtin/moves.h"

#include "core/instance.h"

#include <string.h>

#define DRAW_TRIES 16

/* Past this length one pass over the exchanges by the plain cost takes the time of a whole search
 * by flips or relabellings, and gains less. */
#define LONGEST_FOR_PLAIN_EXCHANGES 200

static unsigned moves_of_encoding(GraspEncoding encoding)
{
    if (encoding == GRASP_PERMUTATION)
        return GRASP_MOVE_SWAP | GRASP_MOVE_INSERT | GRASP_MOVE_REVERSE;
    return GRASP_MOVE_EXCHANGE | (encoding == GRASP_SUBSET ? GRASP_MOVE_FLIP : GRASP_MOVE_RELABEL);
}

static const char *why_unsuitable(const GraspInstance *instance, unsigned moves)
{
    GraspEncoding encoding = instance->problem->encoding;
    if (moves & ~moves_of_encoding(encoding))
        return "names a kind of move of another encoding; remove it";
    if (encoding == GRASP_SUBSET && instance->shape.members && !(moves & GRASP_MOVE_EXCHANGE))
        return "cannot search a subset of fixed size; add GRASP_MOVE_EXCHANGE";
    if (encoding == GRASP_SUBSET && !instance->shape.members && !(moves & GRASP_MOVE_FLIP))
        return "cannot change the size of a subset; add GRASP_MOVE_FLIP, or set shape.members";
    return NULL;
}

gboolean neighbourhood_init(Neighbourhood *neighbourhood, const GraspInstance *instance,
                            GError **error)
{
    const GraspProblem *problem = instance->problem;
    *neighbourhood = (Neighbourhood){
        .encoding = problem->encoding,
        .length = instance->shape.length,
        .labels = problem->encoding == GRASP_LABELS ? instance->shape.labels : 0,
        .members = problem->encoding == GRASP_SUBSET ? instance->shape.members : 0,
    };
    unsigned moves = problem->moves ? problem->moves : moves_of_encoding(problem->encoding);
    const char *reason = why_unsuitable(instance, moves);
    if (reason) {
        g_set_error(error, GRASP_ERROR, GRASP_ERROR_PLUGIN, "problem %s: `moves` %s", problem->name,
                    reason);
        return FALSE;
    }
    if (!problem->moves && !problem->delta && neighbourhood->length > LONGEST_FOR_PLAIN_EXCHANGES)
        moves &= ~(unsigned)GRASP_MOVE_EXCHANGE;
    if (neighbourhood->members)
        moves = GRASP_MOVE_EXCHANGE;
    for (unsigned kind = 1; kind <= moves; kind <<= 1)
        if (moves & kind)
            neighbourhood->kinds[neighbourhood->kind_count++] = (GraspMoveKind)kind;
    return TRUE;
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
           move_exists(solution, move.kind, move.first, move.second);
}

static void trade(int32_t *solution, int32_t first, int32_t second)
{
    int32_t value = solution[first];
    solution[first] = solution[second];
    solution[second] = value;
}

static void insert(int32_t *solution, int32_t from, int32_t to)
{
    int32_t value = solution[from];
    if (from < to)
        memmove(solution + from, solution + from + 1, (size_t)(to - from) * sizeof *solution);
    else
        memmove(solution + to + 1, solution + to, (size_t)(from - to) * sizeof *solution);
    solution[to] = value;
}

GraspMove move_apply(GraspMove move, int32_t *solution)
{
    GraspMove undo = move;
    switch (move.kind) {
    case GRASP_MOVE_SWAP:
    case GRASP_MOVE_EXCHANGE:
        trade(solution, move.first, move.second);
        break;
    case GRASP_MOVE_INSERT:
        insert(solution, move.first, move.second);
        undo = (GraspMove){move.kind, move.second, move.first};
        break;
    case GRASP_MOVE_REVERSE:
        for (int32_t low = move.first, high = move.second; low < high; low++, high--)
            trade(solution, low, high);
        break;
    case GRASP_MOVE_FLIP:
    case GRASP_MOVE_RELABEL:
        undo.second = solution[move.first];
        solution[move.first] = move.second;
        break;
    default:
        break;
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
        if (column >= neighbourhood_first_column(neighbourhood, solution, kind, first) &&
            move_exists(solution, kind, first, column)) {
            *move = move_at(solution, kind, first, column);
            return TRUE;
        }
    }
    return FALSE;
}

void neighbourhood_draw_solution(const Neighbourhood *neighbourhood, GraspRandom *random,
                                 int32_t *solution)
{
    GraspMoveKind kind = neighbourhood->kinds[0];
    for (int32_t entry = 0; entry < neighbourhood->length; entry++) {
        if (neighbourhood->encoding == GRASP_PERMUTATION)
            solution[entry] = entry;
        else if (kind != GRASP_MOVE_EXCHANGE)
            solution[entry] = grasp_random_below(random, neighbourhood_values(neighbourhood));
        else if (neighbourhood->encoding == GRASP_SUBSET)
            solution[entry] = entry < neighbourhood->members;
        else
            solution[entry] = entry % neighbourhood->labels;
    }
    grasp_random_shuffle(random, solution, neighbourhood->length);
}

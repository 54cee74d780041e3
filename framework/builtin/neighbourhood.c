/* Which moves an instance is searched with, and how they are drawn. */
#include "builtin/moves.h"

#include "core/instance.h"

#define DRAW_TRIES 16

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

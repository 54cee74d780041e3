/* What the moves of each encoding are, whatever the problem. */
#ifndef BUILTIN_MOVES_H
#define BUILTIN_MOVES_H

#include <grasp/grasp.h>

#define MOST_MOVE_KINDS 4

/* The kinds of move that an instance is searched with, the smallest neighbourhood first. */
typedef struct {
    GraspEncoding encoding;
    int32_t length, labels, members, lists;
    GraspMoveKind kinds[MOST_MOVE_KINDS]; /* those that a GraspMove holds; there may be none */
    int kind_count;
    gboolean has_segments, has_own;
} Neighbourhood;

/* Fails if the problem's `moves` do not suit the instance. */
gboolean neighbourhood_init(Neighbourhood *neighbourhood, const GraspInstance *instance,
                            GError **error);

/* How many values an entry can take. */
static inline int32_t neighbourhood_values(const Neighbourhood *neighbourhood)
{
    if (neighbourhood->encoding == GRASP_SUBSET)
        return 2;
    return neighbourhood->encoding == GRASP_LABELS ? neighbourhood->labels : neighbourhood->length;
}

/* Moves come in rows, which share a kind and a `first`. All flips make one row, whose `first` is
 * GRASP_UNSET. A row's columns are the values of `second`, or the entries to flip. */
static inline int32_t neighbourhood_rows(const Neighbourhood *neighbourhood, GraspMoveKind kind)
{
    return kind == GRASP_MOVE_FLIP ? 1 : neighbourhood->length;
}

static inline int32_t neighbourhood_columns(const Neighbourhood *neighbourhood, GraspMoveKind kind)
{
    return kind == GRASP_MOVE_RELABEL ? neighbourhood->labels : neighbourhood->length;
}

/* No column before this one is a move. It is past the last if the row is empty. */
static inline int32_t neighbourhood_first_column(const Neighbourhood *neighbourhood,
                                                 const int32_t *solution, GraspMoveKind kind,
                                                 int32_t first)
{
    if (kind == GRASP_MOVE_EXCHANGE && neighbourhood->encoding == GRASP_SUBSET)
        return solution[first] ? 0 : neighbourhood->length;
    return kind & (GRASP_MOVE_INSERT | GRASP_MOVE_FLIP | GRASP_MOVE_RELABEL) ? 0 : first + 1;
}

/* Whether a column, from the row's first one on, stands for a move. Lists have further rules. */
static inline gboolean move_exists(const int32_t *solution, GraspMoveKind kind, int32_t first,
                                   int32_t column)
{
    switch (kind) {
    case GRASP_MOVE_INSERT:
        return column != first;
    case GRASP_MOVE_RELABEL:
        return column != solution[first];
    case GRASP_MOVE_EXCHANGE:
        return solution[column] != solution[first];
    default:
        return TRUE;
    }
}

static inline GraspMove move_at(const int32_t *solution, GraspMoveKind kind, int32_t first,
                                int32_t column)
{
    if (kind == GRASP_MOVE_FLIP)
        return (GraspMove){kind, column, !solution[column]};
    return (GraspMove){kind, first, column};
}

/* The position of the first end from `position` on. */
static inline int32_t end_of_list(const int32_t *solution, int32_t position)
{
    while (solution[position] != GRASP_END)
        position++;
    return position;
}

/* Whether a search could make this move, whatever its two numbers are. */
gboolean neighbourhood_has_move(const Neighbourhood *neighbourhood, const int32_t *solution,
                                GraspMove move);

/* Applies `move`, and returns one that undoes it. */
GraspMove move_apply(GraspMove move, int32_t *solution);

/* The `count` values from position `first` on end up starting at `second`. */
typedef struct {
    int32_t first, count, second;
} Segment;

/* In lists a segment holds items only, and does not pass the last end. */
gboolean neighbourhood_has_segment(const Neighbourhood *neighbourhood, const int32_t *solution,
                                   Segment segment);
/* Draws a segment of two or more items, and where it goes. FALSE if a few tries found none. */
gboolean neighbourhood_draw_segment(const Neighbourhood *neighbourhood, const int32_t *solution,
                                    GraspRandom *random, Segment *segment);
/* Moves it, and returns the move that undoes that. */
Segment segment_apply(Segment segment, int32_t *solution);

/* About how many moves of this kind a solution has. */
double neighbourhood_size(const Neighbourhood *neighbourhood, GraspMoveKind kind);

/* Draws a move of this kind. FALSE if a few tries found none. */
gboolean neighbourhood_draw_move(const Neighbourhood *neighbourhood, const int32_t *solution,
                                 GraspMoveKind kind, GraspRandom *random, GraspMove *move);

/* Draws a solution uniformly. Where no move changes how often a label occurs, the labels are dealt
 * out evenly. */
void neighbourhood_draw_solution(const Neighbourhood *neighbourhood, GraspRandom *random,
                                 int32_t *solution);

#endif

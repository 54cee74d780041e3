/* A move of any kind, segments and the problem's own among them. */
#ifndef CHECK_ANY_MOVE_H
#define CHECK_ANY_MOVE_H

#include "check/checker.h"

/* A move of the problem's own is kept as the seed that draws it, since only the problem can tell
 * which moves suit a solution once that has been shrunk. */
typedef struct {
    GraspMoveKind kind; /* 0 for no move */
    int32_t first, second;
    int32_t count;    /* of a segment */
    uint64_t seed;    /* of an own move */
    GraspOwnMove own; /* what that drew last */
} AnyMove;

static inline GraspMove any_move_plain(const AnyMove *move)
{
    return (GraspMove){move->kind, move->first, move->second};
}

/* Draws one of the kinds that the search uses, often at the edges. FALSE if it found none. */
gboolean any_move_draw(Checker *checker, const int32_t *solution, AnyMove *move);

/* Draws a move of the kind that `move` has, and favours no place. It may run on any thread. */
gboolean any_move_draw_evenly(const Checker *checker, const int32_t *solution, GraspRandom *random,
                              AnyMove *move);

/* Whether a search could try it. */
gboolean any_move_is_lawful(const Checker *checker, const int32_t *solution, const AnyMove *move);

/* Lets `draw_move` fill `own` from the seed, on the worker's prepared solution. */
gboolean any_move_draw_own(const Checker *checker, Worker *worker, AnyMove *move);

/* Makes it in `solution`, which holds the same values as the worker's. */
void any_move_apply(const Checker *checker, const Worker *worker, const AnyMove *move,
                    int32_t *solution);

/* Makes it as a search does: in the worker's solution, with `update` or `prepare`. FALSE, before
 * any other callback sees it, if the solution is then not valid. */
gboolean any_move_follow(const Checker *checker, Worker *worker, const AnyMove *move);

/* Whether `update` keeps the tables over it. */
gboolean any_move_is_updated(const Checker *checker, const AnyMove *move);

void example_add_move(GString *example, const char *name, const AnyMove *move);

#endif

/* A thread's workspace in the sparse form: the layout that it works on, by vertex of the net. */
#ifndef QAP_SPARSE_BOARD_H
#define QAP_SPARSE_BOARD_H

#include "sparse/sparse.h"

typedef struct {
    const Qap *qap;
    const Ground *ground;
    const Net *net;
    double run_work; /* about how many links the whole run has time to weigh */
    gboolean may_draw, may_halve;

    int32_t *place;  /* the slot of each vertex */
    int32_t *tenant; /* of each slot */
    Point *at;       /* the point of each vertex */
    int32_t *spare;  /* as long as a solution, for any use within a phase */
    uint8_t *marks;  /* likewise */

    GraspStep *step;
    size_t work; /* since it last asked whether to stop */
    gboolean stopped;
} Board;

/* Starts a phase. The second also takes in the step's solution, which it makes keep the rules. */
Board *board_begin(GraspStep *step);
Board *board_take(GraspStep *step);
/* Gives the slots that are left to the vertices without links, once the others have `place`. */
void board_complete(Board *board);
/* Makes the layout the step's solution, mended to keep the rules. The second does so only if it
 * costs less. */
void board_give(Board *board);
void board_give_if_better(Board *board);

/* The sum of weight times distance, from `at`. */
double board_cost(const Board *board);

/* Counts work, in links, and asks now and then. */
static inline gboolean board_should_stop(Board *board, size_t work)
{
    board->work += work;
    if (board->work >= 1 << 15 && !board->stopped) {
        board->work = 0;
        board->stopped = grasp_step_should_stop(board->step);
    }
    return board->stopped;
}

/* Whether the rules let two vertices trade places. */
static inline gboolean board_allows(const Board *board, int32_t first, int32_t second)
{
    const uint8_t *forbidden = board->qap->matrices.forbidden;
    const int32_t *seat = board->qap->sparse->seat_of_slot, *facility = board->net->facility;
    size_t n = (size_t)board->net->count;
    return !forbidden ||
           !(forbidden[(size_t)facility[first] * n + (size_t)seat[board->place[second]]] ||
             forbidden[(size_t)facility[second] * n + (size_t)seat[board->place[first]]]);
}

static inline void board_put(Board *board, int32_t vertex, int32_t slot)
{
    board->place[vertex] = slot;
    board->tenant[slot] = vertex;
    board->at[vertex] = board->ground->points[board->ground->site[slot]];
}

static inline void board_swap(Board *board, int32_t first, int32_t second)
{
    int32_t place = board->place[first];
    Point at = board->at[first];
    board->tenant[board->place[first] = board->place[second]] = first;
    board->tenant[board->place[second] = place] = second;
    board->at[first] = board->at[second];
    board->at[second] = at;
    board->step->moves++;
}

/* What the links of `vertex` gain in length if it goes to where `other` is, and that to its own. */
ALWAYS_INLINE Point board_half_delta(const Board *board, Metric metric, int32_t vertex,
                                     int32_t other)
{
    const Net *net = board->net;
    const Point *at = board->at;
    Point from = at[vertex], to = at[other], steps = board->ground->steps, sum = {0};
    const Link *end = net->links + net->start[vertex + 1];
    for (const Link *link = net->links + net->start[vertex]; link < end; link++) {
        Point there = at[link->to], then = at[link->to == other ? vertex : link->to];
        sum += link->weight *
               (point_gaps(metric, steps, to, then) - point_gaps(metric, steps, from, there));
    }
    return sum;
}

ALWAYS_INLINE float board_delta(const Board *board, Metric metric, int32_t first, int32_t second)
{
    return point_total(board_half_delta(board, metric, first, second) +
                       board_half_delta(board, metric, second, first));
}

#endif

/* A round trip by reversals, linear ordering by insertions, and quadratic assignment by swaps. */
#include "contest.h"

#include <string.h>

static inline void swap(const GraspStep *step, const GraspMove *move)
{
    int32_t *order = step->solution, value = order[move->first];
    order[move->first] = order[move->second];
    order[move->second] = value;
}

static inline void reverse(const GraspStep *step, const GraspMove *move)
{
    for (GraspMove ends = *move; ends.first < ends.second; ends.first++, ends.second--)
        swap(step, &ends);
}

static inline void insert(const GraspStep *step, const GraspMove *move)
{
    int32_t *order = step->solution, from = move->first, to = move->second, value = order[from];
    memmove(order + MIN(from, to + 1), order + MIN(from + 1, to),
            (size_t)ABS(to - from) * sizeof *order);
    order[to] = value;
}

/* The way home counts twice. Of a plain sum of links the survey would take the deltas over. */
#define HOMEWARD 2

static double tour_cost(const void *data, const int32_t *order)
{
    const Matrix *matrix = data;
    double sum = HOMEWARD * weight(matrix, order[matrix->n - 1], order[0]);
    for (int32_t i = 1; i < matrix->n; i++)
        sum += weight(matrix, order[i - 1], order[i]);
    return sum;
}

static inline double tour_delta(const GraspStep *step, const GraspMove *move)
{
    const Matrix *matrix = step->data;
    const int32_t *order = step->solution, last = matrix->n - 1;
    int32_t before = order[move->first ? move->first - 1 : last], head = order[move->first];
    int32_t after = order[move->second < last ? move->second + 1 : 0], tail = order[move->second];
    if (before == tail)
        return 0;
    double entering = weight(matrix, before, tail) - weight(matrix, before, head);
    double leaving = weight(matrix, head, after) - weight(matrix, tail, after);
    return (move->first ? entering : HOMEWARD * entering) +
           (move->second < last ? leaving : HOMEWARD * leaving);
}

static void tour_scan(const GraspStep *step, GraspMoveKind kind, int32_t first, double *deltas)
{
    for (int32_t second = first + 1, end = ((const Matrix *)step->data)->n; second < end; second++)
        deltas[second] = tour_delta(step, &(GraspMove){kind, first, second});
}

static void tour_by_hand(GraspStep *step)
{
    descend_by_hand(step, GRASP_MOVE_REVERSE, tour_delta, reverse);
}

const Contest tour = {
    .name = "round trip, reversals, O(1) delta",
    .n = 200,
    .starts = 80,
    .is_symmetric = TRUE,
    .problem = {.cost = tour_cost,
                .moves = GRASP_MOVE_REVERSE,
                .delta = tour_delta,
                .scan = tour_scan},
    .by_hand = tour_by_hand,
};

static double ordering_cost(const void *data, const int32_t *order)
{
    const Matrix *matrix = data;
    double sum = 0;
    for (int32_t i = 0; i < matrix->n; i++)
        for (int32_t j = i + 1; j < matrix->n; j++)
            sum += weight(matrix, order[i], order[j]);
    return sum;
}

static inline double lead(const Matrix *matrix, int32_t item, int32_t other)
{
    return weight(matrix, item, other) - weight(matrix, other, item);
}

static inline double ordering_delta(const GraspStep *step, const GraspMove *move)
{
    const int32_t *order = step->solution, item = order[move->first];
    double sum = 0;
    for (int32_t i = move->second; i < move->first; i++)
        sum += lead(step->data, item, order[i]);
    for (int32_t i = move->first + 1; i <= move->second; i++)
        sum -= lead(step->data, item, order[i]);
    return sum;
}

static void ordering_by_hand(GraspStep *step)
{
    descend_by_hand(step, GRASP_MOVE_INSERT, ordering_delta, insert);
}

const Contest ordering = {
    .name = "linear ordering, insertions, O(n) delta",
    .n = 100,
    .starts = 12,
    .problem = {.cost = ordering_cost, .moves = GRASP_MOVE_INSERT, .delta = ordering_delta},
    .by_hand = ordering_by_hand,
};

static void ordering_scan(const GraspStep *step, GraspMoveKind kind, int32_t first, double *deltas)
{
    (void)kind;
    const Matrix *matrix = step->data;
    const int32_t *order = step->solution, item = order[first];
    double sum = 0;
    for (int32_t i = first - 1; i >= 0; i--)
        deltas[i] = sum += lead(matrix, item, order[i]);
    sum = 0;
    for (int32_t i = first + 1; i < matrix->n; i++)
        deltas[i] = sum -= lead(matrix, item, order[i]);
}

/* It keeps the best as it sums, and so needs no array. Of equals it takes the earliest place. */
static inline double best_insertion(const GraspStep *step, GraspMove *best)
{
    const Matrix *matrix = step->data;
    const int32_t *order = step->solution, first = best->first, item = order[first];
    double least = 0, sum = 0;
    for (int32_t i = first - 1; i >= 0; i--)
        if ((sum += lead(matrix, item, order[i])) <= least) {
            least = sum;
            best->second = i;
        }
    sum = 0;
    for (int32_t i = first + 1; i < matrix->n; i++)
        if ((sum -= lead(matrix, item, order[i])) < least) {
            least = sum;
            best->second = i;
        }
    return least;
}

static void running_sums_by_hand(GraspStep *step)
{
    const Matrix *matrix = step->data;
    for (uint64_t before = UINT64_MAX; before != step->moves;) {
        before = step->moves;
        for (int32_t first = 0; first < matrix->n; first++) {
            GraspMove best = {GRASP_MOVE_INSERT, first, first};
            if (best_insertion(step, &best) < 0) {
                insert(step, &best);
                step->moves++;
            }
        }
    }
}

const Contest ordering_by_scan = {
    .name = "linear ordering, insertions, running sums",
    .n = 100,
    .starts = 200,
    .problem = {.cost = ordering_cost,
                .moves = GRASP_MOVE_INSERT,
                .delta = ordering_delta,
                .scan = ordering_scan},
    .by_hand = running_sums_by_hand,
};

/* The one symmetric matrix serves as both the flows and the distances. */
static double placement_cost(const void *data, const int32_t *place)
{
    const Matrix *matrix = data;
    double sum = 0;
    for (int32_t i = 0; i < matrix->n; i++)
        for (int32_t j = 0; j < i; j++)
            sum += weight(matrix, i, j) * weight(matrix, place[i], place[j]);
    return sum;
}

static inline double placement_delta(const GraspStep *step, const GraspMove *move)
{
    const Matrix *matrix = step->data;
    const int32_t *place = step->solution, first = move->first, second = move->second;
    double sum = 0;
    for (int32_t other = 0; other < matrix->n; other++)
        if (other != first && other != second)
            sum += (weight(matrix, first, other) - weight(matrix, second, other)) *
                   (weight(matrix, place[second], place[other]) -
                    weight(matrix, place[first], place[other]));
    return sum;
}

static void placement_by_hand(GraspStep *step)
{
    descend_by_hand(step, GRASP_MOVE_SWAP, placement_delta, swap);
}

const Contest placement = {
    .name = "quadratic assignment, swaps, O(n) delta",
    .n = 50,
    .starts = 60,
    .is_symmetric = TRUE,
    .problem = {.cost = placement_cost, .moves = GRASP_MOVE_SWAP, .delta = placement_delta},
    .by_hand = placement_by_hand,
};

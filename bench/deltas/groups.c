/* The least weight within groups, by relabelling, and within a subset of fixed size, by exchanges.
 * Both keep each entry's weight to each group in the workspace, so a delta is a few look-ups. */
#include "contest.h"

#include <string.h>

static inline double *pull_of(const GraspStep *step, int32_t group)
{
    return (double *)step->workspace + (size_t)group * (size_t)((const Matrix *)step->data)->n;
}

static inline void add_pull(const GraspStep *step, int32_t group, int32_t entry, double sign)
{
    const Matrix *matrix = step->data;
    double *pull = pull_of(step, group);
    for (int32_t other = 0; other < matrix->n; other++)
        pull[other] += sign * weight(matrix, entry, other);
}

static double weight_within(const Matrix *matrix, const int32_t *group, int32_t first_counted)
{
    double sum = 0;
    for (int32_t i = 0; i < matrix->n; i++)
        for (int32_t j = 0; group[i] >= first_counted && j < i; j++)
            sum += group[i] == group[j] ? weight(matrix, i, j) : 0;
    return sum;
}

/* Each entry also pays a fee to its group. Were the groups alike, the survey would take the table
 * of deltas over. */
static double grouping_cost(const void *data, const int32_t *group)
{
    const Matrix *matrix = data;
    double sum = weight_within(matrix, group, 0);
    for (int32_t entry = 0; entry < matrix->n; entry++)
        sum += weight(matrix, group[entry], entry);
    return sum;
}

static void grouping_prepare(const GraspStep *step)
{
    const Matrix *matrix = step->data;
    memcpy(step->workspace, matrix->weights, GROUPS * (size_t)matrix->n * sizeof(double));
    for (int32_t entry = 0; entry < matrix->n; entry++)
        add_pull(step, step->solution[entry], entry, 1);
}

static inline double grouping_delta(const GraspStep *step, const GraspMove *move)
{
    return pull_of(step, move->second)[move->first] -
           pull_of(step, step->solution[move->first])[move->first];
}

static void grouping_scan(const GraspStep *step, GraspMoveKind kind, int32_t first, double *deltas)
{
    for (int32_t second = 0, end = GROUPS; second < end; second++)
        deltas[second] = grouping_delta(step, &(GraspMove){kind, first, second});
}

static inline void grouping_update(const GraspStep *step, const GraspMove *move)
{
    add_pull(step, step->solution[move->first], move->first, -1);
    add_pull(step, move->second, move->first, 1);
}

static inline void relabel(const GraspStep *step, const GraspMove *move)
{
    grouping_update(step, move);
    step->solution[move->first] = move->second;
}

static void grouping_by_hand(GraspStep *step)
{
    grouping_prepare(step);
    descend_by_hand(step, GRASP_MOVE_RELABEL, grouping_delta, relabel);
}

const Contest grouping = {
    .name = "grouping, relabellings, O(1) delta from a table",
    .n = 200,
    .starts = 200,
    .is_symmetric = TRUE,
    .problem = {.encoding = GRASP_LABELS,
                .cost = grouping_cost,
                .moves = GRASP_MOVE_RELABEL,
                .delta = grouping_delta,
                .scan = grouping_scan,
                .prepare = grouping_prepare,
                .update = grouping_update},
    .by_hand = grouping_by_hand,
};

static double selection_cost(const void *data, const int32_t *chosen)
{
    return weight_within(data, chosen, 1);
}

static void selection_prepare(const GraspStep *step)
{
    const Matrix *matrix = step->data;
    memset(step->workspace, 0, (size_t)matrix->n * sizeof(double));
    for (int32_t entry = 0; entry < matrix->n; entry++)
        if (step->solution[entry])
            add_pull(step, 0, entry, 1);
}

static inline double selection_delta(const GraspStep *step, const GraspMove *move)
{
    const double *pull = pull_of(step, 0);
    return pull[move->second] - pull[move->first] - weight(step->data, move->first, move->second);
}

static void selection_scan(const GraspStep *step, GraspMoveKind kind, int32_t first, double *deltas)
{
    for (int32_t second = 0, end = ((const Matrix *)step->data)->n; second < end; second++)
        deltas[second] = selection_delta(step, &(GraspMove){kind, first, second});
}

static inline void selection_update(const GraspStep *step, const GraspMove *move)
{
    add_pull(step, 0, move->first, -1);
    add_pull(step, 0, move->second, 1);
}

static inline void exchange(const GraspStep *step, const GraspMove *move)
{
    selection_update(step, move);
    step->solution[move->first] = 0;
    step->solution[move->second] = 1;
}

static void selection_by_hand(GraspStep *step)
{
    selection_prepare(step);
    descend_by_hand(step, GRASP_MOVE_EXCHANGE, selection_delta, exchange);
}

const Contest selection = {
    .name = "selection, exchanges, O(1) delta from a table",
    .n = 200,
    .starts = 300,
    .is_symmetric = TRUE,
    .problem = {.encoding = GRASP_SUBSET,
                .cost = selection_cost,
                .delta = selection_delta,
                .scan = selection_scan,
                .prepare = selection_prepare,
                .update = selection_update},
    .by_hand = selection_by_hand,
};

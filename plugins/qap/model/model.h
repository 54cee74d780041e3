/* The form of a QAP that the kernels work on: always minimised, with no diagonals, in the narrowest
 * lanes that are proven safe.
 *
 * With facility i at location p(i), its value is
 *
 *     sum over i < j and terms t of flow[t][i][j] distance[t][p(i)][p(j)]
 *     + sum over i of linear[i][p(i)].
 *
 * If either matrix is symmetric, the other is added to its transpose and there is one term.
 * Otherwise there are two, and the second holds the transposes of the first. */
#ifndef QAP_MODEL_MODEL_H
#define QAP_MODEL_MODEL_H

#include "model/pairs.h"
#include "model/profile.h"
#include "model/symmetries.h"
#include "model/twins.h"
#include "model/work.h"
#include "qap.h"

#define MODEL_ALIGNMENT 64
#define MOST_TERMS 2

typedef struct {
    int32_t n;
    int32_t terms;
    size_t lane_size; /* of an entry: 2, 4 or 8 bytes */
    size_t stride;    /* entries from one row to the next */
    void *flow[MOST_TERMS], *distance[MOST_TERMS];
    void *linear;             /* or NULL */
    void *linear_by_location; /* its transpose, or else one row of zeros */

    /* Rows 2i and 2i + 1 in the two halves of the lanes of row i. NULL unless all entries, and the
     * differences of distances, fit half a lane. */
    void *paired_flow[MOST_TERMS], *paired_distance[MOST_TERMS];
    int32_t flowing; /* the facilities from this one on have no flows */

    gboolean half_factors; /* the factors of every product fit half a lane */
    gboolean sparse;       /* most flows are zero */

    /* The model's facilities may be the instance's locations, if that side is the sparser one or
     * has more twins. Either way they are in the order of `twins`. */
    gboolean inverted;
    Twins twins;
    Symmetries symmetries;

    int64_t unit;       /* a value times this is the sum in QapMatrices; negative to maximise */
    int64_t most_delta; /* no swap between allowed placements changes the value by more */
    int64_t penalty;    /* in `linear`, for a forbidden placement: more than twice `most_delta` */
    int64_t least_correction; /* of the term that a swap's delta has beside four prices */

    Profile flows, distances;
    PairOrder pairs;
    Work work;
} Model;

/* Zeroed, aligned memory for `count` entries, for g_aligned_free(). */
void *model_new_lanes(const Model *model, size_t count);

static inline Lanes model_lanes(const Model *model, const void *matrix)
{
    return (Lanes){model->n, model->lane_size, model->stride, matrix};
}

static inline int64_t model_entry(const Model *model, const void *matrix, int32_t row,
                                  int32_t column)
{
    return lanes_entry(model_lanes(model, matrix), row, column);
}

static inline gboolean model_forbids(const Model *model, int32_t facility, int32_t location)
{
    return model->penalty &&
           model_entry(model, model->linear, facility, location) > model->most_delta;
}

void model_set_entry(const Model *model, void *matrix, int32_t row, int32_t column, int64_t entry);

/* Between a solution of the instance and the places of the model's facilities. */
void model_import(const Model *model, const int32_t *solution, int32_t *place);
void model_export(const Model *model, const int32_t *place, int32_t *solution);

#endif

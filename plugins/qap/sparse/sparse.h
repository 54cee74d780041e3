/* The sparse form of a QAP, whose time and memory grow with its flows and not with n squared. It is
 * minimised, and has no linear costs. Its rules, if any, are the matrix `forbidden`. */
#ifndef QAP_SPARSE_SPARSE_H
#define QAP_SPARSE_SPARSE_H

#include "qap.h"
#include "sparse/ground.h"
#include "sparse/net.h"

#define QAP_SPARSE_VIEW "qap-sparse"
#define QAP_SPARSE_VERSION 1

/* A linked vertex that the rules allow at one site only. */
typedef struct {
    int32_t vertex, site;
} Pin;

/* An amount is a flow times `flow_unit`, and whole. So is a distance times `distance_unit`, once it
 * is rounded. The products of any layout add up to less than 2^53. */
struct QapSparse {
    Space space;
    Net net;
    double flow_unit, distance_unit;
    Ground ground;
    int32_t *seat_of_slot, *slot_of_seat;
    GArray *pins;
};

/* Takes the points of `space`. The flows are amounts already. The caller sets the units. */
QapSparse *sparse_new(Space *space, const QapLayout *layout, const GraspEdge *flows, size_t count);
/* `forbidden` may be NULL. */
void sparse_find_pins(QapSparse *sparse, const uint8_t *forbidden);
/* What those take, at most. */
double sparse_bytes(double seats, double flows);
void sparse_free(QapSparse *sparse);

static inline double sparse_round(const QapSparse *sparse, double distance)
{
    return (double)(int64_t)(distance * sparse->distance_unit + 0.5);
}

/* The whole distance between the seats of two vertices in a solution. */
static inline double sparse_length(const Qap *qap, const int32_t *place, int32_t from, int32_t to)
{
    const QapSparse *sparse = qap->sparse;
    const int32_t *location_of = qap->layout->location_of, *facility = sparse->net.facility;
    return sparse_round(sparse, space_distance(&sparse->space, location_of[place[facility[from]]],
                                               location_of[place[facility[to]]]));
}

double sparse_cost(const Qap *qap, const int32_t *place);
/* How many facilities are at different locations. `data` is a Qap. */
int32_t sparse_distance(const void *data, const int32_t *first, const int32_t *second);
void sparse_describe(const Qap *qap, const int32_t *place, GraspDescription *description);

/* Its view is the QapSparse. */
extern const GraspBoundMethod sparse_bound_method;

/* NULL, with an error, if memory is short or the settings ask for what needs the matrices. */
void *sparse_workspace_new(const Qap *qap, const GraspSettings *settings, GError **error);
void sparse_workspace_free(void *workspace);

/* Each keeps the contract of its namesake in GraspPhases. A search's length is in hundredths of the
 * one that suits the run's time. */
#define SPARSE_SEARCH_LENGTH 100
void sparse_construct(GraspStep *step, double alpha);
void sparse_descend(GraspStep *step, GraspDescent descent);
void sparse_relink(GraspStep *step, const int32_t *guide, double share);
void sparse_anneal(GraspStep *step, uint64_t length, double reach);

#endif

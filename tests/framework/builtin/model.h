/* Random problems of the shapes that users bring, large enough for a survey. Each is written
 * plainly, and gets the rungs that a test asks for. */
#ifndef TESTS_BUILTIN_MODEL_H
#define TESTS_BUILTIN_MODEL_H

#include "search/worker.h"

typedef enum {
    SHAPE_CYCLE,     /* a round trip */
    SHAPE_PATH,      /* from a depot, and not back */
    SHAPE_RANKING,   /* each pair counts, by which of the two comes first */
    SHAPE_TRAP,      /* a round trip that costs far more once it is short */
    SHAPE_DIVIDED,   /* routes, in one order that copies of the depot divide */
    SHAPE_ROUTES,    /* the same as lists */
    SHAPE_MACHINES,  /* lists, of which the longest counts */
    SHAPE_CONFLICTS, /* the edges within a colour */
    SHAPE_COLOURS,   /* the fewest colours */
    SHAPE_BINS,      /* the cubes of the loads */
} ModelShape;

typedef enum {
    WITH_PRICE = 1 << 0,
    WITH_REMOTENESS = 1 << 1,
    WITH_DELTA = 1 << 2,
    WITH_SCAN = 1 << 3,
    WITH_SEGMENTS = 1 << 4,
    WITH_INSERTION = 1 << 5,
    WITH_LIST_COSTS = 1 << 6,
    WITH_FOCUS = 1 << 7,
    WITH_OWN_MOVES = 1 << 8, /* and no others */
    WITH_OWN_JUDGE = 1 << 9,
    WITH_DURATIONS = 1 << 10, /* item i takes long in list k, the more so by (i + k) % groups */
} ModelRung;

typedef struct {
    ModelShape shape;
    int32_t items;
    int32_t groups; /* lists or labels */
    unsigned rungs;
    gboolean is_one_way, is_maximised;
    uint64_t seed;
} ModelPlan;

typedef struct {
    ModelPlan plan;
    double *distances; /* between the items and, after them, the depot */
    double *demands, capacity;
    double trap;

    GraspRegistry *registry;
    GraspSettings *settings;
    GraspInstance *instance;
    Survey *survey;
    Worker *worker; /* it has adopted the survey */
} Model;

Model *model_new(ModelPlan plan);
void model_free(Model *model);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Model, model_free)

/* Anything past the last item is the depot. */
double model_distance(const Model *model, int32_t from, int32_t to);
gboolean model_has_edge(const Model *model, int32_t one, int32_t other);
/* The cost, turned so that less is better; INFINITY if the solution is infeasible. */
double model_score(const Model *model, const int32_t *solution);

/* In model_problem.c. */
GraspProblem model_problem(const ModelPlan *plan);
extern Model *model_being_loaded;

/* In optimum.c: the least score, by dynamic programming over subsets, or by enumeration. */
double model_optimum(const Model *model);

#endif

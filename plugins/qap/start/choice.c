#include "start/choice.h"

#include "search/phases.h"
#include "start/links.h"
#include "start/starts.h"

/* Swaps solve smaller instances before any of these has paid for its set-up. */
#define LEAST_SIZE 40
/* From here on, distances in space are better served by the relaxation than by short searches. */
#define LEAST_SPATIAL_SIZE 120

/* That a start pays. With a good one, it comes after one greedy start, so that a short run has
 * that. */
#define GOOD_CHANCE 0.95
#define EVEN_CHANCE 0.5
#define SOME_CHANCE 0.1
#define SLIM_CHANCE 0.01

/* In nanoseconds, roughly, as in model/work.c: for one product, and else for each of n^2 entries.
 */
#define PRODUCT 0.02
#define ENTRY_OF_STEP 4.0
#define ENTRY_OF_ASSIGNMENT 10.0
#define ENTRY_OF_DRAWINGS 100.0

/* The work of the multilevel start. */
#define SEARCHES_OF_LEVELS 5

#define MOST_MATRICES 8
#define NO_PROSPECT ((GraspProspect){0, 0})

static double bytes_of(const Model *model)
{
    double side = model->n + 2 * REAL_GROUP;
    double entries = model->terms * (model->flows.degree + model->distances.degree) * model->n;
    return MOST_MATRICES * side * side * sizeof(float) + 2 * entries * sizeof(Entry);
}

/* NULL if no specialist is to be tried. The other forms have workspaces of other kinds. */
static const Model *model_to_try(const Qap *qap, const Workspace *workspace)
{
    if (qap->limits_moves || qap->sparse || !workspace->tries_specialists ||
        qap->matrices.n < LEAST_SIZE)
        return NULL;
    return workspace->model;
}

static GraspProspect prospect_of(const Model *model, double for_each_entry, double chance)
{
    double search = SEARCH_MOVES_A_FACILITY * model->n * model->work.tabu_move;
    return (GraspProspect){for_each_entry * model->n * model->n / search, chance};
}

static double entry_of_gradient(const Model *model)
{
    return model->terms * PRODUCT * (model->flows.degree + model->distances.degree) + ENTRY_OF_STEP;
}

/* Two sparse sides are two graphs to be matched. */
static gboolean matches_graphs(const Model *model)
{
    return model->flows.sparse && model->distances.sparse;
}

static gboolean has_few_links(const Model *model)
{
    return MIN(model->flows.degree, model->distances.degree) <= MOST_LINKS_AN_ITEM;
}

/* Places that are near each other have like distances to all the rest. */
static gboolean is_spatial(const Model *model)
{
    const Profile *side = model->flows.has_likes ? &model->flows : &model->distances;
    return model->n >= LEAST_SPATIAL_SIZE && !side->sparse &&
           model->flows.has_likes != model->distances.has_likes;
}

static double graduated_chance(const Model *model)
{
    if (matches_graphs(model))
        return 1;
    if (model->unit < 0) /* to maximise is to match, whatever the density */
        return GOOD_CHANCE;
    if (is_spatial(model))
        return has_few_links(model) ? SOME_CHANCE : GOOD_CHANCE;
    return SLIM_CHANCE;
}

static GraspProspect graduated_prospect(const void *data, const void *workspace)
{
    const Model *model = model_to_try(data, workspace);
    if (!model)
        return NO_PROSPECT;
    return prospect_of(model, GRADUATED_STEPS * entry_of_gradient(model), graduated_chance(model));
}

/* It matches dense matrices with entries of both signs, on which graduation fails. */
static double frank_wolfe_chance(const Model *model)
{
    if (matches_graphs(model))
        return SOME_CHANCE;
    return model->unit < 0 ? EVEN_CHANCE : SLIM_CHANCE;
}

static GraspProspect frank_wolfe_prospect(const void *data, const void *workspace)
{
    const Model *model = model_to_try(data, workspace);
    if (!model)
        return NO_PROSPECT;
    return prospect_of(model, FRANK_WOLFE_STEPS * (entry_of_gradient(model) + ENTRY_OF_ASSIGNMENT),
                       frank_wolfe_chance(model));
}

static GraspProspect spectral_prospect(const void *data, const void *workspace)
{
    const Model *model = model_to_try(data, workspace);
    if (!model)
        return NO_PROSPECT;
    return prospect_of(model, ENTRY_OF_DRAWINGS, has_few_links(model) ? 1 : SLIM_CHANCE);
}

static GraspProspect multilevel_prospect(const void *data, const void *workspace)
{
    const Model *model = model_to_try(data, workspace);
    if (!model || !(model->flows.has_likes || model->distances.has_likes))
        return NO_PROSPECT;
    if (model->flows.has_likes && model->distances.has_likes)
        return (GraspProspect){SEARCHES_OF_LEVELS, 1};
    return (GraspProspect){SEARCHES_OF_LEVELS, is_spatial(model) ? GOOD_CHANCE : SLIM_CHANCE};
}

/* No run fails for the sake of a trial. */
static void try_start(GraspStep *step, void (*start)(GraspStep *step))
{
    if (grasp_memory_check(bytes_of(model_of(step->data)), "a structured start", NULL))
        start(step);
    else
        qap_construct(step, 0);
}

static void graduated(GraspStep *step)
{
    try_start(step, start_by_graduation);
}

static void spectral(GraspStep *step)
{
    try_start(step, start_spectrally);
}

static void frank_wolfe(GraspStep *step)
{
    try_start(step, start_by_frank_wolfe);
}

static void multilevel(GraspStep *step)
{
    try_start(step, start_by_levels);
}

const GraspSpecialist qap_specialists[] = {
    {"graduated", graduated_prospect, graduated},
    {"spectral", spectral_prospect, spectral},
    {"multilevel", multilevel_prospect, multilevel},
    {"frank-wolfe", frank_wolfe_prospect, frank_wolfe},
    {NULL, NULL, NULL},
};

static const GraspSpecialist *named_in(const GraspSettings *settings)
{
    for (const GraspSpecialist *each = qap_specialists; each->name; each++)
        if (grasp_settings_is(settings, "construction", each->name))
            return each;
    return NULL;
}

double construction_bytes(const Model *model, const GraspSettings *settings)
{
    return named_in(settings) ? bytes_of(model) : 0;
}

void construction_choose(Workspace *workspace, const GraspSettings *settings)
{
    workspace->construction = named_in(settings);
    workspace->tries_specialists = grasp_settings_is(settings, "construction", "auto");
}

void qap_start(GraspStep *step, double alpha)
{
    const Workspace *workspace = step->workspace;
    if (workspace->construction)
        workspace->construction->construct(step);
    else
        qap_construct(step, alpha);
}

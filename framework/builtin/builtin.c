#include "builtin/builtin_private.h"

#include "builtin/walk/bonded.h"
#include "core/instance.h"

#include <string.h>

/* Attributes past this many share places in the tabu list, which only forbids a little more. */
#define MOST_ATTRIBUTES (1 << 20)

static size_t attribute_places(const Neighbourhood *neighbourhood)
{
    double attributes = (double)neighbourhood->length * (neighbourhood_values(neighbourhood) + 1.0);
    size_t places = 1;
    while ((double)places < attributes && places < MOST_ATTRIBUTES)
        places *= 2;
    return places;
}

static gboolean allocate_walk(Walk *walk, size_t width)
{
    size_t length = (size_t)walk->neighbourhood.length, lists = (size_t)walk->neighbourhood.lists;
    Layout *layout = &walk->layout;
    walk->deltas = g_try_new0(double, 2 * width);
    walk->scratch = g_try_new(int32_t, length + 1);
    walk->focus = g_try_new(int32_t, length);
    walk->journal.solution = g_try_new(int32_t, length);
    layout->positions = g_try_new(int32_t, length);
    layout->list_at = g_try_new(int32_t, lists ? length : 1);
    layout->starts = g_try_new0(int32_t, lists + 1);
    layout->values = g_try_new0(double, lists + 1);
    layout->violations = g_try_new0(double, lists + 1);
    return walk->deltas && walk->scratch && walk->focus && walk->journal.solution &&
           layout->positions && layout->list_at && layout->starts && layout->values &&
           layout->violations;
}

static void clear_walk(Walk *walk)
{
    links_clear(&walk->links);
    g_free(walk->deltas);
    g_free(walk->scratch);
    g_free(walk->focus);
    g_free(walk->journal.solution);
    g_free(walk->layout.positions);
    g_free(walk->layout.list_at);
    g_free(walk->layout.starts);
    g_free(walk->layout.values);
    g_free(walk->layout.violations);
}

static gboolean allocate(Builtin *builtin)
{
    const Neighbourhood *neighbourhood = &builtin->walk.neighbourhood;
    size_t length = (size_t)neighbourhood->length, nodes = length + 2;
    size_t width = MAX(length, (size_t)neighbourhood->labels) + 1;
    builtin->forbidden_mask = attribute_places(neighbourhood) - 1;
    builtin->forbidden_until = g_try_new0(double, builtin->forbidden_mask + 2);
    builtin->candidates.prices = g_try_new(double, width);
    builtin->candidates.scratch = g_try_new(double, width);
    builtin->awake =
        (Queue){g_try_new(int32_t, nodes), g_try_new0(guint8, nodes), (int32_t)nodes, 0, 0};
    builtin->pool = g_try_new(int32_t, width);
    builtin->positions = g_try_new(int32_t, length);
    builtin->best = g_try_new(int32_t, length);
    builtin->given = g_try_new(int32_t, length);
    builtin->activity = g_try_new(float, length);
    return allocate_walk(&builtin->walk, width) &&
           shelves_init(&builtin->shelves, &builtin->walk, builtin->bare_survey) &&
           builtin->forbidden_until && builtin->candidates.prices && builtin->candidates.scratch &&
           builtin->awake.items && builtin->awake.is_in && builtin->pool && builtin->positions &&
           builtin->best && builtin->given && builtin->activity;
}

Builtin *builtin_new(const GraspInstance *instance, const GraspSettings *settings, GError **error)
{
    Neighbourhood neighbourhood;
    if (!neighbourhood_init(&neighbourhood, instance, error))
        return NULL;
    Builtin *builtin = g_new0(Builtin, 1);
    builtin->instance = instance;
    builtin->walk.survey = builtin->bare_survey = survey_new(instance);
    builtin->candidates.by_value = settings && grasp_settings_is(settings, "candidates", "value");
    builtin_aim(builtin, FALSE);
    if (allocate(builtin))
        return builtin;
    builtin_free(builtin);
    g_set_error(error, GRASP_ERROR, GRASP_ERROR_SYSTEM,
                "out of memory for the search; use fewer threads or a smaller instance");
    return NULL;
}

void builtin_free(Builtin *builtin)
{
    if (!builtin)
        return;
    clear_walk(&builtin->walk);
    ring_clear(&builtin->ring);
    shelves_clear(&builtin->shelves);
    survey_free(builtin->bare_survey);
    g_free(builtin->bonded.workspace);
    g_free(builtin->forbidden_until);
    g_free(builtin->candidates.prices);
    g_free(builtin->candidates.scratch);
    g_free(builtin->awake.items);
    g_free(builtin->awake.is_in);
    g_free(builtin->pool);
    g_free(builtin->positions);
    g_free(builtin->best);
    g_free(builtin->given);
    g_free(builtin->activity);
    g_free(builtin);
}

void builtin_adopt_survey(Builtin *builtin, const Survey *survey, const GraspStep *step)
{
    Walk *walk = &builtin->walk;
    if (survey->links.source != LINKS_NONE &&
        !links_init(&walk->links, &survey->links, builtin->instance, step))
        return;
    if (survey->bonds.starts) {
        builtin->bonded.data = &survey->bonds;
        builtin->bonded.workspace = g_try_new(double, bonded_table_size(&survey->bonds));
        if (!builtin->bonded.workspace)
            return;
    }
    if (survey_is_ring(survey, builtin->instance) &&
        !ring_init(&builtin->ring, walk, &builtin->awake, survey))
        return;
    if (survey->dividers.lists && !shelves_init(&builtin->shelves, walk, survey)) {
        shelves_clear(&builtin->shelves);
        return;
    }
    walk->survey = survey;
    builtin_aim(builtin, FALSE);
}

static void aim_at_violation(Walk *walk)
{
    GraspProblem *rungs = &walk->rungs;
    rungs->cost = rungs->violation;
    rungs->delta = rungs->violation_delta;
    rungs->scan = NULL;
    rungs->violation = NULL;
    rungs->violation_delta = NULL;
    walk->neighbourhood.has_own = FALSE;
    walk->sign = 1;
}

void builtin_aim(Builtin *builtin, gboolean at_violation)
{
    Walk *walk = &builtin->walk;
    const Survey *survey = walk->survey;
    walk->rungs = *builtin->instance->problem;
    walk->sign = builtin->instance->shape.sense == GRASP_MAXIMIZE ? -1 : 1;
    walk->asked = walk->step;
    walk->scanned.kind = 0;
    neighbourhood_init(&walk->neighbourhood, builtin->instance, NULL);
    if (at_violation)
        aim_at_violation(walk);
    if (!survey->bonds.starts ||
        at_violation != ((survey->traits & GRASP_TRAIT_FEWEST_LABELS) != 0))
        return;
    bonded_stand_in(&walk->rungs, &survey->bonds, builtin->bonded.workspace, walk->sign);
    walk->neighbourhood.kind_count = 1;
    walk->asked = &builtin->bonded;
}

Walk *builtin_begin(Builtin *builtin, GraspStep *step)
{
    Walk *walk = &builtin->walk;
    walk->step = step;
    walk->asked = walk->asked == &builtin->bonded ? walk->asked : step;
    builtin->bonded.solution = step->solution;
    pace_begin(&walk->pace, step);
    return walk;
}

static gboolean is_guided(const Survey *survey)
{
    return survey->links.is_exact || survey->bonds.starts || survey->traits;
}

double builtin_remember_given(Builtin *builtin)
{
    const Walk *walk = &builtin->walk;
    if (is_guided(walk->survey))
        memcpy(builtin->given, walk->step->solution,
               (size_t)walk->neighbourhood.length * sizeof(int32_t));
    return walk->step->cost;
}

void builtin_hold_to_given(Builtin *builtin, double given_cost)
{
    Walk *walk = &builtin->walk;
    GraspStep *step = walk->step;
    if (!is_guided(walk->survey))
        return;
    Standing given = {value_of_cost(walk->sign, given_cost),
                      walk_plain_violation(walk, builtin->given)};
    Standing left = {value_of_cost(walk->sign, step->cost),
                     walk_plain_violation(walk, step->solution)};
    if (!standing_is_better(given, left))
        return;
    memcpy(step->solution, builtin->given, (size_t)walk->neighbourhood.length * sizeof(int32_t));
    step->cost = given_cost;
}

int64_t builtin_work_done(const Builtin *builtin)
{
    return builtin->walk.pace.work;
}

/* About a millisecond, if a cost takes length squared steps and a delta takes length steps. */
void builtin_keep_steady_pace(Builtin *builtin)
{
    Walk *walk = &builtin->walk;
    double length = walk->neighbourhood.length;
    double ticks = (walk->rungs.delta ? TICKS_OF_DELTA : 1) * 1e6 / length;
    walk->pace.steady_interval =
        (int64_t)CLAMP(ticks, 1, 8192 * (walk->rungs.delta ? TICKS_OF_DELTA : length));
}

#include "search/specialists.h"

#include "core/instance.h"

#include <math.h>

/* In shortest searches. */
#define WORK_OF_DESCENT 0.125
#define LEAST_PATIENCE 0.25
#define MOST_PATIENCE 1000
/* The factors of the patience after a new best, after a result that no ordinary start has matched,
 * and after any other. */
#define AFTER_BEST 0.25
#define AFTER_GOOD_START 1.25
#define AFTER_FAILURE 3

void specialists_init(Specialists *specialists, const Worker *worker)
{
    *specialists = (Specialists){.best = INFINITY, .best_start = INFINITY};
    for (const GraspSpecialist *each = worker->instance->problem->phases->specialists;
         each && each->construct && specialists->count < MOST_SPECIALISTS; each++) {
        GraspProspect prospect = each->prospect(worker->step.data, worker->step.workspace);
        if (prospect.chance > 0 && prospect.work > 0)
            specialists->candidacies[specialists->count++] =
                (Candidacy){each, prospect.work, 0, 1 / fmin(prospect.chance, 1) - 1};
    }
}

/* A trial's own descent and search count as its work, since they are wasted on a poor start. */
gboolean specialists_plan(Specialists *specialists, Plan *plan, double effort)
{
    double ordinary = WORK_OF_DESCENT + effort;
    for (int32_t i = 0; i < specialists->count; i++) {
        Candidacy *each = &specialists->candidacies[i];
        if (each->waited < each->patience * (each->work + ordinary))
            continue;
        each->waited = 0;
        each->patience = fmax(each->patience, LEAST_PATIENCE);
        plan->origin = ORIGIN_CONSTRUCTION;
        plan->specialist = each->specialist;
        return TRUE;
    }
    for (int32_t i = 0; i < specialists->count; i++)
        specialists->candidacies[i].waited += ordinary;
    return FALSE;
}

static double next_patience(const Specialists *specialists, double patience, double score)
{
    if (score < specialists->best)
        return fmax(AFTER_BEST * patience, LEAST_PATIENCE);
    if (score < specialists->best_start)
        return fmin(AFTER_GOOD_START * patience, MOST_PATIENCE);
    return fmin(AFTER_FAILURE * fmax(patience, 1), MOST_PATIENCE);
}

void specialists_learn(Specialists *specialists, const Plan *plan, const Outcome *outcome)
{
    for (int32_t i = 0; i < specialists->count; i++) {
        Candidacy *each = &specialists->candidacies[i];
        if (each->specialist == plan->specialist)
            each->patience = next_patience(specialists, each->patience, outcome->score);
    }
    specialists->best = fmin(specialists->best, outcome->score);
    if (plan->origin == ORIGIN_CONSTRUCTION && !plan->specialist && plan->share == 0)
        specialists->best_start = fmin(specialists->best_start, outcome->score);
}

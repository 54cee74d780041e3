#include "report/data/goals.h"

#include "common/messages.h"
#include "experiment/best_known.h"
#include "report/data/costs.h"

#include <math.h>

double run_arrival_at(const Study *study, const Run *run, double cost)
{
    const Instance *instance = run->group->instance;
    if (!run_is_done(run) || !cost_reaches(instance, run->result->cost, cost))
        return NAN;
    const Result *result = run->result;
    for (guint i = result->trace_start; i < result->trace_start + result->trace_length; i++) {
        const Improvement *step = &g_array_index(study->improvements, Improvement, i);
        if (cost_reaches(instance, step->cost, cost))
            return step->seconds;
    }
    return fmax(result->seconds_to_best, 0);
}

static double loosest_target(const Instance *instance)
{
    double loosest = NAN;
    for (guint i = 0; i < instance->groups->len; i++)
        loosest = (instance->sense > 0 ? fmax : fmin)(
            loosest, ((const Group *)instance->groups->pdata[i])->target);
    return loosest;
}

typedef struct {
    double cost, margin; /* one of them is NaN; the margin is in percent of the best known */
} Asked;

static gboolean parse_target(const char *text, Asked *asked, GError **error)
{
    g_autofree char *spelt_out = g_strconcat("best-known within ", text, NULL);
    double margin;
    *asked = (Asked){NAN, NAN};
    if (best_known_target_parse(text, &margin) || best_known_target_parse(spelt_out, &margin))
        asked->margin = margin;
    else if (!grasp_parse_number(text, &asked->cost, NULL))
        return usage_error(error,
                           "--target cannot be '%s': give a cost, best-known, or 'best-known "
                           "within 1%%'",
                           text);
    return TRUE;
}

static void set_goal(Instance *instance, const Asked *asked)
{
    GraspSense sense = instance->sense > 0 ? GRASP_MINIMIZE : GRASP_MAXIMIZE;
    double own = loosest_target(instance);
    if (asked != NULL)
        instance->goal = isnan(asked->cost)
                             ? best_known_target(instance->best_known, asked->margin, sense)
                             : asked->cost;
    else
        instance->goal = isnan(own) ? instance->best_known : own;
    instance->has_target = !isnan(instance->goal) && (asked != NULL || !isnan(own));
}

gboolean goals_set(Study *study, const char *asked, GError **error)
{
    Asked parsed;
    if (asked != NULL && !parse_target(asked, &parsed, error))
        return FALSE;
    study->asked_target = asked != NULL ? g_string_chunk_insert(study->texts, asked) : NULL;
    gboolean has_goal = FALSE;
    for (guint i = 0; i < study->instances->len; i++) {
        Instance *instance = study->instances->pdata[i];
        set_goal(instance, asked != NULL ? &parsed : NULL);
        has_goal |= !isnan(instance->goal);
    }
    for (guint i = 0; i < study->runs->len; i++) {
        Run *run = &g_array_index(study->runs, Run, i);
        run->arrival = run_arrival_at(study, run, run->group->instance->goal);
    }
    return asked == NULL || has_goal ||
           usage_error(error,
                       "--target '%s' needs best-known values, and the store has none; "
                       "give a cost",
                       asked);
}

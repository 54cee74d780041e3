/* Asks the deltas about an episode's last move. */
#include "check/episode.h"
#include "check/guarded.h"

#include <math.h>
#include <string.h>

gboolean episode_blame(Episode *episode, const char *culprit, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *fault = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_snprintf(episode->fault, sizeof episode->fault, "%s %s", culprit, fault);
    episode->culprit = culprit;
    return TRUE;
}

gboolean episode_is_wrong(Episode *episode, const char *culprit, double given, Truth truth)
{
    if (!isfinite(truth.before) || results_agree(given, truth.after - truth.before, truth.before))
        return FALSE;
    return episode_blame(episode, culprit, "gives %s, but the %s goes from %s to %s, which is %s",
                         SPELT(given), truth.name, SPELT(truth.before), SPELT(truth.after),
                         SPELT(truth.after - truth.before));
}

gboolean episode_is_meddled(const Checker *checker, const Worker *worker, Episode *episode,
                            const char *culprit)
{
    return memcmp(worker->step.solution, episode->now, checker->bytes) != 0 &&
           episode_blame(episode, culprit, "changes the solution; leave it as it was");
}

static gboolean is_faulty(const Checker *checker, const Worker *worker, Episode *episode,
                          const char *culprit, double given, Truth truth)
{
    return episode_is_wrong(episode, culprit, given, truth) ||
           episode_is_meddled(checker, worker, episode, culprit);
}

static gboolean scan_is_faulty(const Checker *checker, const Worker *worker, Episode *episode,
                               GraspMove move, Truth cost)
{
    gboolean is_flip = move.kind == GRASP_MOVE_FLIP;
    size_t columns = (size_t)neighbourhood_columns(&checker->neighbourhood, move.kind);
    size_t column = (size_t)(is_flip ? move.first : move.second);
    g_autofree double *deltas = guarded_new(columns);
    checker->problem->scan(&worker->step, move.kind, is_flip ? GRASP_UNSET : move.first, deltas);
    g_autofree char *fault = guarded_fault(deltas, "deltas", columns, column);
    return fault ? episode_blame(episode, "scan", "%s", fault)
                 : is_faulty(checker, worker, episode, "scan", deltas[column], cost);
}

static gboolean ask_plain(const Checker *checker, const Worker *worker, Episode *episode,
                          GraspMove move, Outcome outcome)
{
    const GraspProblem *problem = checker->problem;
    const GraspStep *step = &worker->step;
    gboolean is_finite = isfinite(outcome.cost.before);
    checker_start(checker, "delta");
    if (problem->delta && is_finite &&
        is_faulty(checker, worker, episode, "delta", problem->delta(step, &move), outcome.cost))
        return TRUE;
    checker_start(checker, "scan");
    if (problem->scan && is_finite && scan_is_faulty(checker, worker, episode, move, outcome.cost))
        return TRUE;
    checker_start(checker, "violation_delta");
    return problem->violation_delta &&
           is_faulty(checker, worker, episode, "violation_delta",
                     problem->violation_delta(step, &move), outcome.violation);
}

gboolean episode_ask(Checker *checker, Worker *worker, Episode *episode)
{
    const GraspProblem *problem = checker->problem;
    const AnyMove *move = &episode->moves[episode->applied];
    gboolean was_updated = episode->applied > 0 && any_move_is_updated(checker, move - 1);
    if (episode_is_meddled(checker, worker, episode, was_updated ? "update" : "prepare"))
        return TRUE;
    episode->has_move = TRUE;
    if (!move->kind)
        return episode_ask_focus(checker, worker, episode);
    if (move->kind == GRASP_MOVE_OWN)
        return episode_ask_own(checker, worker, episode);

    g_autofree int32_t *after = g_memdup2(episode->now, checker->bytes);
    any_move_apply(checker, worker, move, after);
    checker_start(checker, problem->violation ? "cost or violation" : "cost");
    Outcome outcome = outcome_of(checker->instance, episode->now, after);
    if (move->kind != GRASP_MOVE_SEGMENT)
        return ask_plain(checker, worker, episode, any_move_plain(move), outcome);
    checker_start(checker, "segment_delta");
    return problem->segment_delta && isfinite(outcome.cost.before) &&
           is_faulty(checker, worker, episode, "segment_delta",
                     problem->segment_delta(&worker->step, move->first, move->count, move->second),
                     outcome.cost);
}

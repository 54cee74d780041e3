/* Tests what each phase leaves, whether it is the problem's own or is built on its callbacks. */
#include "builtin/survey/explore.h"
#include "check/shrink.h"
#include "check/trial.h"

#include <math.h>
#include <string.h>

#define OWN_TRIALS 24
#define BUILT_IN_TRIALS 6
#define LONGEST_SEARCH ((uint64_t)1 << 32)

/* Seconds of processor time that a user would feel in a time limit. */
#define NOTICEABLE 0.05

typedef struct {
    Trial trial;
    Conduct conduct;
    char *fault;
} Hearing;

static char *find_loss(const Checker *checker, const Trial *trial, const int32_t *left, double cost)
{
    const GraspInstance *instance = checker->instance;
    double before = grasp_instance_cost(instance, trial->start);
    if (trial->phase == PHASE_CONSTRUCT || trial->phase == PHASE_RELINK || !isfinite(before) ||
        grasp_instance_violation(instance, trial->start) != 0)
        return NULL;
    if (!isfinite(cost) || grasp_instance_violation(instance, left) != 0)
        return g_strdup("is given a feasible solution and leaves an infeasible one");
    gboolean is_worse = instance->shape.sense == GRASP_MAXIMIZE ? cost < before : cost > before;
    if (is_worse && !results_agree(cost, before, before))
        return g_strdup_printf("is given a solution of cost %s and leaves a worse one, of cost %s",
                               SPELT(before), SPELT(cost));
    return NULL;
}

static char *find_fault(Checker *checker, const Trial *trial)
{
    const GraspStep *step = &checker->worker->step;
    if (!grasp_instance_is_valid(checker->instance, step->solution))
        return g_strdup("leaves " NOT_VALID);
    double cost = grasp_instance_cost(checker->instance, step->solution);
    checker_observe(checker, step->solution, cost);
    /* A running sum carries the rounding errors of the cost that it started from. */
    double before = grasp_instance_cost(checker->instance, trial->start);
    if (!results_agree(step->cost, cost, isfinite(before) ? before : 0))
        return g_strdup_printf("sets step->cost to %s, but the solution that it leaves costs %s",
                               SPELT(step->cost), SPELT(cost));
    return find_loss(checker, trial, step->solution, cost);
}

static gboolean trial_fails(Checker *checker, void *failing_case)
{
    Hearing *hearing = failing_case;
    hearing->conduct = trial_run(checker, checker->worker, &hearing->trial);
    char *fault = find_fault(checker, &hearing->trial);
    if (fault) {
        g_free(hearing->fault);
        hearing->fault = fault;
    }
    return fault != NULL;
}

static void shrink_trial(Checker *checker, Hearing *hearing)
{
    Trial *trial = &hearing->trial, kept = *trial;
    trial->patience = NEVER_STOPPED;
    if (!trial_fails(checker, hearing))
        *trial = kept;
    kept = *trial;
    trial->length = 1;
    while (trial->length < kept.length && !trial_fails(checker, hearing))
        trial->length = MIN(2 * trial->length, kept.length);
    if (trial->phase != PHASE_CONSTRUCT)
        shrink_solution(checker, trial->start, trial_fails, hearing);
    if (trial->phase == PHASE_RELINK)
        shrink_solution(checker, trial->guide, trial_fails, hearing);
}

static void report_failure(Checker *checker, Hearing *hearing)
{
    shrink_trial(checker, hearing);
    g_autoptr(GString) example = g_string_new(NULL);
    trial_write(checker, &hearing->trial, example);
    if (trial_fails(checker, hearing))
        example_add_solution(example, checker, "leaves", checker->worker->step.solution);
    Phase phase = hearing->trial.phase;
    checker_say(checker, GRASP_VERDICT_FAILED, phase_name(phase), example->str, "%s%s",
                hearing->fault,
                phase_is_own(checker->problem, phase)
                    ? ""
                    : "; this phase is built in, so suspect a callback that is seldom wrong");
    g_clear_pointer(&hearing->fault, g_free);
}

/* A search that heeds the first stop test takes no longer for being given a greater length. */
static gboolean ignores_stop(Checker *checker, Trial *trial)
{
    trial->patience = 0;
    trial->length = 1;
    double allowed = NOTICEABLE + 4 * trial_run(checker, checker->worker, trial).seconds;
    for (trial->length = 4; trial->length <= LONGEST_SEARCH; trial->length *= 4) {
        double seconds = trial_run(checker, checker->worker, trial).seconds;
        if (seconds <= allowed)
            continue;
        g_autoptr(GString) example = g_string_new(NULL);
        trial_write(checker, trial, example);
        checker_say(checker, GRASP_VERDICT_FAILED, phase_name(trial->phase), example->str,
                    "runs on for %.2f s when it should stop; call grasp_step_should_stop() in "
                    "its loop, and return when that says so",
                    seconds);
        return TRUE;
    }
    return FALSE;
}

static void check_phase(Checker *checker, Phase phase)
{
    g_autofree int32_t *start = checker_new_solution(checker);
    g_autofree int32_t *guide = checker_new_solution(checker);
    Hearing hearing = {.trial = {.start = start, .guide = guide}};
    gboolean is_own = phase_is_own(checker->problem, phase);
    double deadline = thread_seconds() + SECONDS_FOR_TEST, silence = 0;
    int count = 0;
    checker_start(checker, phase_name(phase));
    for (; count < (is_own ? OWN_TRIALS : BUILT_IN_TRIALS) && thread_seconds() < deadline;
         count++) {
        trial_choose(&hearing.trial, phase, count, &checker->random);
        if (count % 5 == 1)
            hearing.trial.patience = count / 5;
        checker_draw_solution(checker, start);
        checker_draw_solution(checker, guide);
        if (trial_fails(checker, &hearing)) {
            report_failure(checker, &hearing);
            return;
        }
        silence = MAX(silence, hearing.conduct.longest_silence);
    }
    if (is_own && phase >= PHASE_TABU && ignores_stop(checker, &hearing.trial))
        return;
    if (is_own && silence > NOTICEABLE + 4 * checker->seconds_for_cost)
        checker_say(checker, GRASP_VERDICT_DOUBTFUL, phase_name(phase), NULL,
                    "went %.2f s without a call of grasp_step_should_stop(), so time limits will "
                    "be overrun",
                    silence);
    else
        checker_say(checker, GRASP_VERDICT_PASSED, phase_name(phase), NULL,
                    "%sleft a valid solution and its cost %d times", is_own ? "" : "(built in) ",
                    count);
}

/* With it the built-in phases take the paths that they take in a run. */
static void survey_instance(Checker *checker)
{
    Worker *worker = checker->worker;
    double deadline = thread_seconds() + 2 * SECONDS_FOR_TEST;
    checker_start(checker, "a search's callback");
    worker->should_stop = is_past_deadline;
    worker->owner = &deadline;
    survey_explore(checker->survey, checker->instance, &worker->step);
    worker->should_stop = NULL;
    worker_adopt_survey(worker, checker->survey);
}

void check_phases(Checker *checker)
{
    gboolean has_builtin = checker->worker->builtin != NULL;
    if (has_builtin)
        survey_instance(checker);
    for (Phase phase = 0; phase < (has_builtin ? PHASE_COUNT : PHASE_ILS); phase++)
        check_phase(checker, phase);
    /* A worker has one counter more than the problem declares. */
    size_t declared = instance_counter_count(checker->instance);
    if (checker->worker->step.counters[declared] != 0)
        checker_say(
            checker, GRASP_VERDICT_FAILED, "counters", NULL,
            "a callback adds to step->counters[%zu], which has no row; add one to .counters",
            declared);
    if (!checker->has_failed && isnan(checker->lowest.cost))
        checker_say(checker, GRASP_VERDICT_DOUBTFUL,
                    checker->problem->violation ? "violation" : "cost", NULL,
                    "no feasible solution was met; a violation that falls step by step towards 0 "
                    "leads the search to one");
}

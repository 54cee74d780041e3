#include "check/trial.h"

#include "check/shrink.h"

#include <math.h>

#define SECONDS_FOR_TRIAL 0.1

const char *phase_name(Phase phase)
{
    static const char *const names[] = {"construct", "descend", "relink",  "tabu",
                                        "anneal",    "ils",     "recreate"};
    return names[phase];
}

gboolean phase_is_own(const GraspProblem *problem, Phase phase)
{
    const GraspPhases *phases = problem->phases;
    const gboolean is_own[PHASE_COUNT] = {!!phases->construct, !!phases->descend, !!phases->relink,
                                          !!phases->tabu, !!phases->anneal};
    return is_own[phase];
}

void trial_choose(Trial *trial, Phase phase, int number, GraspRandom *random)
{
    static const double shares[] = {0.5, 1, 0, 0.25}, reaches[] = {1, 4, 0.25};
    trial->phase = phase;
    trial->seed = (uint64_t)grasp_random_below(random, 1000000);
    trial->patience = NEVER_STOPPED;
    trial->length = (uint64_t)(phase == PHASE_TABU ? 1 + 8 * number : 1 + number);
    if (phase == PHASE_DESCEND)
        trial->parameter = number % 2 ? GRASP_DESCENT_FIRST : GRASP_DESCENT_BEST;
    else if (phase >= PHASE_TABU)
        trial->parameter = reaches[number % (int)G_N_ELEMENTS(reaches)];
    else
        trial->parameter = shares[number % (int)G_N_ELEMENTS(shares)];
}

typedef struct {
    Conduct conduct;
    int patience;
    double started, last_asked;
} Watch;

static double note_silence(Watch *watch)
{
    double now = thread_seconds();
    watch->conduct.longest_silence = MAX(watch->conduct.longest_silence, now - watch->last_asked);
    watch->conduct.seconds = now - watch->started;
    watch->last_asked = now;
    return watch->conduct.seconds;
}

static gboolean answer(Worker *worker)
{
    Watch *watch = worker->owner;
    if (note_silence(watch) > SECONDS_FOR_TRIAL || watch->patience == 0)
        watch->conduct.was_stopped = TRUE;
    else
        watch->patience--;
    return watch->conduct.was_stopped;
}

static Search search_of(Phase phase)
{
    static const Search searches[] = {[PHASE_TABU] = SEARCH_TABU,
                                      [PHASE_ANNEAL] = SEARCH_ANNEAL,
                                      [PHASE_ILS] = SEARCH_ILS,
                                      [PHASE_RECREATE] = SEARCH_RECREATE};
    return searches[phase];
}

/* The seed shares the constructions out between `construct` and the specialists that would be
 * tried. */
static const GraspSpecialist *specialist_of(const Checker *checker, const Trial *trial)
{
    const GraspSpecialist *all = checker->problem->phases->specialists;
    const GraspStep *step = &checker->worker->step;
    uint64_t count = 0;
    while (all && all[count].construct)
        count++;
    uint64_t choice = trial->seed % MAX(2 * count, 1);
    if (trial->phase != PHASE_CONSTRUCT || choice >= count)
        return NULL;
    return all[choice].prospect(step->data, step->workspace).chance > 0 ? &all[choice] : NULL;
}

Conduct trial_run(const Checker *checker, Worker *worker, const Trial *trial)
{
    worker_take(worker, trial->start,
                trial->phase == PHASE_CONSTRUCT
                    ? NAN
                    : grasp_instance_cost(checker->instance, trial->start));
    grasp_random_init(&worker->random, trial->seed, 0);
    worker->step.moves = 0;
    const GraspSpecialist *specialist = specialist_of(checker, trial);
    double now = thread_seconds();
    Watch watch = {.patience = trial->patience, .started = now, .last_asked = now};
    worker->should_stop = answer;
    worker->owner = &watch;
    if (specialist)
        specialist->construct(&worker->step);
    else if (trial->phase == PHASE_CONSTRUCT)
        worker_construct(worker, trial->parameter);
    else if (trial->phase == PHASE_DESCEND)
        worker_descend(worker, (GraspDescent)trial->parameter);
    else if (trial->phase == PHASE_RELINK)
        worker_relink(worker, trial->guide, trial->parameter);
    else
        worker_run(worker,
                   &(Errand){.search = search_of(trial->phase), .reach = trial->parameter, .to = 1},
                   trial->length);
    worker->should_stop = NULL;
    worker->owner = NULL;
    note_silence(&watch);
    return watch.conduct;
}

void trial_write(const Checker *checker, const Trial *trial, GString *example)
{
    const GraspSpecialist *specialist = specialist_of(checker, trial);
    if (specialist)
        example_add(example, "specialist: %s", specialist->name);
    else if (trial->phase == PHASE_CONSTRUCT)
        example_add(example, "alpha: %s", SPELT(trial->parameter));
    else
        example_add_solution(example, checker, "solution", trial->start);
    if (trial->phase == PHASE_DESCEND)
        example_add(example, "descent: %s", trial->parameter != 0 ? "first" : "best");
    if (trial->phase == PHASE_RELINK) {
        example_add_solution(example, checker, "guide", trial->guide);
        example_add(example, "share: %s", SPELT(trial->parameter));
    }
    if (trial->phase >= PHASE_TABU)
        example_add(example, "%s: %" G_GUINT64_FORMAT ", reach: %s",
                    trial->phase == PHASE_TABU ? "moves" : "sweeps", trial->length,
                    SPELT(trial->parameter));
    example_add(example, "random: stream 0 of seed %" G_GUINT64_FORMAT, trial->seed);
    if (trial->patience != NEVER_STOPPED)
        example_add(example, "told to stop at call %d of grasp_step_should_stop",
                    trial->patience + 1);
}

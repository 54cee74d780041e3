/* Tests that each callback gives the same again: on a used workspace, with the plain kernel, and
 * while other threads call it. */
#include "check/probe.h"
#include "check/shrink.h"

#include <pthread.h>

#define SAMPLES 4
#define THREADS 4

/* Long enough for the scheduler to interleave the threads, even on one processor. */
#define SECONDS_FOR_THREAD 0.012

typedef struct {
    Checker *checker;
    Probe probe;
    Trial samples[SAMPLES];
    uint64_t digests[SAMPLES]; /* each from a new workspace */
    int count;                 /* of the samples that ended in time */
} Series;

static uint64_t run_afresh(Checker *checker, const GraspSettings *settings, Probe probe,
                           const Trial *sample)
{
    g_autoptr(Worker) worker = checker_new_worker(checker, settings);
    return worker ? probe_run(checker, worker, probe, sample) : CUT_SHORT;
}

static void series_init(Series *series, Checker *checker, Probe probe)
{
    *series = (Series){.checker = checker, .probe = probe};
    for (int i = 0; i < SAMPLES; i++) {
        series->samples[i].start = checker_new_solution(checker);
        series->samples[i].guide = checker_new_solution(checker);
    }
    double deadline = thread_seconds() + SECONDS_FOR_TEST / 4;
    for (int i = 0; i < SAMPLES && thread_seconds() < deadline; i++) {
        Trial *sample = &series->samples[series->count];
        trial_choose(sample, probe < PROBE_CALLBACKS ? (Phase)probe : PHASE_DESCEND, 3 * i,
                     &checker->random);
        checker_draw_solution(checker, sample->start);
        checker_draw_solution(checker, sample->guide);
        series->digests[series->count] = run_afresh(checker, checker->settings, probe, sample);
        series->count += series->digests[series->count] != CUT_SHORT;
    }
}

static void series_clear(Series *series)
{
    for (int i = 0; i < SAMPLES; i++) {
        g_free(series->samples[i].start);
        g_free(series->samples[i].guide);
    }
}

static gboolean differ(uint64_t digest, uint64_t other)
{
    return digest != CUT_SHORT && other != CUT_SHORT && digest != other;
}

static void report(const Series *series, int index, const char *fault)
{
    Checker *checker = series->checker;
    g_autoptr(GString) example = g_string_new(NULL);
    if (series->probe < PROBE_CALLBACKS)
        trial_write(checker, &series->samples[index], example);
    else
        example_add_solution(example, checker, "solution", series->samples[index].start);
    checker_say(checker, GRASP_VERDICT_FAILED, probe_name(checker->problem, series->probe),
                example->str, "%s", fault);
}

/* A sample that is run twice, in two ways that must not matter. */
typedef struct {
    Probe probe;
    Trial *sample;
    const GraspSettings *other_settings; /* NULL for the checker's used workspace */
} Rerun;

static uint64_t run_otherwise(Checker *checker, const Rerun *rerun)
{
    if (rerun->other_settings)
        return run_afresh(checker, rerun->other_settings, rerun->probe, rerun->sample);
    /* A construction finds whatever the last iteration left in the solution. */
    Trial sample = *rerun->sample;
    if (rerun->probe == (Probe)PHASE_CONSTRUCT)
        sample.start = sample.guide;
    return probe_run(checker, checker->worker, rerun->probe, &sample);
}

static gboolean rerun_fails(Checker *checker, void *failing_case)
{
    const Rerun *rerun = failing_case;
    return differ(run_afresh(checker, checker->settings, rerun->probe, rerun->sample),
                  run_otherwise(checker, rerun));
}

static gboolean repeats(Series *series, const GraspSettings *other_settings, const char *fault)
{
    for (int i = 0; i < series->count; i++) {
        Rerun rerun = {series->probe, &series->samples[i], other_settings};
        if (!differ(series->digests[i], run_otherwise(series->checker, &rerun)))
            continue;
        shrink_solution(series->checker, rerun.sample->start, rerun_fails, &rerun);
        report(series, i, fault);
        return FALSE;
    }
    return TRUE;
}

static gboolean repeats_with_kernels(Series *series)
{
    static const char *const narrower[] = {"scalar", "avx2"};
    g_autoptr(GraspSettings) settings = grasp_settings_copy(series->checker->settings);
    for (size_t i = 0; i < G_N_ELEMENTS(narrower) && i < series->checker->worker->kernel; i++) {
        g_autofree char *fault =
            g_strdup_printf("gives another result with kernel = %s", narrower[i]);
        if (grasp_settings_set(settings, "kernel", narrower[i], NULL) &&
            !repeats(series, settings, fault))
            return FALSE;
    }
    return TRUE;
}

typedef struct {
    const Series *series;
    Worker *worker;
    pthread_t thread;
    int next;   /* sample */
    int failed; /* the sample that came out differently, or -1 */
} Racer;

static void *race(void *argument)
{
    Racer *racer = argument;
    const Series *series = racer->series;
    double deadline = thread_seconds() + SECONDS_FOR_THREAD;
    for (int batch = 1; thread_seconds() < deadline; batch += 1 + batch / 4)
        for (int i = 0; i < batch; i++) {
            int index = racer->next++ % series->count;
            if (differ(series->digests[index], probe_run(series->checker, racer->worker,
                                                         series->probe, &series->samples[index]))) {
                racer->failed = index;
                return NULL;
            }
        }
    return NULL;
}

static void repeats_on_threads(Series *series)
{
    Checker *checker = series->checker;
    Racer racers[THREADS];
    int started = 0, failed = -1;
    for (int i = 0; i < THREADS; i++)
        racers[i] = (Racer){.series = series,
                            .worker = checker_new_worker(checker, checker->settings),
                            .next = i,
                            .failed = -1};
    while (!checker->error && started < THREADS &&
           pthread_create(&racers[started].thread, NULL, race, &racers[started]) == 0)
        started++;
    for (int i = 0; i < started; i++) {
        pthread_join(racers[i].thread, NULL);
        failed = MAX(failed, racers[i].failed);
    }
    for (int i = 0; i < THREADS; i++)
        worker_free(racers[i].worker);
    if (failed >= 0)
        report(series, failed,
               "is not thread-safe: it gives another result while other threads call it; keep "
               "scratch memory in the workspace or on the stack, never in `data` or a static");
    else if (started < 2 && !checker->error)
        g_set_error(&checker->error, GRASP_ERROR, GRASP_ERROR_SYSTEM,
                    "no threads could be started for the test; raise the limit on processes");
}

/* Whether the callback could be tested. */
static gboolean check_probe(Checker *checker, Probe probe, const char *name)
{
    Series series;
    checker_start(checker, name);
    series_init(&series, checker, probe);
    if (series.count == 0 && !checker->error)
        checker_say(checker, GRASP_VERDICT_SKIPPED, name, NULL,
                    "too slow here to be repeated; check a smaller instance too");
    if (series.count > 0 &&
        repeats(&series, NULL,
                "is not repeatable: the same call gave another result; draw from step->random "
                "alone, and rely on nothing that an earlier call left") &&
        repeats_with_kernels(&series))
        repeats_on_threads(&series);
    series_clear(&series);
    return series.count > 0;
}

void check_repeats(Checker *checker)
{
    g_autoptr(GString) names = g_string_new(NULL);
    /* The phases come last, so that they are not blamed for a callback that they use. */
    for (int i = 0; i < PROBE_COUNT && !checker->has_failed && !checker->error; i++) {
        Probe probe = (Probe)((PROBE_CALLBACKS + i) % PROBE_COUNT);
        const char *name = probe_name(checker->problem, probe);
        if (name && check_probe(checker, probe, name))
            g_string_append_printf(names, "%s%s", names->len ? ", " : "", name);
    }
    if (checker->has_failed || checker->error)
        return;
    checker_say(checker, GRASP_VERDICT_PASSED, "repeatability", NULL,
                "the same on a new and a used workspace%s: %s",
                checker->worker->kernel > GRASP_KERNEL_SCALAR ? ", and with each kernel" : "",
                names->str);
    checker_say(checker, GRASP_VERDICT_PASSED, "threads", NULL, "the same on %d threads at once",
                THREADS);
}

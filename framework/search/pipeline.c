#include "search/pipeline.h"

#include "search/footprint.h"

#include <math.h>
#include <pthread.h>
#include <time.h>

#define PROGRESS_SECONDS 0.05

typedef struct {
    Iteration iteration;
    gboolean done;
} Slot;

typedef struct {
    Run *run;
    Worker *caller;
    GraspProgressFunc progress;
    void *user_data;
    double next_report;
    atomic_bool alive; /* some thread has passed a stop test since the caller last looked */

    pthread_mutex_t lock; /* over what follows, and over the run but for its `stop` */
    pthread_cond_t changed;
    Slot *slots; /* a ring */
    uint64_t slot_count;
    uint64_t planned, taken; /* run->iterations <= taken <= planned */
    gboolean sealed;         /* a rule that counts work was met: later iterations do not count */
} Pipeline;

static Slot *slot_of(const Pipeline *pipeline, uint64_t number)
{
    return &pipeline->slots[number % pipeline->slot_count];
}

static void plan_ahead(Pipeline *pipeline)
{
    Run *run = pipeline->run;
    uint64_t ahead = MIN(strategy_lookahead(&run->strategy), pipeline->slot_count);
    uint64_t end = MIN(run->iterations + ahead, run->options.iterations);
    for (; pipeline->planned < end; pipeline->planned++) {
        Slot *slot = slot_of(pipeline, pipeline->planned);
        if (!slot->iteration.solution)
            iteration_init(&slot->iteration, run->instance);
        strategy_plan(&run->strategy, pipeline->planned, &slot->iteration);
    }
}

static void commit_finished(Pipeline *pipeline)
{
    Run *run = pipeline->run;
    while (!pipeline->sealed && slot_of(pipeline, run->iterations)->done) {
        Slot *slot = slot_of(pipeline, run->iterations);
        slot->done = FALSE;
        run_commit(run, &slot->iteration);
        int reason = run->stop.reason;
        if (!stop_is_set(&run->stop))
            plan_ahead(pipeline);
        else if (reason != GRASP_STOP_TIME && reason != GRASP_STOP_INTERRUPTED)
            pipeline->sealed = TRUE;
    }
    pthread_cond_broadcast(&pipeline->changed);
}

static void report(Pipeline *pipeline, double seconds)
{
    Run *run = pipeline->run;
    pthread_mutex_lock(&pipeline->lock);
    double score = run->incumbent.score;
    GraspProgress progress = {seconds, run->iterations,
                              isfinite(score) ? scale_turn(&run->scale, score) : NAN,
                              stop_share_done(&run->stop, seconds, run->iterations)};
    pthread_mutex_unlock(&pipeline->lock);
    pipeline->next_report = seconds + PROGRESS_SECONDS;
    if (!pipeline->progress(&progress, pipeline->user_data))
        stop_for(&run->stop, GRASP_STOP_INTERRUPTED);
}

/* Called without the lock. */
static gboolean should_stop_at(Pipeline *pipeline, const Worker *worker, double seconds)
{
    if (worker != pipeline->caller && !pipeline->alive)
        pipeline->alive = TRUE;
    if (worker == pipeline->caller && pipeline->progress && seconds >= pipeline->next_report)
        report(pipeline, seconds);
    return stop_is_due(&pipeline->run->stop, seconds);
}

static gboolean should_stop(Worker *worker)
{
    Pipeline *pipeline = worker->owner;
    return should_stop_at(pipeline, worker, stop_seconds(&pipeline->run->stop));
}

static void perform_next(Pipeline *pipeline, Worker *worker)
{
    Slot *slot = slot_of(pipeline, pipeline->taken++);
    pthread_mutex_unlock(&pipeline->lock);
    iteration_perform(&slot->iteration, worker, &pipeline->run->scale);
    double seconds = slot->iteration.outcome.seconds = stop_seconds(&pipeline->run->stop);
    pthread_mutex_lock(&pipeline->lock);
    slot->done = TRUE;
    commit_finished(pipeline);
    pthread_mutex_unlock(&pipeline->lock);
    should_stop_at(pipeline, worker, seconds);
    pthread_mutex_lock(&pipeline->lock);
}

/* The wait is short, since the calling thread has progress to report. It reports none while the
 * others are silent, so that a program can tell a plugin that hangs. */
static void wait_for_plans(Pipeline *pipeline, Worker *worker)
{
    struct timespec until;
    clock_gettime(CLOCK_MONOTONIC, &until);
    long nanoseconds = until.tv_nsec + (long)(PROGRESS_SECONDS * 1e9);
    until.tv_sec += nanoseconds / 1000000000;
    until.tv_nsec = nanoseconds % 1000000000;
    pthread_cond_timedwait(&pipeline->changed, &pipeline->lock, &until);
    pthread_mutex_unlock(&pipeline->lock);
    if (worker == pipeline->caller && atomic_exchange(&pipeline->alive, FALSE))
        should_stop(worker);
    pthread_mutex_lock(&pipeline->lock);
}

static void *work(void *data)
{
    Worker *worker = data;
    Pipeline *pipeline = worker->owner;
    pthread_mutex_lock(&pipeline->lock);
    /* However short the time, the first iteration runs, so that there is a solution. */
    while (!stop_is_set(&pipeline->run->stop) || pipeline->taken == 0) {
        if (pipeline->taken < pipeline->planned)
            perform_next(pipeline, worker);
        else
            wait_for_plans(pipeline, worker);
    }
    pthread_cond_broadcast(&pipeline->changed);
    pthread_mutex_unlock(&pipeline->lock);
    return NULL;
}

static void pipeline_init(Pipeline *pipeline)
{
    pipeline->slot_count = (uint64_t)footprint_slots(pipeline->run->instance);
    pipeline->slots = g_new0(Slot, pipeline->slot_count);
    pthread_condattr_t monotonic;
    pthread_condattr_init(&monotonic);
    pthread_condattr_setclock(&monotonic, CLOCK_MONOTONIC);
    pthread_cond_init(&pipeline->changed, &monotonic);
    pthread_condattr_destroy(&monotonic);
    pthread_mutex_init(&pipeline->lock, NULL);
}

static void pipeline_clear(Pipeline *pipeline)
{
    for (uint64_t i = 0; i < pipeline->slot_count; i++)
        iteration_clear(&pipeline->slots[i].iteration);
    g_free(pipeline->slots);
    pthread_cond_destroy(&pipeline->changed);
    pthread_mutex_destroy(&pipeline->lock);
}

static void enlist(GPtrArray *workers, Pipeline *pipeline)
{
    for (guint i = 0; i < workers->len; i++) {
        Worker *worker = workers->pdata[i];
        worker->owner = pipeline;
        worker->should_stop = pipeline ? should_stop : NULL;
    }
}

void pipeline_run(Run *run, GPtrArray *workers, GraspProgressFunc progress, void *user_data)
{
    Pipeline pipeline = {.run = run,
                         .caller = workers->pdata[0],
                         .progress = progress,
                         .user_data = user_data,
                         .next_report = PROGRESS_SECONDS};
    pipeline_init(&pipeline);
    enlist(workers, &pipeline);
    run_begin(run, workers);
    plan_ahead(&pipeline);

    /* If the system refuses a thread, those that there are follow the same path. */
    g_autofree pthread_t *threads = g_new(pthread_t, workers->len);
    guint count = 1;
    while (count < workers->len &&
           pthread_create(&threads[count], NULL, work, workers->pdata[count]) == 0)
        count++;
    run->threads_used = (int32_t)count;
    work(pipeline.caller);
    while (--count > 0)
        pthread_join(threads[count], NULL);

    enlist(workers, NULL);
    pipeline_clear(&pipeline);
}

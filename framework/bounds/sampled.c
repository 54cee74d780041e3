/* No cheap sample comes near what a long search finds on a large instance. So the good side is
 * inferred from random solutions: the best of N costs with a normal spread lies at most about
 * sqrt(2 ln N) deviations from their mean. Two starts with their descents cover the problems whose
 * costs are far from normal. */
#include "bounds/sampled.h"

#include "builtin/moves.h"
#include "core/instance.h"
#include "search/moments.h"
#include "search/worker.h"

#include <string.h>

#define SAMPLING_SEED 0x73616d706c6564U
#define RANDOM_SOLUTIONS 24

/* So few solutions may show only two thirds of the true deviation. */
#define DOUBT 1.5
/* Not one random start in a million is so many deviations worse than the mean. */
#define WORST_DEVIATIONS 5

/* Room beyond the costs that were met, as shares of their range. */
#define GOOD_MARGIN 0.25
#define BAD_MARGIN 0.05

/* A phase asks whether to stop at a steady pace of work, so counting its questions limits the work
 * without the clock. */
#define QUESTIONS_FOR_PHASE 4

typedef struct {
    double best, worst; /* scores: lower is better */
} Range;

typedef struct {
    double sign;
    Range met;
    Moments random;
    double best_feasible;
    int questions_left;
} Sample;

static void observe(Sample *sample, double cost)
{
    if (!isfinite(cost))
        return;
    sample->met.best = fmin(sample->met.best, sample->sign * cost);
    sample->met.worst = fmax(sample->met.worst, sample->sign * cost);
}

static void observe_step(Sample *sample, const Worker *worker)
{
    observe(sample, worker->step.cost);
    if (worker_violation(worker) == 0)
        sample->best_feasible = fmin(sample->best_feasible, sample->sign * worker->step.cost);
}

static void draw_solutions(Sample *sample, Worker *worker)
{
    Neighbourhood neighbourhood;
    if (!neighbourhood_init(&neighbourhood, worker->instance, NULL))
        return;
    for (int i = 0; i < RANDOM_SOLUTIONS; i++) {
        neighbourhood_draw_solution(&neighbourhood, &worker->random, worker->step.solution);
        double cost = grasp_instance_cost(worker->instance, worker->step.solution);
        worker->step.cost = cost;
        observe_step(sample, worker);
        if (isfinite(cost))
            moments_add(&sample->random, sample->sign * cost);
    }
}

static gboolean out_of_questions(Worker *worker)
{
    Sample *sample = worker->owner;
    if (sample->questions_left == 0)
        return TRUE;
    sample->questions_left--;
    return FALSE;
}

static void make_start(Sample *sample, Worker *worker, double alpha)
{
    sample->questions_left = QUESTIONS_FOR_PHASE;
    worker_construct(worker, alpha);
    observe_step(sample, worker);
    sample->questions_left = QUESTIONS_FOR_PHASE;
    worker_descend(worker, GRASP_DESCENT_FIRST);
    observe_step(sample, worker);
}

/* Where a subset must fit a capacity, random ones overflow it and are better than any that fits.
 * They already lie beyond the good end, and a run works up to them from the empty subset. */
static void allow_for_capacity(Sample *sample, Worker *worker)
{
    const GraspInstance *instance = worker->instance;
    double gap = sample->best_feasible - sample->random.mean;
    if (instance->problem->encoding != GRASP_SUBSET || instance->shape.members != 0 ||
        !isfinite(gap) || !(gap > moments_deviation(&sample->random)))
        return;
    memset(worker->step.solution, 0, (size_t)instance->shape.length * sizeof(int32_t));
    observe(sample, grasp_instance_cost(instance, worker->step.solution));
    sample->random = (Moments){0};
}

/* The logarithm of the number of solutions; for orders, by Stirling's formula. */
static double log_of_solutions(const GraspInstance *instance)
{
    double length = instance->shape.length;
    switch (instance->problem->encoding) {
    case GRASP_SUBSET:
        return length * G_LN2;
    case GRASP_LABELS:
        return length * log(instance->shape.labels);
    default:
        return length * log(1 + length / G_E);
    }
}

static Range extrapolate(const Sample *sample, double log_count)
{
    Range met = sample->met;
    if (met.best == met.worst)
        return (Range){met.best - fmax(fabs(met.best), 1), met.worst + fmax(fabs(met.best), 1)};
    double width = met.worst - met.best, mean = sample->random.mean;
    double deviation = DOUBT * moments_deviation(&sample->random), most = sqrt(2 * log_count);
    return (Range){
        fmin(met.best - GOOD_MARGIN * width, mean - most * deviation),
        fmax(met.worst + BAD_MARGIN * width, mean + fmin(most, WORST_DEVIATIONS) * deviation)};
}

/* Costs that all have one sign are lengths, counts or profits, which never take the other. */
static Range keep_sign(Range range, Range met, double sign)
{
    if (met.best >= 0 && (met.worst > 0 || sign > 0))
        range.best = fmax(range.best, 0);
    else if (met.worst <= 0)
        range.worst = fmin(range.worst, 0);
    return range;
}

/* Outwards, to about three digits of the width, since an estimate has no more. */
static Range shorten(Range range, Range met)
{
    double digits = floor(log10(range.worst - range.best)) - 2;
    if (met.best == floor(met.best) && met.worst == floor(met.worst))
        digits = fmax(digits, 0);
    double unit = pow(10, fabs(digits));
    if (!isfinite(unit))
        return (Range){fmax(range.best, -G_MAXDOUBLE / 2), fmin(range.worst, G_MAXDOUBLE / 2)};
    if (digits < 0)
        return (Range){floor(range.best * unit) / unit, ceil(range.worst * unit) / unit};
    return (Range){floor(range.best / unit) * unit, ceil(range.worst / unit) * unit};
}

gboolean sampled_range(const GraspInstance *instance, double *lower, double *upper, GError **error)
{
    g_autoptr(GraspSettings) settings = grasp_settings_new(instance->problem);
    g_autoptr(Worker) worker = worker_new(instance, settings, error);
    if (worker == NULL)
        return FALSE;
    if (worker->builtin)
        builtin_keep_steady_pace(worker->builtin);
    double sign = instance->shape.sense == GRASP_MAXIMIZE ? -1 : 1;
    Sample sample = {.sign = sign, .met = {INFINITY, -INFINITY}, .best_feasible = INFINITY};
    worker->should_stop = out_of_questions;
    worker->owner = &sample;
    grasp_random_init(&worker->random, SAMPLING_SEED, 0);
    draw_solutions(&sample, worker);
    make_start(&sample, worker, 1);
    make_start(&sample, worker, 0);
    allow_for_capacity(&sample, worker);

    /* The search may yet find a finite cost, so a sample without one is no failure. */
    if (isinf(sample.met.best))
        observe(&sample, 0);
    Range range = extrapolate(&sample, log_of_solutions(instance));
    range = shorten(keep_sign(range, sample.met, sign), sample.met);
    /* Adding 0 turns a negative zero into a plain one. */
    *lower = (sign > 0 ? range.best : -range.worst) + 0.0;
    *upper = (sign > 0 ? range.worst : -range.best) + 0.0;
    return TRUE;
}

#include "check/checker.h"

#include <math.h>
#include <time.h>

#define CHECK_STREAM 0x636865636bU

/* The most that a test holds beside its workers, in solutions. */
#define MOST_SOLUTIONS_HELD 24

void checker_start(const Checker *checker, const char *subject)
{
    checker->report(&(GraspFinding){GRASP_VERDICT_STARTED, subject, "", NULL}, checker->user_data);
}

/* Whatever a test concluded after a callback failed is only an echo of that. */
static gboolean report_failed_callback(Checker *checker, const char *subject)
{
    g_autoptr(GError) failure = NULL;
    if (!grasp_instance_take_error(checker->instance, &failure))
        return FALSE;
    g_auto(GStrv) parts = g_strsplit(failure->message, "\n", 2);
    checker->has_failed = TRUE;
    checker->report(&(GraspFinding){GRASP_VERDICT_FAILED, subject, parts[0], parts[1]},
                    checker->user_data);
    return TRUE;
}

void checker_say(Checker *checker, GraspVerdict verdict, const char *subject, const char *example,
                 const char *format, ...)
{
    if (report_failed_callback(checker, subject))
        return;
    if (checker->is_rehearsing && verdict != GRASP_VERDICT_FAILED) {
        checker->unreported++;
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    checker->has_failed |= verdict == GRASP_VERDICT_FAILED;
    checker->report(&(GraspFinding){verdict, subject, message, example}, checker->user_data);
}

Worker *checker_new_worker(Checker *checker, const GraspSettings *settings)
{
    g_autoptr(Worker) worker =
        checker->error ? NULL : worker_new(checker->instance, settings, &checker->error);
    double bytes = MOST_SOLUTIONS_HELD * (double)checker->bytes;
    return worker && grasp_memory_check(bytes, "the tests", &checker->error)
               ? g_steal_pointer(&worker)
               : NULL;
}

double thread_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

gboolean is_past_deadline(Worker *worker)
{
    return thread_seconds() > *(const double *)worker->owner;
}

static gboolean is_exact(double number)
{
    return number == floor(number) && fabs(number) < 0x1p52;
}

gboolean results_agree(double first, double second, double scale)
{
    if (!isfinite(first) || !isfinite(second))
        return !isfinite(first) && !isfinite(second);
    if (is_exact(first) && is_exact(second) && is_exact(scale))
        return first == second;
    return fabs(first - second) <= 1e-9 * (fabs(scale) + fabs(second)) + 1e-12;
}

gboolean are_same_number(double first, double second)
{
    return first == second || (isnan(first) && isnan(second));
}

typedef void (*Stage)(Checker *checker);

static gboolean run_stages(Checker *checker, const Stage *stages)
{
    for (; *stages && !checker->has_failed && !checker->error; stages++)
        (*stages)(checker);
    return !checker->has_failed && !checker->error;
}

/* They are also tested on good and feasible solutions, which random ones seldom are. The search for
 * those leans on them, so it waits until they have passed on random ones. */
static void check_shortcuts(Checker *checker)
{
    static const Stage stages[] = {check_list_parts, check_traits, check_remoteness,
                                   check_insertion,  check_deltas, NULL};
    checker->is_rehearsing = TRUE;
    gboolean has_passed = run_stages(checker, stages);
    checker->is_rehearsing = FALSE;
    if (has_passed && checker->unreported > 0) {
        checker_explore(checker, checker->instance->shape.sense, 1);
        run_stages(checker, stages);
    }
}

gboolean grasp_check(const GraspInstance *instance, const GraspSettings *settings,
                     GraspFindingFunc report, void *user_data, GError **error)
{
    Checker checker = {
        .instance = instance,
        .problem = instance->problem,
        .settings = settings,
        .length = instance->shape.length,
        .bytes = (size_t)instance->shape.length * sizeof(int32_t),
        .report = report,
        .user_data = user_data,
    };
    if (!neighbourhood_init(&checker.neighbourhood, instance, error))
        return FALSE;
    g_autoptr(Survey) survey = survey_new(instance);
    checker_start(&checker, "workspace_new");
    g_autoptr(Worker) worker = checker_new_worker(&checker, settings);
    if (!worker) {
        g_propagate_error(error, checker.error);
        return FALSE;
    }
    g_autofree int32_t *lowest = checker_new_solution(&checker);
    g_autofree int32_t *highest = checker_new_solution(&checker);
    checker.worker = worker;
    checker.survey = survey;
    checker.lowest = (Witness){NAN, lowest};
    checker.highest = (Witness){NAN, highest};
    grasp_random_init(&checker.random,
                      g_ascii_strtoull(grasp_settings_text(settings, "seed"), NULL, 10),
                      CHECK_STREAM);
    run_stages(&checker,
               (const Stage[]){check_cost, check_price, check_shortcuts, check_phases, check_extras,
                               check_repeats, check_ideal, check_bounds, NULL});
    report_failed_callback(&checker, "callbacks");
    checker_start(&checker, "workspace_free");
    if (checker.error)
        g_propagate_error(error, checker.error);
    return !checker.error;
}

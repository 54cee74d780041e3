#include "batch/cores.h"

#include <math.h>
#include <sys/resource.h>

#define MOST_JOBS 4096
#define OTHER_DESCRIPTORS 32

int most_jobs(void)
{
    struct rlimit descriptors = {RLIM_INFINITY, RLIM_INFINITY};
    getrlimit(RLIMIT_NOFILE, &descriptors);
    return (int)fmax(1, fmin(MOST_JOBS, (double)descriptors.rlim_cur - OTHER_DESCRIPTORS));
}

int jobs_for_cores(int threads)
{
    int jobs = grasp_usable_cores() / threads, most = most_jobs();
    return CLAMP(jobs, 1, most);
}

static gboolean has_time_limit(const Plan *plan)
{
    for (guint i = 0; i < plan->series_count; i++)
        if (plan->series[i].is_sound && !isnan(plan->series[i].time_limit))
            return TRUE;
    return FALSE;
}

/* Runs that count iterations lose nothing by taking turns, unless threads were to speed them up. */
char *describe_crowding(const Plan *plan, int jobs, int cores)
{
    int threads = plan->most_threads;
    gboolean is_timed = has_time_limit(plan);
    if ((is_timed ? (gint64)jobs * threads : threads) <= cores)
        return NULL;
    g_autofree char *who = jobs == 1      ? g_strdup_printf("%d threads", threads)
                           : threads == 1 ? g_strdup_printf("%d jobs", jobs)
                                          : g_strdup_printf("%d jobs of %d threads", jobs, threads);
    return g_strdup_printf("%s need %" G_GINT64_FORMAT " cores, and there %s %d, so %s", who,
                           (gint64)jobs * threads, cores == 1 ? "is" : "are", cores,
                           is_timed ? "runs with a time limit will search less"
                                    : "some threads will gain nothing");
}

#include "builtin/walk/pace.h"

/* The stop test's pace: between these many microseconds, however slow the callbacks are. */
#define SHORTEST_GAP 100
#define LONGEST_GAP 500
#define LONGEST_INTERVAL 65536

void pace_begin(Pace *pace, GraspStep *step)
{
    int64_t interval = MAX(pace->steady_interval, 1);
    *pace = (Pace){.step = step,
                   .limit = INT64_MAX,
                   .next_question = interval,
                   .interval = interval,
                   .steady_interval = pace->steady_interval,
                   .last_asked = g_get_monotonic_time()};
}

/* The clock sets only how soon a stop is noticed, never which moves are made. */
static void adapt_interval(Pace *pace)
{
    gint64 now = g_get_monotonic_time();
    gint64 gap = now - pace->last_asked;
    pace->last_asked = now;
    if (gap < SHORTEST_GAP)
        pace->interval = MIN(4 * pace->interval, LONGEST_INTERVAL);
    else if (gap > LONGEST_GAP)
        pace->interval = MAX(1, pace->interval * LONGEST_GAP / (2 * gap));
}

void pace_ask_to_stop(Pace *pace)
{
    if (!pace->steady_interval)
        adapt_interval(pace);
    pace->next_question = pace->work + pace->interval;
    pace->stopped = pace->stopped || grasp_step_should_stop(pace->step);
}

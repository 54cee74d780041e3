/* Counts a phase's work, and asks now and then whether it should stop.
 *
 * Work is counted in ticks. A tick is meant to be about the same time whichever search spends it:
 * a nanosecond where the callbacks are as quick as such callbacks can be. */
#ifndef BUILTIN_WALK_PACE_H
#define BUILTIN_WALK_PACE_H

#include <grasp/grasp.h>

#define TICKS_OF_DELTA 5
#define TICKS_OF_MOVE 30

typedef struct {
    GraspStep *step;
    int64_t work, limit; /* a phase that has a limit looks at it between its steps */
    gboolean stopped;
    int64_t next_question, interval;
    int64_t steady_interval; /* 0 lets the interval follow the clock */
    gint64 last_asked;
} Pace;

/* Starts a phase, without a limit. */
void pace_begin(Pace *pace, GraspStep *step);
void pace_ask_to_stop(Pace *pace);

static inline gboolean pace_spend(Pace *pace, int64_t ticks)
{
    pace->work += ticks;
    if (pace->work >= pace->next_question)
        pace_ask_to_stop(pace);
    return pace->stopped;
}

static inline gboolean pace_is_over(const Pace *pace)
{
    return pace->stopped || pace->work >= pace->limit;
}

#endif

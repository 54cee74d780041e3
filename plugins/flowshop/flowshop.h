/* The permutation flow shop. */
#ifndef FLOWSHOP_FLOWSHOP_H
#define FLOWSHOP_FLOWSHOP_H

#include <grasp/names.h>
#include <grasp/problem.h>

#define FLOWSHOP_MOST_JOBS 100000
#define FLOWSHOP_MOST_MACHINES 1000

typedef struct {
    int32_t jobs, machines;
    int32_t *times;  /* a row for each job, times `scale` */
    int32_t longest; /* no makespan is longer, in that unit */
    double scale;
    GraspNames *job_names, *machine_names; /* NULL unless a table gave them */
} Flowshop;

static inline const int32_t *flowshop_times(const Flowshop *shop, int32_t job)
{
    return &shop->times[(size_t)job * (size_t)shop->machines];
}

/* FALSE if the text failed. */
gboolean flowshop_read(Flowshop *shop, GraspLoad *load);

/* The part of that for a table with headings. Returns the times, a row for each job, for g_free();
 * NULL after an error. */
gboolean flowshop_is_table(GraspText *text);
double *flowshop_read_table(Flowshop *shop, GraspLoad *load);

/* Adds the schedule's Gantt chart, if a picture can hold it. */
void flowshop_draw(const Flowshop *shop, const int32_t *order, double makespan,
                   GraspDescription *description);

#endif

/* The schedule as a Gantt chart: a row for each machine, and a bar for each job on it. */
#include "flowshop.h"

#define HALF_BAR 0.4

static void draw_rows(const Flowshop *shop, GraspDescription *description)
{
    for (int32_t machine = 0; machine < shop->machines; machine++) {
        g_autofree char *name = shop->machine_names
                                    ? g_strdup(grasp_names_at(shop->machine_names, machine))
                                    : g_strdup_printf("Machine %d", machine + 1);
        grasp_description_add_mark(description,
                                   &(GraspMark){GRASP_MARK_ROW, .y = machine, .label = name});
    }
}

void flowshop_draw(const Flowshop *shop, const int32_t *order, double makespan,
                   GraspDescription *description)
{
    if ((shop->jobs + 1.0) * shop->machines > GRASP_MOST_MARKS)
        return;
    char number[GRASP_NUMBER_SIZE];
    grasp_description_add_picture(description, GRASP_PICTURE_TIMELINE,
                                  "The jobs on each machine, all done at %s",
                                  grasp_format_number(number, makespan));
    draw_rows(shop, description);
    g_autofree int32_t *done = g_new0(int32_t, (size_t)shop->machines);
    for (int32_t i = 0; i < shop->jobs; i++) {
        GraspMark bar = {.label = shop->job_names ? grasp_names_at(shop->job_names, order[i])
                                                  : grasp_format_number(number, order[i] + 1),
                         .group = i + 1};
        for (int32_t machine = 0, time = 0; machine < shop->machines; machine++) {
            time = MAX(time, done[machine]);
            bar.x = time / shop->scale;
            done[machine] = time += flowshop_times(shop, order[i])[machine];
            bar.to_x = time / shop->scale;
            bar.y = machine - HALF_BAR;
            bar.to_y = machine + HALF_BAR;
            grasp_description_add_mark(description, &bar);
        }
    }
}

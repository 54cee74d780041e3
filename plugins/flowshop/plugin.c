/* The permutation flow shop: every job passes the same machines in turn. Order the jobs so that
 * the last is done soonest. */
#include "lanes.h"

#include "common/pick.h"
#include "common/room.h"

#include <grasp/grasp.h>
#include <string.h>

static void *load(GraspLoad *input)
{
    Flowshop *shop = g_new0(Flowshop, 1);
    if (flowshop_read(shop, input))
        input->shape.length = shop->jobs;
    return shop;
}

static void unload(void *data)
{
    Flowshop *shop = data;
    grasp_names_free(shop->job_names);
    grasp_names_free(shop->machine_names);
    g_free(shop->times);
    g_free(shop);
}

/* Adds a job to the schedule in which the machines are free at `done`. Returns when it ends. */
static int32_t schedule(const Flowshop *shop, int32_t job, int32_t *done)
{
    const int32_t *times = flowshop_times(shop, job);
    int32_t time = 0;
    for (int32_t machine = 0; machine < shop->machines; machine++)
        done[machine] = time = MAX(time, done[machine]) + times[machine];
    return time;
}

static double cost(const void *data, const int32_t *order)
{
    const Flowshop *shop = data;
    int32_t done[FLOWSHOP_MOST_MACHINES], end = 0;
    memset(done, 0, (size_t)shop->machines * sizeof *done);
    for (int32_t i = 0; i < shop->jobs; i++)
        end = schedule(shop, order[i], done);
    return end / shop->scale;
}

/* Taillard's (1990) way to price all places at once. Row i of `tails` is how long the jobs from
 * place i on take from their start on each machine. */
static void price_plainly(const Flowshop *shop, int32_t *tails, GraspList list, int32_t job,
                          double *prices)
{
    size_t machines = (size_t)shop->machines, row_bytes = machines * sizeof *tails;
    memset(&tails[(size_t)list.count * machines], 0, row_bytes);
    for (int32_t place = list.count - 1; place >= 0; place--) {
        const int32_t *times = flowshop_times(shop, list.items[place]);
        int32_t *tail = &tails[(size_t)place * machines], time = 0;
        for (size_t machine = machines; machine-- > 0;)
            tail[machine] = time = MAX(time, tail[machines + machine]) + times[machine];
    }
    int32_t done[FLOWSHOP_MOST_MACHINES];
    memset(done, 0, row_bytes);
    for (int32_t place = 0; place <= list.count; place++) {
        int32_t time = 0, span = 0;
        for (size_t machine = 0; machine < machines; machine++) {
            time = MAX(time, done[machine]) + flowshop_times(shop, job)[machine];
            span = MAX(span, time + tails[(size_t)place * machines + machine]);
        }
        prices[place] = (span - tails[0]) / shop->scale;
        if (place < list.count)
            schedule(shop, list.items[place], done);
    }
}

/* lanes.c gives the same prices several times as fast, but not for the longest times. */
static void insertion(const GraspStep *step, GraspList list, int32_t job, double *prices,
                      double *violations)
{
    (void)violations;
    const Flowshop *shop = step->data;
    if (shop->longest <= LANES_LONGEST)
        lanes_price(shop, step->workspace, list, job, prices);
    else
        price_plainly(shop, step->workspace, list, job, prices);
}

static void *workspace_new(const void *data, const GraspSettings *given, GraspKernel kernel,
                           GError **error)
{
    (void)given, (void)kernel;
    const Flowshop *shop = data;
    if (shop->longest <= LANES_LONGEST)
        return lanes_new(shop, error);
    size_t bytes = ((size_t)shop->jobs + 1) * (size_t)shop->machines * sizeof(int32_t);
    return workspace_fits((double)bytes, error) ? g_malloc(bytes) : NULL;
}

static void describe(const void *data, const int32_t *order, GraspDescription *description)
{
    const Flowshop *shop = data;
    g_autofree int32_t *done = g_new0(int32_t, (size_t)shop->machines);
    grasp_description_add_table(description, "Schedule", "Position", "Job", "Start", "End", NULL);
    for (int32_t i = 0; i < shop->jobs; i++) {
        grasp_description_add_number(description, i + 1);
        if (shop->job_names)
            grasp_description_add_text(description, "%s",
                                       grasp_names_at(shop->job_names, order[i]));
        else
            grasp_description_add_number(description, order[i] + 1);
        grasp_description_add_number(description, done[0] / shop->scale);
        grasp_description_add_number(description, schedule(shop, order[i], done) / shop->scale);
    }
    flowshop_draw(shop, order, cost(shop, order), description);
}

static const GraspSetting settings[] = {PICK_SETTING, {0}};

static const GraspProblem problem = {
    .size = sizeof(GraspProblem),
    .name = "flowshop",
    .summary = "the order of jobs that ends soonest on a line of machines, from Taillard's files",
    .encoding = GRASP_PERMUTATION,
    .sense = GRASP_MINIMIZE,
    .settings = settings,
    .load = load,
    .unload = unload,
    .cost = cost,
    .workspace_new = workspace_new,
    .moves = GRASP_MOVE_INSERT,
    .insertion = insertion,
    .describe = describe,
};

GRASP_EXPORT_PROBLEM(problem)

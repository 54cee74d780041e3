/* The permutation flow shop: every job passes the same machines in turn. Order the jobs so that
 * the last is done soonest. */
#include "flowshop.h"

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
    g_free(((Flowshop *)data)->times);
    g_free(data);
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

/* Taillard's (1990) tables for the list last seen. Each has a row for each machine. heads[i] is
 * when the machine is done with the first i jobs, and tails[jobs - i] is how long the last i take
 * from their start on it. Lists that follow each other share most of both. */
typedef struct {
    int32_t count;
    size_t stride;
    int32_t *jobs, *heads, *tails;
    int32_t cells[];
} Tables;

enum { BLOCK = 8 }; /* places that are priced together, in a loop that compilers vectorise */

static void *workspace_new(const void *data, const GraspSettings *given, GraspKernel kernel,
                           GError **error)
{
    (void)given, (void)kernel;
    const Flowshop *shop = data;
    size_t stride = ((size_t)shop->jobs + BLOCK) | 1, table = stride * (size_t)shop->machines;
    size_t bytes = sizeof(Tables) + (stride + 2 * table) * sizeof(int32_t);
    if (!workspace_fits((double)bytes, error))
        return NULL;
    Tables *tables = g_malloc0(bytes);
    tables->stride = stride;
    tables->jobs = tables->cells;
    tables->heads = tables->jobs + stride;
    tables->tails = tables->heads + table;
    return tables;
}

static void refresh(const Flowshop *shop, Tables *tables, GraspList list)
{
    int32_t shared = MIN(list.count, tables->count), prefix = 0, suffix = 0;
    while (prefix < shared && list.items[prefix] == tables->jobs[prefix])
        prefix++;
    while (suffix < shared &&
           list.items[list.count - 1 - suffix] == tables->jobs[tables->count - 1 - suffix])
        suffix++;
    size_t stride = tables->stride, machines = (size_t)shop->machines;
    for (int32_t i = prefix; i < list.count; i++) {
        const int32_t *times = flowshop_times(shop, list.items[i]);
        int32_t *head = &tables->heads[i], time = 0;
        for (size_t machine = 0; machine < machines; machine++, head += stride)
            head[1] = time = MAX(time, head[0]) + times[machine];
    }
    for (int32_t i = list.count - 1 - suffix; i >= 0; i--) {
        const int32_t *times = flowshop_times(shop, list.items[i]);
        int32_t *tail = &tables->tails[shop->jobs - list.count + i], time = 0;
        for (size_t machine = machines; machine-- > 0;)
            tail[machine * stride] = time = MAX(time, tail[machine * stride + 1]) + times[machine];
    }
    tables->count = list.count;
    memcpy(tables->jobs, list.items, (size_t)list.count * sizeof *list.items);
}

static void insertion(const GraspStep *step, GraspList list, int32_t job, double *prices,
                      double *violations)
{
    (void)violations;
    const Flowshop *shop = step->data;
    Tables *tables = step->workspace;
    refresh(shop, tables, list);
    const int32_t *times = flowshop_times(shop, job);
    int32_t before = tables->tails[shop->jobs - list.count];
    for (int32_t first = 0; first <= list.count; first += BLOCK) {
        const int32_t *heads = &tables->heads[first];
        const int32_t *tails = &tables->tails[shop->jobs - list.count + first];
        int32_t done[BLOCK] = {0}, span[BLOCK] = {0};
        for (int32_t machine = 0; machine < shop->machines; machine++) {
            for (int i = 0; i < BLOCK; i++) {
                done[i] = MAX(done[i], heads[i]) + times[machine];
                span[i] = MAX(span[i], done[i] + tails[i]);
            }
            heads += tables->stride, tails += tables->stride;
        }
        for (int32_t i = 0; i < MIN(BLOCK, list.count + 1 - first); i++)
            prices[first + i] = (span[i] - before) / shop->scale;
    }
}

static void describe(const void *data, const int32_t *order, GraspDescription *description)
{
    const Flowshop *shop = data;
    g_autofree int32_t *done = g_new0(int32_t, (size_t)shop->machines);
    grasp_description_add_table(description, "Schedule", "Position", "Job", "Start", "End", NULL);
    for (int32_t i = 0; i < shop->jobs; i++) {
        grasp_description_add_number(description, i + 1);
        grasp_description_add_number(description, order[i] + 1);
        grasp_description_add_number(description, done[0] / shop->scale);
        grasp_description_add_number(description, schedule(shop, order[i], done) / shop->scale);
    }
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

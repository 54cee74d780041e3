/* The permutation flow shop, from Taillard's files: order the jobs for the least makespan. */
#include <grasp/grasp.h>

#include <string.h>

enum { MOST_MACHINES = 100 };

typedef struct {
    int32_t jobs, machines;
    int32_t times[]; /* a row for each job */
} Shop;

static void *load(GraspLoad *input)
{
    int32_t jobs = grasp_text_integer(input->text, "the number of jobs", 1, 5000);
    int32_t machines = grasp_text_integer(input->text, "the number of machines", 1, MOST_MACHINES);
    grasp_text_skip_line(input->text); /* the seed and two bounds */
    grasp_text_skip_line(input->text); /* a heading */
    Shop *shop = g_malloc(sizeof(Shop) + (size_t)jobs * (size_t)machines * sizeof(int32_t));
    shop->jobs = input->shape.length = jobs;
    shop->machines = machines;
    for (int32_t k = 0; k < machines; k++)
        for (int32_t job = 0; job < jobs; job++)
            shop->times[job * machines + k] = grasp_text_integer(input->text, "a time", 0, 100000);
    return shop;
}

/* When each machine is done, if `job` follows work that is done at `before`. */
static void append(const Shop *shop, const int32_t *before, int32_t job, int32_t *after)
{
    const int32_t machines = shop->machines, *times = &shop->times[job * machines];
    for (int32_t k = 0, time = 0; k < machines; k++)
        after[k] = time = MAX(time, before[k]) + times[k];
}

/* The same from the end: how long it is from each machine's start on `job` to the finish. */
static void prepend(const Shop *shop, const int32_t *after, int32_t job, int32_t *before)
{
    const int32_t *times = &shop->times[job * shop->machines];
    for (int32_t k = shop->machines - 1, time = 0; k >= 0; k--)
        before[k] = time = MAX(time, after[k]) + times[k];
}

/* The makespan with `job` between a head and a tail. */
static int32_t join(const Shop *shop, const int32_t *head, int32_t job, const int32_t *tail)
{
    const int32_t *times = &shop->times[job * shop->machines];
    int32_t span = 0;
    for (int32_t k = 0, time = 0; k < shop->machines; k++) {
        time = MAX(time, head[k]) + times[k];
        span = MAX(span, time + tail[k]);
    }
    return span;
}

static double cost(const void *data, const int32_t *order)
{
    const Shop *shop = data;
    int32_t done[MOST_MACHINES] = {0};
    for (int32_t i = 0; i < shop->jobs; i++)
        append(shop, done, order[i], done);
    return done[shop->machines - 1];
}

/* Palmer's slope: jobs that are short on the first machines and long on the last go first. */
static double price(const GraspStep *step, int32_t position, int32_t job)
{
    (void)position;
    const Shop *shop = step->data;
    double slope = 0;
    for (int32_t k = 0; k < shop->machines; k++)
        slope += (shop->machines - 1 - 2 * k) * shop->times[job * shop->machines + k];
    return slope;
}

/* The workspace is a head and a tail for each gap in the order. */
static void *workspace_new(const void *data, const GraspSettings *given, GraspKernel kernel,
                           GError **error)
{
    (void)given, (void)kernel, (void)error;
    const Shop *shop = data;
    return g_new0(int32_t, 2 * ((size_t)shop->jobs + 1) * (size_t)shop->machines);
}

static int32_t *head_at(const GraspStep *step, int32_t gap)
{
    const Shop *shop = step->data;
    return (int32_t *)step->workspace + 2 * gap * shop->machines;
}

static int32_t *tail_at(const GraspStep *step, int32_t gap)
{
    const Shop *shop = step->data;
    return head_at(step, gap) + shop->machines;
}

static void prepare(const GraspStep *step)
{
    const Shop *shop = step->data;
    for (int32_t i = 0, j = shop->jobs - 1; j >= 0; i++, j--) {
        append(shop, head_at(step, i), step->solution[i], head_at(step, i + 1));
        prepend(shop, tail_at(step, j + 1), step->solution[j], tail_at(step, j));
    }
}

static double delta(const GraspStep *step, const GraspMove *move)
{
    const Shop *shop = step->data;
    const int32_t *order = step->solution, from = move->first, to = move->second;
    int32_t head[MOST_MACHINES], tail[MOST_MACHINES], span = tail_at(step, 0)[0];
    memcpy(head, head_at(step, MIN(from, to)), (size_t)shop->machines * sizeof *head);
    memcpy(tail, tail_at(step, MAX(from, to) + 1), (size_t)shop->machines * sizeof *tail);
    for (int32_t i = from + 1; i <= to; i++)
        append(shop, head, order[i], head);
    for (int32_t i = from - 1; i >= to; i--)
        prepend(shop, tail, order[i], tail);
    return join(shop, head, order[from], tail) - span;
}

/* Taillard's acceleration: each place further adds one job to the head, or to the tail. */
static void scan(const GraspStep *step, GraspMoveKind kind, int32_t first, double *deltas)
{
    (void)kind; /* always GRASP_MOVE_INSERT */
    const Shop *shop = step->data;
    const int32_t *order = step->solution, span = tail_at(step, 0)[0];
    int32_t passed[MOST_MACHINES];
    for (int32_t i = first + 1; i < shop->jobs; i++) {
        append(shop, i == first + 1 ? head_at(step, first) : passed, order[i], passed);
        deltas[i] = join(shop, passed, order[first], tail_at(step, i + 1)) - span;
    }
    for (int32_t i = first - 1; i >= 0; i--) {
        prepend(shop, i == first - 1 ? tail_at(step, first + 1) : passed, order[i], passed);
        deltas[i] = join(shop, head_at(step, i), order[first], passed) - span;
    }
}

static const GraspProblem problem = {
    .size = sizeof(GraspProblem),
    .name = "shop",
    .summary = "the permutation flow shop",
    .encoding = GRASP_PERMUTATION,
    .sense = GRASP_MINIMIZE,
    .load = load,
    .cost = cost,
    .workspace_new = workspace_new,
    .moves = GRASP_MOVE_INSERT,
    .price = price,
    .delta = delta,
    .scan = scan,
    .prepare = prepare,
};

GRASP_EXPORT_PROBLEM(problem)

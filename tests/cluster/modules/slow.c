/* A problem whose runs last as long as a test needs, with the same results and no more work. Each
 * waits SLOW_SECONDS before it begins. The instance is a size. */
#include <grasp/grasp.h>

static void *load(GraspLoad *load)
{
    load->shape.length = grasp_text_integer(load->text, "the size", 1, 100);
    return g_memdup2(&load->shape.length, sizeof load->shape.length);
}

/* Rugged, so that each seed has its own result. */
static double cost(const void *data, const int32_t *solution)
{
    double sum = 0;
    for (int32_t i = 1; i < *(const int32_t *)data; i++)
        sum += (solution[i - 1] * 37 + solution[i] * solution[i] * i) % 101;
    return sum;
}

static void *workspace_new(const void *data G_GNUC_UNUSED,
                           const GraspSettings *settings G_GNUC_UNUSED,
                           GraspKernel kernel G_GNUC_UNUSED, GError **error G_GNUC_UNUSED)
{
    const char *seconds = g_getenv("SLOW_SECONDS");
    g_usleep(seconds ? (gulong)(g_ascii_strtod(seconds, NULL) * G_USEC_PER_SEC) : 0);
    return g_malloc(1);
}

static const GraspProblem problem = {
    .size = sizeof(GraspProblem),
    .name = "slow",
    .summary = "waits on demand",
    .encoding = GRASP_PERMUTATION,
    .sense = GRASP_MINIMIZE,
    .load = load,
    .cost = cost,
    .workspace_new = workspace_new,
};

GRASP_EXPORT_PROBLEM(problem)

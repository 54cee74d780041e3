/* How many workers a run gets, and that none is made in vain. */
#include "search/team.h"

#include <grasp/grasp.h>
#include <malloc.h>
#include <math.h>

#define WORKSPACE_BYTES (4 << 20)

static int workspaces_made, most_workspaces;
static GraspError refusal;

static void *load(GraspLoad *load)
{
    load->shape.length = 4;
    return g_malloc(1);
}

static double cost(const void *data G_GNUC_UNUSED, const int32_t *solution)
{
    return solution[0];
}

/* It is never touched, so a control group would not count it. */
static void *workspace_new(const void *data G_GNUC_UNUSED,
                           const GraspSettings *settings G_GNUC_UNUSED,
                           GraspKernel kernel G_GNUC_UNUSED, GError **error)
{
    if (workspaces_made++ < most_workspaces)
        return g_malloc(WORKSPACE_BYTES);
    g_set_error_literal(error, GRASP_ERROR, (int)refusal, "refused");
    return NULL;
}

static const GraspProblem problem = {sizeof problem, "roomy",      "",
                                     .load = load,   .cost = cost, .workspace_new = workspace_new};
static const GraspProblem *const problems[] = {&problem, NULL};
static const GraspPlugin plugin = {GRASP_ABI_VERSION, sizeof plugin, "roomy", "",
                                   .problems = problems};

/* 0 if the team is refused. The plugin gives `most` workspaces. */
static guint team_size(TeamOrder order, int most)
{
    workspaces_made = 0;
    most_workspaces = most;
    g_autoptr(GraspRegistry) registry = grasp_registry_new();
    g_assert_true(grasp_registry_add(registry, &plugin, NULL));
    const GraspProblem *found = grasp_registry_find_problem(registry, "roomy", NULL);
    g_autoptr(GraspText) text = grasp_text_new("roomy", "# nothing\n", 10, NULL);
    g_autoptr(GraspInstance) instance = grasp_instance_read(registry, found, text, NULL, NULL);
    g_autoptr(GraspSettings) settings = grasp_settings_new(found);
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) workers = team_new(instance, settings, order, &error);
    g_assert_true(!workers != !error);
    return workers ? workers->len : 0;
}

static void each_thread_makes_one_workspace(void)
{
    for (guint count = 1; count <= 4; count++) {
        g_assert_cmpuint(team_size((TeamOrder){count, 0, INFINITY}, 99), ==, count);
        g_assert_cmpint(workspaces_made, ==, (int)count);
    }
}

static void untouched_workspaces_count_against_a_group(void)
{
    void *block = g_malloc(WORKSPACE_BYTES);
    struct mallinfo2 heaps = mallinfo2();
    g_free(block);
    if (heaps.uordblks + heaps.hblkhd < WORKSPACE_BYTES) {
        g_test_skip("a sanitiser has replaced malloc");
        return;
    }
    double reserve = 20.0 * WORKSPACE_BYTES;
    guint size = team_size((TeamOrder){64, reserve, reserve + 12.0 * WORKSPACE_BYTES}, 99);
    g_assert_cmpuint(size, >=, 4);
    g_assert_cmpuint(size, <=, 12);
    g_assert_cmpint(workspaces_made, ==, (int)size);
    g_assert_cmpuint(team_size((TeamOrder){64, reserve, reserve - 1}, 99), ==, 1);
}

static void only_a_further_threads_lack_of_memory_is_borne(void)
{
    TeamOrder order = {5, 0, INFINITY};
    refusal = GRASP_ERROR_SYSTEM;
    g_assert_cmpuint(team_size(order, 3), ==, 3);
    g_assert_cmpuint(team_size(order, 0), ==, 0);
    g_assert_cmpint(workspaces_made, ==, 1);
    refusal = GRASP_ERROR_FAULT;
    g_assert_cmpuint(team_size(order, 3), ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/team/threads", each_thread_makes_one_workspace);
    g_test_add_func("/team/group", untouched_workspaces_count_against_a_group);
    g_test_add_func("/team/thread-refused", only_a_further_threads_lack_of_memory_is_borne);
    return g_test_run();
}

#include "lottery.h"

#include <math.h>

#define START_MEAN (0.7 * LOTTERY_COSTS)
#define END_MEAN (0.3 * LOTTERY_COSTS)
#define DEVIATION (0.04 * LOTTERY_COSTS)
#define MOST_VIOLATION 100

static Lottery *current;
G_LOCK_DEFINE_STATIC(current);

static void *load(GraspLoad *load)
{
    load->shape.length = 2;
    load->shape.labels = LOTTERY_COSTS;
    return g_new0(int, 1);
}

static double cost(G_GNUC_UNUSED const void *data, const int32_t *solution)
{
    return solution[0];
}

static double violation(G_GNUC_UNUSED const void *data, const int32_t *solution)
{
    return solution[1];
}

/* Nearly normal, and never beyond 6. */
static double bell(GraspRandom *random)
{
    double sum = -6;
    for (int i = 0; i < 12; i++)
        sum += grasp_random_unit(random);
    return sum;
}

static void settle(GraspStep *step, double value, int32_t broken)
{
    step->cost = step->solution[0] = (int32_t)CLAMP(value, 0, LOTTERY_COSTS - 1);
    step->solution[1] = broken;
}

static void construct(GraspStep *step, G_GNUC_UNUSED double alpha)
{
    gboolean broken = grasp_random_unit(step->random) < current->infeasible;
    double value = START_MEAN + DEVIATION * bell(step->random);
    settle(step, value, broken ? 1 + grasp_random_below(step->random, MOST_VIOLATION) : 0);
}

static int count_descent(int32_t broken)
{
    G_LOCK(current);
    int number = ++current->descents;
    current->infeasible_descents += broken > 0;
    if (number > 100)
        current->worst_violation = MAX(current->worst_violation, broken);
    G_UNLOCK(current);
    return number;
}

static void descend(GraspStep *step, G_GNUC_UNUSED GraspDescent descent)
{
    if (count_descent(step->solution[1]) == current->endless_descent) {
        while (!grasp_step_should_stop(step))
            g_usleep(1000);
        settle(step, 1, 0);
        return;
    }
    double kept = current->correlation, luck = sqrt(1 - kept * kept) * bell(step->random);
    settle(step, END_MEAN + kept * (step->cost - START_MEAN) + DEVIATION * luck, 0);
    step->counters[0]++;
    step->moves += current->descent_moves;
}

static const GraspCounter counters[] = {{"descents", "that came to their end"}, {0}};
static const GraspPhases phases = {sizeof phases, .construct = construct, .descend = descend};
static const GraspProblem problem = {
    sizeof problem,         "lottery",         "",
    GRASP_LABELS,           .load = load,      .cost = cost,
    .violation = violation, .phases = &phases, .counters = counters};
static const GraspProblem *const problems[] = {&problem, NULL};
static const GraspPlugin plugin = {GRASP_ABI_VERSION, sizeof plugin, "lottery", "",
                                   .problems = problems};

GraspResult *lottery_solve(Lottery *lottery, const char *words, GraspProgressFunc progress)
{
    current = lottery;
    lottery->descents = lottery->infeasible_descents = lottery->worst_violation = 0;
    g_autoptr(GraspRegistry) registry = grasp_registry_new();
    g_assert_true(grasp_registry_add(registry, &plugin, NULL));
    const GraspProblem *found = grasp_registry_find_problem(registry, "lottery", NULL);
    g_autoptr(GraspText) text = grasp_text_new("lottery", "# nothing\n", 10, NULL);
    g_autoptr(GraspInstance) instance = grasp_instance_read(registry, found, text, NULL, NULL);

    g_autoptr(GraspSettings) settings = grasp_settings_new(found);
    g_autofree char *all =
        g_strdup_printf("algorithm classic lower-bound 0 upper-bound %d %s", LOTTERY_COSTS, words);
    g_auto(GStrv) word = g_strsplit(all, " ", -1);
    for (int i = 0; word[i] != NULL; i += 2)
        g_assert_true(grasp_settings_set(settings, word[i], word[i + 1], NULL));
    GraspResult *result = grasp_solve(instance, settings, progress, lottery, NULL);
    g_assert_nonnull(result);
    return result;
}

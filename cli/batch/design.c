/* Says, before the runs, what a design is too small to show. */
#include "batch/state.h"
#include "report/stats/tests.h"

#include <string.h>

typedef struct {
    guint instances, configurations;
    guint settings; /* the most that one grid varies */
} Design;

static guint count_settings(const Configuration *configuration)
{
    const char *rest = configuration->label;
    if (g_str_has_prefix(rest, configuration->section))
        rest += strlen(configuration->section);
    guint count = 0;
    for (; *rest; rest++)
        count += *rest == '=';
    return count;
}

static Design design_of(const Plan *plan, const GraspProblem *problem)
{
    Design design = {0};
    for (guint i = 0; i < plan->instance_count; i++) {
        const PlanInstance *instance = &plan->instances[i];
        if (instance->recipe->set->problem != problem)
            continue;
        design.instances++;
        design.configurations = MAX(design.configurations, instance->series_count);
        for (guint k = 0; k < instance->series_count; k++) {
            const Series *series = &plan->series[instance->first_series + k];
            design.settings =
                MAX(design.settings, count_settings(plan_configuration_of(plan, series)));
        }
    }
    return design;
}

/* The tests pair instances, or the repetitions of a single one. */
static void judge(const Plan *plan, const GraspProblem *problem)
{
    Design design = design_of(plan, problem);
    size_t count = design.configurations;
    if (count < 2)
        return;
    guint blocks = design.instances > 1 ? design.instances : plan->repetitions;
    const char *noun = design.instances > 1 ? "instances" : "repetitions";
    size_t for_winner = test_least_pairs(count * (count - 1) / 2);
    size_t for_pair = plan->experiment->baseline ? test_least_pairs(count - 1) : for_winner;
    gboolean shows_effects = design.settings > 0 && (size_t)design.instances * plan->repetitions >=
                                                        test_least_pairs(design.settings);
    if (blocks < for_pair)
        print_warning(
            "%s has too few %s to %s: it has %u, and a clear difference among %zu "
            "configurations takes at least %zu; %s",
            problem->name, noun, shows_effects ? "name a best configuration" : "show anything",
            blocks, count, for_pair,
            shows_effects          ? "the report can still show each setting's effect on these runs"
            : design.instances > 1 ? "add instances, since repetitions do not count as such"
                                   : "add repetitions, or instances for a wider finding");
    else if (blocks < for_winner)
        print_note(
            "%s has enough %s to compare with the baseline; telling the others apart takes %zu",
            problem->name, noun, for_winner);
}

void batch_judge_design(const Batch *batch)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < batch->plan->instance_count; i++) {
        const GraspProblem *problem = batch->plan->instances[i].recipe->set->problem;
        if (g_hash_table_add(seen, (void *)problem))
            judge(batch->plan, problem);
    }
}

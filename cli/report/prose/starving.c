#include "report/prose/starving.h"

#include "report/document/digits.h"
#include "report/prose/list.h"

#include <math.h>

/* Runs are starved with less than this share of a processor. A smaller loss is one hiccup. */
#define LEAST_PROCESSOR_SHARE 0.75
#define LEAST_LOST_SECONDS 0.25

typedef struct {
    double wall, processor;
} Use;

static gboolean is_starved(Use use)
{
    return use.processor < LEAST_PROCESSOR_SHARE * use.wall &&
           use.wall - use.processor > LEAST_LOST_SECONDS;
}

/* A run with several threads counts for no more than its wall time, so as not to hide another. */
static void add_use(Use *use, const Result *result)
{
    use->wall += result->seconds;
    use->processor += fmin(result->cpu_seconds, result->seconds);
}

void warn_of_starving(GPtrArray *warnings, const Study *study)
{
    g_autofree Use *uses = g_new0(Use, study->configurations->len);
    Use all = {0};
    for (guint i = 0; i < study->runs->len; i++) {
        const Run *run = &g_array_index(study->runs, Run, i);
        if (run_is_done(run) && run->result->seconds > 0 && !isnan(run->result->cpu_seconds)) {
            add_use(&all, run->result);
            add_use(&uses[run->group->configuration->index], run->result);
        }
    }
    g_autoptr(GPtrArray) names = list_new();
    Use starved = {0};
    for (guint i = 0; !is_starved(all) && i < study->configurations->len; i++) {
        if (!is_starved(uses[i]))
            continue;
        list_add(names, "“%s”", ((const Configuration *)study->configurations->pdata[i])->label);
        starved = (Use){starved.wall + uses[i].wall, starved.processor + uses[i].processor};
    }
    Use use = names->len > 0 ? starved : all;
    g_autofree char *joined = list_join(names, 4);
    if (is_starved(use))
        list_add(warnings,
                 "The %s%s had only %s%% as much processor time as wall time, as on a machine that "
                 "is busy or has more jobs than cores. Times are too long, and a run with a time "
                 "limit searched less than it should have.",
                 names->len > 0     ? "runs of "
                 : study->is_answer ? "search"
                                    : "runs",
                 joined, words_fixed(100 * use.processor / use.wall, 0).text);
}

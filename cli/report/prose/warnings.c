/* Says what a reader must know before trusting the figures. */
#include "report/data/costs.h"
#include "report/prose/prose.h"
#include "report/prose/starving.h"

#include <math.h>
#include <string.h>

#define MOST_NAMED 4
#define MOST_OF_A_KIND 2

char *prose_missing_repetitions(const Group *group, guint most)
{
    g_autoptr(GArray) numbers = g_array_new(FALSE, FALSE, sizeof(size_t));
    for (const Run *run = group->runs; run < group->runs + group->run_count; run++)
        if (run->result == NULL)
            g_array_append_val(numbers, run->repetition);
    g_autofree char *ranges = list_ranges(numbers, most);
    return numbers->len == 0
               ? NULL
               : g_strdup_printf("repetition%s %s", numbers->len == 1 ? "" : "s", ranges);
}

static void append_missing_shards(GString *text, const Study *study)
{
    g_autoptr(GHashTable) lacking = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < study->runs->len; i++) {
        const Run *run = &g_array_index(study->runs, Run, i);
        if (run->result == NULL && run->shard > 0)
            g_hash_table_add(lacking, GSIZE_TO_POINTER(run->shard));
    }
    g_autoptr(GArray) shards = g_array_new(FALSE, FALSE, sizeof(size_t));
    for (size_t shard = 1; shard <= study->shard_count && shards->len < g_hash_table_size(lacking);
         shard++)
        if (g_hash_table_contains(lacking, GSIZE_TO_POINTER(shard)))
            g_array_append_val(shards, shard);
    g_autofree char *ranges = list_ranges(shards, 100);
    if (shards->len > 0)
        g_string_append_printf(text, ", from shard%s %s of %zu", shards->len == 1 ? "" : "s",
                               ranges, study->shard_count);
}

static void warn_of_missing(GPtrArray *warnings, const Study *study)
{
    if (study->missing == 0)
        return;
    g_autoptr(GPtrArray) names = list_new();
    for (guint i = 0; i < study->groups->len; i++) {
        const Group *group = study->groups->pdata[i];
        g_autofree char *repetitions = prose_missing_repetitions(group, MOST_NAMED);
        if (repetitions != NULL)
            list_add(names, "“%s” on %s (%s)", group->configuration->label, group->instance->name,
                     repetitions);
    }
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "These results are partial: %s of %s %s missing",
                    words_exact((double)study->missing).text,
                    words_count(study->runs->len, "run").text, study->missing == 1 ? "is" : "are");
    append_missing_shards(text, study);
    g_autofree char *joined = list_join(names, MOST_NAMED);
    list_add(warnings, "%s: %s.%s", text->str, joined,
             names->len > MOST_NAMED ? " The sheet Setup lists them all." : "");
}

static void warn_of_failures(GPtrArray *warnings, const Study *study)
{
    for (guint i = 0; i < study->runs->len; i++) {
        const Run *run = &g_array_index(study->runs, Run, i);
        if (run->result == NULL || run_is_done(run))
            continue;
        list_add(warnings,
                 "%s of %s failed. A failed run counts as a miss, and is in no mean. %s “%s” on "
                 "%s, repetition %zu: %s",
                 words_exact((double)study->failed).text, words_count(study->runs->len, "run").text,
                 study->failed == 1 ? "It was" : "The first was", run->group->configuration->label,
                 run->group->instance->name, run->repetition, run->result->failure);
        return;
    }
}

static void warn_of_records(GPtrArray *warnings, const Study *study)
{
    g_autoptr(GPtrArray) records = list_new();
    gboolean doubtful = FALSE;
    for (guint i = 0; i < study->instances->len; i++) {
        const Instance *instance = study->instances->pdata[i];
        if (instance->best == NULL ||
            !(cost_excess(instance, instance->best->result->cost, instance->best_known) < 0))
            continue;
        list_add(records, "%s on %s (best known: %s)",
                 words_exact(instance->best->result->cost).text, instance->name,
                 words_exact(instance->best_known).text);
        doubtful |= instance->proven_optimal;
    }
    g_autofree char *joined = list_join(records, 2 * MOST_NAMED);
    if (records->len > 0)
        list_add(warnings, "New record%s: %s. See the sheet Solutions.%s",
                 records->len == 1 ? "" : "s", joined,
                 doubtful ? " The old value was given as optimal, so check that it belongs to this "
                            "instance."
                          : "");
}

static void warn_of_closed_gate(GPtrArray *warnings, const Limit *limit, GateName gate)
{
    g_autoptr(GPtrArray) names = list_new();
    size_t closed = 0;
    for (guint i = 0; i < limit->effects->len; i++) {
        const Group *group = g_array_index(limit->effects, LimitEffect, i).group;
        GateTotal total = gate_total(group, gate);
        closed += total.closed_runs;
        if (total.closed_runs > 0)
            list_add(names, "%s (mean normalised cost %s)", group->instance->name,
                     words_fixed(total.mean, 3).text);
    }
    g_autofree char *joined = list_join(names, 2);
    if (closed > 0)
        list_add(warnings,
                 "The %s of “%s” discarded every start in %s, on %s. Try a limit near the mean, "
                 "or %s = mean.",
                 limit_setting(gate), limit->recipe->configuration->label,
                 words_count(closed, "run").text, joined, limit_setting(gate));
}

/* Keeps the first few warnings from `start` on, so that they do not bury the finding. */
static void shorten(GPtrArray *warnings, guint start, const char *noun, const char *sheet)
{
    guint kept = start + MOST_OF_A_KIND;
    if (warnings->len <= kept + 1)
        return;
    guint more = warnings->len - kept;
    g_ptr_array_set_size(warnings, (gint)kept);
    list_add(warnings, "There are %u more %s: see the sheet %s.", more, noun, sheet);
}

static void warn_of_limits(GPtrArray *warnings, const GPtrArray *limits)
{
    guint start = warnings->len;
    for (guint i = 0; i < limits->len; i++)
        for (GateName gate = 0; gate < GATE_COUNT; gate++)
            warn_of_closed_gate(warnings, limits->pdata[i], gate);
    shorten(warnings, start, "limits that discarded every start of a run", "Acceptance limit");
}

static gboolean has_closed_gate(const Result *result)
{
    for (GateName gate = 0; gate < GATE_COUNT; gate++)
        if (result->gates[gate] != NULL && gate_is_closed(result->gates[gate]))
            return TRUE;
    return FALSE;
}

/* In a batch, what a run says of a closed gate is summed up by warn_of_limits(). */
static void repeat_warnings_of_runs(GPtrArray *warnings, const Study *study)
{
    guint start = warnings->len;
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < study->runs->len; i++) {
        const Run *run = &g_array_index(study->runs, Run, i);
        if (!run_is_done(run) || *run->result->warnings == '\0' ||
            (!study->is_answer && has_closed_gate(run->result)) ||
            !g_hash_table_add(seen, (void *)run->result->warnings))
            continue;
        list_add(warnings, "“%s” on %s: %s", run->group->configuration->label,
                 run->group->instance->name, run->result->warnings);
    }
    shorten(warnings, start, "warnings from runs", "Runs");
}

static void warn_of_left_out(GPtrArray *warnings, const GPtrArray *instances, const char *reason)
{
    g_autoptr(GPtrArray) names = list_new();
    for (guint i = 0; i < instances->len; i++)
        list_add(names, "%s", ((const Instance *)instances->pdata[i])->name);
    g_autofree char *joined = list_join(names, MOST_NAMED);
    if (names->len > 0)
        list_add(warnings, "The ranking and the tests leave out %s, where %s.", joined, reason);
}

static void warn_of_outsiders(GPtrArray *warnings, const Finding *finding)
{
    for (guint i = 0; i < finding->outsiders->len; i++) {
        const Outsider *outsider = &g_array_index(finding->outsiders, Outsider, i);
        if (outsider->records > 0)
            list_add(warnings,
                     "“%s” beats the best-known value on %s; check that %s holds costs, and of "
                     "these instances.",
                     outsider->external->label, words_count(outsider->records, "instance").text,
                     outsider->external->source);
    }
}

static void warn_of_contest(GPtrArray *warnings, const Finding *finding)
{
    const Contest *contest = finding->contest;
    if (contest->count == 0)
        return;
    const Instance *first = contest->instances->pdata[0];
    g_autoptr(GPtrArray) absent = list_new();
    for (guint i = 0; i < first->groups->len; i++) {
        const Group *group = first->groups->pdata[i];
        if (!g_ptr_array_find(contest->entrants, group->configuration, NULL))
            list_add(absent, "“%s”", group->configuration->label);
    }
    g_autofree char *joined = list_join(absent, MOST_NAMED);
    if (absent->len > 0)
        list_add(warnings, "The ranking leaves out %s, of which no run has finished.", joined);
    warn_of_left_out(warnings, contest->incomplete, "a configuration has no finished run");
    warn_of_left_out(warnings, contest->gapless,
                     "the best value is 0 and so gives no gap in percent");
    warn_of_left_out(warnings, contest->aimless, "no best-known value was given");
    if (finding->stopped_too_soon > 0)
        list_add(warnings,
                 "%s stopped at a looser target of their own, and count as misses though they "
                 "might have hit. Run them with this target for a fair comparison.",
                 words_count(finding->stopped_too_soon, "run").text);
    warn_of_outsiders(warnings, finding);
}

GPtrArray *prose_warnings(const Analysis *analysis)
{
    const Study *study = analysis->study;
    GPtrArray *warnings = list_new();
    warn_of_missing(warnings, study);
    if (study->is_answer && strcmp(study->state, "interrupted") == 0)
        list_add(warnings, "The search was interrupted before its budget was spent.");
    warn_of_failures(warnings, study);
    warn_of_starving(warnings, study);
    warn_of_records(warnings, study);
    for (guint i = 0; i < analysis->findings->len; i++)
        warn_of_contest(warnings, analysis->findings->pdata[i]);
    if (!study->is_answer)
        warn_of_limits(warnings, analysis->limits);
    repeat_warnings_of_runs(warnings, study);
    if (study->machines->len > 1)
        list_add(warnings, "The runs were made on %u kinds of machine, so compare times with care.",
                 study->machines->len);
    for (guint i = 0; i < study->notes->len; i++)
        list_add(warnings, "%s", (const char *)study->notes->pdata[i]);
    return warnings;
}

#include "report/data/load_runs.h"

#include <math.h>
#include <string.h>

static void read_result(Loader *loader, Result *result)
{
    result->failure = loader_text(loader);
    result->seconds = loader_seconds(loader);
    result->seconds_to_best = loader_seconds(loader);
    result->bounds_seconds = loader_seconds(loader);
    result->cpu_seconds = result->threads_used = NAN;
    double *numbers[] = {
        &result->cost,          &result->iterations,  &result->discarded,
        &result->moves,         &result->lower_bound, &result->upper_bound,
        &result->certified_gap, &result->start_cost,  &result->mean_initial_normalized};
    for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++)
        *numbers[i] = loader_number(loader);
    result->bounds_proven = loader_count(loader) > 0;
    result->stop = loader_name(loader);
    result->kernel = loader_name(loader);
    result->bounds_method = loader_name(loader);
    result->warnings = loader_name(loader);
    result->solution = loader_text(loader);
    if (result->failure == NULL && (isnan(result->cost) || result->solution == NULL))
        result->failure = "the store holds no solution for this run";
}

static void read_run(Loader *loader)
{
    Study *study = loader->study;
    Run run = {.group = loader_find(loader, loader->groups)};
    if (run.group == NULL)
        return;
    run.number = loader_count(loader);
    run.repetition = loader_count(loader);
    run.shard = loader_count(loader);
    run.seed = loader_name(loader);
    void *id = GSIZE_TO_POINTER(loader_count(loader));
    run.result = g_hash_table_lookup(study->results, id);
    if (id != NULL && run.result == NULL) {
        Result *result = g_new0(Result, 1);
        read_result(loader, result);
        g_hash_table_insert(study->results, id, result);
        run.result = result;
    }
    g_array_append_val(study->runs, run);
}

static void read_improvement(Loader *loader)
{
    GArray *improvements = loader->study->improvements;
    Result *result = loader_find(loader, loader->study->results);
    Improvement improvement;
    improvement.seconds = loader_seconds(loader);
    improvement.cost = loader_number(loader);
    if (result == NULL || isnan(improvement.seconds) || isnan(improvement.cost))
        return;
    if (result->trace_length++ == 0)
        result->trace_start = improvements->len;
    g_array_append_val(improvements, improvement);
}

static void read_gate(Loader *loader)
{
    Result *result = loader_find(loader, loader->study->results);
    GateName name = loader_count(loader) > 0 ? GATE_SEARCH : GATE_INITIAL;
    if (result == NULL || result->gates[name] != NULL)
        return;
    Gate gate = {0};
    double *numbers[] = {&gate.seen, &gate.discarded, &gate.limit, &gate.mean, &gate.correlation};
    for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++)
        *numbers[i] = loader_number(loader);
    gate.first_bin = loader_count(loader);
    gate.histogram = loader_text(loader);
    result->gates[name] = g_memdup2(&gate, sizeof gate);
}

static void read_counter(Loader *loader)
{
    GArray *counters = loader->study->counters;
    Result *result = loader_find(loader, loader->study->results);
    if (result == NULL)
        return;
    if (result->counters == NULL) {
        result->counters = g_new(double, counters->len);
        for (guint i = 0; i < counters->len; i++)
            result->counters[i] = NAN;
    }
    const char *name = loader_name(loader);
    double value = loader_number(loader);
    for (guint i = 0; i < counters->len; i++)
        if (strcmp(g_array_index(counters, Counter, i).name, name) == 0)
            result->counters[i] = value;
}

static void read_resource_use(Loader *loader)
{
    Result *result = loader_find(loader, loader->study->results);
    if (result == NULL)
        return;
    result->cpu_seconds = loader_seconds(loader);
    result->threads_used = loader_number(loader);
}

static void read_build(Loader *loader)
{
    g_ptr_array_add(loader->study->builds, (void *)loader_name(loader));
}

static void read_machine(Loader *loader)
{
    g_ptr_array_add(loader->study->machines, (void *)loader_name(loader));
}

static void link_groups(Study *study)
{
    for (guint i = 0; i < study->runs->len; i++) {
        const Run *run = &g_array_index(study->runs, Run, i);
        if (run->group->run_count++ == 0)
            run->group->runs = run;
    }
}

void load_runs(Loader *loader)
{
    loader_query(loader,
                 "SELECT series, number, repetition, shard, seed, result, failure, seconds,"
                 " seconds_to_best, bounds_seconds, cost, iterations, discarded, moves,"
                 " lower_bound, upper_bound, certified_gap, start_cost, mean_initial_normalized,"
                 " bounds_proven, stop, kernel, bounds_method, warnings, solution"
                 " FROM run ORDER BY series, repetition",
                 read_run);
    link_groups(loader->study);
    loader_query(loader, "SELECT result, seconds, cost FROM improvement ORDER BY result, position",
                 read_improvement);
    loader_query(loader,
                 "SELECT result, name = 'search', seen, discarded, final_limit, mean, correlation,"
                 " first_bin, histogram FROM gate WHERE name IN ('initial', 'search') AND seen > 0",
                 read_gate);
    loader_query(loader, "SELECT result, name, value FROM counter", read_counter);
    if (loader->study->format >= 2)
        loader_query(loader, "SELECT result, cpu_seconds, threads_used FROM resource_use",
                     read_resource_use);
    loader_query(loader,
                 "SELECT DISTINCT 'grasp ' || grasp_version || ', plugin ' || plugin ||"
                 " ', build ' || substr(build, 1, 16) FROM setup"
                 " WHERE id IN (SELECT setup FROM series) ORDER BY 1",
                 read_build);
    loader_query(loader,
                 "SELECT processor || '; ' || system || '; ' || iif(count(*) = 1, 'host ' || host,"
                 " count(*) || ' hosts') FROM machine WHERE id IN (SELECT machine FROM run)"
                 " GROUP BY processor, system",
                 read_machine);
}

#include "common/fields.h"
#include "common/json.h"
#include "common/words.h"
#include "solve/outcome.h"

#include <math.h>

/* The fields that a row of `grasp run --csv` has too. */
static void add_run(GString *json, const GraspInstance *instance, const GraspResult *result)
{
    json_add_number(json, "cost", result->cost);
    fields_add_solution(json, instance, result->solution);
    json_add_count(json, "iterations", result->iterations);
    json_add_count(json, "discarded", result->discarded);
    json_add_count(json, "moves", result->moves);
    json_add_number(json, "seconds", result->seconds);
    json_add_number(json, "seconds_to_best", result->seconds_to_best);
    json_add_text(json, "stop", grasp_stop_name(result->stop));
    json_add_count(json, "seed", result->seed);
    json_add_text(json, "kernel", result->kernel);
    json_add_number(json, "lower_bound", result->bounds ? result->bounds->lower : NAN);
    json_add_number(json, "upper_bound", result->bounds ? result->bounds->upper : NAN);
    json_add_number(json, "mean_initial_normalized",
                    result->initial_gate ? result->initial_gate->mean : NAN);
}

static void add_comparisons(GString *json, const Outcome *outcome)
{
    const GraspResult *result = outcome->result;
    json_add_number(json, "certified_gap", result->certified_gap);
    json_add_number(json, "best_known", outcome->best_known.value);
    json_add_number(json, "gap", outcome_loss_percent(outcome, outcome->best_known.value));
    json_add_number(json, "start_cost", result->start_cost);
    json_add_number(json, "saving", 0 - outcome_loss(outcome, result->start_cost));
    json_begin_object(json, "bounds");
    if (result->bounds)
        fields_add_bounds(json, result->bounds);
    json_end_object(json);
}

static void add_gate(GString *json, const char *name, const GraspGate *gate)
{
    if (!gate) {
        json_add_text(json, name, NULL);
        return;
    }
    json_begin_object(json, name);
    json_add_count(json, "seen", gate->seen);
    json_add_count(json, "discarded", gate->discarded);
    json_add_number(json, "limit", gate->limit);
    json_add_number(json, "mean", gate->mean);
    json_add_number(json, "deviation", gate->deviation);
    json_add_number(json, "minimum", gate->minimum);
    json_add_number(json, "maximum", gate->maximum);
    json_add_number(json, "correlation", gate->correlation);
    json_begin_array(json, "histogram");
    for (size_t bin = 0; bin < GRASP_GATE_BINS; bin++)
        json_add_count(json, NULL, gate->histogram[bin]);
    json_end_array(json);
    json_end_object(json);
}

static void add_counters(GString *json, const GraspCounter *counters, const GraspResult *result)
{
    json_begin_object(json, "counters");
    for (size_t i = 0; counters && counters[i].name; i++)
        json_add_count(json, counters[i].name, result->counters[i]);
    json_end_object(json);
}

static void add_trace(GString *json, const GraspResult *result)
{
    json_begin_array(json, "trace");
    for (size_t i = 0; i < result->trace_length; i++) {
        json_begin_object(json, NULL);
        json_add_number(json, "seconds", result->trace[i].seconds);
        json_add_count(json, "iteration", result->trace[i].iteration);
        json_add_number(json, "cost", result->trace[i].cost);
        json_end_object(json);
    }
    json_end_array(json);
}

static void add_setup(GString *json, const Subject *subject)
{
    json_add_text(json, "problem", subject->problem->name);
    json_add_text(json, "sense", word_for_sense(grasp_instance_shape(subject->instance)->sense));
    json_add_text(json, "instance", subject->path);
    json_add_text(json, "checksum", grasp_instance_checksum(subject->instance));
    json_add_text(json, "version", grasp_version());
    json_begin_object(json, "settings");
    const GraspSetting *row;
    for (size_t i = 0; (row = grasp_settings_row(subject->settings, i)); i++)
        json_add_text(json, row->name, grasp_settings_text(subject->settings, row->name));
    json_end_object(json);
}

char *outcome_json(const Outcome *outcome)
{
    const Subject *subject = outcome->subject;
    const GraspResult *result = outcome->result;
    GString *json = g_string_new(NULL);
    json_begin_object(json, NULL);
    add_run(json, subject->instance, result);
    json_add_number(json, "cpu_seconds", outcome->cpu_seconds);
    json_add_number(json, "threads_used", result->threads_used);
    add_comparisons(json, outcome);
    json_add_texts(json, "warnings", (const char *const *)result->warnings);
    fields_add_notes(json, subject->instance, outcome->start_notes);
    add_counters(json, subject->problem->counters, result);
    add_setup(json, subject);
    add_gate(json, "initial_gate", result->initial_gate);
    add_gate(json, "search_gate", result->search_gate);
    add_trace(json, result);
    fields_add_description(json, subject->instance, result->solution, subject->settings);
    json_end_object(json);
    return g_string_free(json, FALSE);
}

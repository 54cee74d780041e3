#include "common/fields.h"

#include "common/entries.h"
#include "common/json.h"

#include <math.h>

/* Both fields are made from the text, so that all three show the same lists. */
static void add_lists(GString *json, const GraspInstance *instance, const int32_t *solution)
{
    g_autofree char *text = grasp_instance_format_solution(instance, solution);
    json_begin_array(json, "solution");
    int32_t entry;
    for (const char *at = text; entries_next(&at, &entry);)
        json_add_count(json, NULL, entry == GRASP_END ? 0 : (uint64_t)entry + 1);
    json_end_array(json);
    json_begin_array(json, "lists");
    json_begin_array(json, NULL);
    for (const char *at = text; entries_next(&at, &entry);)
        if (entry == GRASP_END) {
            json_end_array(json);
            json_begin_array(json, NULL);
        } else {
            json_add_count(json, NULL, (uint64_t)entry + 1);
        }
    json_end_array(json);
    json_end_array(json);
}

void fields_add_solution(GString *json, const GraspInstance *instance, const int32_t *solution)
{
    if (grasp_instance_problem(instance)->encoding == GRASP_LISTS) {
        add_lists(json, instance, solution);
        return;
    }
    gboolean subset = grasp_instance_problem(instance)->encoding == GRASP_SUBSET;
    json_begin_array(json, "solution");
    for (int32_t i = 0; i < grasp_instance_shape(instance)->length; i++)
        if (!subset || solution[i])
            json_add_count(json, NULL, (uint64_t)(subset ? i : solution[i]) + 1);
    json_end_array(json);
}

static void add_table(GString *json, const GraspTable *table)
{
    json_begin_object(json, NULL);
    json_add_text(json, "title", table->title);
    json_begin_array(json, "headings");
    for (size_t column = 0; column < table->column_count; column++)
        json_add_text(json, NULL, table->headings[column]);
    json_end_array(json);
    json_begin_array(json, "rows");
    const GraspCell *cell = table->cells;
    for (size_t row = 0; row < table->row_count; row++) {
        json_begin_array(json, NULL);
        for (size_t column = 0; column < table->column_count; column++, cell++)
            if (cell->text)
                json_add_text(json, NULL, cell->text);
            else
                json_add_number(json, NULL, cell->number);
        json_end_array(json);
    }
    json_end_array(json);
    json_end_object(json);
}

void fields_add_description(GString *json, const GraspInstance *instance, const int32_t *solution,
                            const GraspSettings *settings)
{
    json_begin_array(json, "description");
    if (grasp_instance_problem(instance)->describe) {
        g_autoptr(GraspDescription) description =
            grasp_instance_describe_run(instance, solution, settings);
        for (size_t i = 0; grasp_description_table(description, i); i++)
            add_table(json, grasp_description_table(description, i));
    }
    json_end_array(json);
}

void fields_add_bounds(GString *json, const GraspBounds *bounds)
{
    json_add_number(json, "lower_bound", bounds->lower);
    json_add_number(json, "upper_bound", bounds->upper);
    json_add_text(json, "method", bounds->method);
    json_add_boolean(json, "proven", bounds->proven);
    json_add_number(json, "seconds", bounds->seconds);
    json_add_text(json, "lower_method", bounds->lower_method);
    json_add_text(json, "upper_method", bounds->upper_method);
    json_add_boolean(json, "lower_proven", bounds->lower_proven);
    json_add_boolean(json, "upper_proven", bounds->upper_proven);
}

void fields_add_notes(GString *json, const GraspInstance *instance, char **further)
{
    json_begin_array(json, "notes");
    for (const char *const *note = grasp_instance_notes(instance); *note; note++)
        json_add_text(json, NULL, *note);
    for (; further && *further; further++)
        json_add_text(json, NULL, *further);
    json_end_array(json);
}

char *fields_of_bounds(const GraspInstance *instance, const GraspBounds *bounds)
{
    GString *json = g_string_new(NULL);
    json_begin_object(json, NULL);
    fields_add_bounds(json, bounds);
    fields_add_notes(json, instance, NULL);
    json_end_object(json);
    return g_string_free(json, FALSE);
}

Evaluation evaluation_of(const GraspInstance *instance, const int32_t *solution, char **notes)
{
    double cost = grasp_instance_cost(instance, solution);
    double violation = grasp_instance_violation(instance, solution);
    gboolean feasible = isfinite(cost) && violation == 0;
    return (Evaluation){instance, solution, notes, cost, violation, feasible};
}

char *fields_of_evaluation(const Evaluation *evaluation)
{
    GString *json = g_string_new(NULL);
    json_begin_object(json, NULL);
    json_add_number(json, "cost", evaluation->cost);
    json_add_boolean(json, "feasible", evaluation->feasible);
    json_add_number(json, "violation", evaluation->violation);
    fields_add_solution(json, evaluation->instance, evaluation->solution);
    fields_add_notes(json, evaluation->instance, evaluation->notes);
    fields_add_description(json, evaluation->instance, evaluation->solution, NULL);
    json_end_object(json);
    return g_string_free(json, FALSE);
}

/* grasp eval: the cost of a given solution. */
#include "command.h"
#include "common/display.h"
#include "common/fields.h"
#include "common/json.h"
#include "common/load_settings.h"
#include "common/subject.h"

#include <math.h>
#include <stdio.h>

static void print_text(const Evaluation *evaluation)
{
    g_autofree char *solution =
        grasp_instance_format_solution(evaluation->instance, evaluation->solution);
    display_field("cost", "%s",
                  isfinite(evaluation->cost) ? NUMBER_TEXT(evaluation->cost) : "none");
    display_field("solution", "%s", solution);
    if (evaluation->violation != 0)
        display_field("violation", "%s", NUMBER_TEXT(evaluation->violation));
    display_description(evaluation->instance, evaluation->solution, NULL);
}

static gboolean load_instance(Subject *subject, const Arguments *arguments, GError **error)
{
    if (arguments->operand_count == 3)
        return subject_load(subject, arguments->operands[1], error);
    if (load_settings_file(subject->settings))
        return subject_load(subject, NULL, error);
    return usage_error(error, "an argument is missing; usage: %s %s", arguments->program,
                       command_eval.usage);
}

static Status run(Arguments *arguments, GError **error)
{
    g_autoptr(Subject) subject = subject_new(arguments, error);
    if (!subject || !load_instance(subject, arguments, error))
        return STATUS_BAD_INPUT;
    const GraspInstance *instance = subject->instance;
    const char *path = arguments->operands[arguments->operand_count - 1];
    g_auto(GStrv) notes = NULL;
    g_autofree int32_t *solution = grasp_instance_read_solution(instance, path, &notes, error);
    if (!solution)
        return STATUS_BAD_INPUT;
    for (char **note = notes; note && *note; note++)
        print_note("%s", *note);

    Evaluation evaluation = evaluation_of(instance, solution, notes);
    if (grasp_instance_take_error(instance, error))
        return STATUS_FAILED;
    if (arguments_has(arguments, "json"))
        json_print(fields_of_evaluation(&evaluation));
    else
        print_text(&evaluation);
    if (grasp_instance_take_error(instance, error))
        return STATUS_FAILED;
    if (evaluation.feasible)
        return STATUS_DONE;
    g_set_error(error, GRASP_ERROR, GRASP_ERROR_INFEASIBLE,
                "%s: the solution is infeasible; check it against the instance's constraints",
                path);
    return STATUS_FAILED;
}

static const Option options[] = {
    {"json", 0, NULL, "print the result as one JSON object"},
    {0},
};

const Command command_eval = {
    .name = "eval",
    .summary = "compute the cost of a given solution",
    .usage = "PROBLEM INSTANCE SOLUTION-FILE [--SETTING VALUE]... [--json]",
    .details = "A note says so if the file counts from 0, holds the inverse permutation or states\n"
               "another cost. An infeasible solution ends with status 1.",
    .examples = "grasp eval qap qaplib/nug30.dat qaplib/nug30.sln",
    .options = options,
    .least_operands = 2,
    .most_operands = 3,
    .takes_settings = TRUE,
    .heeded_settings = (const char *const[]){NULL},
    .run = run,
};

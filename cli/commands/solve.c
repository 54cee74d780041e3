/* grasp solve: one run on one instance. */
#include "command.h"
#include "common/display.h"
#include "common/entries.h"
#include "common/interrupt.h"
#include "common/json.h"
#include "common/processor_time.h"
#include "output/destination.h"
#include "output/solution.h"
#include "report/report.h"
#include "solve/outcome.h"
#include "solve/plan_files.h"
#include "solve/progress.h"
#include "solve/reference.h"
#include "store/answer.h"

#include <math.h>

/* Takes `--target best-known` out of the flags: it has no number until the instance is known.
 * Returns by how many percent it may be missed, or NaN if there is no such target. */
static double take_target_margin(Arguments *arguments)
{
    const char *target = arguments_value(arguments, "target");
    double margin;
    if (!target || !best_known_target_parse(target, &margin))
        return NAN;
    arguments_remove(arguments, "target");
    return margin;
}

static gboolean read_start_notes(const Subject *subject, char ***notes, GError **error)
{
    const char *path = grasp_settings_text(subject->settings, "start");
    if (!path)
        return TRUE;
    g_autofree int32_t *start = grasp_instance_read_solution(subject->instance, path, notes, error);
    for (char **note = *notes; start && note && *note; note++)
        print_note("%s", *note);
    return start != NULL;
}

static gboolean keep_record(const Outcome *outcome, const SolutionText *solution)
{
    if (!(outcome_loss(outcome, outcome->best_known.value) < 0))
        return TRUE;
    g_autofree char *name = instance_name_of(outcome->subject->path);
    return solution_announce_record(solution, name, outcome->best_known, ".");
}

/* By way of a temporary store, so that an answer's workbook is made as a batch's is. */
static gboolean write_workbook(const StoreAnswer *answer, const char *path, GError **error)
{
    g_autoptr(Store) store = store_open(NULL, FALSE, error);
    if (!store || !store_record_answer(store, answer, error))
        return FALSE;
    g_autoptr(Report) report = report_new(store, NULL, error);
    g_autofree char *written = report ? report_write_workbook(report, path, error) : NULL;
    return written != NULL;
}

/* A plugin's own setting of this name comes first. */
static const char *plan_path(const Arguments *arguments, const Subject *subject)
{
    return grasp_settings_find(subject->settings, "plan", NULL)
               ? NULL
               : arguments_value(arguments, "plan");
}

/* Each file is tried whatever became of the others. Returns whether all were written. */
static gboolean write_files(const Arguments *arguments, const Outcome *outcome)
{
    const Subject *subject = outcome->subject;
    const GraspResult *result = outcome->result;
    g_autofree char *entries = grasp_instance_format_solution(subject->instance, result->solution);
    SolutionText solution = {entries_count(grasp_instance_shape(subject->instance)), result->cost,
                             entries};
    gboolean recorded = keep_record(outcome, &solution);

    g_autoptr(GError) solution_error = NULL;
    const char *solution_path = arguments_value(arguments, "save");
    if (solution_path && !solution_save(&solution, solution_path, &solution_error))
        print_error(solution_error);

    g_autoptr(GError) workbook_error = NULL;
    const char *workbook_path = arguments_value(arguments, "output");
    StoreAnswer answer = {.registry = subject->registry,
                          .instance = subject->instance,
                          .problem = arguments->operands[0],
                          .path = subject->path,
                          .settings = subject->settings,
                          .result = result,
                          .cpu_seconds = outcome->cpu_seconds,
                          .best_known = outcome->best_known};
    if (workbook_path && !write_workbook(&answer, workbook_path, &workbook_error))
        print_error(workbook_error);

    g_autoptr(GError) plan_error = NULL;
    const char *plan = plan_path(arguments, subject);
    if (plan && !plan_files_write(plan, subject, result->solution, &plan_error))
        print_error(plan_error);
    return recorded && !solution_error && !workbook_error && !plan_error;
}

static void print_warnings(const GraspResult *result)
{
    for (char **warning = result->warnings; warning && *warning; warning++)
        print_warning("%s", *warning);
    int cores = result->threads_used > 1 ? grasp_usable_cores() : 1;
    if (result->threads_used > cores)
        print_warning("%d threads shared %d %s, so some gained nothing; lower --threads",
                      result->threads_used, cores, cores == 1 ? "core" : "cores");
}

static Status search(const Arguments *arguments, const Subject *subject, BestKnown best_known,
                     GError **error)
{
    g_auto(GStrv) start_notes = NULL;
    if (!read_start_notes(subject, &start_notes, error))
        return STATUS_BAD_INPUT;
    /* A bound method cannot be asked to stop, so until it is done Ctrl-C ends the program. */
    if (!grasp_instance_bounds(subject->instance, subject->settings, error))
        return STATUS_FAILED;
    interrupt_catch();
    double before = processor_seconds();
    g_autoptr(GraspResult) result = solve_with_progress(subject, error);
    if (!result)
        return STATUS_FAILED;

    Outcome outcome = {subject, result, processor_seconds() - before, best_known, start_notes};
    if (arguments_has(arguments, "json"))
        json_print(outcome_json(&outcome));
    else
        outcome_print_text(&outcome);
    print_warnings(result);
    if (!write_files(arguments, &outcome) || grasp_instance_take_error(subject->instance, error))
        return STATUS_FAILED;
    return result->stop == GRASP_STOP_INTERRUPTED ? STATUS_INTERRUPTED : STATUS_DONE;
}

static gboolean spares_inputs(const Arguments *arguments, const Subject *subject, GError **error)
{
    const char *output = arguments_value(arguments, "output");
    const char *start = grasp_settings_text(subject->settings, "start");
    const char *table = arguments_value(arguments, "best-known");
    return destination_check_inputs(output, grasp_instance_files(subject->instance), error) &&
           destination_check_inputs(output, (const char *[]){start, NULL}, error) &&
           destination_check_inputs(output, (const char *[]){table, NULL}, error);
}

static Status run(Arguments *arguments, GError **error)
{
    double margin = take_target_margin(arguments);
    g_autoptr(Subject) subject = subject_new(arguments, error);
    BestKnown best_known;
    if (!subject || !destination_check(arguments_value(arguments, "output"), ".xlsx", error) ||
        !destination_check(arguments_value(arguments, "save"), ".sln", error) ||
        !plan_files_check(plan_path(arguments, subject), error) ||
        !subject_load(subject, arguments->operands[1], error) ||
        !spares_inputs(arguments, subject, error) ||
        !reference_find(subject, arguments_value(arguments, "best-known"), &best_known, error))
        return STATUS_BAD_INPUT;
    if (!isnan(margin) && !reference_set_target(subject, best_known.value, margin, error))
        return STATUS_BAD_INPUT;
    return search(arguments, subject, best_known, error);
}

static const Option options[] = {
    {"json", 0, NULL, "print the result as one JSON object"},
    {"output", 'o', "FILE.xlsx", "also write the answer as a workbook"},
    {"save", 0, "FILE.sln", "also write the solution, for eval and --start"},
    {"plan", 0, "NAME", "also draw the solution, as NAME.pdf and NAME.svg, or as the one named"},
    {"best-known", 0, "FILE",
     "a table of best-known values, for the gap and for '--target best-known'; by default, a "
     "best-known.csv beside the instance"},
    {0},
};

const Command command_solve = {
    .name = "solve",
    .summary = "search for a good solution of one instance",
    .usage = "PROBLEM INSTANCE [--SETTING VALUE]... [OPTION]...",
    .details =
        "PROBLEM is a name from 'grasp plugins', or the path of a module. INSTANCE may be left\n"
        "out where settings name the files. Ctrl-C ends the search and prints the best so far.",
    .examples = "grasp solve qap qaplib/nug30.dat --time 2\n"
                "grasp solve qap qaplib/nug30.dat --algorithm restricted --iterations 3000 --json\n"
                "grasp solve qap --flows flows.csv --distances distances.csv -o layout.xlsx",
    .options = options,
    .least_operands = 1,
    .most_operands = 2,
    .takes_settings = TRUE,
    .run = run,
};

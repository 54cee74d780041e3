/* grasp bounds: lower and upper bounds on the cost of an instance. */
#include "command.h"
#include "common/display.h"
#include "common/fields.h"
#include "common/json.h"
#include "common/subject.h"

#include <stdio.h>
#include <string.h>

/* Rows are printed as they come, since a method may take long. So the widths are fixed. */
#define HEADING_FORMAT "%-18s %17s %17s  %-7s %8s\n"
#define ROW_FORMAT "%-18s %17s %17s  %-7s %8.4f\n"

static void print_heading(void)
{
    printf(HEADING_FORMAT, "method", "lower bound", "upper bound", "proven", "seconds");
}

static void print_row(const char *method, const GraspBounds *bounds)
{
    const char *proven = bounds->proven         ? "yes"
                         : bounds->lower_proven ? "lower"
                         : bounds->upper_proven ? "upper"
                                                : "no";
    printf(ROW_FORMAT, method, NUMBER_TEXT(bounds->lower), NUMBER_TEXT(bounds->upper), proven,
           bounds->seconds);
}

/* A message names the setting at fault, which a list of its values need not repeat. */
static void print_refusal(const char *method, const char *message)
{
    static const char setting[] = "bounds: ";
    printf("%-18s does not apply: %s\n", method,
           g_str_has_prefix(message, setting) ? message + strlen(setting) : message);
}

static Status show_one(const Subject *subject, gboolean as_json, GError **error)
{
    const GraspBounds *bounds = grasp_instance_bounds(subject->instance, subject->settings, error);
    if (!bounds)
        return STATUS_FAILED;
    if (as_json) {
        json_print(fields_of_bounds(subject->instance, bounds));
    } else {
        print_heading();
        print_row(bounds->method, bounds);
    }
    return STATUS_DONE;
}

static Status show_method(Subject *subject, const char *method)
{
    g_autoptr(GError) error = NULL;
    const GraspBounds *bounds =
        grasp_settings_set(subject->settings, "bounds", method, &error)
            ? grasp_instance_bounds(subject->instance, subject->settings, &error)
            : NULL;
    if (bounds) {
        print_row(method, bounds);
    } else if (g_error_matches(error, GRASP_ERROR, GRASP_ERROR_NOT_APPLICABLE) ||
               g_error_matches(error, GRASP_ERROR, GRASP_ERROR_TOO_LARGE)) {
        print_refusal(method, error->message);
    } else {
        print_error(error);
        return status_of_error(error);
    }
    return STATUS_DONE;
}

static Status show_all(Subject *subject)
{
    g_auto(GStrv) methods = grasp_instance_bound_methods(subject->instance);
    Status worst = STATUS_DONE;
    print_heading();
    for (char **method = methods; *method; method++) {
        Status status = show_method(subject, *method);
        worst = MAX(worst, status);
        fflush(stdout);
    }
    return worst;
}

static Status run(Arguments *arguments, GError **error)
{
    g_autoptr(Subject) subject = subject_open(arguments, error);
    if (!subject)
        return STATUS_BAD_INPUT;
    gboolean as_json = arguments_has(arguments, "json");
    if (as_json || grasp_settings_is_given(subject->settings, "bounds"))
        return show_one(subject, as_json, error);
    return show_all(subject);
}

static const Option options[] = {
    {"json", 0, NULL,
     "print one method's bounds as a JSON object; without --bounds, the default's"},
    {0},
};

const Command command_bounds = {
    .name = "bounds",
    .summary = "compute lower and upper bounds on an instance's cost",
    .usage = "PROBLEM INSTANCE [--bounds METHOD] [--SETTING VALUE]... [--json]",
    .details =
        "Without --bounds it lists every method with its time, or with why it does not apply.\n"
        "--time and --iterations describe the run whose budget `best` takes its share of.",
    .examples = "grasp bounds qap qaplib/nug12.dat\n"
                "grasp bounds qap qaplib/nug30.dat --bounds gilmore-lawler --json",
    .options = options,
    .least_operands = 1,
    .most_operands = 2,
    .takes_settings = TRUE,
    .heeded_settings = (const char *const[]){"bounds", "bounds-work", "lower-bound", "upper-bound",
                                             "iterations", "time", NULL},
    .run = run,
};

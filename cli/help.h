/* The text of --help, and of `grasp plugins NAME`. All of it comes from the declared tables. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "command.h"

/* An indented name, and beside it a text that is wrapped to 100 columns. */
void help_print_entry(const char *name, const char *text);

/* With a problem's name as the first operand, also what that problem declares. */
gboolean help_print_command(const Command *command, const Arguments *arguments, GError **error);

/* The problem's own settings and counters, and the bound methods that may serve it. */
void help_print_problem(const GraspRegistry *registry, const GraspProblem *problem);

#endif

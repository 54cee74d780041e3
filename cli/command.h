/* A command of the grasp program. Each file in commands/ defines one. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "common/arguments.h"
#include "common/messages.h"

typedef struct {
    const char *name;
    const char *summary;   /* one line, for `grasp --help` */
    const char *usage;     /* what follows the name: "PROBLEM INSTANCE [OPTION]..." */
    const char *details;   /* for --help: wrapped lines, the last without a newline; or NULL */
    const char *examples;  /* for --help: whole command lines, separated by newlines */
    const Option *options; /* or NULL. Every command also takes --help. */
    guint least_operands, most_operands;

    /* Whether any other `--name value` is a setting of the problem that the first operand names
     * (see common/subject.h). Then --help lists the settings. */
    gboolean takes_settings;
    /* The framework's settings that it heeds, and that --help shows, ending with NULL; NULL for
     * all. */
    const char *const *heeded_settings;

    /* Returns the exit status. If it sets `error`, that is printed and decides the status. */
    Status (*run)(Arguments *arguments, GError **error);
} Command;

extern const Command command_solve, command_run, command_report, command_eval, command_bounds,
    command_plugins, command_new, command_check, command_template;

#endif

/* The grasp program: finds the command that the first word names. */
#include "common/paths.h"
#include "dispatch.h"

#include <stdio.h>

static const Command *const commands[] = {
    &command_solve,   &command_run, &command_report, &command_eval,     &command_bounds,
    &command_plugins, &command_new, &command_check,  &command_template,
};

static void print_overview(FILE *stream)
{
    fprintf(stream, "Usage: grasp COMMAND [ARGUMENT]...\n\n"
                    "Solves combinatorial problems with GRASP, and reports on experiments.\n\n"
                    "Commands:\n");
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        fprintf(stream, "  %-10s%s\n", commands[i]->name, commands[i]->summary);
    fprintf(stream, "\n'grasp COMMAND --help' explains one; 'grasp --version' gives the version.\n"
                    "\nExample:\n  grasp solve qap qaplib/nug30.dat --time 2\n");
}

static Status refuse_command(const char *name)
{
    const char *names[G_N_ELEMENTS(commands) + 1] = {NULL};
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        names[i] = commands[i]->name;
    const char *nearest = grasp_nearest_name(name, names);
    g_autoptr(GError) error = NULL;
    if (path_has_ending(name, ".ini"))
        usage_error(&error, "the command is missing; for an experiment, write 'grasp run %s'",
                    name);
    else if (nearest)
        usage_error(&error, "unknown command '%s'; did you mean '%s'?", name, nearest);
    else
        usage_error(&error, "unknown command '%s'; 'grasp --help' lists them", name);
    print_error(error);
    return status_of_error(error);
}

static Status run_command(const char *name, char **words)
{
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        if (g_str_equal(commands[i]->name, name)) {
            g_autofree char *program = g_strconcat("grasp ", name, NULL);
            return command_main(commands[i], program, words);
        }
    return refuse_command(name);
}

/* `words` is what follows "help": nothing, a command, or a command and a problem. */
static Status help(char **words)
{
    if (words[0])
        return run_command(words[0], (char *[]){"--help", words[1], NULL});
    print_overview(stdout);
    return finish_output(STATUS_DONE);
}

int main(int argc, char **argv)
{
    if (argc < 2) {
        print_overview(stderr);
        return STATUS_BAD_INPUT;
    }
    if (g_strv_contains((const char *[]){"help", "--help", "-h", NULL}, argv[1]))
        return (int)help(argv + 2);
    if (g_str_equal(argv[1], "--version")) {
        printf("grasp %s\n", grasp_version());
        return (int)finish_output(STATUS_DONE);
    }
    return (int)run_command(argv[1], argv + 2);
}

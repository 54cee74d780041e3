/* Runs a command. */
#ifndef CLI_DISPATCH_H
#define CLI_DISPATCH_H

#include "command.h"

/* All of a main(): the locale, the words after the command's name, --help, `run`, its error, and
 * the check that standard output was written. `program` is what the user typed before `words`,
 * such as "grasp solve" or "grasp-mpi". `words` ends with NULL. */
Status command_main(const Command *command, const char *program, char **words);

#endif

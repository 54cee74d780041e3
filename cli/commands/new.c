/* grasp new: starts a plugin that works at once. */
#include "command.h"
#include "common/shell.h"
#include "new/scaffold.h"

#include <stdio.h>
#include <string.h>

#define NAME_LETTERS G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "-_"
#define ENCODINGS                                                                                  \
    "permutation (an order), subset (a selection), labels (an assignment) or lists (routes, "      \
    "machines)"

static const Starter *find_starter(const char *encoding, GError **error)
{
    if (!encoding) {
        usage_error(error, "say what a solution is with --encoding: " ENCODINGS);
        return NULL;
    }
    for (const Starter *starter = starters; starter->name; starter++)
        if (g_ascii_strcasecmp(starter->name, encoding) == 0)
            return starter;
    usage_error(error, "--encoding: '%s' is unknown; use " ENCODINGS, encoding);
    return NULL;
}

static gboolean check_name(const char *name, GError **error)
{
    if (g_ascii_isalnum(*name) && !name[strspn(name, NAME_LETTERS)])
        return TRUE;
    return usage_error(error,
                       "'%s' cannot name a problem; use the letters a to z and digits, "
                       "joined by '-' or '_'",
                       name);
}

static Status run(Arguments *arguments, GError **error)
{
    const char *folder = arguments->operands[0];
    g_autofree char *name = g_path_get_basename(folder);
    const Starter *starter = find_starter(arguments_value(arguments, "encoding"), error);
    if (!starter || !check_name(name, error) || !scaffold_write(folder, name, starter, error))
        return STATUS_FAILED;
    g_autofree char *quoted = shell_quote(folder);
    printf("Wrote a working plugin in %s. Build it and try it:\n\n"
           "    cd %s\n"
           "    scons\n"
           "    grasp solve ./%s.so sample.txt\n\n"
           "Then change %s in %s.c.\n",
           folder, quoted, name, starter->callbacks, name);
    return STATUS_DONE;
}

static const Option options[] = {
    {"encoding", 0, "ENCODING", "what a solution is: permutation, subset, labels or lists"},
    {0},
};

const Command command_new = {
    .name = "new",
    .summary = "start a plugin for a problem of your own",
    .usage = "NAME --encoding permutation|subset|labels|lists",
    .details = "Writes the folder NAME, with a small working problem to change into yours, its\n"
               "SConstruct, a sample instance, an experiment file and a test.",
    .examples = "grasp new tour --encoding permutation\n"
                "grasp new problems/timetable --encoding labels\n"
                "grasp new deliveries --encoding lists",
    .options = options,
    .least_operands = 1,
    .most_operands = 1,
    .run = run,
};

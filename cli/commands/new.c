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

static gboolean read_language(const char *language, gboolean *in_python, GError **error)
{
    *in_python = language && g_ascii_strcasecmp(language, "python") == 0;
    return !language || *in_python || g_ascii_strcasecmp(language, "c") == 0 ||
           usage_error(error, "--language: '%s' is unknown; use c or python", language);
}

static Status run(Arguments *arguments, GError **error)
{
    const char *folder = arguments->operands[0];
    g_autofree char *name = g_path_get_basename(folder);
    const Starter *starter = find_starter(arguments_value(arguments, "encoding"), error);
    gboolean in_python;
    if (!starter || !check_name(name, error) ||
        !read_language(arguments_value(arguments, "language"), &in_python, error) ||
        !scaffold_write(folder, name, starter, in_python, error))
        return STATUS_FAILED;
    g_autofree char *quoted = shell_quote(folder);
    printf("Wrote a working plugin in %s. %s it:\n\n"
           "    cd %s\n"
           "%s"
           "    grasp solve ./%s.%s sample.txt\n\n"
           "Then change %s in %s.%s.\n",
           folder, in_python ? "Try" : "Build it and try", quoted, in_python ? "" : "    scons\n",
           name, in_python ? "py" : "so", starter->callbacks, name, in_python ? "py" : "c");
    return STATUS_DONE;
}

static const Option options[] = {
    {"encoding", 0, "ENCODING", "what a solution is: permutation, subset, labels or lists"},
    {"language", 0, "LANGUAGE", "c, the default, or python"},
    {0},
};

const Command command_new = {
    .name = "new",
    .summary = "start a plugin for a problem of your own",
    .usage = "NAME --encoding permutation|subset|labels|lists [--language c|python]",
    .details =
        "Writes the folder NAME, with a small working problem to change into yours, a\n"
        "sample instance and an experiment file. One in C also gets a SConstruct and a test.",
    .examples = "grasp new tour --encoding permutation\n"
                "grasp new problems/timetable --encoding labels\n"
                "grasp new deliveries --encoding lists",
    .options = options,
    .least_operands = 1,
    .most_operands = 1,
    .run = run,
};

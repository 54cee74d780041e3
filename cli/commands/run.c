/* grasp run: all the runs of an experiment file, to a workbook. */
#include "batch/batch.h"
#include "command.h"

static Status run(Arguments *arguments, GError **error)
{
    return batch_main(arguments, NULL, error);
}

const Command command_run = {
    .name = "run",
    .summary = "run an experiment file, and write its workbook",
    .usage = "EXPERIMENT.ini [OPTION]...",
    .details =
        "Each run is stored as it ends, and running the file again makes only those that are "
        "missing.\nPaths start from the file's folder. A list of values makes a grid.\n\n"
        "  [experiment]\n"
        "  problem = qap\n"
        "  instances = qaplib/nug*.dat       # files, patterns and folders\n"
        "  best-known = qaplib/best-known.csv\n"
        "  repetitions = 10\n"
        "  seed = 1\n"
        "  output = nugent.xlsx\n"
        "  baseline = strong                 # what the others are compared with\n"
        "  time = 10ms * n                   # any setting of 'grasp solve', as a default\n"
        "  target = best-known within 1%\n\n"
        "  [config strong]\n"
        "  algorithm = hybrid\n\n"
        "  [config original]\n"
        "  algorithm = classic\n"
        "  alpha = 0.1, 0.25..1 step 0.25\n"
        "  beta = alpha\n\n"
        "[experiment] also takes a name, and a timeout after which a plugin counts as hung (15s).\n"
        "Its key 'with' names tables of other solvers' results, to show beside the runs.\n"
        "A section [problem NAME] adds a problem, with its own instances, best-known and settings.",
    .examples = "grasp run examples/qap/small.ini\n"
                "grasp run study.ini --dry-run\n"
                "grasp run study.ini --jobs 8 --csv study.csv\n"
                "grasp run study.ini --shard 3/20",
    .options = batch_options,
    .least_operands = 1,
    .most_operands = 1,
    .run = run,
};

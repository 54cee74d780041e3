/* grasp-mpi: `grasp run` over the ranks of an MPI job. */
#include "common/interrupt.h"
#include "dispatch.h"
#include "mpi/post.h"
#include "mpi/ranks.h"

#include <locale.h>
#include <stdio.h>

static Status run(Arguments *arguments, GError **error)
{
    return batch_main(arguments, ranks_hire, error);
}

static const Command command = {
    .name = "grasp-mpi",
    .summary = "run an experiment file over the ranks of an MPI job",
    .usage = "EXPERIMENT.ini [OPTION]...",
    .details = "It is 'grasp run', with the same file, store and results. Rank 0 hands out runs as "
               "ranks fall free,\nand makes runs too. Here --jobs is for each rank, and 1 by "
               "default. Every rank must see the\nexperiment's files; only rank 0 writes.",
    .examples = "mpirun -n 64 grasp-mpi study.ini\n"
                "srun --mpi=pmix grasp-mpi study.ini --csv study.csv",
    .options = batch_options,
    .least_operands = 1,
    .most_operands = 1,
    .run = run,
};

static gboolean asks_for_help(char **words)
{
    g_autoptr(Arguments) arguments = arguments_parse(command.name, command.options, words);
    return arguments->help;
}

int main(int argc, char **argv)
{
    if (argc > 1 && g_str_equal(argv[1], "--version")) {
        printf("%s %s\n", command.name, grasp_version());
        return (int)finish_output(STATUS_DONE);
    }
    if (asks_for_help(argv + 1))
        return (int)command_main(&command, command.name, argv + 1);
    post_open();
    Status status = STATUS_DONE;
    if (post_rank() == COORDINATOR) {
        status = command_main(&command, command.name, argv + 1);
        ranks_dismiss();
    } else {
        (void)setlocale(LC_CTYPE, "");
        interrupt_catch(); /* rank 0 says when to stop */
        relay_tasks();
    }
    post_close();
    return (int)status;
}

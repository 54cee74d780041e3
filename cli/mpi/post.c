#include "mpi/post.h"

#include "batch/channel.h"
#include "batch/child.h"
#include "common/messages.h"

#include <poll.h>
#include <stdio.h>
#include <sys/socket.h>
#include <unistd.h>

static Child courier;
static int own_rank, rank_count;

/* To the store this is as a kill is, and loses no run. */
G_GNUC_NORETURN static void give_up(void)
{
    fprintf(stderr, "grasp: error: %s\n",
            rank_count == 0
                ? "MPI did not start; launch the program with mpirun, or with srun --mpi=pmix"
                : "MPI has failed; the runs made so far are stored, so mend its cause and run the "
                  "same command again");
    _exit(STATUS_FAILED);
}

static GVariant *await_courier(void)
{
    GVariant *message = channel_receive(courier.socket);
    if (!message)
        give_up();
    return message;
}

void post_open(void)
{
    if (!child_start(&courier, courier_serve, NULL))
        give_up();
    g_autoptr(GVariant) greeting = await_courier();
    g_variant_get(greeting, GREETING_TYPE, &own_rank, &rank_count);
}

void post_close(void)
{
    shutdown(courier.socket, SHUT_WR);
    child_wait(&courier);
}

int post_rank(void)
{
    return own_rank;
}

int post_rank_count(void)
{
    return rank_count;
}

int post_socket(void)
{
    return courier.socket;
}

void post_send(int rank, Tag tag, GVariant *body)
{
    if (!channel_send(courier.socket, g_variant_new(LETTER_TYPE, own_rank, rank, (int)tag,
                                                    body ? body : g_variant_new_tuple(NULL, 0))))
        give_up();
}

GVariant *post_receive(int *rank, Tag *tag)
{
    return poll(&(struct pollfd){courier.socket, POLLIN, 0}, 1, 0) > 0 ? post_await(rank, tag)
                                                                       : NULL;
}

GVariant *post_await(int *rank, Tag *tag)
{
    g_autoptr(GVariant) letter = await_courier();
    GVariant *body;
    int number;
    g_variant_get(letter, LETTER_TYPE, rank, NULL, &number, &body);
    *tag = (Tag)number;
    return body;
}

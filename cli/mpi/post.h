/* The messages between rank 0, which coordinates, and the other ranks. Each is a GVariant. */
#ifndef CLI_MPI_POST_H
#define CLI_MPI_POST_H

#include "mpi/courier.h"

#include <glib.h>

typedef enum {
    TAG_JOIN,  /* (ayayi): a working folder, the experiment file, the workers to start */
    TAG_READY, /* (sss*): the host, its plan's fingerprint, why it has none, and its seat */
    TAG_TASK,  /* (i*): a worker of the rank, and its task */
    TAG_REPLY, /* (i*): that worker, and its reply */
    TAG_STOP,
    TAG_STOPPED, /* a rank's last message */
} Tag;

/* Joins the MPI job. If MPI fails, now or later, the program ends with a message. */
void post_open(void);

/* Leaves it, once every message has been sent. */
void post_close(void);

int post_rank(void);
int post_rank_count(void);

/* What to poll for a message. */
int post_socket(void);

/* `body` may be floating or NULL. It does not wait for the other rank. */
void post_send(int rank, Tag tag, GVariant *body);

/* A message that has come, for g_variant_unref(); or NULL. */
GVariant *post_receive(int *rank, Tag *tag);

/* Sleeps until one comes. */
GVariant *post_await(int *rank, Tag *tag);

#endif

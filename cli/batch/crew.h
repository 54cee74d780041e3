/* Workers that each do one task at a time, in other processes, here or on other hosts. A task and
 * its answer are GVariants. */
#ifndef CLI_BATCH_CREW_H
#define CLI_BATCH_CREW_H

#include <glib.h>

typedef struct Crew Crew;

struct Crew {
    int size;
    /* Gives a task, which is borrowed, to a member that has none. It will get exactly one reply. */
    void (*send)(Crew *crew, int member, GVariant *task);
    /* The next reply, as worker_collect() gives it; NULL if none came in that many microseconds. */
    GVariant *(*receive)(Crew *crew, gint64 wait, int *member);
    /* Ends the workers, and drops the tasks that they are on. */
    void (*free)(Crew *crew);
};

void crew_free(Crew *crew);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Crew, crew_free)

/* All borrowed. */
typedef struct {
    GVariant *task, *machine;
    const char *loss; /* NULL, or how the worker crashed or hung */
    GVariant *answer; /* NULL after a loss */
} Reply;

typedef struct {
    /* The next task, floating; NULL if there is none now. A reply may give rise to more. */
    GVariant *(*next)(void *data);
    /* FALSE ends the work. */
    gboolean (*done)(const Reply *reply, void *data);
    /* Optional: called after each reply, and several times a second. */
    void (*tick)(void *data);
    gboolean ignores_interrupt;
} Work;

/* Hands out tasks as members fall free, until none is left. FALSE if `done` or an interrupt ended
 * it early; the crew is then good only for crew_free(). */
gboolean crew_work(Crew *crew, const Work *work, void *data);

#endif

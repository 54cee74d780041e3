#include "search/team.h"

#include "core/memory.h"

#include <grasp/error.h>
#include <malloc.h>
#include <pthread.h>
#include <stdatomic.h>
#include <sys/resource.h>

/* The addresses that malloc asks for to make a thread's heap. It then gives half back. */
#define HEAP_BYTES 0x1p27
/* What a thread touches beside its worker: some of its stack, and the kernel's tables. */
#define THREAD_BYTES 0x1p18
/* A worker grows in use, by the survey's tables and by what its phases copy. */
#define GROWTH 2

typedef struct {
    const GraspInstance *instance;
    const GraspSettings *settings;
    TeamOrder order;
    gboolean has_capped_addresses;
    GPtrArray *workers;
    double last_bytes, all_bytes; /* that the workers will come to */
    guint threads;
    GError *error;
} Team;

/* Heaps outlive their threads, and serve those of the next run. */
static atomic_uint heaps_made;

static gboolean has_capped_addresses(void)
{
    struct rlimit all = {RLIM_INFINITY, RLIM_INFINITY}, data = all;
    getrlimit(RLIMIT_AS, &all);
    getrlimit(RLIMIT_DATA, &data);
    return all.rlim_cur != RLIM_INFINITY || data.rlim_cur != RLIM_INFINITY;
}

static double allocated_bytes(void)
{
#ifdef __GLIBC__
    struct mallinfo2 heaps = mallinfo2();
    return (double)(heaps.uordblks + heaps.hblkhd);
#else
    return 0;
#endif
}

static double stack_bytes(void)
{
    pthread_attr_t defaults;
    size_t bytes = 0;
    pthread_attr_init(&defaults);
    pthread_attr_getstacksize(&defaults, &bytes);
    pthread_attr_destroy(&defaults);
    return (double)bytes;
}

static gboolean add_worker(Team *team)
{
    double before = team->order.count > 1 ? allocated_bytes() : 0;
    Worker *worker = worker_new(team->instance, team->settings, &team->error);
    if (!worker)
        return FALSE;
    g_ptr_array_add(team->workers, worker);
    if (team->workers->len < team->order.count) {
        team->last_bytes = GROWTH * MAX(allocated_bytes() - before, 0) + THREAD_BYTES;
        team->all_bytes += team->last_bytes;
    }
    return TRUE;
}

/* The next worker will be like the last. A control group has not yet seen the pages that the
 * workers have left untouched, so they are summed here. */
static gboolean has_room_for_thread(const Team *team)
{
    double bytes = team->order.reserve + team->last_bytes;
    double heap = team->threads < heaps_made ? 0 : HEAP_BYTES;
    return team->all_bytes + bytes <= team->order.room &&
           (!team->has_capped_addresses || memory_can_map(bytes + stack_bytes() + heap));
}

static void add_workers_on_new_threads(Team *team);

static void *add_workers(void *data)
{
    Team *team = data;
    if (!add_worker(team))
        return NULL;
    if (++team->threads > heaps_made)
        heaps_made = team->threads;
    add_workers_on_new_threads(team);
    return NULL;
}

/* malloc gives each living thread a heap of its own. On one heap, the small blocks of the workers
 * and of the instance lie mixed, which costs two threads a fifth of their speed. So each thread
 * makes one worker, and lives on while the next makes the rest. That also proves that the system
 * grants the run as many threads, with their stacks and heaps. */
static void add_workers_on_new_threads(Team *team)
{
    pthread_t thread;
    if (team->workers->len < team->order.count && has_room_for_thread(team) &&
        pthread_create(&thread, NULL, add_workers, team) == 0)
        pthread_join(thread, NULL);
}

GPtrArray *team_new(const GraspInstance *instance, const GraspSettings *settings, TeamOrder order,
                    GError **error)
{
    g_autoptr(GPtrArray) workers = g_ptr_array_new_with_free_func((GDestroyNotify)worker_free);
    Team team = {instance, settings, order, has_capped_addresses(), .workers = workers};
    /* Under a cap, a heap for the caller's worker could take the room that the worker needs. */
    if (order.count > 1 && !team.has_capped_addresses)
        add_workers_on_new_threads(&team);
    if (workers->len == 0 && !team.error && add_worker(&team))
        add_workers_on_new_threads(&team);

    if (workers->len > 0 && g_error_matches(team.error, GRASP_ERROR, GRASP_ERROR_SYSTEM))
        g_clear_error(&team.error);
    if (!team.error)
        return g_steal_pointer(&workers);
    g_propagate_error(error, team.error);
    return NULL;
}

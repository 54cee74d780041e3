/* A crew that spans the ranks. Member m is worker m % jobs of rank m / jobs. */
#include "batch/local_crew.h"
#include "batch/tasks.h"
#include "mpi/post.h"
#include "mpi/ranks.h"
#include "mpi/seats.h"

typedef struct {
    Crew crew;
    Crew *own;        /* the workers of rank 0 */
    gboolean was_own; /* the last reply */
} RankCrew;

static void send_task(Crew *crew, int member, GVariant *task)
{
    RankCrew *ranks = (RankCrew *)crew;
    int jobs = ranks->own->size;
    if (member < jobs)
        ranks->own->send(ranks->own, member, task);
    else
        post_send(member / jobs, TAG_TASK, g_variant_new("(i*)", member % jobs, task));
}

static GVariant *receive_remote(const RankCrew *ranks, int *member)
{
    int rank, worker;
    Tag tag;
    g_autoptr(GVariant) body = post_receive(&rank, &tag);
    if (!body)
        return NULL;
    GVariant *reply;
    g_variant_get(body, "(i*)", &worker, &reply);
    *member = rank * ranks->own->size + worker;
    return reply;
}

/* Its own workers and the other ranks take turns, so that neither is starved. */
static GVariant *receive_reply(Crew *crew, gint64 wait, int *member)
{
    RankCrew *ranks = (RankCrew *)crew;
    GVariant *remote = ranks->was_own ? receive_remote(ranks, member) : NULL;
    GVariant *own = remote ? NULL : ranks->own->receive(ranks->own, wait, member);
    ranks->was_own = own != NULL;
    return own ? own : remote ? remote : receive_remote(ranks, member);
}

void ranks_dismiss(void)
{
    static gboolean is_done;
    int others = is_done ? 0 : post_rank_count() - 1;
    is_done = TRUE;
    for (int rank = 1; rank <= others; rank++)
        post_send(rank, TAG_STOP, NULL);
    /* Replies that are on their way must be taken, or their ranks would wait for ever. */
    for (int left = others; left > 0;) {
        int rank;
        Tag tag;
        g_variant_unref(post_await(&rank, &tag));
        left -= tag == TAG_STOPPED;
    }
}

static void free_crew(Crew *crew)
{
    RankCrew *ranks = (RankCrew *)crew;
    crew_free(ranks->own);
    ranks_dismiss();
    g_free(ranks);
}

static gboolean gather_ranks(const Plan *plan, int jobs, GError **error)
{
    int count = post_rank_count();
    g_autofree char *folder = g_get_current_dir();
    for (int rank = 1; rank < count; rank++)
        post_send(rank, TAG_JOIN, g_variant_new("(^ay^ayi)", folder, plan->experiment->path, jobs));
    g_autofree char *fingerprint = plan_fingerprint(plan);
    g_autoptr(GPtrArray) seats = g_ptr_array_new_with_free_func((GDestroyNotify)g_variant_unref);
    g_ptr_array_add(seats, g_variant_ref_sink(seat_of_this_rank()));
    for (int answered = 1; answered < count; answered++) {
        int rank;
        Tag tag;
        g_autoptr(GVariant) body = post_await(&rank, &tag);
        const char *host, *answer, *failure;
        /* One by one, since another build's letter may go on otherwise. */
        g_variant_get_child(body, 0, "&s", &host);
        g_variant_get_child(body, 1, "&s", &answer);
        g_variant_get_child(body, 2, "&s", &failure);
        if (!g_str_equal(answer, fingerprint))
            return usage_error(error,
                               "rank %d on %s does not see the same experiment, instances and "
                               "build of grasp as rank 0; put them on a shared file system\n%s",
                               rank, host, failure);
        g_ptr_array_add(seats, g_variant_get_child_value(body, 3));
    }
    seats_warn_of_crowding(seats, plan, jobs);
    return TRUE;
}

Crew *ranks_hire(Plan *plan, int jobs, GError **error)
{
    jobs = MAX(jobs, 1);
    if (!gather_ranks(plan, jobs, error))
        return NULL;
    int size = post_rank_count() * jobs;
    RankCrew *ranks = g_new(RankCrew, 1);
    *ranks = (RankCrew){
        {size, send_task, receive_reply, free_crew}, local_crew_new(jobs, task_serve, plan), FALSE};
    local_crew_wake_on(ranks->own, post_socket());
    return &ranks->crew;
}

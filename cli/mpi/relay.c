/* A rank other than 0. It runs no search itself, so a plugin's crash cannot end the MPI job. */
#include "batch/local_crew.h"
#include "batch/tasks.h"
#include "experiment/read.h"
#include "mpi/post.h"
#include "mpi/ranks.h"
#include "mpi/seats.h"

#include <errno.h>
#include <unistd.h>

/* How often the workers are looked at for a hang. */
#define TICK (250 * G_TIME_SPAN_MILLISECOND)

static void report_ready(const Plan *plan, const GError *error)
{
    g_autofree char *fingerprint = error ? NULL : plan_fingerprint(plan);
    post_send(COORDINATOR, TAG_READY,
              g_variant_new("(@s@s@s*)", pack_text(g_get_host_name()), pack_text(fingerprint),
                            pack_text(error ? error->message : NULL), seat_of_this_rank()));
}

static void relay_until_stopped(Crew *crew)
{
    local_crew_wake_on(crew, post_socket());
    for (;;) {
        int rank, worker;
        Tag tag;
        g_autoptr(GVariant) reply = crew->receive(crew, TICK, &worker);
        if (reply)
            post_send(COORDINATOR, TAG_REPLY, g_variant_new("(i*)", worker, reply));
        g_autoptr(GVariant) body = post_receive(&rank, &tag);
        if (body && tag == TAG_STOP)
            return;
        if (body) {
            g_autoptr(GVariant) task = NULL;
            g_variant_get(body, "(i*)", &worker, &task);
            crew->send(crew, worker, task);
        }
    }
}

static GraspText *open_experiment(const char *folder, const char *path, GError **error)
{
    if (chdir(folder) == 0)
        return grasp_text_open(path, error);
    usage_error(error, "%s: %s", folder, g_strerror(errno));
    return NULL;
}

/* Rank 0 has loaded the same instances without a crash. */
static void join(GVariant *invitation)
{
    const char *folder, *path;
    int jobs;
    g_variant_get(invitation, "(^&ay^&ayi)", &folder, &path, &jobs);
    g_autoptr(GError) error = NULL;
    g_autoptr(Faults) faults = faults_new(path);
    g_autoptr(GraspText) text = open_experiment(folder, path, &error);
    g_autoptr(GraspRegistry) registry = grasp_registry_new();
    g_autoptr(Experiment) experiment = text ? experiment_read(text, registry, faults) : NULL;
    g_autoptr(Plan) plan = experiment ? plan_new(experiment, faults) : NULL;
    if (plan)
        plan_load(plan, faults);
    if (text)
        faults_check(faults, &error);
    report_ready(plan, error);
    g_autoptr(Crew) crew = local_crew_new(jobs, task_serve, plan);
    relay_until_stopped(crew);
}

void relay_tasks(void)
{
    int rank;
    Tag tag;
    g_autoptr(GVariant) body = post_await(&rank, &tag);
    if (tag == TAG_JOIN)
        join(body);
    post_send(COORDINATOR, TAG_STOPPED, NULL);
}

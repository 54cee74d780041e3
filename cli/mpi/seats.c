#include "mpi/seats.h"

#include "batch/cores.h"
#include "common/messages.h"
#include "store/packing.h"

#include <sched.h>

GVariant *seat_of_this_rank(void)
{
    cpu_set_t allowed = {0};
    (void)sched_getaffinity(0, sizeof allowed, &allowed);
    return g_variant_new(
        "(@s@ayi)", pack_text(g_get_host_name()),
        g_variant_new_fixed_array(G_VARIANT_TYPE_BYTE, &allowed, sizeof allowed, 1),
        grasp_usable_cores());
}

static gboolean warn_if_crowded(GVariant *seat, int ranks, const Plan *plan, int jobs)
{
    const char *host;
    int cores;
    g_variant_get(seat, "(&s@ayi)", &host, NULL, &cores);
    g_autofree char *crowding = describe_crowding(plan, ranks * jobs, cores);
    if (crowding)
        print_warning("on %s, %s; give each rank %d, with srun --cpus-per-task or mpirun --map-by "
                      "slot:PE=%d",
                      host, crowding, jobs * plan->most_threads, jobs * plan->most_threads);
    return crowding != NULL;
}

/* One warning is enough, as the other hosts will have the same cause. */
void seats_warn_of_crowding(const GPtrArray *seats, const Plan *plan, int jobs)
{
    g_autoptr(GHashTable) sharers =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
    for (guint i = 0; i < seats->len; i++) {
        GBytes *seat = g_variant_get_data_as_bytes(seats->pdata[i]);
        int ranks = GPOINTER_TO_INT(g_hash_table_lookup(sharers, seat)) + 1;
        g_hash_table_insert(sharers, seat, GINT_TO_POINTER(ranks));
    }
    for (guint i = 0; i < seats->len; i++) {
        g_autoptr(GBytes) seat = g_variant_get_data_as_bytes(seats->pdata[i]);
        if (warn_if_crowded(seats->pdata[i], GPOINTER_TO_INT(g_hash_table_lookup(sharers, seat)),
                            plan, jobs))
            return;
    }
}

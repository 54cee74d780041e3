#include "solve/reference.h"

#include "common/display.h"
#include "common/messages.h"

#include <math.h>

static void read_neighbour(const Subject *subject, BestKnownTable **table)
{
    g_autofree char *path =
        subject->path ? best_known_path_beside(subject->path, subject->problem, subject->settings)
                      : NULL;
    g_autoptr(GError) error = NULL;
    if (path && !best_known_table_read(*table, path, &error)) {
        print_warning("%s (going on without best-known values)", error->message);
        g_clear_pointer(table, best_known_table_free);
    }
}

gboolean reference_find(const Subject *subject, const char *table_path, BestKnown *found,
                        GError **error)
{
    g_autoptr(BestKnownTable) table = best_known_table_new();
    if (!table_path)
        read_neighbour(subject, &table);
    else if (!best_known_table_read(table, table_path, error))
        return FALSE;
    const BestKnown *entry =
        table && subject->path ? best_known_table_find(table, subject->path) : NULL;
    if (table_path && !entry)
        print_warning("%s has no value for %s", table_path,
                      subject->path ? subject->path : "an instance without a file");
    *found = entry ? *entry : (BestKnown){.value = NAN};
    return TRUE;
}

gboolean reference_set_target(Subject *subject, double best_known, double margin, GError **error)
{
    if (isnan(best_known))
        return usage_error(error, "the target needs a best-known value, and the instance has none; "
                                  "name a table that holds it with --best-known FILE");
    GraspSense sense = grasp_instance_shape(subject->instance)->sense;
    double target = best_known_target(best_known, margin, sense);
    return grasp_settings_set(subject->settings, "target", NUMBER_TEXT(target), error);
}

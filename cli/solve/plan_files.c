#include "solve/plan_files.h"

#include "common/load_settings.h"
#include "common/messages.h"
#include "common/paths.h"
#include "experiment/best_known.h"
#include "output/destination.h"
#include "report/plans/plan.h"

#include <string.h>

gboolean plan_files_check(const char *path, GError **error)
{
    if (!path || plan_is_one_file(path))
        return destination_check(path, "", error);
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    if (*name == '\0' || strchr(name, '.'))
        return usage_error(error,
                           "--plan cannot be '%s': give a FILE.pdf, a FILE.svg, or a name "
                           "without an ending for both",
                           path);
    g_autofree char *pdf = g_strconcat(path, ".pdf", NULL), *svg = g_strconcat(path, ".svg", NULL);
    return destination_check(pdf, "", error) && destination_check(svg, "", error);
}

gboolean plan_files_write(const char *path, const Subject *subject, const int32_t *solution,
                          GError **error)
{
    g_autoptr(GraspDescription) description =
        grasp_instance_describe_run(subject->instance, solution, subject->settings);
    g_autoptr(GArray) pictures = g_array_new(FALSE, FALSE, sizeof(GraspPicture));
    for (const GraspPicture *next; (next = grasp_description_picture(description, pictures->len));)
        g_array_append_vals(pictures, next, 1);
    if (pictures->len == 0) {
        g_set_error(error, GRASP_ERROR, GRASP_ERROR_INPUT,
                    "%s was not written: %s draws no picture of this instance, which may lack "
                    "coordinates or be too large",
                    path, subject->problem->name);
        return FALSE;
    }
    const char *file = subject->path ? subject->path : load_settings_file(subject->settings);
    g_autofree char *name = instance_name_of(file ? file : "instance");
    return plan_write(name, pictures, path, error);
}

#include "common/subject.h"

#include "common/messages.h"

/* In `grasp solve --quiet qap x.dat` the unknown flag has swallowed the problem's name. That, and
 * not the unknown problem "x.dat", is the mistake to report. */
static void blame_leading_flag(const Arguments *arguments, GError **error)
{
    g_autoptr(GraspSettings) standard = grasp_settings_new(NULL);
    for (guint i = 0; i < arguments->flags->len; i++) {
        const Flag *flag = &g_array_index(arguments->flags, Flag, i);
        if (flag->leading && !flag->option && !grasp_settings_find(standard, flag->name, NULL)) {
            g_clear_error(error);
            arguments_check(arguments, standard, error);
            return;
        }
    }
}

Subject *subject_new(const Arguments *arguments, GError **error)
{
    g_autoptr(Subject) subject = g_new0(Subject, 1);
    subject->registry = grasp_registry_new();
    subject->problem =
        grasp_registry_find_problem(subject->registry, arguments->operands[0], error);
    if (!subject->problem) {
        blame_leading_flag(arguments, error);
        return NULL;
    }
    subject->settings = grasp_settings_new(subject->problem);
    return arguments_apply(arguments, subject->settings, error) ? g_steal_pointer(&subject) : NULL;
}

gboolean subject_load(Subject *subject, const char *path, GError **error)
{
    subject->path = path;
    subject->instance =
        grasp_instance_load(subject->registry, subject->problem, path, subject->settings, error);
    if (!subject->instance)
        return FALSE;
    const char *const *warnings = grasp_instance_warnings(subject->instance);
    for (const char *const *note = grasp_instance_notes(subject->instance); *note; note++)
        (g_strv_contains(warnings, *note) ? print_warning : print_note)("%s", *note);
    return TRUE;
}

Subject *subject_open(const Arguments *arguments, GError **error)
{
    g_autoptr(Subject) subject = subject_new(arguments, error);
    if (!subject || !subject_load(subject, arguments->operands[1], error))
        return NULL;
    return g_steal_pointer(&subject);
}

void subject_free(Subject *subject)
{
    grasp_instance_free(subject->instance);
    grasp_settings_free(subject->settings);
    grasp_registry_free(subject->registry);
    g_free(subject);
}

/* The answers of `grasp solve`, `eval` and `bounds`, as the JSON that the program itself prints. */
#include "common/fields.h"
#include "common/paths.h"
#include "common/processor_time.h"
#include "native.h"
#include "solve/outcome.h"
#include "solve/reference.h"

#include <math.h>

static char *unless_failed(const GraspInstance *instance, char *json, GError **error)
{
    if (grasp_instance_take_error(instance, error))
        g_clear_pointer(&json, g_free);
    return json;
}

static gboolean aim(Subject *subject, const char *target, double best_known, GError **error)
{
    double margin;
    if (best_known_target_parse(target, &margin))
        return reference_set_target(subject, best_known, margin, error);
    return grasp_settings_set(subject->settings, "target", target, error);
}

/* `target` and `table`, which is the file of best-known values, may be NULL. */
NATIVE char *native_solve(Subject *subject, const char *target, const char *table,
                          GraspProgressFunc progress, GError **error)
{
    BestKnown best_known;
    if (!reference_find(subject, table, &best_known, error) ||
        (target && !aim(subject, target, best_known.value, error)) ||
        !grasp_instance_bounds(subject->instance, subject->settings, error))
        return NULL;
    g_auto(GStrv) notes = NULL;
    const char *path = grasp_settings_text(subject->settings, "start");
    g_autofree int32_t *start =
        path ? grasp_instance_read_solution(subject->instance, path, &notes, error) : NULL;
    if (path && !start)
        return NULL;
    double before = processor_seconds();
    g_autoptr(GraspResult) result =
        grasp_solve(subject->instance, subject->settings, progress, NULL, error);
    if (!result)
        return NULL;
    Outcome outcome = {.subject = subject,
                       .result = result,
                       .cpu_seconds = processor_seconds() - before,
                       .best_known = best_known,
                       .start_notes = notes};
    return unless_failed(subject->instance, outcome_json(&outcome), error);
}

NATIVE char *native_evaluate(const Subject *subject, const char *path, GError **error)
{
    g_auto(GStrv) notes = NULL;
    g_autofree int32_t *solution =
        grasp_instance_read_solution(subject->instance, path, &notes, error);
    if (!solution)
        return NULL;
    Evaluation evaluation = evaluation_of(subject->instance, solution, notes);
    return unless_failed(subject->instance, fields_of_evaluation(&evaluation), error);
}

NATIVE char *native_bounds(const Subject *subject, GError **error)
{
    const GraspBounds *bounds = grasp_instance_bounds(subject->instance, subject->settings, error);
    return bounds ? fields_of_bounds(subject->instance, bounds) : NULL;
}

NATIVE Subject *native_subject_new(const GraspPlugin *own, const char *problem, GError **error)
{
    g_autoptr(Subject) subject = g_new0(Subject, 1);
    subject->registry = grasp_registry_new();
    if (own && !grasp_registry_add(subject->registry, own, error))
        return NULL;
    subject->problem = grasp_registry_find_problem(subject->registry, problem, error);
    if (!subject->problem)
        return NULL;
    subject->settings = grasp_settings_new(subject->problem);
    return g_steal_pointer(&subject);
}

/* From `arrays` unless that is NULL, and else from `path`, which is borrowed. */
NATIVE GraspInstance *native_subject_load(Subject *subject, const char *path,
                                          const GraspArray *arrays, GError **error)
{
    subject->path = path;
    subject->instance = arrays ? grasp_instance_from_arrays(subject->registry, subject->problem,
                                                            arrays, subject->settings, error)
                               : grasp_instance_load(subject->registry, subject->problem, path,
                                                     subject->settings, error);
    return subject->instance;
}

NATIVE GraspSettings *native_subject_settings(const Subject *subject)
{
    return subject->settings;
}

NATIVE GraspEncoding native_subject_encoding(const Subject *subject)
{
    return subject->problem->encoding;
}

NATIVE void native_subject_free(Subject *subject)
{
    subject_free(subject);
}

NATIVE const char *native_library_path(void)
{
    return path_of_library();
}

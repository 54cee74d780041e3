#include "harness.h"

#include "support/paths.h"

#include <glib/gstdio.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void harness_check_error(const GError *error)
{
    g_assert_nonnull(error);
    g_assert_true(error->domain == GRASP_ERROR);
    g_assert_true(error->code == GRASP_ERROR_INPUT || error->code == GRASP_ERROR_SETTING ||
                  error->code == GRASP_ERROR_TOO_LARGE || error->code == GRASP_ERROR_PLUGIN ||
                  error->code == GRASP_ERROR_NOT_APPLICABLE);
    g_assert_true(*error->message && g_utf8_validate(error->message, -1, NULL));
    g_assert_null(strchr(error->message, '\n'));
}

GraspRegistry *harness_registry(void)
{
    static GraspRegistry *registry;
    if (!registry) {
        g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
        g_autofree char *folder = build_path("lib/grasp");
        g_setenv("GRASP_PLUGIN_PATH", folder, TRUE);
        registry = grasp_registry_new();
    }
    return registry;
}

const GraspProblem *harness_problem(const char *name)
{
    g_autoptr(GError) error = NULL;
    const GraspProblem *problem = grasp_registry_find_problem(harness_registry(), name, &error);
    g_assert_no_error(error);
    return problem;
}

static char *scratch;

static void remove_scratch(void)
{
    g_autoptr(GDir) folder = g_dir_open(scratch, 0, NULL);
    for (const char *name; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *path = g_build_filename(scratch, name, NULL);
        g_remove(path);
    }
    g_rmdir(scratch);
}

char *harness_write(const char *name, const void *data, size_t size)
{
    if (!scratch) {
        scratch = g_dir_make_tmp("grasp-fuzz-XXXXXX", NULL);
        g_assert_nonnull(scratch);
        g_assert_cmpint(atexit(remove_scratch), ==, 0);
    }
    char *path = g_build_filename(scratch, name, NULL);
    g_remove(path); /* some file systems flush a file that is overwritten */
    FILE *file = fopen(path, "wb");
    g_assert_nonnull(file);
    g_assert_cmpuint(fwrite(data, 1, size, file), ==, size);
    g_assert_cmpint(fclose(file), ==, 0);
    return path;
}

gboolean harness_leaves_folder(const uint8_t *data, size_t size)
{
    g_autoptr(GraspText) text = grasp_text_new("", data, size, NULL);
    char before = ' ';
    for (const char *at = text ? grasp_text_contents(text) : ""; *at; before = *at++) {
        gboolean climbs = at[0] == '.' && at[1] == '.' && !g_ascii_isdigit(before);
        gboolean from_root = (*at == '/' || *at == '\\') && !g_ascii_isalnum(before);
        if (climbs || from_root || *at == '~')
            return TRUE;
    }
    return FALSE;
}

static void use(const GraspInstance *instance)
{
    const GraspShape *shape = grasp_instance_shape(instance);
    g_autofree int32_t *solution = g_new(int32_t, (size_t)shape->length);
    GraspEncoding encoding = grasp_instance_problem(instance)->encoding;
    for (int32_t i = 0; i < shape->length; i++)
        solution[i] = encoding == GRASP_PERMUTATION ? shape->length - 1 - i
                      : encoding == GRASP_LABELS    ? i % shape->labels
                                                    : 1;
    for (int32_t i = 0; encoding == GRASP_LISTS && i < shape->length; i++)
        solution[i] = i < shape->length - shape->lists ? i : GRASP_END;
    g_assert_true(grasp_instance_is_valid(instance, solution));
    g_assert_cmpfloat(ABS(grasp_instance_cost(instance, solution)), <=, G_MAXDOUBLE);
    g_assert_cmpfloat(grasp_instance_violation(instance, solution), >=, 0);
    grasp_description_free(grasp_instance_describe(instance, solution));
}

void harness_load(const char *problem, const char *name, const uint8_t *data, size_t size)
{
    const GraspProblem *found = harness_problem(problem);
    g_autoptr(GError) error = NULL;
    g_autoptr(GraspText) text = grasp_text_new(name, data, size, &error);
    g_autoptr(GraspInstance) instance =
        text ? grasp_instance_read(harness_registry(), found, text, NULL, &error) : NULL;
    if (instance) {
        use(instance);
        return;
    }
    harness_check_error(error);
    g_assert_cmpint(error->code, !=, GRASP_ERROR_PLUGIN);
}

void harness_read_solution(const GraspInstance *instance, const uint8_t *data, size_t size)
{
    g_autofree char *path = harness_write("solution", data, size);
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) notes = NULL;
    g_autofree int32_t *solution = grasp_instance_read_solution(instance, path, &notes, &error);
    if (solution)
        g_assert_true(grasp_instance_is_valid(instance, solution));
    else
        harness_check_error(error);
}

#include "experiment/experiment.h"

#include "common/paths.h"

void experiment_note(Experiment *experiment, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *note = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (!g_ptr_array_find_with_equal_func(experiment->notes, note, g_str_equal, NULL))
        g_ptr_array_add(experiment->notes, g_steal_pointer(&note));
}

void experiment_add_input(Experiment *experiment, const char *path)
{
    g_autofree char *file = grasp_text_file(path);
    g_hash_table_add(experiment->inputs, path_resolved(file ? file : path));
}

gboolean experiment_has_input(const Experiment *experiment, const char *path)
{
    g_autofree char *whole = path_resolved(path);
    return g_hash_table_contains(experiment->inputs, whole);
}

void experiment_free(Experiment *experiment)
{
    if (!experiment)
        return;
    g_ptr_array_unref(experiment->recipes);
    g_ptr_array_unref(experiment->configurations);
    g_ptr_array_unref(experiment->notes);
    g_array_unref(experiment->external_rows);
    g_hash_table_unref(experiment->sets);
    g_hash_table_unref(experiment->inputs);
    g_string_chunk_free(experiment->strings);
    grasp_ini_free(experiment->ini);
    g_free(experiment->path);
    g_free(experiment->text);
    g_free(experiment->name);
    g_free(experiment->output);
    g_free(experiment);
}

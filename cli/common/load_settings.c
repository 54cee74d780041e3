#include "common/load_settings.h"

#include "common/paths.h"

#include <grasp/ini.h>

const char *load_settings_file(const GraspSettings *settings)
{
    const char *file = NULL;
    const GraspSetting *row;
    for (size_t i = 0; !file && (row = grasp_settings_row(settings, i)) != NULL; i++)
        if (row->type == GRASP_SETTING_FILE && (row->flags & GRASP_SETTING_FOR_LOAD))
            file = grasp_settings_text(settings, row->name);
    return file;
}

/* A table may spell a preset otherwise than the settings give it back. */
static gboolean is_preset(const GraspProblem *problem, const char *name, const char *value)
{
    g_autoptr(GraspSettings) presets = grasp_settings_new(problem);
    return g_strcmp0(value, grasp_settings_text(presets, name)) == 0;
}

char *load_settings_text(const GraspProblem *problem, const GraspSettings *settings)
{
    GString *text = g_string_new(NULL);
    const GraspSetting *row;
    for (size_t i = 0; (row = grasp_settings_row(settings, i)) != NULL; i++) {
        if (!(row->flags & GRASP_SETTING_FOR_LOAD) || !grasp_settings_is_given(settings, row->name))
            continue;
        const char *value = grasp_settings_text(settings, row->name);
        if (value && !is_preset(problem, row->name, value))
            g_string_append_printf(text, "%s%s=%s", text->len ? " " : "", row->name, value);
    }
    return g_string_free(text, FALSE);
}

static const char *value_in(const GraspIni *ini, const char *name)
{
    const GraspIniGroup *group;
    for (size_t i = 0; ini && (group = grasp_ini_group(ini, i)) != NULL; i++)
        if (grasp_ini_entry(group, name))
            return g_intern_string(grasp_ini_entry(group, name)->value);
    return g_intern_static_string("");
}

void load_settings_as_used(GHashTable *used, const GraspSettings *settings,
                           const char *const *paths, size_t count)
{
    for (size_t k = 0; k < count; k++) {
        gboolean is_ini = paths[k] && path_has_ending(paths[k], ".ini");
        if (paths[k] && !is_ini && !path_has_ending(paths[k], ".xlsx"))
            continue;
        g_autoptr(GraspText) text = is_ini ? grasp_text_open(paths[k], NULL) : NULL;
        g_autoptr(GraspIni) ini = text ? grasp_ini_read(text) : NULL;
        const GraspSetting *row;
        for (size_t i = 0; (row = grasp_settings_row(settings, i)) != NULL; i++) {
            if (!(row->flags & GRASP_SETTING_FOR_LOAD) ||
                grasp_settings_is_given(settings, row->name))
                continue;
            const char *value = value_in(ini, row->name),
                       *before = g_hash_table_lookup(used, row->name);
            g_hash_table_insert(
                used, (char *)row->name,
                (char *)(!before || before == value ? value : "as each instance's file says"));
        }
    }
}

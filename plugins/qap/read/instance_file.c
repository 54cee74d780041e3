/* The INI file that names the parts of a layout. Its keys are the settings that loading reads. */
#include "read/parts.h"

#include <string.h>

gboolean qap_is_instance_file(const GraspText *text)
{
    g_autofree char *name = g_ascii_strdown(grasp_text_name(text), -1);
    if (g_str_has_suffix(name, ".ini"))
        return TRUE;
    const char *line = grasp_text_contents(text);
    for (line += strspn(line, " \t\n"); *line == '#' || *line == ';'; line += strspn(line, " \t\n"))
        line += strcspn(line, "\n");
    if (*line == '[')
        return g_ascii_isalpha(line[1 + strspn(line + 1, " ")]);
    static const GraspSetting rows[] = {QAP_FILE_SETTINGS};
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++) {
        size_t length = strlen(rows[i].name);
        if (g_ascii_strncasecmp(line, rows[i].name, length) == 0 &&
            line[length + strspn(line + length, " \t")] == '=')
            return TRUE;
    }
    return FALSE;
}

static void read_entry(QapDraft *draft, const GraspIniEntry *entry)
{
    GraspText *text = draft->load->text;
    g_autoptr(GError) error = NULL;
    const GraspSetting *row = grasp_settings_find(draft->settings, entry->key, &error);
    if (row && !(row->flags & GRASP_SETTING_FOR_LOAD)) {
        grasp_text_fail_at(text, entry->line,
                           "'%s' is no part of an instance; give it as --%s, or in an experiment",
                           entry->spelling, row->name);
    } else if (row && !*entry->value) {
        grasp_text_fail_at(text, entry->line, "'%s' has no value", entry->spelling);
    } else if (row && !grasp_settings_is_given(draft->load->settings, row->name)) {
        g_autofree char *value = row->type == GRASP_SETTING_FILE
                                     ? grasp_ini_path(draft->ini, entry->value)
                                     : g_strdup(entry->value);
        g_autofree char *file = row->type == GRASP_SETTING_FILE ? grasp_text_file(value) : NULL;
        if (row->type == GRASP_SETTING_FILE && !file)
            grasp_text_fail_at(text, entry->line, "%s: there is no file '%s'", row->name, value);
        grasp_settings_set(draft->settings, row->name, value, &error);
    }
    if (error)
        grasp_text_fail_at(text, entry->line, "%s", error->message);
}

static gboolean is_named(const GraspIniGroup *group, const char *name)
{
    return g_ascii_strcasecmp(group->name, name) == 0;
}

gboolean qap_read_instance_file(QapDraft *draft)
{
    GraspText *text = draft->load->text;
    draft->ini = grasp_ini_read(text);
    const GraspIniGroup *parts = NULL;
    const GraspIniGroup *group = NULL;
    for (size_t i = 0; draft->ini && (group = grasp_ini_group(draft->ini, i)); i++) {
        if (is_named(group, "fixed"))
            draft->fixed_group = group;
        else if (is_named(group, "forbidden"))
            draft->forbidden_group = group;
        else if (is_named(group, "experiment"))
            grasp_text_fail_at(text, group->line, "this is an experiment; use 'grasp run'");
        else if (!is_named(group, "instance") && !is_named(group, "layout") && !is_named(group, ""))
            grasp_text_fail_at(text, group->line,
                               "there is no group [%s]; use [instance], [fixed] or [forbidden]",
                               group->name);
        else if (parts)
            grasp_text_fail_at(text, group->line,
                               "the parts are named from line %d on; keep them in one group",
                               parts->line);
        else
            parts = group;
    }
    for (size_t i = 0; parts && i < parts->entry_count && !grasp_text_failed(text); i++)
        read_entry(draft, &parts->entries[i]);
    return !grasp_text_failed(text);
}

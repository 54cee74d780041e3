/* A workbook that is a whole instance, and its sheet Settings. */
#include "table/sheet.h"
#include "text/workbook.h"

gboolean grasp_load_is_workbook(const GraspLoad *load)
{
    return workbook_is_whole(load->text);
}

static void read_setting(const GraspSheet *sheet, size_t row, const GraspColumn *columns,
                         GraspSettings *settings)
{
    const char *name = grasp_sheet_cell(sheet, row, columns[0].index);
    g_autoptr(GError) error = NULL;
    const GraspSetting *setting = grasp_settings_find(settings, name, &error);
    if (!setting)
        grasp_sheet_fail(sheet, row, columns[0].index, "%s", error->message);
    else if (!(setting->flags & GRASP_SETTING_FOR_LOAD) || setting->type == GRASP_SETTING_FILE)
        grasp_sheet_fail(sheet, row, columns[0].index,
                         "'%s' cannot be set here; give it as --%s, or in an experiment", name,
                         setting->name);
    else if (grasp_settings_is_given(sheet->load->settings, setting->name))
        return;
    else if (grasp_settings_is_given(settings, setting->name))
        grasp_sheet_fail(sheet, row, columns[0].index, "'%s' is set twice; keep one", name);
    else if (!grasp_settings_set(settings, name, grasp_sheet_cell(sheet, row, columns[1].index),
                                 &error))
        grasp_sheet_fail(sheet, row, columns[1].index, "%s", error->message);
}

GraspSettings *grasp_load_settings(GraspLoad *load)
{
    GraspSettings *settings = grasp_settings_copy(load->settings);
    g_autoptr(GraspSheet) sheet = grasp_sheet_open(load, NULL, "settings|options|parameters");
    GraspColumn columns[] = {
        {"setting|name|key|option|parameter", TRUE, 0}, {"value", TRUE, 0}, {0}};
    GraspExtent records = {0};
    if (sheet && !grasp_sheet_find_columns(sheet, columns, &records))
        sheet_fail(sheet, sheet->top, "head the columns of this sheet 'Setting' and 'Value'");
    for (size_t row = records.top; row < records.bottom && sheet_is_sound(sheet); row++)
        if (!grasp_sheet_is_blank(sheet, row, columns[1].index))
            read_setting(sheet, row, columns, settings);
    return settings;
}

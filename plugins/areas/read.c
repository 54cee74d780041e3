/* An instance is a benchmark file, a workbook, or a table of departments. Settings add to any. */
#include "read.h"

#define DEPARTMENT_TITLES "departments|department|areas|facilities|rooms|spaces"

gboolean parse_length(char *text, double *length)
{
    return grasp_parse_number(g_strstrip(text), length, NULL) && *length >= 1 / LARGEST_NUMBER &&
           *length <= LARGEST_NUMBER;
}

static gboolean read_floor(Plant *plant, GraspLoad *load, const char *size)
{
    if (!size)
        return plant->floor.high[0] > 0 ||
               refuse(load, "the floor's size is not given; set 'floor' to its width and height, "
                            "such as 40x30");
    /* A unit is that of the tables, whatever it is, so two must agree. */
    g_auto(GStrv) parts = g_regex_split_simple("^(.*?)(m|ft|)\\s*(?:[x×*]|by)(.*?)(m|ft|)\\s*$",
                                               size, G_REGEX_CASELESS, 0);
    if (parts && g_strv_length(parts) > 4 &&
        (!*parts[2] || g_ascii_strcasecmp(parts[2], parts[4]) == 0) &&
        parse_length(parts[1], &plant->floor.high[0]) &&
        parse_length(parts[3], &plant->floor.high[1]))
        return TRUE;
    return refuse(
        load, "'floor' must be a width and a height above 0, such as 40x30, but is '%.40s'", size);
}

static GraspSheet *open_departments(GraspLoad *load, const char *path)
{
    gboolean is_table = load->text && !grasp_load_is_workbook(load);
    if (is_table && path) {
        refuse(load, "'departments' names a second table of departments; keep one");
        return NULL;
    }
    if (is_table)
        return grasp_text_refuse_foreign(load->text, "a benchmark file, or a table of departments")
                   ? NULL
                   : grasp_sheet_read(load, load->text);
    GraspSheet *sheet = grasp_sheet_open(load, path, DEPARTMENT_TITLES);
    if (!sheet)
        refuse(load, "no departments are given; name their table with 'departments', or fill a "
                     "sheet Departments");
    return sheet;
}

static gboolean read_tables(Plant *plant, GraspLoad *load, const GraspSettings *settings,
                            GraspNames *names)
{
    g_autoptr(GraspSheet) sheet =
        open_departments(load, grasp_settings_text(settings, "departments"));
    if (!sheet ||
        !read_departments(plant, sheet, grasp_settings_number(settings, "max-ratio"), names))
        return FALSE;
    g_autoptr(GraspMatrix) flows = grasp_load_flows(load, settings, names, 0);
    if (!flows)
        return FALSE;
    plant->amounts = g_steal_pointer(&flows->entries);
    for (int32_t i = 0; i < plant->count * plant->count; i++)
        if (fabs(plant->amounts[i]) > LARGEST_NUMBER)
            return refuse(load, "the flow from '%s' to '%s' is past 1e15; use a larger unit",
                          grasp_names_at(names, i / plant->count),
                          grasp_names_at(names, i % plant->count));
    return TRUE;
}

static gboolean read_whole_file(Plant *plant, GraspLoad *load, GraspNames *names)
{
    static const char *const own[] = {"departments", "flows", "unit-costs", "closeness"};
    for (size_t i = 0; i < G_N_ELEMENTS(own); i++)
        if (grasp_settings_text(load->settings, own[i]))
            return refuse(
                load, "a benchmark file has its own departments and flows; leave out '%s'", own[i]);
    if (!read_benchmark(plant, load))
        return FALSE;
    for (int32_t i = 0; i < plant->count; i++)
        grasp_names_add(names, plant->departments[i].name);
    return TRUE;
}

gboolean read_plant(Plant *plant, GraspLoad *load)
{
    gboolean is_whole = load->text && !grasp_load_is_workbook(load) && is_benchmark(load->text);
    g_autoptr(GraspSettings) settings = grasp_load_settings(load);
    g_autoptr(GraspNames) names = grasp_names_new();
    if (!(is_whole ? read_whole_file(plant, load, names)
                   : read_tables(plant, load, settings, names)))
        return FALSE;
    if (grasp_settings_text(settings, "metric"))
        plant->is_euclidean = grasp_settings_is(settings, "metric", "euclidean");
    return read_floor(plant, load, grasp_settings_text(settings, "floor")) &&
           read_places(plant, load, settings, names) && check_fit(plant, load);
}

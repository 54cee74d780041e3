/* The reader of tables, as a plugin that knows nothing of the QAP uses it. */
#include <glib/gstdio.h>
#include <grasp/grasp.h>
#include <string.h>

enum { NAME, AREA, ASPECT };

/* The areas of the departments, and then the flows between them in the same order. */
static void *load(GraspLoad *input)
{
    g_autoptr(GraspSheet) sheet = grasp_sheet_read(input, input->text);
    GraspColumn columns[] = {
        {"department|name", TRUE, 0}, {"area", TRUE, 0}, {"aspect", FALSE, 0}, {0}};
    GraspExtent records = {0};
    if (!grasp_sheet_find_columns(sheet, columns, &records))
        grasp_sheet_fail(sheet, GRASP_NOWHERE, GRASP_NOWHERE, "no header");
    g_autoptr(GraspNames) names = grasp_names_new();
    g_autoptr(GString) read = g_string_new(NULL);
    for (size_t row = records.top; row < records.bottom; row++) {
        grasp_sheet_add_name(sheet, row, columns[NAME].index, names, FALSE);
        g_string_append_printf(read, "%g%s ",
                               grasp_sheet_number(sheet, row, columns[AREA].index, "an area"),
                               grasp_sheet_cell(sheet, row, columns[ASPECT].index));
    }
    g_autoptr(GraspMatrix) flows = grasp_load_flows(input, input->settings, names, 0);
    int32_t count = input->shape.length = grasp_names_count(names);
    for (int32_t i = 0; flows && i < count * count; i++)
        g_string_append_printf(read, "%s%g", i % count ? "," : "|", flows->entries[i]);
    grasp_load_note(input, "read %s", read->str);
    return g_new0(int, 1);
}

static double cost(const void *data, const int32_t *solution)
{
    return *(const int *)data + *solution;
}

static const GraspSetting settings[] = {
    {.name = "flows", .type = GRASP_SETTING_FILE, .flags = GRASP_SETTING_FOR_LOAD, .help = "flows"},
    GRASP_FLOW_SETTINGS,
    {0}};
static const GraspProblem problem = {
    .size = sizeof problem, .name = "rooms", .load = load, .cost = cost, .settings = settings};

/* What `load` read, or else the error. */
static char *outcome_of(const char *departments, const char *flows)
{
    const GraspProblem *const problems[] = {&problem, NULL};
    const GraspPlugin plugin = {
        .size = sizeof plugin, .abi_version = GRASP_ABI_VERSION, .problems = problems};
    g_autoptr(GraspRegistry) registry = grasp_registry_new();
    g_assert_true(grasp_registry_add(registry, &plugin, NULL));
    const GraspProblem *found = grasp_registry_find_problem(registry, "rooms", NULL);
    g_autofree char *path = NULL;
    g_close(g_file_open_tmp("flows-XXXXXX", &path, NULL), NULL);
    g_assert_true(g_file_set_contents_full(path, flows, -1, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
    g_autoptr(GraspSettings) given = grasp_settings_new(found);
    g_assert_true(grasp_settings_set(given, "flows", path, NULL));
    g_autoptr(GraspText) text = grasp_text_new("rooms", departments, strlen(departments), NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(GraspInstance) instance = grasp_instance_read(registry, found, text, given, &error);
    g_remove(path);
    return instance ? g_strjoinv("\n", (char **)grasp_instance_notes(instance))
                    : g_strdup(error->message);
}

static void test_records_and_flows(void)
{
    static const char plain[] = "name,area\nSaw,12\nMill,8\nPack,5\n";
    static const char *const cases[][3] = {
        {plain, "from,to,trips\npack,saw,7\n", "*read 12 8 5 |0,0,0|0,0,0|7,0,0*"},
        {"Hall 2\n\nAspect;Area (m2);Department\n;m2;\n*;1,5;Saw\n;2;Mill\n", "0,3\n4,0\n",
         "*read 1.5* 2 |0,3|4,0*"},
        {"name,area\nSaw,12\nMill,8\nTotal,20\n", ",Mill,Saw\nMill,,A\nSaw,,\n",
         "*read 12 8 |0,4|4,0*"},
        {"name,area\nSaw,1\n# 2 Press,3\n", "from,to,trips\n# 2 Press,Saw,6\n",
         "*read 1 3 |0,0|6,0*"},
        {plain, "from,to,trips\nSaw,Mil,7\n", "*no facility 'Mil'; did you mean 'Mill'?"},
        {"name,area\nSaw,12\nsaw,8\n", "", "rooms:3: the name 'saw' is there twice*"},
        {"name,area\nSaw,1,200\nMill,8\n", "", "rooms:2: this row has 3 cells*"},
        {"name,size\nSaw,12\n", "", "rooms: no header"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *outcome = outcome_of(cases[i][0], cases[i][1]);
        g_test_message("%s", outcome);
        g_assert_true(g_pattern_match_simple(cases[i][2], outcome));
    }
}

static void test_names(void)
{
    g_autoptr(GraspNames) names = grasp_names_new_numbered(2);
    g_assert_true(grasp_names_are_numbered(names));
    g_assert_cmpint(grasp_names_find(names, "2.0"), ==, 1);
    g_assert_cmpint(grasp_names_add(names, "Caf\u00E9  bar"), ==, 2);
    g_assert_cmpint(grasp_names_add(names, "CAFE\u0301 BAR"), ==, 2);
    g_assert_cmpstr(grasp_names_at(names, 2), ==, "Caf\u00E9 bar");
    g_assert_false(grasp_names_are_numbered(names));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/table/records-and-flows", test_records_and_flows);
    g_test_add_func("/table/names", test_names);
    return g_test_run();
}

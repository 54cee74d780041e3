/* Checks each line that gives a setting, once, however many configurations inherit it. */
#include "experiment/formula.h"
#include "experiment/reader.h"

#include <string.h>

void axis_free(void *pointer)
{
    Axis *axis = pointer;
    g_ptr_array_unref(axis->values);
    g_hash_table_unref(axis->formulas);
    g_free(axis);
}

static gboolean check_file(Reader *reader, const Axis *axis, const char *path)
{
    if (axis->row->type != GRASP_SETTING_FILE)
        return TRUE;
    experiment_add_input(reader->experiment, path);
    g_autofree char *file = grasp_text_file(path);
    if (file)
        return TRUE;
    faults_add(reader->faults, axis->line,
               "%s: no such file; paths start from the experiment file's folder", path);
    return FALSE;
}

/* What is neither a number nor a word may be meant as a list, a range or a formula. */
static const char *other_forms(const GraspSetting *row, const char *typed)
{
    if (g_str_equal(row->name, "target"))
        return ", 'best-known', or 'best-known within 1%'";
    return formula_is_numeric(row) && *typed && strpbrk(typed + 1, " :-*/^")
               ? "; or a list such as '1, 2', a range such as '1..9 step 2', or a formula such as "
                 "'2 * n'"
               : "";
}

/* The standard spelling of a value, or a formula as it was typed; NULL after a fault. */
static const char *check_value(Reader *reader, Axis *axis, GraspSettings *scratch,
                               const char *typed)
{
    GStringChunk *strings = reader->experiment->strings;
    g_autoptr(GError) error = NULL;
    if (grasp_settings_set(scratch, axis->row->name, typed, &error))
        return check_file(reader, axis, typed)
                   ? g_string_chunk_insert_const(strings,
                                                 grasp_settings_text(scratch, axis->row->name))
                   : NULL;
    if (!formula_is_valid(typed, axis->row, scratch)) {
        faults_add(reader->faults, axis->line, "%s%s", error->message,
                   other_forms(axis->row, typed));
        return NULL;
    }
    char *formula = g_string_chunk_insert_const(strings, typed);
    g_hash_table_add(axis->formulas, formula);
    return formula;
}

static Axis *read_axis(Reader *reader, const GraspIniEntry *entry, const GraspSetting *row,
                       GraspSettings *scratch)
{
    Axis *axis = g_new(Axis, 1);
    *axis = (Axis){row, entry->line, g_ptr_array_new(), g_hash_table_new(NULL, NULL)};
    g_autoptr(GPtrArray) typed = read_values(reader, entry, row, scratch);
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    gboolean is_sound = TRUE;
    for (guint i = 0; typed && i < typed->len; i++) {
        const char *value = check_value(reader, axis, scratch, typed->pdata[i]);
        if (value && !g_hash_table_add(seen, (char *)value))
            faults_add(reader->faults, entry->line, "%s lists %s twice; keep one", row->name,
                       value);
        else if (value)
            g_ptr_array_add(axis->values, (char *)value);
        is_sound &= value != NULL;
    }
    if (!is_sound)
        g_ptr_array_set_size(axis->values, 0);
    return axis;
}

static void refuse_key(Reader *reader, const GraspIniEntry *entry, const GPtrArray *scratches,
                       gboolean knows_all)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (const char *const *key = experiment_keys; *key; key++)
        g_ptr_array_add(names, (char *)*key);
    const GraspSetting *row;
    for (guint i = 0; i < scratches->len; i++)
        for (size_t k = 0; (row = grasp_settings_row(scratches->pdata[i], k)) != NULL; k++)
            g_ptr_array_add(names, (char *)row->name);
    g_ptr_array_add(names, NULL);
    const char *nearest = grasp_nearest_name(entry->key, (const char *const *)names->pdata);
    if (nearest)
        faults_add(reader->faults, entry->line, "unknown key '%s'; did you mean '%s'?",
                   entry->spelling, nearest);
    else if (knows_all)
        faults_add(reader->faults, entry->line,
                   "unknown key '%s'; 'grasp run --help' lists the keys, and 'grasp solve PROBLEM "
                   "--help' the settings",
                   entry->spelling);
}

static gboolean is_own_key(const Reader *reader, const GraspIniGroup *group, const char *key)
{
    for (size_t i = 0; i < FIRM_KEY_COUNT; i++)
        if (g_str_equal(experiment_keys[i], key))
            return i < SET_KEY_COUNT || group == reader->top;
    return FALSE;
}

/* FALSE if none of the problems has the setting. */
static gboolean add_axis(Reader *reader, const GraspIniEntry *entry, const GPtrArray *scratches)
{
    const GraspSetting *first = NULL;
    GraspSettings *owner = NULL;
    for (guint i = 0; i < scratches->len && !g_str_equal(entry->key, "seed"); i++) {
        const GraspSetting *row = grasp_settings_find(scratches->pdata[i], entry->key, NULL);
        if (row && (!first || setting_yields(first, row))) {
            first = row;
            owner = scratches->pdata[i];
        }
    }
    if (first)
        g_hash_table_insert(reader->axes, (void *)entry, read_axis(reader, entry, first, owner));
    return first != NULL;
}

static void settings_free(void *settings)
{
    grasp_settings_free(settings);
}

void read_axes(Reader *reader, const GraspIniGroup *group, const GPtrArray *sets)
{
    g_autoptr(GPtrArray) scratches = g_ptr_array_new_with_free_func(settings_free);
    g_autoptr(GHashTable) problems = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < MAX(sets->len, 1); i++) {
        const GraspProblem *problem = sets->len ? ((InstanceSet *)sets->pdata[i])->problem : NULL;
        if (g_hash_table_add(problems, (void *)problem))
            g_ptr_array_add(scratches, grasp_settings_new(problem));
    }
    /* A key that is like no other may be a setting of a problem that was not named or found. */
    gboolean knows_all = !g_hash_table_contains(problems, NULL);
    for (size_t i = 0; i < group->entry_count; i++) {
        const GraspIniEntry *entry = &group->entries[i];
        if (is_own_key(reader, group, entry->key) || add_axis(reader, entry, scratches))
            continue;
        if (!g_strv_contains(experiment_keys, entry->key))
            refuse_key(reader, entry, scratches, knows_all);
        else if (group != reader->top)
            faults_add(reader->faults, entry->line,
                       "%s is the same for all configurations; move it under [experiment]",
                       entry->key);
    }
}

/* Writes out the grid of each [config] section. */
#include "experiment/formula.h"
#include "experiment/reader.h"

#include <string.h>

void configuration_free(void *configuration)
{
    g_free(((Configuration *)configuration)->label);
    g_free(configuration);
}

void recipe_free(void *pointer)
{
    Recipe *recipe = pointer;
    grasp_settings_free(recipe->settings);
    g_array_unref(recipe->formulas);
    g_free(recipe);
}

static void inherit(const Reader *reader, GPtrArray *axes, const GraspIniGroup *group)
{
    for (size_t i = 0; group && i < group->entry_count; i++) {
        Axis *axis = g_hash_table_lookup(reader->axes, &group->entries[i]);
        for (guint k = 0; axis && k < axes->len; k++)
            if (g_str_equal(((Axis *)axes->pdata[k])->row->name, axis->row->name))
                g_ptr_array_remove_index(axes, k);
        if (axis)
            g_ptr_array_add(axes, axis);
    }
}

static GPtrArray *axes_of(const Reader *reader, const Section *config, const InstanceSet *set)
{
    GPtrArray *axes = g_ptr_array_new();
    inherit(reader, axes, reader->top);
    inherit(reader, axes, set->section);
    inherit(reader, axes, config->group);
    return axes;
}

/* An axis that is at fault counts as absent, so that the rest can still be checked. */
static double count_points(const GPtrArray *axes)
{
    double count = 1;
    for (guint i = 0; i < axes->len; i++)
        count *= MAX(((Axis *)axes->pdata[i])->values->len, 1);
    return count;
}

static gboolean check_size(Reader *reader)
{
    double configurations = 0, series = 0;
    for (guint i = 0; i < reader->configs->len; i++) {
        const Section *config = reader->configs->pdata[i];
        for (guint k = 0; k < config->sets->len; k++) {
            const InstanceSet *set = config->sets->pdata[k];
            g_autoptr(GPtrArray) axes = axes_of(reader, config, set);
            configurations += count_points(axes);
            series += count_points(axes) * set->paths->len;
        }
    }
    double runs = series * reader->experiment->repetitions;
    if (configurations <= MOST_CONFIGURATIONS && series <= MOST_SERIES && runs <= MOST_RUNS)
        return TRUE;
    faults_add(reader->faults, 0,
               "the grid is too large: %.15g runs of %.15g configurations; the limits are %d runs, "
               "%d configurations, and %d pairs of an instance and a configuration; shorten the "
               "lists, or split the file",
               runs, configurations, MOST_RUNS, MOST_CONFIGURATIONS, MOST_SERIES);
    return FALSE;
}

/* The last axis varies fastest. NULL for an axis at fault. */
static const char *value_at(const GPtrArray *axes, guint axis_index, guint point)
{
    for (guint i = axes->len - 1; i > axis_index; i--)
        point /= MAX(((Axis *)axes->pdata[i])->values->len, 1);
    const GPtrArray *values = ((Axis *)axes->pdata[axis_index])->values;
    return values->len ? values->pdata[point % values->len] : NULL;
}

/* A file is labelled by its path from the experiment's folder, which does not change with it. */
static const char *short_value(const Reader *reader, const Axis *axis, const char *value)
{
    if (axis->row->type != GRASP_SETTING_FILE)
        return value;
    g_autofree char *folder = g_path_get_dirname(reader->experiment->path);
    size_t length = strlen(folder);
    return g_str_has_prefix(value, folder) && value[length] == '/' ? value + length + 1 : value;
}

/* Values are spelt exactly, never rounded, so that two points never share a label. */
static char *label_at(const Reader *reader, const Section *config, const GPtrArray *axes,
                      guint point)
{
    gboolean is_implied = config->group->line == 0 && count_points(axes) > 1;
    GString *label = g_string_new(is_implied ? "" : config->name);
    for (guint i = 0; i < axes->len; i++) {
        const Axis *axis = axes->pdata[i];
        if (axis->values->len > 1)
            g_string_append_printf(label, "%s%s=%s", label->len ? " " : "", axis->row->name,
                                   short_value(reader, axis, value_at(axes, i, point)));
    }
    return g_string_free(label, FALSE);
}

/* Takes `label`. One section gives the same label once for each of its problems. */
static guint configuration_for(Reader *reader, GHashTable *indices, const Section *config,
                               char *label)
{
    GPtrArray *configurations = reader->experiment->configurations;
    void *index;
    if (g_hash_table_lookup_extended(indices, label, NULL, &index)) {
        const Configuration *other = configurations->pdata[GPOINTER_TO_UINT(index)];
        if (other->line != config->group->line)
            faults_add(reader->faults, config->group->line,
                       "the section at line %d also has a configuration '%s'; rename one",
                       other->line, label);
        g_free(label);
        return GPOINTER_TO_UINT(index);
    }
    Configuration *configuration = g_new(Configuration, 1);
    *configuration = (Configuration){label, config->name, config->group->line};
    g_hash_table_insert(indices, label, GUINT_TO_POINTER(configurations->len));
    g_ptr_array_add(configurations, configuration);
    return configurations->len - 1;
}

/* A setting that only another problem of the file has is passed over. */
static void fill_recipe(Reader *reader, Recipe *recipe, const GPtrArray *axes, guint point)
{
    GError *error = NULL;
    for (guint i = 0; i < axes->len; i++) {
        const Axis *axis = axes->pdata[i];
        const char *name = axis->row->name, *value = value_at(axes, i, point);
        const GraspSetting *row = grasp_settings_find(recipe->settings, name, NULL);
        if (!value || !row || setting_yields(row, axis->row)) {
            recipe->is_incomplete |= !value && (axis->row->flags & GRASP_SETTING_FOR_LOAD);
        } else if (g_hash_table_contains(axis->formulas, value)) {
            Formula formula = {name, value, axis->line};
            g_array_append_val(recipe->formulas, formula);
        } else if (!grasp_settings_set(recipe->settings, name, value, &error)) {
            faults_take(reader->faults, axis->line, &error);
        }
    }
    int line;
    if (!formulas_apply(recipe->formulas, recipe->settings, NULL, &line, &error)) {
        faults_take(reader->faults, line, &error);
        g_array_set_size(recipe->formulas, 0);
    }
    for (guint i = 0; i < recipe->formulas->len; i++) {
        const Formula *formula = &g_array_index(recipe->formulas, Formula, i);
        if (grasp_settings_find(recipe->settings, formula->name, NULL)->flags &
            GRASP_SETTING_FOR_LOAD)
            faults_add(reader->faults, formula->line,
                       "%s is needed to read an instance, so it cannot depend on one; give a value",
                       formula->name);
    }
}

static gboolean expand_grid(Reader *reader, GHashTable *indices, const Section *config,
                            const InstanceSet *set)
{
    g_autoptr(GPtrArray) axes = axes_of(reader, config, set);
    guint count = (guint)count_points(axes);
    for (guint point = 0; point < count; point++) {
        Recipe *recipe = g_new(Recipe, 1);
        *recipe = (Recipe){
            configuration_for(reader, indices, config, label_at(reader, config, axes, point)), set,
            grasp_settings_new(set->problem), g_array_new(FALSE, FALSE, sizeof(Formula)), FALSE};
        g_ptr_array_add(reader->experiment->recipes, recipe);
        fill_recipe(reader, recipe, axes, point);
    }
    for (guint i = 0; i < axes->len; i++)
        if (((Axis *)axes->pdata[i])->values->len == 0)
            return FALSE;
    return set->problem != NULL;
}

gboolean expand_grids(Reader *reader)
{
    if (!check_size(reader))
        return FALSE;
    g_autoptr(GHashTable) indices = g_hash_table_new(g_str_hash, g_str_equal);
    gboolean is_whole = TRUE;
    for (guint i = 0; i < reader->configs->len; i++) {
        const Section *config = reader->configs->pdata[i];
        for (guint k = 0; k < config->sets->len; k++)
            is_whole &= expand_grid(reader, indices, config, config->sets->pdata[k]);
    }
    return is_whole;
}

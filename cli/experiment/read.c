/* The sections of an experiment file, and the keys of [experiment] that are no settings. */
#include "experiment/read.h"

#include "common/labels.h"
#include "common/paths.h"
#include "experiment/external.h"
#include "experiment/reader.h"

#include <math.h>
#include <string.h>

#define DEFAULT_TIMEOUT 15

const char *const experiment_keys[] = {"problem", "instances", "best-known", "repetitions",
                                       "seed",    "output",    "name",       "baseline",
                                       "timeout", "with",      NULL};

static const GraspIniGroup no_group = {.name = ""};

static void section_free(void *section)
{
    g_ptr_array_unref(((Section *)section)->sets);
    g_free(section);
}

static void add_section(Reader *reader, GPtrArray *sections, const char *name,
                        const GraspIniGroup *group)
{
    Section *section = g_new(Section, 1);
    *section = (Section){g_string_chunk_insert(reader->experiment->strings, name), group,
                         g_ptr_array_new()};
    g_ptr_array_add(sections, section);
}

static void refuse_section(Reader *reader, const GraspIniGroup *group, const char *kind)
{
    static const char *const kinds[] = {"experiment", "config", "problem", NULL};
    const char *nearest = grasp_nearest_name(kind, kinds);
    if (!*group->name)
        faults_add(reader->faults, group->entry_count ? group->entries[0].line : group->line,
                   "this key is in no section; put [experiment] above it");
    else if (nearest)
        faults_add(reader->faults, group->line, "unknown section [%s]; did you mean [%s%s]?",
                   group->name, nearest, nearest == kinds[0] ? "" : " NAME");
    else
        faults_add(reader->faults, group->line,
                   "unknown section [%s]; write [config %s] for a configuration", group->name,
                   group->name);
}

static void sort_section(Reader *reader, const GraspIniGroup *group)
{
    size_t length = strcspn(group->name, " :");
    g_autofree char *kind = g_ascii_strdown(group->name, (gssize)length);
    g_auto(GStrv) rest =
        grasp_ini_split(group->name + length + strspn(group->name + length, " :"), "");
    const char *name = rest[0];
    if (g_str_equal(kind, "experiment") && !name && reader->top == &no_group)
        reader->top = group;
    else if ((g_str_equal(kind, "config") || g_str_equal(kind, "configuration")) && name)
        add_section(reader, reader->configs, name, group);
    else if (g_str_equal(kind, "problem") && name)
        add_section(reader, reader->problems, name, group);
    else
        refuse_section(reader, group, kind);
}

/* Reads a key of [experiment] as if it were the setting `like`, which has the same kind of value.
 * Returns the standard spelling for g_free(), or NULL. */
static char *read_like(Reader *reader, const char *key, const char *like, const char *allowed)
{
    const GraspIniEntry *entry = grasp_ini_entry(reader->top, key);
    g_autoptr(GraspSettings) scratch = grasp_settings_new(NULL);
    if (!entry)
        return NULL;
    if (grasp_settings_set(scratch, like, entry->value, NULL))
        return g_strdup(grasp_settings_text(scratch, like));
    faults_add(reader->faults, entry->line, "%s cannot be '%s': give %s", key, entry->value,
               allowed);
    return NULL;
}

static void read_numbers(Reader *reader)
{
    Experiment *experiment = reader->experiment;
    g_autofree char *seed =
        read_like(reader, "seed", "seed",
                  "one whole number from 0 to 2^64 - 1; repetitions gives more seeds");
    experiment->seed = seed ? g_ascii_strtoull(seed, NULL, 10) : 1;

    g_autofree char *count =
        read_like(reader, "repetitions", "iterations", "one whole number, 1 or more");
    guint64 repetitions = count ? g_ascii_strtoull(count, NULL, 10) : 1;
    experiment->repetitions = repetitions <= MOST_RUNS ? (guint)repetitions : 1;
    if (repetitions > MOST_RUNS)
        faults_add(reader->faults, grasp_ini_entry(reader->top, "repetitions")->line,
                   "%s repetitions are too many: the limit is %d runs", count, MOST_RUNS);

    const GraspIniEntry *entry = grasp_ini_entry(reader->top, "timeout");
    gboolean is_off = entry && g_ascii_strcasecmp(entry->value, "off") == 0;
    g_autofree char *timeout =
        is_off ? NULL : read_like(reader, "timeout", "time", "seconds (or 250ms, 5min), or off");
    experiment->timeout = is_off ? INFINITY : DEFAULT_TIMEOUT;
    if (timeout)
        experiment->timeout = g_ascii_strtod(timeout, NULL);
}

static const char *filled_value(const Reader *reader, const char *key)
{
    const GraspIniEntry *entry = grasp_ini_entry(reader->top, key);
    return entry && *entry->value ? entry->value : NULL;
}

static void read_names(Reader *reader)
{
    Experiment *experiment = reader->experiment;
    const char *name = filled_value(reader, "name"), *output = filled_value(reader, "output");
    g_autofree char *stem = instance_name_of(experiment->path);
    g_autofree char *workbook = g_strconcat(stem, ".xlsx", NULL);
    experiment->name = g_strdup(name ? name : stem);
    experiment->output = grasp_ini_path(experiment->ini, output ? output : workbook);
}

static void read_baseline(Reader *reader)
{
    const GraspIniEntry *entry = grasp_ini_entry(reader->top, "baseline");
    const GPtrArray *configurations = reader->experiment->configurations;
    if (!entry || configurations->len == 0)
        return;
    g_autofree const char **labels = g_new0(const char *, configurations->len + 1);
    for (guint i = 0; i < configurations->len; i++)
        labels[i] = ((const Configuration *)configurations->pdata[i])->label;
    const char *nearest = NULL;
    reader->experiment->baseline = (guint)(label_find(entry->value, labels, &nearest) + 1);
    if (reader->experiment->baseline == 0)
        faults_add(reader->faults, entry->line,
                   "the baseline '%s' is not the label of one configuration; did you mean '%s'?",
                   entry->value, nearest);
}

static void read_external_tables(Reader *reader)
{
    Experiment *experiment = reader->experiment;
    const GraspIniEntry *entry = grasp_ini_entry(reader->top, "with");
    if (!entry || g_hash_table_contains(reader->axes, entry))
        return;
    g_auto(GStrv) names = grasp_ini_split(entry->raw, ",;");
    for (char **name = names; *name; name++) {
        g_autofree char *path = grasp_ini_path(experiment->ini, *name);
        GError *error = NULL;
        experiment_add_input(experiment, path);
        if (!external_read(experiment->external_rows, path, &error))
            faults_take(reader->faults, entry->line, &error);
    }
}

static void read_settings(Reader *reader)
{
    g_autoptr(GPtrArray) all = g_ptr_array_new();
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < reader->configs->len; i++) {
        const Section *config = reader->configs->pdata[i];
        read_axes(reader, config->group, config->sets);
        for (guint k = 0; k < config->sets->len; k++)
            if (g_hash_table_add(seen, config->sets->pdata[k]))
                g_ptr_array_add(all, config->sets->pdata[k]);
    }
    for (guint i = 0; i < reader->problems->len; i++) {
        const Section *problem = reader->problems->pdata[i];
        read_axes(reader, problem->group, problem->sets);
    }
    read_axes(reader, reader->top, all);
}

static void read_sections(Reader *reader)
{
    const GraspIniGroup *group;
    for (size_t i = 0; (group = grasp_ini_group(reader->experiment->ini, i)) != NULL; i++)
        sort_section(reader, group);
    if (reader->configs->len == 0)
        add_section(reader, reader->configs, "default", &no_group);
    read_numbers(reader);
    read_names(reader);
    if (reader->configs->len > MOST_CONFIGURATIONS || reader->problems->len > MOST_PROBLEMS) {
        faults_add(reader->faults, 0,
                   "too many sections: the limit is %d configurations and %d problems",
                   MOST_CONFIGURATIONS, MOST_PROBLEMS);
        return;
    }
    read_instance_sets(reader);
    read_settings(reader);
    read_external_tables(reader);
    gboolean labels_are_sure = expand_grids(reader);
    if (labels_are_sure)
        read_baseline(reader);
}

Experiment *experiment_read(GraspText *text, GraspRegistry *registry, Faults *faults)
{
    GraspIni *ini = grasp_ini_read(text);
    if (!ini) {
        GError *error = NULL;
        grasp_text_finish(text, &error);
        faults_take(faults, 0, &error);
        return NULL;
    }
    Experiment *experiment = g_new(Experiment, 1);
    *experiment = (Experiment){
        .registry = registry,
        .ini = ini,
        .path = g_strdup(grasp_text_name(text)),
        .text = g_strdup(grasp_text_contents(text)),
        .sets = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, instance_set_free),
        .configurations = g_ptr_array_new_with_free_func(configuration_free),
        .recipes = g_ptr_array_new_with_free_func(recipe_free),
        .notes = g_ptr_array_new_with_free_func(g_free),
        .external_rows = g_array_new(FALSE, FALSE, sizeof(ExternalRow)),
        .inputs = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        .strings = g_string_chunk_new(256),
    };
    experiment_add_input(experiment, experiment->path);
    g_autoptr(GPtrArray) problems = g_ptr_array_new_with_free_func(section_free);
    g_autoptr(GPtrArray) configs = g_ptr_array_new_with_free_func(section_free);
    g_autoptr(GHashTable) axes = g_hash_table_new_full(NULL, NULL, NULL, axis_free);
    read_sections(&(Reader){experiment, faults, &no_group, problems, configs, axes, 0});
    return experiment;
}

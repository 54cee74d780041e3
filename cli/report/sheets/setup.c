/* The sheet Setup: all that is needed to make the runs again. */
#include "report/sheets/sheets.h"

#include "common/paths.h"

#include <math.h>

static void add_fact(Table *table, const char *name, const char *value)
{
    if (value == NULL || *value == '\0')
        return;
    table_add_borrowed(table, name);
    table_add_text(table, value);
}

static void add_date(Table *table, const char *name, double seconds)
{
    g_autoptr(GDateTime) date =
        fabs(seconds) < 1e11 ? g_date_time_new_from_unix_utc((gint64)seconds) : NULL;
    g_autofree char *text = date != NULL ? g_date_time_format(date, "%Y-%m-%d %H:%M:%S UTC") : NULL;
    add_fact(table, name, text);
}

static void add_facts(Page *page, const Study *study)
{
    Table *table = table_new("Item", "Value", NULL);
    table->prose = TRUE;
    g_autofree char *runs =
        g_strdup_printf("%u planned: %zu done, %zu failed, %zu missing", study->runs->len,
                        study->done, study->failed, study->missing);
    add_fact(table, "Name", study->name);
    add_fact(table, "Experiment file", study->file);
    add_fact(table, "Seed", study->seed);
    add_fact(table, "Baseline", study->baseline != NULL ? study->baseline->label : NULL);
    add_fact(table, "Runs", runs);
    for (guint i = 0; i < study->externals->len; i++) {
        const External *external = study->externals->pdata[i];
        table_add_borrowed(table, "External results");
        table_add_printf(table, "%s, from %s", external->name, external->source);
    }
    add_date(table, "Last started", study->started);
    add_date(table, "Ended", study->ended);
    for (guint i = 0; i < study->builds->len; i++)
        add_fact(table, "Version", study->builds->pdata[i]);
    for (guint i = 0; i < study->machines->len; i++)
        add_fact(table, "Machine", study->machines->pdata[i]);
    page_add_table(page, table);
}

static void add_missing(Page *page, const Study *study)
{
    page_add(page, BLOCK_HEADING, "Missing runs");
    Table *table = table_new("Instance", "Configuration", "Missing", NULL);
    table->prose = TRUE;
    for (guint i = 0; i < study->groups->len; i++) {
        const Group *group = study->groups->pdata[i];
        g_autofree char *repetitions = prose_missing_repetitions(group, 200);
        if (repetitions == NULL)
            continue;
        table_add_borrowed(table, group->instance->name);
        table_add_borrowed(table, group->configuration->label);
        table_add_text(table, repetitions);
    }
    page_add_table(page, table);
}

static void add_configurations(Page *page, const Study *study, const GPtrArray *varying)
{
    page_add(page, BLOCK_HEADING, "Where the configurations differ");
    Table *table = table_new("Configuration", "Problem", NULL);
    for (guint i = 0; i < varying->len; i++)
        table_add_column(table, varying->pdata[i]);
    for (guint i = 0; i < study->recipes->len; i++) {
        const Recipe *recipe = study->recipes->pdata[i];
        table_add_borrowed(table, recipe->configuration->label);
        table_add_borrowed(table, recipe->problem);
        for (guint j = 0; j < varying->len; j++)
            table_add_value(table, recipe_value(recipe, varying->pdata[j]));
    }
    page_add_table(page, table);
}

/* A store of format 1 has a plugin's presets even where an instance's INI file set them aside. */
static gboolean lacks_what_files_said(const Study *study, const GPtrArray *settings,
                                      const GraspSettings *standard)
{
    for (guint i = 0; i < settings->len; i++) {
        const Setting *setting = settings->pdata[i];
        if (setting->is_given && !grasp_settings_find(standard, setting->name, NULL) &&
            study->format > 1)
            return FALSE;
    }
    for (guint i = 0; i < study->instances->len; i++) {
        const char *path = ((const Instance *)study->instances->pdata[i])->path;
        if (path != NULL && path_has_ending(path, ".ini"))
            return TRUE;
    }
    return FALSE;
}

static void add_settings(Page *page, const Study *study)
{
    page_add(page, BLOCK_HEADING, "Settings");
    page_add(page, BLOCK_NOTE,
             "Those that were not given are shown at their defaults, if they have one.");
    Table *table = table_new("Setting", "Value", "Meaning", NULL);
    table->prose = TRUE;
    g_autoptr(GPtrArray) settings = study_settings(study);
    g_autoptr(GraspSettings) standard = grasp_settings_new(NULL);
    gboolean is_unsure = lacks_what_files_said(study, settings, standard);
    for (guint i = 0; i < settings->len; i++) {
        const Setting *setting = settings->pdata[i];
        gboolean varies = study_setting_varies(study, setting->name);
        gboolean is_unknown =
            is_unsure && !setting->is_given && !grasp_settings_find(standard, setting->name, NULL);
        if (setting->value == NULL && !varies)
            continue;
        table_add_borrowed(table, setting->name);
        if (varies)
            table_add_borrowed(table, "differs")->marks = MARK_QUIET;
        else if (is_unknown)
            table_add_borrowed(table, "as the instance's file says, or the default")->marks =
                MARK_QUIET;
        else
            table_add_value(table, setting->value);
        table_add_borrowed(table, setting->help);
    }
    page_add_table(page, table);
}

static void add_instances(Page *page, const Study *study)
{
    page_add(page, BLOCK_HEADING, "Instances");
    Table *table = table_new("Instance", "Problem", "Size", "Best known", "Proven optimal",
                             "File, checksum and how it was read", NULL);
    table->prose = TRUE;
    for (guint i = 0; i < study->instances->len; i++) {
        const Instance *instance = study->instances->pdata[i];
        table_add_borrowed(table, instance->name);
        table_add_borrowed(table, instance->problem);
        table_add_count(table, instance->size);
        table_add_number(table, KIND_EXACT, instance->best_known);
        table_add_borrowed(table, instance->proven_optimal ? "yes" : NULL);
        table_add_printf(table, "%s (%.16s)%s%s", instance->path ? instance->path : "see Settings",
                         instance->checksum, instance->notes ? "\n" : "",
                         instance->notes ? instance->notes : "");
    }
    table_drop_empty_columns(table, 3);
    page_add_table(page, table);
}

static void add_bounds_of(Table *table, const Instance *instance)
{
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < instance->groups->len; i++) {
        const Group *group = instance->groups->pdata[i];
        const Run *run = group->runs, *end = run + group->run_count;
        while (run < end && !run_is_done(run))
            run++;
        if (run == end || *run->result->bounds_method == '\0')
            continue;
        const Result *result = run->result;
        if (!g_hash_table_add(seen, g_strdup_printf("%s %a %a", result->bounds_method,
                                                    result->lower_bound, result->upper_bound)))
            continue;
        table_add_borrowed(table, instance->name);
        table_add_borrowed(table, result->bounds_method);
        table_add_number(table, KIND_EXACT, result->lower_bound);
        table_add_number(table, KIND_EXACT, result->upper_bound);
        table_add_number(table, KIND_SECONDS, result->bounds_seconds);
        table_add_borrowed(table, result->bounds_proven          ? "proven"
                                  : isnan(result->certified_gap) ? "not proven"
                                                                 : "only the good side is proven");
    }
}

static void add_bounds(Page *page, const Study *study)
{
    g_autoptr(Table) table =
        table_new("Instance", "Method", "Lower bound", "Upper bound", "Time (s)", "Proof", NULL);
    table->prose = TRUE;
    for (guint i = 0; i < study->instances->len; i++)
        add_bounds_of(table, study->instances->pdata[i]);
    if (table_rows(table) == 0)
        return;
    page_add(page, BLOCK_HEADING, "Bounds");
    page_add(page, BLOCK_NOTE,
             "They are computed once for an instance, and their time is in no run's.");
    page_add_table(page, g_steal_pointer(&table));
}

static void add_experiment_file(Page *page, const char *text)
{
    page_add(page, BLOCK_HEADING, "The experiment file");
    g_autofree char *trimmed = g_strchomp(g_strdup(text));
    g_auto(GStrv) lines = g_strsplit(trimmed, "\n", -1);
    for (char **line = lines; *line != NULL; line++)
        page_add(page, BLOCK_CODE, "%s", g_strchomp(*line));
}

Page *setup_page(const Analysis *analysis)
{
    const Study *study = analysis->study;
    Page *page = page_new(PAGE_ARTICLE, "Setup",
                          "Settings, instances, bounds, versions, machine and a glossary");
    g_autoptr(GPtrArray) varying = study_varying_settings(study);
    page_add(page, BLOCK_TITLE, "Setup");
    add_facts(page, study);
    if (varying->len > 0)
        add_configurations(page, study, varying);
    add_settings(page, study);
    add_glossary(page, study);
    Page *details = page_new_details();
    add_instances(study->is_answer ? page : details, study);
    add_bounds(details, study);
    if (study->text != NULL)
        add_experiment_file(details, study->text);
    add_run_columns(details, study);
    if (study->missing > 0)
        add_missing(details, study);
    page_add_details(page, details);
    return page;
}

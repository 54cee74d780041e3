/* Makes an instance: runs a problem's `load`, and collects its errors, notes and checksum. */
#include "core/load.h"

#include "bounds/cache.h"
#include "core/instance.h"
#include "core/rungs.h"
#include "text/foreign.h"
#include "text/open.h"
#include "text/workbook.h"

#include <string.h>

typedef struct {
    GraspLoad load;   /* first, so that a load leads back to its loading */
    GPtrArray *texts; /* those of grasp_load_open() */
    GPtrArray *notes, *warnings;
    int32_t *start;
    GChecksum *checksum;
} Loading;

/* The closing NUL goes in too, so that no two lists of strings give the same bytes. */
static void add_to_checksum(Loading *loading, const char *text)
{
    g_checksum_update(loading->checksum, (const guchar *)text, (gssize)strlen(text) + 1);
}

GraspText *load_open_titled(GraspLoad *load, const char *path, const char *titles)
{
    Loading *loading = (Loading *)load;
    GError **error = load->error ? NULL : &load->error;
    GraspText *text = NULL;
    if (path)
        text = text_open_titled(path, titles, error);
    else if (titles && workbook_is_whole(load->text))
        text = workbook_open_part(load->text, titles, error);
    if (text) {
        g_ptr_array_add(loading->texts, text);
        add_to_checksum(loading, grasp_text_contents(text));
    }
    return text;
}

GraspText *grasp_load_open(GraspLoad *load, const char *path)
{
    return load_open_titled(load, path, NULL);
}

/* A file that holds two parts of an instance is read twice, and would say the same twice. */
static void add_once(GPtrArray *notes, const char *note)
{
    g_autofree char *valid = g_utf8_make_valid(note, -1);
    if (!g_ptr_array_find_with_equal_func(notes, valid, g_str_equal, NULL))
        g_ptr_array_add(notes, g_steal_pointer(&valid));
}

void grasp_load_note(GraspLoad *load, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *note = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    add_once(((Loading *)load)->notes, note);
}

void grasp_load_warn(GraspLoad *load, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *warning = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    add_once(((Loading *)load)->notes, warning);
    add_once(((Loading *)load)->warnings, warning);
}

void grasp_load_start(GraspLoad *load, const int32_t *solution)
{
    Loading *loading = (Loading *)load;
    g_free(loading->start);
    loading->start = g_memdup2(solution, (size_t)MAX(load->shape.length, 0) * sizeof *solution);
}

/* Returns whether one of the settings names a file of the instance. */
static gboolean add_settings_to_checksum(Loading *loading)
{
    const GraspSettings *settings = loading->load.settings;
    gboolean names_file = FALSE;
    const GraspSetting *row;
    for (size_t i = 0; (row = grasp_settings_row(settings, i)); i++) {
        const char *value = grasp_settings_text(settings, row->name);
        if (!(row->flags & GRASP_SETTING_FOR_LOAD) || !value)
            continue;
        add_to_checksum(loading, row->name);
        if (row->type == GRASP_SETTING_FILE)
            names_file = TRUE;
        else
            add_to_checksum(loading, value);
    }
    return names_file;
}

/* The instance file, which may be NULL, and then each further one: `texts->len + 1` in all. */
static GraspText *text_at(const Loading *loading, guint index)
{
    return index == 0 ? loading->load.text : loading->texts->pdata[index - 1];
}

gboolean grasp_load_failed(const GraspLoad *load)
{
    const Loading *loading = (const Loading *)load;
    gboolean failed = load->error != NULL;
    for (guint i = 0; i <= loading->texts->len; i++)
        failed |= text_at(loading, i) && grasp_text_failed(text_at(loading, i));
    return failed;
}

static void note_readings(Loading *loading)
{
    for (guint i = 0; i <= loading->texts->len; i++) {
        GraspText *text = text_at(loading, i);
        if (!text)
            continue;
        text_name_foreign_format(text);
        if (text->note)
            grasp_load_note(&loading->load, "%s", text->note);
        if (text->warning)
            grasp_load_warn(&loading->load, "%s", text->warning);
    }
    g_autofree char *unused = workbook_unused_sheets(loading->load.text);
    if (unused)
        grasp_load_warn(&loading->load, "%s", unused);
}

static char **list_files(const Loading *loading)
{
    GPtrArray *files = g_ptr_array_new();
    for (guint i = 0; i <= loading->texts->len; i++) {
        const GraspText *text = text_at(loading, i);
        if (text)
            g_ptr_array_add(files, g_strdup(text->sheet ? text->sheet->file : text->name));
    }
    g_ptr_array_add(files, NULL);
    return (char **)g_ptr_array_free(files, FALSE);
}

/* With `failed_only`, numbers that are left over do not count. */
static gboolean finish_texts(Loading *loading, gboolean failed_only, GError **error)
{
    for (guint i = 0; i <= loading->texts->len; i++) {
        GraspText *text = text_at(loading, i);
        if (text && (!failed_only || grasp_text_failed(text)) && !grasp_text_finish(text, error))
            return FALSE;
    }
    return TRUE;
}

static const char *shape_defect(const GraspShape *shape, GraspEncoding encoding)
{
    if (encoding == GRASP_LISTS && (shape->lists < 1 || shape->length <= shape->lists))
        return "gave no item or no list to grasp_load_lists(), or too many";
    if (shape->length < 1)
        return "left shape.length below 1";
    if (encoding == GRASP_LABELS && shape->labels < 1)
        return "left shape.labels below 1";
    if (encoding == GRASP_SUBSET && (shape->members < 0 || shape->members > shape->length))
        return "set shape.members outside 0 to shape.length";
    if ((unsigned)shape->sense > GRASP_MAXIMIZE)
        return "set an unknown shape.sense";
    return NULL;
}

/* `load` may change both the traits and the sense, so only now can they be judged. */
static gboolean check_traits(const GraspInstance *instance, GError **error)
{
    g_autofree char *defect = traits_defect(instance->problem, instance->traits);
    if (!defect && instance->shape.sense == GRASP_MAXIMIZE &&
        instance->traits & (GRASP_TRAIT_LONGEST_LIST | GRASP_TRAIT_FEWEST_LABELS))
        defect = g_strdup("is maximised, but has a trait whose cost is minimised; remove the "
                          "trait, or set GRASP_MINIMIZE");
    if (defect)
        g_set_error(error, GRASP_ERROR, GRASP_ERROR_PLUGIN, "the problem '%s' %s",
                    instance->problem->name, defect);
    return !defect;
}

/* A failed read comes first: what the loader concluded from its harmless values is only an echo. */
static gboolean check_outcome(Loading *loading, const GraspInstance *instance, GError **error)
{
    if (!finish_texts(loading, TRUE, error))
        return FALSE;
    if (loading->load.error) {
        g_propagate_error(error, g_steal_pointer(&loading->load.error));
        return FALSE;
    }
    const char *defect = instance->data
                             ? shape_defect(&instance->shape, instance->problem->encoding)
                             : "returned NULL and gave no reason";
    if (!defect && instance->start && !grasp_instance_is_valid(instance, instance->start))
        defect = "gave grasp_load_start() no valid solution";
    if (defect) {
        g_set_error(error, GRASP_ERROR, GRASP_ERROR_PLUGIN,
                    "%s: the load callback of '%s' %s; check the file, or mend the plugin",
                    loading->load.text ? grasp_text_name(loading->load.text) : "the instance",
                    instance->problem->name, defect);
        return FALSE;
    }
    return check_traits(instance, error) && finish_texts(loading, FALSE, error);
}

static gboolean run_load(Loading *loading, GraspInstance *instance, GError **error)
{
    const GraspProblem *problem = instance->problem;
    if (!add_settings_to_checksum(loading) && !loading->load.text) {
        g_set_error(error, GRASP_ERROR, GRASP_ERROR_INPUT,
                    "no instance was given; name a file for the problem '%s'", problem->name);
        return FALSE;
    }
    if (loading->load.text)
        add_to_checksum(loading, grasp_text_contents(loading->load.text));
    instance->data = problem->load(&loading->load);
    note_readings(loading);
    instance->files = list_files(loading);
    instance->start = loading->start;
    instance->shape = loading->load.shape;
    if (problem->encoding != GRASP_LISTS)
        instance->shape.lists = 0;
    instance->traits = loading->load.traits;
    instance->checksum = g_strdup(g_checksum_get_string(loading->checksum));
    return check_outcome(loading, instance, error);
}

GraspInstance *instance_make(const GraspRegistry *registry, const GraspProblem *problem,
                             GraspText *text, const GraspArray *arrays,
                             const GraspSettings *settings, GError **error)
{
    if (!grasp_registry_plugin_of(registry, problem)) {
        g_set_error_literal(error, GRASP_ERROR, GRASP_ERROR_PLUGIN,
                            "the problem is not the registry's own; take it from "
                            "grasp_registry_find_problem()");
        return NULL;
    }
    g_autoptr(GraspSettings) presets = settings ? NULL : grasp_settings_new(problem);
    Loading loading = {
        .load = {.text = text,
                 .arrays = arrays,
                 .settings = settings ? settings : presets,
                 .shape.sense = problem->sense,
                 .traits = problem->traits},
        .texts = g_ptr_array_new_with_free_func((GDestroyNotify)grasp_text_free),
        .notes = g_ptr_array_new(),
        .warnings = g_ptr_array_new(),
        .checksum = g_checksum_new(G_CHECKSUM_SHA256),
    };
    g_autoptr(GraspInstance) instance = g_new0(GraspInstance, 1);
    instance->registry = registry;
    instance->problem = problem;
    instance->bounds = bounds_cache_new();

    gboolean loaded = run_load(&loading, instance, error);

    g_ptr_array_add(loading.notes, NULL);
    instance->notes = (char **)g_ptr_array_free(loading.notes, FALSE);
    g_ptr_array_add(loading.warnings, NULL);
    instance->warnings = (char **)g_ptr_array_free(loading.warnings, FALSE);
    g_ptr_array_unref(loading.texts);
    g_checksum_free(loading.checksum);
    g_clear_error(&loading.load.error);
    return loaded ? g_steal_pointer(&instance) : NULL;
}

GraspInstance *grasp_instance_read(const GraspRegistry *registry, const GraspProblem *problem,
                                   GraspText *text, const GraspSettings *settings, GError **error)
{
    return instance_make(registry, problem, text, NULL, settings, error);
}

GraspInstance *grasp_instance_load(const GraspRegistry *registry, const GraspProblem *problem,
                                   const char *path, const GraspSettings *settings, GError **error)
{
    g_autoptr(GraspText) text = path ? grasp_text_open(path, error) : NULL;
    if (path && !text)
        return NULL;
    return grasp_instance_read(registry, problem, text, settings, error);
}

void grasp_instance_free(GraspInstance *instance)
{
    if (!instance)
        return;
    bounds_cache_free(instance->bounds);
    if (instance->data)
        (instance->problem->unload ? instance->problem->unload : g_free)(instance->data);
    g_free(instance->checksum);
    g_strfreev(instance->notes);
    g_strfreev(instance->warnings);
    g_strfreev(instance->files);
    g_free(instance->start);
    g_free(instance);
}

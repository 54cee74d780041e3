/* The tables of a plugin, filled in from a class. */
#include "model.h"

#include <stdatomic.h>

typedef struct {
    GraspPlugin plugin; /* first, so that a definition serves as a plugin */
    const GraspProblem *problems[2];
    GraspProblem problem;
    GraspPhases phases;
    GArray *settings;
    GStringChunk *texts;
} Definition;

/* The callbacks that are rare enough to be ctypes' own. The last two may be NULL. */
typedef struct {
    void *(*load)(GraspLoad *load);
    void (*unload)(void *data);
    void *(*workspace_new)(const void *data, const GraspSettings *settings, GraspKernel kernel,
                           GError **error);
    void (*workspace_free)(void *workspace);
    void (*describe)(const void *data, const int32_t *solution, GraspDescription *description);
    gboolean (*read_solution)(const void *data, GraspText *text, int32_t *solution);
} Hooks;

static gboolean take_error(const void *data, GError **error)
{
    Model *model = ((const Receiver *)data)->model;
    g_autofree char *failure = model->failure ? atomic_exchange(&model->failure, NULL) : NULL;
    if (failure)
        g_set_error_literal(error, GRASP_ERROR, GRASP_ERROR_FAULT, failure);
    return failure != NULL;
}

static const char *keep(Definition *definition, const char *text)
{
    return text ? g_string_chunk_insert(definition->texts, text) : NULL;
}

/* `rungs` has a bit for each Rung that the class has. */
NATIVE Definition *native_definition_new(const char *name, const char *summary,
                                         GraspEncoding encoding, GraspSense sense, unsigned moves,
                                         unsigned traits, unsigned rungs, const Hooks *hooks)
{
    Definition *definition = g_new0(Definition, 1);
    definition->texts = g_string_chunk_new(256);
    definition->settings = g_array_new(TRUE, TRUE, sizeof(GraspSetting));
    definition->plugin = (GraspPlugin){.abi_version = GRASP_ABI_VERSION,
                                       .size = sizeof(GraspPlugin),
                                       .problems = definition->problems};
    definition->problems[0] = &definition->problem;
    definition->phases.size = sizeof(GraspPhases);
    definition->problem = (GraspProblem){.size = sizeof(GraspProblem),
                                         .name = keep(definition, name),
                                         .summary = keep(definition, summary),
                                         .encoding = encoding,
                                         .sense = sense,
                                         .load = hooks->load,
                                         .unload = hooks->unload,
                                         .workspace_new = hooks->workspace_new,
                                         .workspace_free = hooks->workspace_free,
                                         .phases = &definition->phases,
                                         .describe = hooks->describe,
                                         .read_solution = hooks->read_solution,
                                         .moves = moves,
                                         .traits = traits,
                                         .take_error = take_error};
    for (Rung rung = 0; rung < RUNG_COUNT; rung++)
        if (rungs >> rung & 1)
            rung_install(rung, &definition->problem, &definition->phases);
    return definition;
}

NATIVE void native_definition_add_setting(Definition *definition, const char *name,
                                          GraspSettingType type, double minimum, double maximum,
                                          const char *words, const char *preset, const char *help)
{
    GraspSetting row = {.name = keep(definition, name),
                        .type = type,
                        .minimum = minimum,
                        .maximum = maximum,
                        .words = keep(definition, words),
                        .preset = keep(definition, preset),
                        .help = keep(definition, help),
                        .flags = GRASP_SETTING_FOR_LOAD};
    g_array_append_val(definition->settings, row);
    definition->problem.settings = &g_array_index(definition->settings, GraspSetting, 0);
}

/* The plugin's, which counts in the hash of a batch's build. */
NATIVE void native_definition_set_summary(Definition *definition, const char *summary)
{
    definition->plugin.summary = keep(definition, summary);
}

NATIVE void native_definition_free(Definition *definition)
{
    g_array_unref(definition->settings);
    g_string_chunk_free(definition->texts);
    g_free(definition);
}

/* Finds and loads plugins. */
#ifndef GRASP_REGISTRY_H
#define GRASP_REGISTRY_H

#include <grasp/plugin.h>

G_BEGIN_DECLS

/* The plugins that a program knows. Fill it on one thread; after that, threads may share it. Every
 * table that it returns is its own full-sized copy, borrowed for as long as the registry lives. */
typedef struct GraspRegistry GraspRegistry;

/* Looks in the folders of GRASP_PLUGIN_PATH, then in the one beside libgrasp. The caller frees the
 * result, after the instances and settings that came from it. Modules stay loaded. */
GRASP_API GraspRegistry *grasp_registry_new(void);
GRASP_API void grasp_registry_free(GraspRegistry *registry);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraspRegistry, grasp_registry_free)

/* Adds a plugin that is part of the program itself, ahead of all others. Its tables must outlive
 * the registry. */
GRASP_API gboolean grasp_registry_add(GraspRegistry *registry, const GraspPlugin *plugin,
                                      GError **error);

/* The problem of this name, or the first one of the module at this path. A path holds a '/' or
 * ends in ".so", or in ".py" for a problem written in Python; its module joins the registry. */
GRASP_API const GraspProblem *grasp_registry_find_problem(GraspRegistry *registry, const char *name,
                                                          GError **error);

/* Plugin `index`; NULL past the last. One without a name has that of its first problem. */
GRASP_API const GraspPlugin *grasp_registry_plugin(const GraspRegistry *registry, size_t index);

/* The plugin that offers `problem`. */
GRASP_API const GraspPlugin *grasp_registry_plugin_of(const GraspRegistry *registry,
                                                      const GraspProblem *problem);

/* The file that `plugin` came from; NULL if it was added from memory. Borrowed. */
GRASP_API const char *grasp_registry_path(const GraspRegistry *registry, const GraspPlugin *plugin);

/* Why module `index` of those that grasp_registry_new() passed over could not be loaded; NULL past
 * the last. Borrowed. */
GRASP_API const char *grasp_registry_refusal(const GraspRegistry *registry, size_t index);

G_END_DECLS

#endif

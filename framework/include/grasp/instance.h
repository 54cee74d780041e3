/* A loaded instance, and what can be asked of it without a search. */
#ifndef GRASP_INSTANCE_H
#define GRASP_INSTANCE_H

#include <grasp/registry.h>

G_BEGIN_DECLS

/* Read-only once loaded: any number of threads and runs may share it. */
typedef struct GraspInstance GraspInstance;

/* `problem` comes from `registry`. `settings` may be NULL, and is not kept. `path` may be NULL
 * where settings name the files. The caller frees the result. */
GRASP_API GraspInstance *grasp_instance_load(const GraspRegistry *registry,
                                             const GraspProblem *problem, const char *path,
                                             const GraspSettings *settings, GError **error);
/* The same from a text, perhaps one made in memory, which stays the caller's. */
GRASP_API GraspInstance *grasp_instance_read(const GraspRegistry *registry,
                                             const GraspProblem *problem, GraspText *text,
                                             const GraspSettings *settings, GError **error);
/* The same from matrices, for settings that are GRASP_SETTING_ARRAY. They are not kept. */
GRASP_API GraspInstance *grasp_instance_from_arrays(const GraspRegistry *registry,
                                                    const GraspProblem *problem,
                                                    const GraspArray *arrays,
                                                    const GraspSettings *settings, GError **error);
GRASP_API void grasp_instance_free(GraspInstance *instance);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraspInstance, grasp_instance_free)

/* All borrowed. The checksum covers the decoded contents of each file and the other FOR_LOAD
 * settings, but no path. The notes, which end with NULL, say how the input was read. */
GRASP_API const GraspProblem *grasp_instance_problem(const GraspInstance *instance);
GRASP_API const GraspShape *grasp_instance_shape(const GraspInstance *instance);
GRASP_API const char *grasp_instance_checksum(const GraspInstance *instance);
GRASP_API const char *const *grasp_instance_notes(const GraspInstance *instance);
/* Those of the notes that are warnings, and the paths of the files that were read. Likewise. */
GRASP_API const char *const *grasp_instance_warnings(const GraspInstance *instance);
GRASP_API const char *const *grasp_instance_files(const GraspInstance *instance);

/* Whether `solution` is one of the instance's encoding and shape. It may still be infeasible. */
GRASP_API gboolean grasp_instance_is_valid(const GraspInstance *instance, const int32_t *solution);
/* The same for a plugin, which has no instance. */
GRASP_API gboolean grasp_shape_admits(const GraspShape *shape, GraspEncoding encoding,
                                      const int32_t *solution);

/* These take a valid solution. The violation is 0 if it is feasible; a cost that is not finite
 * also marks it as infeasible. */
GRASP_API double grasp_instance_cost(const GraspInstance *instance, const int32_t *solution);
GRASP_API double grasp_instance_violation(const GraspInstance *instance, const int32_t *solution);

/* The solution as users see it: from 1, separated by spaces; a subset's members; lists with `|`
 * between them, and under GRASP_TRAIT_ALIKE without the empty ones. For g_free(). */
GRASP_API char *grasp_instance_format_solution(const GraspInstance *instance,
                                               const int32_t *solution);

/* The problem's own description, or else a plain table. The caller frees it. */
GRASP_API GraspDescription *grasp_instance_describe(const GraspInstance *instance,
                                                    const int32_t *solution);

/* The same for the result of a run, which the problem may compare with the `start` of its settings.
 * Those may be NULL. */
GRASP_API GraspDescription *grasp_instance_describe_run(const GraspInstance *instance,
                                                        const int32_t *solution,
                                                        const GraspSettings *settings);

/* Whether one of the problem's callbacks has failed, which only those with `take_error` can. Its
 * error then replaces any in `error`. Ask after a cost, a violation or a description. */
GRASP_API gboolean grasp_instance_take_error(const GraspInstance *instance, GError **error);

/* Reads a solution file into a valid solution, for g_free(). `notes`, unless NULL, gets a list for
 * g_strfreev() of what the user should know: that the file counts from 0, holds the inverse
 * permutation, or states another cost. */
GRASP_API int32_t *grasp_instance_read_solution(const GraspInstance *instance, const char *path,
                                                char ***notes, GError **error);

/* The bounds that `settings` asks for. They are computed once and kept with the instance, from
 * which they are borrowed. */
GRASP_API const GraspBounds *grasp_instance_bounds(const GraspInstance *instance,
                                                   const GraspSettings *settings, GError **error);

/* Keeps a copy of `bounds`, which another process computed for the same instance and settings,
 * unless the instance has its own. */
GRASP_API void grasp_instance_adopt_bounds(const GraspInstance *instance,
                                           const GraspSettings *settings,
                                           const GraspBounds *bounds);

/* The values of `bounds` that can be tried on this instance, for g_strfreev(). */
GRASP_API char **grasp_instance_bound_methods(const GraspInstance *instance);

G_END_DECLS

#endif

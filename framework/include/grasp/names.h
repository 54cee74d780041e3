/* The names that users give to things, in order. */
#ifndef GRASP_NAMES_H
#define GRASP_NAMES_H

#include <grasp/api.h>

G_BEGIN_DECLS

/* Look-up ignores letter case, runs of blanks, and how an accent is encoded. Threads may share one
 * that none changes. */
typedef struct GraspNames GraspNames;

/* The caller frees the result. The second is for things without names: 1, 2, 3 and so on. */
GRASP_API GraspNames *grasp_names_new(void);
GRASP_API GraspNames *grasp_names_new_numbered(int32_t count);
GRASP_API void grasp_names_free(GraspNames *names);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraspNames, grasp_names_free)

GRASP_API int32_t grasp_names_count(const GraspNames *names);
/* Whether they were made by grasp_names_new_numbered(), and none was added since. */
GRASP_API gboolean grasp_names_are_numbered(const GraspNames *names);
/* As it was first spelt. Borrowed. */
GRASP_API const char *grasp_names_at(const GraspNames *names, int32_t index);
/* The index of a name, or -1. */
GRASP_API int32_t grasp_names_find(const GraspNames *names, const char *name);
/* The index of a name, which is added if it is new. */
GRASP_API int32_t grasp_names_add(GraspNames *names, const char *name);
/* Adds a name as it is spelt, even beside one that differs only in letter case or the like. Look-up
 * then finds it by that very spelling. */
GRASP_API void grasp_names_append(GraspNames *names, const char *name);

/* The error for a name that is not there, with the nearest that is, for g_free(). `kind` is what
 * they name: "department". */
GRASP_API char *grasp_names_explain(const GraspNames *names, const char *name, const char *kind);

G_END_DECLS

#endif

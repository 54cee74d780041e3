/* Opens a problem that is written in Python, by way of a module that holds the interpreter. */
#ifndef CORE_LANGUAGE_H
#define CORE_LANGUAGE_H

#include <grasp/plugin.h>

gboolean language_is_source(const char *path);

/* As module_open(). */
const GraspPlugin *language_open(const char *path, GError **error);

#endif

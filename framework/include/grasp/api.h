/* What every public header needs: GLib, the version, and the mark of an exported symbol. */
#ifndef GRASP_API_H
#define GRASP_API_H

#include <glib.h>
#include <stddef.h>
#include <stdint.h>

G_BEGIN_DECLS

#define GRASP_VERSION "1.1.0"
#define GRASP_API __attribute__((visibility("default")))

/* The version of the library that is loaded, which may be later than GRASP_VERSION. Static. */
GRASP_API const char *grasp_version(void);

G_END_DECLS

#endif

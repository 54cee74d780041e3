/* Checks the paths that a command will write, before its work. What it finds is bad usage. */
#ifndef CLI_OUTPUT_DESTINATION_H
#define CLI_OUTPUT_DESTINATION_H

#include <glib.h>

/* The ending keeps a slip of the hand from overwriting an input. A NULL `path` passes. */
gboolean destination_check(const char *path, const char *ending, GError **error);

/* The same for --csv, which takes any name but those of the program's other files. `is_taken` says
 * that the caller reads or writes `path` too. */
gboolean destination_check_csv(const char *path, gboolean is_taken, GError **error);

/* Workbooks are inputs too, so the ending is not enough. `inputs` ends with NULL. */
gboolean destination_check_inputs(const char *path, const char *const *inputs, GError **error);

/* For a folder, which is made later if it does not exist. */
gboolean destination_check_folder(const char *path, GError **error);

#endif

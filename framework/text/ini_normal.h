/* Rewrites an INI file, as people type it, in the one form that GKeyFile takes as it is meant. */
#ifndef TEXT_INI_NORMAL_H
#define TEXT_INI_NORMAL_H

#include <grasp/text.h>

/* A key that starts with this holds the remark of the key before it. */
#define INI_REMARK_MARK 'r'

/* The text for GKeyFile. Each group and key is named by a label, which carries its line. A line of
 * no known form fails `text`. The caller frees the result. */
GString *ini_normalize(GraspText *text);

/* The name that a label stands for, for g_free(), and its line. */
char *ini_read_label(const char *label, int *line);

#endif

/* The labels of configurations, as people type them: in any letter case, with the settings in any
 * order, and with numbers in any spelling. */
#ifndef CLI_COMMON_LABELS_H
#define CLI_COMMON_LABELS_H

#include <glib.h>

/* The words of a label, each in its standard spelling, sorted. For g_strfreev(). */
char **label_words(const char *label);

/* The index of the label that `typed` means, or -1. Then `nearest` gets the likeliest. `labels`
 * ends with NULL, and is not empty. */
gssize label_find(const char *typed, const char *const *labels, const char **nearest);

/* With its middle left out if it has more than `most` characters. For g_free(). */
char *label_cut(const char *label, glong most);

/* The same labels, short enough for a legend and still distinct. Each step is taken only if some
 * label is still too long: all lose the words that they share, then the names of their settings,
 * and then a long one its middle. For g_strfreev(). */
char **labels_shortened(const char *const *labels);

#endif

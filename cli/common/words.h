/* Words that the program writes, as for the library's enumerations, and those that it reads. */
#ifndef CLI_COMMON_WORDS_H
#define CLI_COMMON_WORDS_H

#include <grasp/grasp.h>

static inline const char *word_for_encoding(GraspEncoding encoding)
{
    static const char *const words[] = {[GRASP_PERMUTATION] = "permutation",
                                        [GRASP_SUBSET] = "subset",
                                        [GRASP_LABELS] = "labels",
                                        [GRASP_LISTS] = "lists"};
    return words[encoding];
}

static inline const char *word_for_sense(GraspSense sense)
{
    return sense == GRASP_MAXIMIZE ? "maximize" : "minimize";
}

static inline const char *word_for_runs(gint64 count)
{
    return count == 1 ? "run" : "runs";
}

/* Whether `cell`, in any letter case, is among `words`, which are in lower case. */
static inline gboolean is_one_of(const char *cell, const char *const *words)
{
    g_autofree char *lower = g_ascii_strdown(cell, -1);
    return g_strv_contains(words, lower);
}

#endif

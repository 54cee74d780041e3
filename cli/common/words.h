/* How the output and the store spell the library's enumerations, and a count of runs. */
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

#endif

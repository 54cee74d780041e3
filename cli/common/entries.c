#include "common/entries.h"

#include <string.h>

gboolean entries_next(const char **text, int32_t *entry)
{
    *text += strspn(*text, " ");
    if (**text == '|') {
        (*text)++;
        *entry = GRASP_END;
        return TRUE;
    }
    char *end;
    int64_t number = g_ascii_strtoll(*text, &end, 10);
    *text = end;
    *entry = (int32_t)CLAMP(number, 0, G_MAXINT32) - 1;
    return *entry >= 0;
}

int32_t *entries_parse(const GraspInstance *instance, const char *text)
{
    int32_t length = grasp_instance_shape(instance)->length, count = 0;
    GraspEncoding encoding = grasp_instance_problem(instance)->encoding;
    int32_t *solution = g_new0(int32_t, (gsize)length);
    for (int32_t entry; count < length && entries_next(&text, &entry); count++)
        if (encoding != GRASP_SUBSET)
            solution[count] = entry;
        else if (entry >= 0 && entry < length)
            solution[entry] = 1;
    /* The text lacks the last end, and those of lists that are alike and empty. */
    while (encoding == GRASP_LISTS && count < length)
        solution[count++] = GRASP_END;
    return solution;
}

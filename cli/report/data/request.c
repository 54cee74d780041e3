#include "report/data/request.h"

#include "common/labels.h"
#include "experiment/best_known.h"

#include <fnmatch.h>

typedef gboolean (*MatchFunc)(const char *pattern, const char *name);

static gboolean matches_whole(const char *pattern, const char *name)
{
    return g_str_equal(pattern, name) || fnmatch(pattern, name, FNM_CASEFOLD) == 0;
}

/* The pattern may be the one that the experiment file has, such as "qaplib/nug*.dat". */
static gboolean matches_instance(const char *pattern, const char *name)
{
    g_autofree char *bare = instance_name_of(pattern);
    return matches_whole(pattern, name) || matches_whole(bare, name);
}

static gboolean matches_configuration(const char *pattern, const char *label)
{
    if (matches_whole(pattern, label))
        return TRUE;
    g_auto(GStrv) wanted = label_words(pattern), words = label_words(label);
    for (char **want = wanted; *want != NULL; want++) {
        char **word = words;
        while (*word != NULL && !matches_whole(*want, *word))
            word++;
        if (*word == NULL)
            return FALSE;
    }
    return *wanted != NULL;
}

/* Commas part a list, but a name may hold one too. */
static gboolean picks(const char *const *patterns, const char *name, MatchFunc matches)
{
    if (patterns == NULL || *patterns == NULL)
        return TRUE;
    for (; *patterns != NULL; patterns++) {
        if (matches_whole(*patterns, name))
            return TRUE;
        g_auto(GStrv) parts = g_strsplit(*patterns, ",", -1);
        for (char **part = parts; *part != NULL; part++)
            if (*g_strstrip(*part) != '\0' && matches(*part, name))
                return TRUE;
    }
    return FALSE;
}

gboolean request_picks_instance(const Request *request, const char *name)
{
    return picks(request->instances, name, matches_instance);
}

gboolean request_picks_configuration(const Request *request, const char *label)
{
    return picks(request->configurations, label, matches_configuration);
}

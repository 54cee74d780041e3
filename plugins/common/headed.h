/* Tells a planner's table from a benchmark file, for a problem that may be given either. */
#ifndef COMMON_HEADED_H
#define COMMON_HEADED_H

#include <grasp/text.h>

#define HEADED_LINES 12

/* Whether a line near the top has several cells, and `pattern` matches all of one, but for a unit
 * in brackets. A line with a colon is a keyword's. The text is left at its start. */
static inline gboolean text_has_heading(GraspText *text, const char *pattern)
{
    g_autofree char *cell = g_strdup_printf(
        "^(?=.*[,;\\t])(?![^,;\\t]*:)(.*[,;\\t])? *\"?(%s) *([(\\[]\\w+[)\\]])?\"? *([,;\\t]|$)",
        pattern);
    gboolean found = FALSE;
    for (int i = 0; i < HEADED_LINES && !found; i++) {
        g_autofree char *line = grasp_text_read_line(text);
        g_autofree char *start =
            line ? g_utf8_substring(line, 0, MIN(g_utf8_strlen(line, -1), 200)) : NULL;
        found = start && *start != '#' && g_regex_match_simple(cell, start, G_REGEX_CASELESS, 0);
    }
    grasp_text_rewind(text);
    return found;
}

#endif

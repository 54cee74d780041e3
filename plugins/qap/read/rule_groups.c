/* The groups [fixed] and [forbidden] of an instance file. What looks like a comment there may be a
 * name, as "# 2 Press" is, or the rest of a list, as in `Bay 1 ; Bay 2`. */
#include "read/parts.h"
#include "read/rules.h"

#include <string.h>

enum { LONGEST_LINE = 1 << 12 };

static gboolean names_locations(const GraspNames *locations, const char *list, gboolean all)
{
    g_auto(GStrv) items = grasp_ini_split(list, ",;");
    guint known = 0;
    for (char **item = items; *item; item++)
        known += grasp_names_find(locations, *item) >= 0;
    return known > 0 && (!all || known == g_strv_length(items));
}

/* The longest start of a value, up to a '#' or the end, that is a list of locations; or NULL. */
static char *known_list(const GraspNames *locations, const char *value)
{
    g_autofree char *list = g_strndup(value, LONGEST_LINE);
    while (!names_locations(locations, list, TRUE)) {
        char *mark = strrchr(list, '#');
        if (!mark)
            return NULL;
        *mark = '\0';
    }
    return g_strdup(g_strstrip(list));
}

static gboolean apply(QapDraft *draft, const QapRule *rule, int line)
{
    gboolean in_cell = FALSE;
    g_autofree char *cause = qap_apply_rule(draft, rule, &in_cell);
    if (cause)
        grasp_text_fail_at(draft->load->text, line, "%s", cause);
    return !cause && !draft->load->error;
}

static gboolean apply_entry(QapDraft *draft, const GraspIniEntry *entry, const char *line,
                            gboolean fixed)
{
    const GraspNames *locations = draft->layout->locations;
    const char *typed = strpbrk(line, "=:") + 1;
    g_autofree char *list = strchr(typed, '#') ? known_list(locations, typed) : NULL;
    gboolean goes_on = names_locations(locations, entry->remark, FALSE);
    const char *const cells[] = {list && strchr(list, '#') ? list : entry->value,
                                 goes_on ? entry->remark : NULL, NULL};
    return apply(draft, &(QapRule){entry->spelling, cells, fixed}, entry->line);
}

static gboolean apply_comment(QapDraft *draft, const char *line, int number, gboolean fixed)
{
    size_t length = strcspn(line, "=:");
    g_autofree char *name = g_strstrip(g_strndup(line, length));
    if (*name != '#' || !line[length] || grasp_names_find(draft->layout->facilities, name) < 0)
        return TRUE;
    const char *typed = line + length + 1;
    g_autofree char *list = known_list(draft->layout->locations, typed);
    const char *const cells[] = {list ? list : typed + strspn(typed, " \t"), NULL};
    return apply(draft, &(QapRule){name, cells, fixed}, number);
}

static int last_line_of(const GraspIni *ini, const GraspIniGroup *group)
{
    const GraspIniGroup *later = NULL;
    for (size_t i = 0; (later = grasp_ini_group(ini, i)); i++)
        if (later->line > group->line)
            return later->line - 1;
    return G_MAXINT;
}

gboolean qap_read_rule_group(QapDraft *draft, const GraspIniGroup *group, gboolean fixed)
{
    if (!group)
        return TRUE;
    g_auto(GStrv) lines = g_strsplit(grasp_text_contents(draft->load->text), "\n", -1);
    int last = last_line_of(draft->ini, group);
    size_t next = 0;
    for (int number = group->line + 1; number <= last && lines[number - 1]; number++) {
        gboolean is_entry = next < group->entry_count && group->entries[next].line == number;
        if (!(is_entry ? apply_entry(draft, &group->entries[next++], lines[number - 1], fixed)
                       : apply_comment(draft, lines[number - 1], number, fixed)))
            return FALSE;
    }
    return TRUE;
}

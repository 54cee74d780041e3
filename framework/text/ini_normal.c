#include "text/ini_normal.h"

#include "text/ini_line.h"
#include "text/text_private.h"

#include <string.h>

typedef struct {
    GraspText *text;
    int line;
    GString *normal;
    char *remark; /* of the last key; it waits, since the value may go on in the next line */
} Rewriter;

/* The line keeps GKeyFile from merging two of one name. The escapes hide brackets and blanks, to
 * which it gives a meaning. */
static void append_label(Rewriter *rewriter, const char *name)
{
    g_string_append_printf(rewriter->normal, "%d:", rewriter->line);
    g_string_append_uri_escaped(rewriter->normal, name, NULL, FALSE);
}

char *ini_read_label(const char *label, int *line)
{
    char *colon = NULL;
    *line = (int)g_ascii_strtoll(label, &colon, 10);
    return g_uri_unescape_string(colon + 1, NULL);
}

static void end_entry(Rewriter *rewriter)
{
    if (rewriter->remark)
        g_string_append_printf(rewriter->normal, "\n%c%d=%s", INI_REMARK_MARK, rewriter->line,
                               rewriter->remark);
    g_clear_pointer(&rewriter->remark, g_free);
}

static void write_group(Rewriter *rewriter, const char *name)
{
    end_entry(rewriter);
    g_string_append(rewriter->normal, "\n[");
    append_label(rewriter, name);
    g_string_append_c(rewriter->normal, ']');
}

static void write_entry(Rewriter *rewriter, char *line, char *assignment)
{
    if (rewriter->normal->len == 0)
        write_group(rewriter, "");
    end_entry(rewriter);
    *assignment = '\0';
    g_string_append_c(rewriter->normal, '\n');
    append_label(rewriter, ini_unquote(line));
    g_string_append_printf(rewriter->normal, "=%s", text_trim(assignment + 1));
}

static void fail_line(Rewriter *rewriter, const char *expected, const char *line)
{
    char excerpt[TEXT_EXCERPT_SIZE];
    grasp_text_fail_at(rewriter->text, rewriter->line, "expected %s, but found '%s'", expected,
                       text_excerpt(excerpt, line, strlen(line)));
}

static void rewrite_group(Rewriter *rewriter, const char *line)
{
    size_t length = strlen(line);
    g_autofree char *name = length > 2 ? text_trim(g_strndup(line + 1, length - 2)) : NULL;
    if (!name || !*name || line[length - 1] != ']')
        fail_line(rewriter, "a group's name between [ and ], alone on its line", line);
    else
        write_group(rewriter, ini_join_words(name, "", ' '));
}

/* The colon of C:\data does not make a key of C. */
static gboolean continues_list(const GString *normal, const char *line, const char *assignment)
{
    gboolean drive = assignment == line + 1 && *assignment == ':' && assignment[1] == '\\';
    return normal->len > 0 && strchr(",;", normal->str[normal->len - 1]) && (!assignment || drive);
}

static void rewrite_value(Rewriter *rewriter, char *line, const char *remark)
{
    char *assignment = ini_find_assignment(line);
    if (continues_list(rewriter->normal, line, assignment)) {
        g_string_append_printf(rewriter->normal, " %s", line);
    } else if (assignment && assignment > line) {
        write_entry(rewriter, line, assignment);
    } else {
        fail_line(rewriter, "key = value, a [group], or a comment after #", line);
        return;
    }
    if (*remark) {
        g_free(rewriter->remark);
        rewriter->remark = g_strdup(remark);
    }
}

GString *ini_normalize(GraspText *text)
{
    Rewriter rewriter = {text, 1, g_string_new(""), NULL};
    for (const char *at = text->contents; *at && !text->error; rewriter.line++) {
        size_t length = strcspn(at, "\n");
        g_autofree char *line = g_strndup(at, length);
        const char *remark = ini_strip_comment(line);
        if (*line == '[')
            rewrite_group(&rewriter, line);
        else if (*line)
            rewrite_value(&rewriter, line, remark);
        at += length + (at[length] == '\n');
    }
    end_entry(&rewriter);
    return rewriter.normal;
}

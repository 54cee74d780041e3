/* Reads back what grasp itself prints or saves. */
#include "solution/lists.h"
#include "text/number.h"

#include <string.h>

static int line_of(const char *contents, const char *at)
{
    int line = 1;
    for (; contents < at; contents++)
        line += *contents == '\n';
    return line;
}

/* Where the value of a field of the outermost object starts, or NULL. */
static const char *find_json_field(const char *json, const char *quoted_name)
{
    int depth = 0;
    for (const char *at = json; *at; at++) {
        depth += (*at == '{' || *at == '[') - (*at == '}' || *at == ']');
        if (*at != '"')
            continue;
        gboolean named = depth == 1 && strncmp(at, quoted_name, strlen(quoted_name)) == 0;
        for (at++; *at && *at != '"'; at++)
            at += *at == '\\' && at[1];
        if (!*at)
            break;
        const char *colon = at + 1 + strspn(at + 1, " \t\n");
        if (named && *colon == ':')
            return colon + 1 + strspn(colon + 1, " \t\n");
    }
    return NULL;
}

/* Where the value starts on the first line that has `name` and then numbers or nothing, or NULL. */
static const char *find_text_field(const char *contents, const char *name)
{
    for (const char *line = contents; *line;) {
        line += strspn(line, " \t\n");
        if (g_ascii_strncasecmp(line, name, strlen(name)) == 0) {
            const char *value = line + strlen(name);
            value += strspn(value, " \t:=");
            if (g_ascii_isdigit(*value) || strchr("-[(|\n", *value))
                return value;
        }
        line += strcspn(line, "\n");
    }
    return NULL;
}

static void take_cost(Written *written, const char *value, const char *ends)
{
    double cost = 0;
    if (value && number_read(value, strcspn(value, ends), '.', &cost) != NUMBER_NONE)
        written->stated_cost = cost;
}

void written_take_cost_line(Written *written)
{
    take_cost(written, find_text_field(grasp_text_contents(written->text), "cost"), " \t\n");
}

static gboolean has_lists(const Written *written)
{
    return written->instance->problem->encoding == GRASP_LISTS;
}

static void add_field(Written *written, const char *start, const char *end, int line)
{
    (has_lists(written) ? written_add_lists : written_add_numbers)(written, start, end, line);
}

/* A solution that was wrapped goes on for as long as lines start with a digit, or a bar and one. */
static const char *end_of_numbers(const Written *written, const char *at)
{
    const char *lead = has_lists(written) ? " \t|" : " \t";
    for (at += strcspn(at, "\n"); *at && g_ascii_isdigit(at[1 + strspn(at + 1, lead)]);)
        at += 1 + strcspn(at + 1, "\n");
    return at;
}

/* Just past the bracket that closes the one at `at`, or NULL. */
static const char *end_of_array(const char *at)
{
    for (size_t depth = 0; *at; at++) {
        depth += *at == '[';
        if (*at == ']' && --depth == 0)
            return at + 1;
    }
    return NULL;
}

static const char *find_solution(const Written *written, const char *contents, gboolean is_json)
{
    if (is_json) {
        const char *lists = has_lists(written) ? find_json_field(contents, "\"lists\"") : NULL;
        return lists ? lists : find_json_field(contents, "\"solution\"");
    }
    const char *start = find_text_field(contents, "solution");
    /* Lists are never empty, so the word is a title if they do not follow it on its line. */
    return start && has_lists(written) && *start == '\n' ? NULL : start;
}

gboolean written_from_result(Written *written)
{
    const char *contents = grasp_text_contents(written->text);
    gboolean is_json = contents[strspn(contents, " \t\n")] == '{';
    const char *start = find_solution(written, contents, is_json);
    if (!start)
        return FALSE;
    const char *cost =
        is_json ? find_json_field(contents, "\"cost\"") : find_text_field(contents, "cost");
    /* A title, or a facility, may be called Solution too. */
    if (!is_json && !cost && !strpbrk(start, "0123456789"))
        return FALSE;
    const char *end = is_json ? end_of_array(start) : end_of_numbers(written, start);
    if (!end || (is_json && *start != '[')) {
        grasp_text_fail_at(written->text, line_of(contents, start),
                           "the solution is no list between [ and ]; the file may be cut off");
        return TRUE;
    }
    written->saved = is_json || cost;
    take_cost(written, cost, is_json ? ",} \t\n" : " \t\n");
    add_field(written, start, end, line_of(contents, start));
    return TRUE;
}

gboolean written_from_run_table(Written *written)
{
    g_autoptr(GraspCsv) csv = grasp_csv_read(written->text);
    gssize solution = csv ? grasp_csv_find_column(csv, 0, "solution") : -1;
    gssize cost = csv ? grasp_csv_find_column(csv, 0, "cost") : -1;
    if (solution < 0 || cost < 0) {
        grasp_text_rewind(written->text);
        return FALSE;
    }
    if (grasp_csv_rows(csv) != 2)
        grasp_text_fail_at(written->text, 0,
                           "the table has %zu runs; keep its header and the one run that you mean",
                           grasp_csv_rows(csv) - 1);
    if (grasp_csv_is_number(csv, 1, (size_t)cost))
        written->stated_cost = grasp_csv_number(csv, 1, (size_t)cost, "the cost");
    const char *cell = grasp_csv_cell(csv, 1, (size_t)solution);
    add_field(written, cell, cell + strlen(cell), grasp_csv_line(csv, 1));
    written->saved = TRUE;
    return TRUE;
}

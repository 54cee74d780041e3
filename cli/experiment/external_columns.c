#include "experiment/external_columns.h"

#include <string.h>

#define MOST_TITLE_ROWS 20

#define INSTANCE_HEADINGS "instance|instances|instancename|inst"
#define LESSER_INSTANCE_HEADINGS "name|file|filename|problem|graph|benchmark"
#define SOLVER_HEADINGS "solver|algorithm|method|heuristic|label"

/* Columns about the instance or the run; and figures that are neither a cost nor a time. */
#define ASIDES                                                                                     \
    "^(n|m|#|size|dimension|seed|runs?|rep(etition)?s?|trial|iterations|hits?|bk[sv]|"             \
    "opt(imum|imal)?|[lu]b)$|best.?known|bound|proven"
#define OTHER_FIGURES                                                                              \
    "%|(^|[^a-z])(gap|dev|deviation|std|sd|stdev|a?rpd|apd|worst|median|"                          \
    "to.(best|target))($|[^a-z])"

#define BEFORE "(?:^|[ _:.(/-]+)"
#define AFTER "(?:$|[ _:.)/-]+)"

/* In the order of their strength: "mean time" is a time, and "best cost" a best. */
static const struct {
    Role role;
    double unit;
    const char *words;
} roles[] = {
    {ROLE_TIME, 1e-3, "(?:cpu|time|runtime)[ _(]*ms|milliseconds"},
    {ROLE_TIME, 60, "(?:cpu|time|runtime)[ _(]*min|minutes"},
    {ROLE_TIME, 1, "(?:cpu|time|runtime|t)[ _(]+(?:s|sec)|time|runtime|cpu|seconds|secs?"},
    {ROLE_BEST, 1, "best"},
    {ROLE_MEAN, 1, "mean|avg|average"},
    {ROLE_COST, 1, "cost|value|objective|obj|result"},
};

static GRegex *compile(const char *pattern)
{
    return g_regex_new(pattern, G_REGEX_CASELESS, 0, NULL);
}

/* What is left of a heading without the words for its role is the solver's name. */
static ExternalColumn read_heading(const char *heading, size_t index)
{
    ExternalColumn column = {index, ROLE_NONE, 1, NULL};
    g_autofree char *rest = g_strdup(heading);
    for (size_t i = 0; i < G_N_ELEMENTS(roles); i++) {
        g_autofree char *pattern = g_strconcat(BEFORE "(?:", roles[i].words, ")" AFTER, NULL);
        g_autoptr(GRegex) regex = compile(pattern);
        while (g_regex_match(regex, rest, 0, NULL)) {
            if (column.role == ROLE_NONE)
                column = (ExternalColumn){index, roles[i].role, roles[i].unit, NULL};
            g_autofree char *longer = rest;
            rest = g_strstrip(g_regex_replace_literal(regex, longer, -1, 0, " ", 0, NULL));
        }
    }
    column.solver = *rest != '\0' ? g_intern_string(rest) : NULL;
    return column;
}

static gboolean has_numbers(const GraspCsv *csv, size_t header, size_t column)
{
    for (size_t row = header + 1; row < grasp_csv_rows(csv); row++)
        if (grasp_csv_is_number(csv, row, column))
            return TRUE;
    return FALSE;
}

static gboolean find_header(ExternalColumns *columns, const GraspCsv *csv)
{
    for (size_t row = 0; row < MIN(grasp_csv_rows(csv), MOST_TITLE_ROWS); row++) {
        gssize instance = grasp_csv_find_column(csv, row, INSTANCE_HEADINGS);
        /* The program's own CSV file may have the setting `algorithm` beside `config`. */
        gssize solver = grasp_csv_find_column(csv, row, "config|configuration");
        if (solver < 0)
            solver = grasp_csv_find_column(csv, row, SOLVER_HEADINGS);
        if (instance < 0)
            instance = grasp_csv_find_column(csv, row, LESSER_INSTANCE_HEADINGS);
        else if (solver < 0)
            solver = grasp_csv_find_column(csv, row, "name");
        if (instance < 0 || *grasp_csv_cell(csv, row, instance == 0 ? 1 : 0) == '\0')
            continue;
        columns->header = row;
        columns->instance = (size_t)instance;
        columns->solver = solver;
        return TRUE;
    }
    return FALSE;
}

static void list_unused(ExternalColumns *columns, const char *heading)
{
    g_string_append_printf(columns->unused, "%s'%s'", columns->unused->len ? ", " : "", heading);
}

/* Where a column names the solver, a heading cannot; elsewhere a bare name heads its costs. */
static void add_figure(ExternalColumns *columns, GraspText *text, const GraspCsv *csv, size_t index)
{
    const char *heading = grasp_csv_cell(csv, columns->header, index);
    ExternalColumn column = read_heading(heading, index);
    if (columns->solver >= 0 && (column.role == ROLE_NONE || column.solver != NULL))
        return;
    column.role = column.role == ROLE_NONE ? ROLE_COST : column.role;
    for (guint i = 0; i < columns->figures->len; i++) {
        const ExternalColumn *other = &g_array_index(columns->figures, ExternalColumn, i);
        if (other->solver != column.solver || other->role != column.role)
            continue;
        if (column.role != ROLE_TIME)
            grasp_text_fail_at(text, grasp_csv_line(csv, columns->header),
                               "the columns '%s' and '%s' hold the same figure; put each solver's "
                               "name in its headings, as in 'tabu best'",
                               grasp_csv_cell(csv, columns->header, other->index), heading);
        return;
    }
    g_array_append_val(columns->figures, column);
}

static gboolean has_costs(const ExternalColumns *columns)
{
    for (guint i = 0; i < columns->figures->len; i++)
        if (g_array_index(columns->figures, ExternalColumn, i).role != ROLE_TIME)
            return TRUE;
    return FALSE;
}

gboolean external_columns_find(ExternalColumns *columns, GraspText *text, const GraspCsv *csv)
{
    if (!find_header(columns, csv)) {
        grasp_text_fail_at(text, 0,
                           "cannot tell which column names the instances; head it 'instance'");
        return FALSE;
    }
    g_autoptr(GRegex) others = compile(OTHER_FIGURES), asides = compile(ASIDES);
    for (size_t index = 0; index < grasp_csv_cells(csv, columns->header); index++) {
        const char *heading = grasp_csv_cell(csv, columns->header, index);
        if (index == columns->instance || (gssize)index == columns->solver || *heading == '\0' ||
            g_regex_match(asides, heading, 0, NULL))
            continue;
        if (!g_regex_match(others, heading, 0, NULL) && has_numbers(csv, columns->header, index))
            add_figure(columns, text, csv, index);
        else if (columns->solver < 0)
            list_unused(columns, heading);
    }
    if (!has_costs(columns))
        grasp_text_fail_at(text, grasp_csv_line(csv, columns->header),
                           "no column holds costs; head one 'cost', 'best' or 'mean'%s (gaps in "
                           "percent cannot be used)",
                           columns->solver < 0 ? ", or with its solver's name" : "");
    return !grasp_text_failed(text);
}

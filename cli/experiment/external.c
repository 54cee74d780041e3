#include "experiment/external.h"

#include "common/messages.h"
#include "common/words.h"
#include "experiment/best_known.h"
#include "experiment/external_columns.h"

#include <math.h>
#include <string.h>

typedef struct {
    GraspText *text;
    const GraspCsv *csv;
    ExternalColumns columns;
    const char *source, *stem;
    GHashTable *solvers; /* the first spelling of each name */
} Source;

char *external_instance_key(const char *name)
{
    g_autofree char *path = g_strdelimit(g_strdup(name), "\\", '/');
    g_autofree char *bare = instance_name_of(path), *folded = g_utf8_casefold(bare, -1);
    return g_utf8_normalize(folded, -1, G_NORMALIZE_DEFAULT_COMPOSE);
}

static double figure_at(const Source *source, size_t row, const ExternalColumn *column)
{
    static const char *const absent[] = {"",    "-",   "--",   "–",    "—",    "?", "na",
                                         "nan", "n/a", "#n/a", "null", "none", NULL};
    if (is_one_of(grasp_csv_cell(source->csv, row, column->index), absent))
        return NAN;
    return column->unit * grasp_csv_number(source->csv, row, column->index,
                                           column->role == ROLE_TIME ? "the time" : "the cost");
}

static const char *usual_spelling(const Source *source, const char *solver)
{
    g_autofree char *folded = g_utf8_casefold(solver, -1);
    char *key = g_utf8_normalize(folded, -1, G_NORMALIZE_ALL_COMPOSE);
    const char *first = g_hash_table_lookup(source->solvers, key);
    first = first != NULL ? first : g_intern_string(solver);
    g_hash_table_insert(source->solvers, key, (void *)first);
    return first;
}

static const char *solver_at(const Source *source, size_t row, const ExternalColumn *column)
{
    gssize index = source->columns.solver;
    const char *named = index >= 0 ? grasp_csv_cell(source->csv, row, (size_t)index) : "";
    if (index >= 0 && *named == '\0')
        grasp_text_fail_at(source->text, grasp_csv_line(source->csv, row),
                           "the row names no solver; fill that cell in");
    return usual_spelling(source, index >= 0       ? named
                                  : column->solver ? column->solver
                                                   : source->stem);
}

/* Without quotes, the comma of 1,578 parts two cells, and pushes the rest of the row along. */
static void refuse_shifted(const Source *source, size_t row)
{
    const GraspCsv *csv = source->csv;
    for (size_t column = grasp_csv_cells(csv, source->columns.header);
         column < grasp_csv_cells(csv, row); column++)
        if (grasp_csv_is_number(csv, row, column))
            grasp_text_fail_at(source->text, grasp_csv_line(csv, row),
                               "there is a number where the header has no heading; write numbers "
                               "without thousands separators, or give the column a heading");
}

/* A line of the table gives a row for each solver that has a figure in it. */
static void read_line(GArray *rows, const Source *source, size_t row)
{
    static const char *const sums[] = {"", "mean", "average", "avg", "avg.", "total", "sum", NULL};
    const char *instance = grasp_csv_cell(source->csv, row, source->columns.instance);
    if (*instance == '\0' && source->columns.solver >= 0 &&
        *grasp_csv_cell(source->csv, row, (size_t)source->columns.solver) != '\0')
        grasp_text_fail_at(source->text, grasp_csv_line(source->csv, row),
                           "the row names no instance; fill that cell in");
    if (is_one_of(instance, sums))
        return;
    refuse_shifted(source, row);
    guint start = rows->len;
    for (guint i = 0; i < source->columns.figures->len; i++) {
        const ExternalColumn *column = &g_array_index(source->columns.figures, ExternalColumn, i);
        double figure = figure_at(source, row, column);
        if (isnan(figure))
            continue;
        ExternalRow blank = {source->source,
                             solver_at(source, row, column),
                             g_intern_string(instance),
                             NAN,
                             NAN,
                             NAN,
                             NAN};
        guint at = start;
        while (at < rows->len && g_array_index(rows, ExternalRow, at).solver != blank.solver)
            at++;
        if (at == rows->len)
            g_array_append_val(rows, blank);
        ExternalRow *found = &g_array_index(rows, ExternalRow, at);
        double *places[] = {[ROLE_COST] = &found->cost,
                            [ROLE_BEST] = &found->best,
                            [ROLE_MEAN] = &found->mean,
                            [ROLE_TIME] = &found->seconds};
        *places[column->role] = figure;
    }
}

static void read_table(GArray *rows, Source *source)
{
    guint start = rows->len;
    if (!external_columns_find(&source->columns, source->text, source->csv))
        return;
    for (size_t row = source->columns.header + 1;
         row < grasp_csv_rows(source->csv) && !grasp_text_failed(source->text); row++)
        read_line(rows, source, row);
    if (rows->len == start)
        grasp_text_fail_at(source->text, 0, "the table holds no result; give an instance a row");
}

gboolean external_read(GArray *rows, const char *path, GError **error)
{
    g_autoptr(GraspText) text = grasp_text_open(path, error);
    if (text == NULL)
        return FALSE;
    g_autoptr(GraspCsv) csv = grasp_csv_read(text);
    g_autofree char *name = g_filename_display_basename(path), *stem = instance_name_of(path);
    g_autoptr(GArray) figures = g_array_new(FALSE, FALSE, sizeof(ExternalColumn));
    g_autoptr(GString) unused = g_string_new(NULL);
    g_autoptr(GHashTable) solvers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Source source = {text,
                     csv,
                     {.figures = figures, .unused = unused},
                     g_intern_string(name),
                     g_intern_string(stem),
                     solvers};
    if (csv != NULL)
        read_table(rows, &source);
    if (!grasp_text_finish(text, error))
        return FALSE;
    if (grasp_text_note(text) != NULL)
        print_note("%s", grasp_text_note(text));
    if (unused->len > 0)
        print_note("%s: these columns are not used: %s", path, unused->str);
    return TRUE;
}

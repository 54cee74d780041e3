/* A table with a row for each edge. Its vertices are numbers, or else names. */
#include "graph/mirrors.h"
#include "graph/names.h"

#include <math.h>
#include <string.h>

/* NetworkX writes {} or {'weight': 3}. */
static double read_attributes(Reading *reading, const Columns *columns, size_t row)
{
    for (size_t column = 2; column < grasp_csv_cells(columns->csv, row); column++) {
        const char *key = strstr(grasp_csv_cell(columns->csv, row, column), "'weight':");
        if (!key)
            continue;
        const char *value = key[9] ? key + 9 : grasp_csv_cell(columns->csv, row, column + 1);
        g_autofree char *digits = g_strndup(value, strcspn(value, ",}"));
        g_autoptr(GError) error = NULL;
        double weight = 0;
        if (!grasp_parse_number(digits, &weight, &error))
            grasp_text_fail_at(reading->text, grasp_csv_line(columns->csv, row), "the weight %s",
                               error->message);
        reading->graph->weighted = TRUE;
        return weight;
    }
    return 1;
}

static double read_weight(Reading *reading, const Columns *columns, size_t row)
{
    if (columns->attributes)
        return read_attributes(reading, columns, row);
    if (columns->weight < 0)
        return 1;
    return grasp_csv_number(columns->csv, row, (size_t)columns->weight, "an edge's weight");
}

/* -1 if the cell is no vertex's number. 007 is a name, and NumPy writes 7 as 7.0e+00. */
static int32_t number_in(const char *cell)
{
    if (!g_ascii_isdigit(cell[0]) || (cell[0] == '0' && g_ascii_isdigit(cell[1])))
        return -1;
    char *end = NULL;
    double number = (double)g_ascii_strtoull(cell, &end, 10);
    if (*end == '.')
        number = g_ascii_strtod(cell, &end);
    return !*end && number <= GRASP_GRAPH_MOST_VERTICES && number == rint(number) ? (int32_t)number
                                                                                  : -1;
}

static void read_rows(Reading *reading, const Columns *columns)
{
    GraspText *text = reading->text;
    for (size_t row = columns->first_row; row < columns->end_row && !grasp_text_failed(text);
         row++) {
        if (columns_filled(columns->csv, row) == 0)
            continue;
        const char *from = columns_end(columns, row, 0), *to = columns_end(columns, row, 1);
        int line = grasp_csv_line(columns->csv, row);
        if (!*from || !*to)
            grasp_text_fail_at(text, line,
                               "an edge needs two vertices; fill in the one that is "
                               "missing, or take the line out");
        if (columns_filled(columns->csv, row) > columns->width)
            grasp_text_fail_at(text, line,
                               "an edge must be a line of two vertices%s, as the others are",
                               columns->weight < 0 ? "" : " and a weight");
        reading_add(reading, number_in(from), number_in(to), read_weight(reading, columns, row));
    }
}

/* Numbers are the vertices' places if they leave few gaps. Those are vertices without edges. */
static gboolean keep_numbers(Reading *reading)
{
    GraspGraph *graph = reading->graph;
    int32_t least = G_MAXINT32, most = 0, used = 0;
    for (size_t i = 0; i < graph->edge_count; i++) {
        least = MIN(least, MIN(graph->edges[i].from, graph->edges[i].to));
        most = MAX(most, MAX(graph->edges[i].from, graph->edges[i].to));
    }
    if (least < 0 || (size_t)most > 3 * graph->edge_count + 3 || !reading_fits(reading, most))
        return FALSE;
    g_autofree guint8 *seen = g_new0(guint8, (size_t)most + 1);
    for (size_t i = 0; i < graph->edge_count; i++)
        seen[graph->edges[i].from] = seen[graph->edges[i].to] = 1;
    for (int32_t number = 0; number <= most; number++)
        used += seen[number];
    int32_t count = most + (least == 0), gaps = count - used;
    if (gaps > used / 2 + 1)
        return FALSE;
    if (gaps > 0)
        reading_note(reading,
                     "%d of the numbers up to %d %s in no edge, and taken as lone vertices", gaps,
                     most, gaps == 1 ? "is" : "are");
    reading->zero_line = least == 0;
    graph->vertices = count;
    reading_count_from_zero(reading);
    return TRUE;
}

void edge_list_read(Reading *reading)
{
    GraspGraph *graph = reading->graph;
    g_autoptr(GraspCsv) csv = grasp_csv_read(reading->text);
    Columns columns;
    if (!csv || !columns_find(reading, csv, &columns))
        return;
    graph->weighted = columns.weight >= 0;
    read_rows(reading, &columns);
    if (graph->edge_count == 0)
        grasp_text_fail_at(reading->text, 0, "it has no edge below its heading");
    if (grasp_text_failed(reading->text))
        return;
    if (!keep_numbers(reading))
        vertex_names_keep(reading, &columns);
    if (graph->vertices > GRASP_GRAPH_MOST_VERTICES)
        grasp_text_fail_too_large(reading->text, "it has more than %d vertices, the limit",
                                  GRASP_GRAPH_MOST_VERTICES);
    reading_note(reading, "the file is read as a list of %zu edges between %d vertices%s",
                 graph->edge_count, graph->vertices,
                 graph->names ? ", which a solution counts in the order in which they first appear"
                              : "");
    mirrors_merge_if_all(reading);
}

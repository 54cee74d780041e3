/* Matrix Market: a banner, the sizes, and the entries. Entry (i, j) is an edge from i to j. */
#include "graph/lines.h"
#include "graph/mirrors.h"

#include <string.h>

typedef struct {
    gboolean is_array, is_symmetric;
} Banner;

static const char *find_banner(GraspText *text)
{
    const char *start = grasp_text_contents(text);
    start += strspn(start, " \t\n\"");
    size_t marks = strspn(start, "%");
    return marks > 0 && g_ascii_strncasecmp(start + marks, "MatrixMarket", 12) == 0 ? start : NULL;
}

gboolean market_is_format(GraspText *text)
{
    return find_banner(text) != NULL;
}

static Banner read_banner(Reading *reading)
{
    Line line = {reading->text, find_banner(reading->text)};
    line_skip_word(&line);
    gboolean known = line_take(&line, "matrix");
    Banner banner = {.is_array = line_take(&line, "array")};
    known &= banner.is_array || line_take(&line, "coordinate");
    reading->graph->weighted = banner.is_array || !line_take(&line, "pattern");
    known &= !reading->graph->weighted || line_take(&line, "real") || line_take(&line, "double") ||
             line_take(&line, "integer") || line_take(&line, "unsigned-integer");
    banner.is_symmetric = line_take(&line, "symmetric");
    known &= banner.is_symmetric || line_take(&line, "general") || line_is_over(&line);
    if (!known)
        grasp_text_fail(reading->text,
                        "for a graph, the banner must say 'matrix'; 'coordinate' or 'array'; "
                        "'real', 'integer' or 'pattern'; and 'general' or 'symmetric'");
    return banner;
}

static void read_entries(Reading *reading, Line *line, size_t stated)
{
    GraspGraph *graph = reading->graph;
    while (graph->edge_count < stated && line_next_filled(line)) {
        int32_t row = reading_vertex(reading, line_number(line, "a row"));
        int32_t column = reading_vertex(reading, line_number(line, "a column"));
        reading_add(reading, row, column, graph->weighted ? line_number(line, "a value") : 1);
        line_finish(line, graph->weighted ? "a row, a column and a value" : "a row and a column");
    }
    if (graph->edge_count < stated)
        reading_fail_short(reading, stated);
}

/* Column by column, and of a symmetric one only from the diagonal down. A zero is no edge. */
static void read_array(Reading *reading, Line *line, gboolean is_symmetric)
{
    int32_t size = reading->graph->vertices;
    for (int32_t column = 1; column <= size; column++)
        for (int32_t row = is_symmetric ? column : 1; row <= size; row++) {
            if (line_is_over(line) && !line_next_filled(line)) {
                grasp_text_fail(reading->text,
                                "the file ends in column %d of %d; it may be cut off", column,
                                size);
                return;
            }
            double value = line_number(line, "a value");
            if (value != 0)
                reading_add(reading, row, column, value);
        }
}

void market_read(Reading *reading)
{
    Banner banner = read_banner(reading);
    Line line = {.text = reading->text};
    line_next_filled(&line);
    reading_state_vertices(reading, line_number(&line, "the number of rows"));
    if (line_number(&line, "the number of columns") != reading->graph->vertices)
        grasp_text_fail(reading->text, "a graph's matrix must have as many columns as rows");
    size_t stated =
        banner.is_array
            ? 0
            : reading_stated_edges(reading, line_number(&line, "the number of entries"));
    line_finish(&line, "the sizes");
    if (banner.is_array)
        read_array(reading, &line, banner.is_symmetric);
    else
        read_entries(reading, &line, stated);
    if (!line_is_over(&line) || line_next_filled(&line))
        grasp_text_fail(reading->text,
                        "there are more entries than line %d states; check its sizes",
                        reading->size_line);
    reading_count_from_zero(reading);
    reading->graph->directed &= !banner.is_symmetric;
    mirrors_merge_if_all(reading);
}

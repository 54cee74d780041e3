/* The keywords of a TSPLIB file. */
#include "tsplib.h"

#include "headed.h"

#include <string.h>

typedef struct {
    const char *name;
    Metric metric;
    size_t axes;
} WeightType;

static const WeightType weight_types[] = {
    {"EXPLICIT", METRIC_EXPLICIT, 0}, {"EUC_2D", METRIC_EUCLIDEAN, 2},
    {"EUC_3D", METRIC_EUCLIDEAN, 3},  {"CEIL_2D", METRIC_CEILING, 2},
    {"MAN_2D", METRIC_MANHATTAN, 2},  {"MAN_3D", METRIC_MANHATTAN, 3},
    {"MAX_2D", METRIC_MAXIMUM, 2},    {"MAX_3D", METRIC_MAXIMUM, 3},
    {"ATT", METRIC_ATT, 2},           {"GEO", METRIC_GEO, 2},
};

static const char *const remarks[] = {"NAME", "COMMENT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE",
                                      NULL};

typedef struct {
    Words words;
    const TsplibKind *kind;
    Network *network;
    size_t axes; /* 0 until the file says */
    char *format;
} Reader;

char *tsplib_keyword(Words *words)
{
    if (!words_seek(words))
        return NULL;
    size_t length = strcspn(words->rest, ": \t");
    char *keyword = g_ascii_strup(words->rest, (gssize)length);
    words->rest += length;
    words->rest += strspn(words->rest, ": \t");
    return keyword;
}

/* The first word of a value, in capitals. One file has "TYPE: TSP (M.~Hofmeister)". */
static char *read_name(Words *words)
{
    const char *value = words_rest(words);
    return g_ascii_strup(value, (gssize)strcspn(value, " \t"));
}

static void read_type(Reader *reader)
{
    g_autofree char *type = read_name(&reader->words);
    const char *remedy = strcmp(type, "CVRP") == 0   ? "; use the problem cvrp"
                         : strcmp(type, "TSP") == 0  ? "; use the problem tsp"
                         : strcmp(type, "TOUR") == 0 ? "; give a tour to eval, or as --start"
                                                     : "";
    g_autofree char *types = g_strjoinv(", ", (char **)reader->kind->types);
    if (!g_strv_contains(reader->kind->types, type))
        grasp_text_fail(reader->words.text, "TYPE is '%s', but %s reads only %s%s", type,
                        reader->kind->problem, types, remedy);
}

static void read_weight_type(Reader *reader)
{
    g_autofree char *name = read_name(&reader->words);
    for (size_t i = 0; i < G_N_ELEMENTS(weight_types); i++)
        if (strcmp(name, weight_types[i].name) == 0) {
            reader->network->metric = weight_types[i].metric;
            reader->axes = weight_types[i].axes;
            return;
        }
    grasp_text_fail(reader->words.text,
                    "EDGE_WEIGHT_TYPE '%s' is not supported; use EUC_2D, EUC_3D, CEIL_2D, MAN_2D, "
                    "MAN_3D, MAX_2D, MAX_3D, ATT, GEO or EXPLICIT",
                    name);
}

static Point *read_points(Reader *reader, const char *section, size_t axes)
{
    Words *words = &reader->words;
    if (axes == 0)
        axes = words_seek(words) && words_on_line(words) == 4 ? 3 : 2;
    size_t size = (size_t)reader->network->size;
    g_autofree double *values = tsplib_read_rows(words, section, reader->network->size, axes);
    Point *points = values ? g_new(Point, size) : NULL;
    for (size_t i = 0; values && i < size; i++) {
        const double *row = &values[i * axes];
        points[i] = (Point){row[0], row[1], axes == 3 ? row[2] : 0};
    }
    return points;
}

static gboolean read_network_keyword(Reader *reader, const char *keyword)
{
    Words *words = &reader->words;
    Network *network = reader->network;
    if (strcmp(keyword, "TYPE") == 0)
        read_type(reader);
    else if (strcmp(keyword, "DIMENSION") == 0)
        network->size = words_size(words, "DIMENSION", TSPLIB_MOST_NODES);
    else if (strcmp(keyword, "EDGE_WEIGHT_TYPE") == 0)
        read_weight_type(reader);
    else if (strcmp(keyword, "EDGE_WEIGHT_FORMAT") == 0)
        reader->format = read_name(words);
    else if (strcmp(keyword, "NODE_COORD_SECTION") == 0)
        network->points = read_points(reader, keyword, reader->axes);
    else if (strcmp(keyword, "DISPLAY_DATA_SECTION") == 0)
        network->display = read_points(reader, keyword, 2);
    else if (strcmp(keyword, "EDGE_WEIGHT_SECTION") == 0)
        network->table = tsplib_read_table(words, reader->format, network->size);
    else
        return FALSE;
    return TRUE;
}

/* A keyword that is not known may be a constraint, so none is passed over. */
static void refuse_keyword(Reader *reader, const char *keyword)
{
    GraspText *text = reader->words.text;
    if (g_ascii_isalpha(*keyword))
        grasp_text_fail(text,
                        "%s does not support the keyword '%.40s'; take it out to solve "
                        "without it",
                        reader->kind->problem, keyword);
    else if (reader->network->size > 0)
        grasp_text_fail(text,
                        "expected a keyword, but found '%.40s'; check that DIMENSION, %d, "
                        "fits the section above",
                        keyword, reader->network->size);
    else
        grasp_text_fail(text,
                        "expected a keyword of TSPLIB's format, such as 'DIMENSION : 52', "
                        "but found '%.40s'",
                        keyword);
}

static void read_keywords(Reader *reader)
{
    const TsplibKind *kind = reader->kind;
    Words *words = &reader->words;
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (char *keyword; (keyword = tsplib_keyword(words)) != NULL;) {
        gboolean is_new = g_hash_table_add(seen, keyword);
        if (g_strv_contains(remarks, keyword) || strcmp(keyword, "EOF") == 0)
            words_rest(words);
        else if (!is_new)
            grasp_text_fail(words->text, "%s stands twice; a file holds one instance", keyword);
        else if (!read_network_keyword(reader, keyword) &&
                 !(kind->read && kind->read(words, keyword, kind->context)))
            refuse_keyword(reader, keyword);
    }
}

static void check_complete(GraspText *text, const Network *network)
{
    gboolean is_explicit = network->metric == METRIC_EXPLICIT;
    if (network->size == 0)
        grasp_text_fail_at(text, 0, "it has no line 'DIMENSION : NODES', as TSPLIB's files do");
    else if (network->metric == METRIC_UNKNOWN)
        grasp_text_fail_at(text, 0,
                           "it has no EDGE_WEIGHT_TYPE; add a line such as "
                           "'EDGE_WEIGHT_TYPE : EUC_2D'");
    else if (is_explicit ? !network->table : !network->points)
        grasp_text_fail_at(text, 0, "it has no %s; it may be cut off",
                           is_explicit ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION");
    else if (!is_explicit && network->table)
        grasp_text_fail_at(text, 0,
                           "it has an EDGE_WEIGHT_SECTION, so its EDGE_WEIGHT_TYPE must "
                           "be EXPLICIT");
}

/* Points in the unit square, say, would all be 0 or 1 apart. */
static gboolean suffers_from_rounding(const Network *network)
{
    gboolean has_fractions = FALSE;
    for (int32_t node = 0; node < network->size; node++) {
        const Point *point = &network->points[node];
        if (network_measure(network, 0, node) > 100)
            return FALSE;
        has_fractions |= point->x != rint(point->x) || point->y != rint(point->y);
    }
    return has_fractions && network->rounds;
}

gboolean tsplib_read(GraspLoad *load, const TsplibKind *kind, Network *network)
{
    Reader reader = {.words.text = load->text, .kind = kind, .network = network};
    network->rounds = grasp_settings_is(load->settings, "rounding", "on");
    if (text_has_heading(load->text, "x|from|lat|latitude"))
        grasp_text_fail_at(load->text, 0,
                           "this is a table with headings, which %s does not read; give a file in "
                           "TSPLIB's format",
                           kind->problem);
    read_keywords(&reader);
    words_clear(&reader.words);
    g_free(reader.format);
    check_complete(load->text, network);
    if (grasp_text_failed(load->text))
        return FALSE;
    if (network->metric == METRIC_EXPLICIT)
        return TRUE;
    if (suffers_from_rounding(network))
        grasp_load_note(load, "the distances are short, and are rounded to whole numbers as in "
                              "TSPLIB; --rounding off keeps their fractions");
    network_tabulate(network);
    return TRUE;
}

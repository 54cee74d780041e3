/* Gset's form, METIS's and a bare list of edges carry no mark, and may all start with two numbers.
 * They are told apart by whether those fit the lines below. */
#include "graph/lines.h"
#include "graph/mirrors.h"

/* The lines from the first that starts with a number. */
typedef struct {
    gboolean has_title;   /* lines of words stand above it */
    gboolean is_numeric;  /* whether the first line is */
    size_t heading;       /* its count of values */
    double sizes[3];      /* the first of them */
    size_t rows, values;  /* below it */
    size_t width, widest; /* of the first of those rows, and of any */
    gboolean is_uniform;
} Survey;

static Survey take_survey(GraspText *text)
{
    Line line = {.text = text};
    Survey survey = {.is_uniform = TRUE};
    survey.has_title = line_next_filled(&line) && !g_ascii_isdigit(*line.at);
    grasp_text_rewind(text);
    survey.heading = grasp_text_skip_line(text);
    for (size_t width; (width = grasp_text_skip_line(text)) > 0; survey.values += width) {
        if (survey.rows++ == 0)
            survey.width = width;
        survey.widest = MAX(survey.widest, width);
        survey.is_uniform &= width == survey.width;
    }
    grasp_text_rewind(text);
    for (size_t i = 0; i < MIN(survey.heading, G_N_ELEMENTS(survey.sizes)); i++)
        survey.sizes[i] = grasp_text_number(text, "a size");
    survey.is_numeric = survey.heading > 0 && !grasp_text_failed(text);
    grasp_text_rewind(text);
    return survey;
}

static gboolean has_row_per_edge(const Survey *survey)
{
    return survey->heading == 2 && survey->sizes[1] == (double)survey->rows;
}

static gboolean is_named_as_metis(const GraspText *text)
{
    const char *name = grasp_text_name(text);
    return g_str_has_suffix(name, ".graph") || g_str_has_suffix(name, ".metis");
}

/* Only rings fit both forms, with two numbers on each of n lines. Then the name decides. */
static gboolean may_be_metis(const Survey *survey, const GraspText *text)
{
    gboolean fits_gset = has_row_per_edge(survey) && survey->is_uniform;
    return survey->heading >= 2 && survey->heading <= 4 && survey->rows > 0 &&
           (!fits_gset || is_named_as_metis(text));
}

/* Whether a file that fails as METIS's was still meant to be, so that its error is the useful one.
 */
static gboolean is_meant_as_metis(const Survey *survey, const GraspText *text)
{
    gboolean is_stream = survey->heading == 2 && (double)survey->values == 3 * survey->sizes[1];
    if (survey->is_uniform || survey->has_title || is_stream)
        return FALSE;
    return is_named_as_metis(text) || (survey->widest > 3 && !has_row_per_edge(survey) &&
                                       (double)survey->rows <= survey->sizes[0] + 1);
}

/* Of the vertices below the first line, in rows of one width. */
typedef struct {
    double highest;
    size_t too_high; /* for the first number to be their count */
} Ends;

static Ends survey_ends(const Survey *survey, GraspText *text)
{
    Ends ends = {0};
    grasp_text_skip_line(text);
    for (size_t i = 0; i < survey->values && !grasp_text_failed(text); i++) {
        double value = grasp_text_number(text, "a vertex");
        if (i % survey->width < 2) {
            ends.highest = MAX(ends.highest, value);
            ends.too_high += value > survey->sizes[0];
        }
    }
    if (grasp_text_failed(text))
        ends.too_high = survey->values;
    grasp_text_rewind(text);
    return ends;
}

/* Among pairs, the first states the sizes if it fits them but for a slip, or if it could only be an
 * edge to a vertex that occurs nowhere else, as happens when the file is cut off. */
static gboolean first_pair_is_sizes(const Survey *survey, GraspText *text)
{
    Ends ends = survey_ends(survey, text);
    if (has_row_per_edge(survey))
        return 10 * ends.too_high <= survey->values;
    return ends.too_high == 0 && survey->sizes[1] > ends.highest;
}

static gboolean is_counted(const Survey *survey, GraspText *text)
{
    if (survey->heading != 2)
        return survey->heading == 1 || (survey->heading > 3 && survey->rows == 0);
    if (survey->rows == 0)
        return !survey->has_title || survey->sizes[1] == 0;
    if (survey->width == 2 && survey->is_uniform)
        return first_pair_is_sizes(survey, text);
    return survey->width != 2 || !survey->has_title || has_row_per_edge(survey);
}

/* `n n entries`, as Matrix Market has it, but without the banner. */
static gboolean is_bare_matrix(const Survey *survey, GraspText *text)
{
    return survey->heading == 3 && survey->sizes[0] == survey->sizes[1] && survey->rows > 0 &&
           survey->sizes[2] == (double)survey->rows && survey->is_uniform &&
           (survey->width == 2 || survey->width == 3) && survey_ends(survey, text).too_high == 0;
}

void unmarked_read(Reading *reading)
{
    GraspText *text = reading->text;
    Survey survey = take_survey(text);
    if (survey.is_numeric && may_be_metis(&survey, text)) {
        metis_read(reading);
        if (!grasp_text_failed(text) || is_meant_as_metis(&survey, text))
            return;
        reading_restart(reading);
    }
    gboolean has_lines = survey.heading == 2 && (survey.width == 2 || survey.width == 3);
    if (survey.is_numeric && is_counted(&survey, text)) {
        counted_read(reading, has_lines ? survey.width : 0, FALSE);
    } else if (survey.is_numeric && is_bare_matrix(&survey, text)) {
        counted_read(reading, survey.width, TRUE);
        reading_note(reading, "the first line is taken as the sizes of a matrix, not as an edge");
        mirrors_merge_if_all(reading);
    } else {
        edge_list_read(reading);
    }
}

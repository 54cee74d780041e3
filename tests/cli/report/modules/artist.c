/* Draws what its instance lists: for each mark a kind, a role, and two points. A kind of -1 starts
 * a map, -2 a timeline, and -3 is a plain point. The setting `plan` labels them all. */
#include <grasp/grasp.h>

enum { WIDTH = 6 };

typedef struct {
    double *numbers;
    size_t count;
    char *label;
} Artist;

static void *load(GraspLoad *input)
{
    Artist *artist = g_new0(Artist, 1);
    artist->count = grasp_text_values_left(input->text) / WIDTH;
    artist->numbers = grasp_text_numbers(input->text, "a mark", WIDTH * artist->count);
    artist->label = g_strdup(grasp_settings_text(input->settings, "plan"));
    input->shape.length = 2;
    return artist;
}

static void unload(void *data)
{
    Artist *artist = data;
    g_free(artist->numbers);
    g_free(artist->label);
    g_free(artist);
}

static double cost(const void *data, const int32_t *order)
{
    (void)data;
    return order[0];
}

static void describe(const void *data, const int32_t *order, GraspDescription *description)
{
    (void)order;
    const Artist *artist = data;
    grasp_description_add_text(description, "%s", artist->label);
    for (size_t i = 0; i < artist->count; i++) {
        const double *row = &artist->numbers[WIDTH * i];
        if (row[0] == -3)
            grasp_description_add_point(description, artist->label, row[2], row[3]);
        else if (row[0] < 0)
            grasp_description_add_picture(
                description, row[0] == -1 ? GRASP_PICTURE_MAP : GRASP_PICTURE_TIMELINE, "Sketch");
        else
            grasp_description_add_mark(description,
                                       &(GraspMark){(GraspMarkKind)row[0], (GraspMarkRole)row[1],
                                                    row[2], row[3], row[4], row[5], artist->label,
                                                    .weight = row[4], .group = (int32_t)i - 2});
    }
}

static const GraspSetting settings[] = {{.name = "plan",
                                         .type = GRASP_SETTING_TEXT,
                                         .preset = "mark",
                                         .help = "the label",
                                         .flags = GRASP_SETTING_FOR_LOAD},
                                        {0}};

static const GraspProblem problem = {
    .size = sizeof(GraspProblem),
    .name = "artist",
    .summary = "draws its instance",
    .settings = settings,
    .load = load,
    .unload = unload,
    .cost = cost,
    .describe = describe,
};

GRASP_EXPORT_PROBLEM(problem)

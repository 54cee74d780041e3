/* Locations that a setting describes: a mesh, or the hierarchy of a machine. */
#include "read/parts.h"

#include <math.h>

#define SEPARATORS "xX*:, "
#define USUAL_FACTOR 10

/* Returns how many numbers the setting has, or 0 if one is none, or they are too many. */
static int32_t split_numbers(const char *text, double numbers[MOST_LEVELS])
{
    g_auto(GStrv) words = g_strsplit_set(text, SEPARATORS, -1);
    int32_t count = 0;
    for (char **word = words; *word; word++)
        if (**word && (count == MOST_LEVELS || !grasp_parse_number(*word, &numbers[count++], NULL)))
            return 0;
    return count;
}

/* Sets the space's count. Returns how many sizes there are, or 0 with an error. */
static int32_t read_sizes(QapDraft *draft, const char *setting, int32_t most, const char *example,
                          int32_t sizes[MOST_LEVELS])
{
    const char *text = qap_part(draft, setting);
    double numbers[MOST_LEVELS], product = 1;
    int32_t count = split_numbers(text, numbers);
    gboolean is_sound = count > 0 && count <= most;
    for (int32_t i = 0; i < count; i++) {
        is_sound &= numbers[i] >= 1 && numbers[i] == floor(numbers[i]);
        product *= numbers[i];
    }
    if (!is_sound)
        return qap_refuse(draft, setting, "'%s' must be up to %d whole numbers above 0, such as %s",
                          text, most, example);
    if (product > QAP_MOST_SEATS)
        return qap_refuse_size(draft, setting, "'%s' is past the limit of %d locations", text,
                               QAP_MOST_SEATS);
    for (int32_t i = 0; i < count; i++)
        sizes[i] = (int32_t)numbers[i];
    draft->n = draft->space.count = (int32_t)product;
    return qap_fits(draft, QAP_BYTES_A_NAME * product) ? count : 0;
}

static gboolean read_mesh(QapDraft *draft)
{
    int32_t sizes[MOST_LEVELS] = {1, 1, 1, 1};
    int32_t axes = read_sizes(draft, "mesh", SPACE_AXES, "80x59", sizes);
    if (axes == 0)
        return FALSE;
    GraspNames *names = draft->layout->locations = grasp_names_new();
    double *points = g_new0(double, (size_t)draft->n *SPACE_AXES);
    g_autoptr(GString) name = g_string_new(NULL);
    for (int32_t location = 0; location < draft->n; location++) {
        g_string_truncate(name, 0);
        for (int32_t axis = 0, rest = location; axis < axes; rest /= sizes[axis++]) {
            points[(size_t)location * SPACE_AXES + (size_t)axis] = rest % sizes[axis];
            g_string_append_printf(name, "%c%d", "xyz"[axis], rest % sizes[axis]);
        }
        grasp_names_append(names, name->str);
    }
    qap_take_points(draft, points, MANHATTAN);
    return TRUE;
}

static gboolean read_lengths(QapDraft *draft, Space *space)
{
    const char *text = qap_part(draft, "level-distances");
    if (!text) {
        for (int32_t level = space->levels, length = 1; level-- > 0; length *= USUAL_FACTOR)
            space->lengths[level] = length;
        if (space->levels > 1)
            grasp_load_note(draft->load,
                            "hierarchy: the nearest cores are 1 apart, and each level above is %d "
                            "times as far; level-distances gives others",
                            USUAL_FACTOR);
        return TRUE;
    }
    gboolean is_sound = split_numbers(text, space->lengths) == space->levels;
    for (int32_t level = 0; level < space->levels && is_sound; level++)
        is_sound = space->lengths[level] >= 0 &&
                   space->lengths[level] <= (level > 0 ? space->lengths[level - 1] : 1e15);
    return is_sound ||
           qap_refuse(draft, "level-distances",
                      "'%s' must have a distance for each of the hierarchy's %d levels, "
                      "from the top down and never rising, such as 100:10:1",
                      text, space->levels);
}

/* A core is named by its rack, node, socket and own number, as far as there are such levels. */
static gboolean read_hierarchy(QapDraft *draft)
{
    static const char *const letters[MOST_LEVELS] = {"c", "nc", "nsc", "rnsc"};
    Space *space = &draft->space;
    int32_t sizes[MOST_LEVELS];
    space->metric = HIERARCHY;
    space->levels = read_sizes(draft, "hierarchy", MOST_LEVELS, "4x2x8", sizes);
    if (space->levels == 0 || !read_lengths(draft, space))
        return FALSE;
    for (int32_t level = space->levels, span = 1; level-- > 0; span *= sizes[level])
        space->spans[level] = span;
    GraspNames *names = draft->layout->locations = grasp_names_new();
    g_autoptr(GString) name = g_string_new(NULL);
    for (int32_t core = 0; core < space->count; core++) {
        g_string_truncate(name, 0);
        for (int32_t level = 0; level < space->levels; level++)
            g_string_append_printf(name, "%c%d", letters[space->levels - 1][level],
                                   core / space->spans[level] % sizes[level]);
        grasp_names_append(names, name->str);
    }
    return TRUE;
}

gboolean qap_read_target(QapDraft *draft)
{
    if (qap_part(draft, "mesh"))
        return read_mesh(draft);
    return !qap_part(draft, "hierarchy") || read_hierarchy(draft);
}

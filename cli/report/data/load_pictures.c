#include "report/data/load_pictures.h"

#include "report/data/load_descriptions.h"
#include "store/pictures.h"

#include <math.h>

/* -1 for a word that a later release has added. */
static int read_word(Loader *loader, const char *const *words)
{
    const char *word = loader_name(loader);
    for (int i = 0; words[i] != NULL; i++)
        if (g_str_equal(words[i], word))
            return i;
    return -1;
}

static gboolean read_mark(Loader *loader, GraspMark *mark)
{
    int kind = read_word(loader, words_for_marks), role = read_word(loader, words_for_roles);
    *mark = (GraspMark){.kind = (GraspMarkKind)MAX(kind, 0), .role = (GraspMarkRole)MAX(role, 0)};
    double *numbers[] = {&mark->x, &mark->y, &mark->to_x, &mark->to_y, &mark->weight};
    gboolean is_sound = kind >= 0;
    for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++) {
        *numbers[i] = loader_number(loader);
        is_sound &= isfinite(*numbers[i]) != 0;
    }
    mark->label = loader_name(loader);
    mark->group = (int32_t)loader_count(loader);
    return is_sound;
}

static void read_row(Loader *loader)
{
    Instance *instance = find_described(loader);
    if (instance == NULL)
        return;
    GArray *pictures = instance->pictures;
    size_t position = loader_count(loader);
    int kind = read_word(loader, words_for_pictures);
    GraspPicture picture = {.kind = (GraspPictureKind)MAX(kind, 0), .title = loader_name(loader)};
    if (position == pictures->len + 1)
        g_array_append_val(pictures, picture);
    GraspMark mark;
    if (position == 0 || position != pictures->len || !read_mark(loader, &mark))
        return;
    g_array_append_val(instance->marks, mark);
    g_array_index(pictures, GraspPicture, position - 1).mark_count++;
}

void load_pictures(Loader *loader)
{
    if (loader->study->format < 2)
        return;
    loader_query(loader,
                 "SELECT instance, b.result, p.position, p.kind, title, m.kind, role, x, y, to_x,"
                 " to_y, weight, label, max(group_number, 0)"
                 " FROM (SELECT instance, result FROM best_run) b"
                 " JOIN description_picture p ON p.result = b.result"
                 " LEFT JOIN description_mark m"
                 "  ON m.result = p.result AND m.picture_position = p.position"
                 " ORDER BY instance, p.position, m.position",
                 read_row);
    for (guint i = 0; i < loader->study->instances->len; i++) {
        const Instance *instance = loader->study->instances->pdata[i];
        for (guint k = 0, first = 0; k < instance->pictures->len; k++) {
            GraspPicture *picture = &g_array_index(instance->pictures, GraspPicture, k);
            if (picture->mark_count > 0)
                picture->marks = &g_array_index(instance->marks, GraspMark, first);
            first += (guint)picture->mark_count;
        }
    }
}

#include "store/pictures.h"

#include "store/connection.h"

#define PACKED_MARK "(ssddddsdi)"

const char *const words_for_pictures[] = {"map", "timeline", NULL};
const char *const words_for_marks[] = {"box", "line", "dot", "row", "note", NULL};
const char *const words_for_roles[] = {"plain", "moved", "fixed", "empty", "blocked", "flow", NULL};

GVariant *pack_pictures(const GraspDescription *description)
{
    GVariantBuilder pictures, marks;
    g_variant_builder_init(&pictures, G_VARIANT_TYPE("a(ssa" PACKED_MARK ")"));
    const GraspPicture *picture;
    for (size_t i = 0; (picture = grasp_description_picture(description, i)) != NULL; i++) {
        g_variant_builder_init(&marks, G_VARIANT_TYPE("a" PACKED_MARK));
        for (size_t k = 0; k < picture->mark_count; k++) {
            const GraspMark *mark = &picture->marks[k];
            g_variant_builder_add(&marks, PACKED_MARK, words_for_marks[mark->kind],
                                  words_for_roles[mark->role], mark->x, mark->y, mark->to_x,
                                  mark->to_y, mark->label, mark->weight, mark->group);
        }
        g_variant_builder_add(&pictures, "(ssa" PACKED_MARK ")", words_for_pictures[picture->kind],
                              picture->title, &marks);
    }
    return g_variant_builder_end(&pictures);
}

static void add_marks(Store *store, int64_t result, int picture, GVariant *marks)
{
    for (gsize i = 0; i < g_variant_n_children(marks); i++) {
        const char *kind, *role;
        GraspMark mark;
        g_variant_get_child(marks, i, "(&s&sdddd&sdi)", &kind, &role, &mark.x, &mark.y, &mark.to_x,
                            &mark.to_y, &mark.label, &mark.weight, &mark.group);
        store_change(store,
                     "INSERT OR IGNORE INTO description_mark"
                     " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                     "liissddddtdi", result, picture, (int)i + 1, kind, role, mark.x, mark.y,
                     mark.to_x, mark.to_y, mark.label, mark.weight, mark.group);
    }
}

void store_add_pictures(Store *store, int64_t result, GVariant *pictures)
{
    for (gsize i = 0; i < g_variant_n_children(pictures); i++) {
        const char *kind, *title;
        g_autoptr(GVariant) marks = NULL;
        g_variant_get_child(pictures, i, "(&s&s@a" PACKED_MARK ")", &kind, &title, &marks);
        store_change(store, "INSERT OR IGNORE INTO description_picture VALUES (?, ?, ?, ?)", "liss",
                     result, (int)i + 1, kind, title);
        add_marks(store, result, (int)i + 1, marks);
    }
}

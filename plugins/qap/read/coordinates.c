/* Locations as points, and the distances that a metric gives them. */
#include "read/parts.h"

#include <math.h>
#include <string.h>

enum { MOST_DECIMALS = 9 };

/* Makes coordinates whole where a power of ten can, so that their differences are exact. */
static void make_whole(Space *space)
{
    double *coordinates = space->points, scale = space->scale = 1;
    size_t count = (size_t)space->count * SPACE_AXES;
    for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
        size_t i = 0;
        while (i < count && rint(coordinates[i] * scale) / scale == coordinates[i])
            i++;
        if (i == count) {
            for (i = 0; i < count; i++)
                coordinates[i] = rint(coordinates[i] * scale) + 0.0;
            space->scale = scale;
            space->is_whole = TRUE;
            return;
        }
        scale *= 10;
    }
}

static Metric chosen_metric(const GraspSettings *settings)
{
    if (grasp_settings_is(settings, "metric", "euclidean"))
        return EUCLIDEAN;
    if (grasp_settings_is(settings, "metric", "squared-euclidean"))
        return SQUARED_EUCLIDEAN;
    return grasp_settings_is(settings, "metric", "chebyshev") ? CHEBYSHEV : MANHATTAN;
}

static guint hash_point(const void *point)
{
    uint64_t hash = 0;
    for (size_t axis = 0; axis < SPACE_AXES; axis++) {
        uint64_t bits;
        memcpy(&bits, (const double *)point + axis, sizeof bits);
        hash = (hash ^ bits ^ bits >> 32) * 0x9e3779b97f4a7c15U;
    }
    return (guint)(hash >> 32);
}

static gboolean is_same_point(const void *first, const void *second)
{
    const double *one = first, *other = second;
    return one[0] == other[0] && one[1] == other[1] && one[2] == other[2];
}

/* Rooms on two floors have the same x and y. */
static void note_shared_point(const QapDraft *draft, const GraspSheet *sheet)
{
    const GraspNames *locations = draft->layout->locations;
    double *points = draft->space.points;
    g_autoptr(GHashTable) seen = g_hash_table_new(hash_point, is_same_point);
    for (int32_t i = 0; i < draft->n; i++) {
        const double *earlier = g_hash_table_lookup(seen, points + (size_t)i * SPACE_AXES);
        if (earlier) {
            grasp_sheet_note(sheet, "'%s' and '%s' are at the same point; a column z gives heights",
                             grasp_names_at(locations, (int32_t)((earlier - points) / SPACE_AXES)),
                             grasp_names_at(locations, i));
            return;
        }
        g_hash_table_add(seen, points + (size_t)i * SPACE_AXES);
    }
}

static void keep_plan(QapDraft *draft, const double *points)
{
    QapLayout *layout = draft->layout;
    layout->x = g_new(double, (size_t)draft->n);
    layout->y = g_new(double, (size_t)draft->n);
    for (size_t i = 0; i < (size_t)draft->n; i++) {
        layout->x[i] = points[i * SPACE_AXES];
        layout->y[i] = points[i * SPACE_AXES + 1];
    }
}

void qap_take_points(QapDraft *draft, double *points, Metric metric)
{
    keep_plan(draft, points);
    gboolean is_given = grasp_settings_is_given(draft->settings, "metric");
    draft->space = (Space){.count = draft->n,
                           .metric = is_given ? chosen_metric(draft->settings) : metric,
                           .points = points};
    make_whole(&draft->space);
}

static gboolean take_space(QapDraft *draft, const GraspSheet *sheet, GraspMatrix *read)
{
    for (size_t i = 0; i < (size_t)draft->n * SPACE_AXES; i++)
        if (fabs(read->entries[i]) > 1e15)
            return grasp_sheet_fail(sheet, GRASP_NOWHERE, GRASP_NOWHERE,
                                    "a coordinate is past the limit of 1e15");
    if (!grasp_settings_is_given(draft->settings, "metric"))
        grasp_sheet_note(sheet,
                         "distances are straight lines; metric = manhattan follows the aisles");
    else if (!grasp_settings_is_given(draft->load->settings, "metric"))
        grasp_sheet_note(sheet, "distances are %s, as the layout's file says",
                         grasp_settings_text(draft->settings, "metric"));
    qap_take_points(draft, g_steal_pointer(&read->entries), EUCLIDEAN);
    note_shared_point(draft, sheet);
    return TRUE;
}

gboolean qap_read_points(QapDraft *draft, GraspSheet *sheet)
{
    QapLayout *layout = draft->layout;
    grasp_sheet_allow_many(sheet);
    g_autoptr(GraspMatrix) read = grasp_sheet_points(sheet, layout->locations);
    if (!read)
        return FALSE;
    if (!layout->locations)
        layout->locations = g_steal_pointer(&read->names);
    draft->n = grasp_names_count(layout->locations);
    if (!draft->distance)
        return take_space(draft, sheet, read);
    keep_plan(draft, read->entries);
    grasp_sheet_note(sheet, "the distances are given, so the coordinates only draw the plan");
    return TRUE;
}

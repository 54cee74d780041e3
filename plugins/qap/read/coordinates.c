/* Locations as points, and the distances that a metric gives them. */
#include "read/parts.h"

#include <math.h>

enum { MOST_AXES = 3, MOST_DECIMALS = 9 };

/* Makes coordinates whole where a power of ten can, so that their differences are exact. */
static double make_whole(double *coordinates, size_t count)
{
    double scale = 1;
    for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
        size_t i = 0;
        while (i < count && rint(coordinates[i] * scale) / scale == coordinates[i])
            i++;
        if (i == count) {
            for (i = 0; i < count; i++)
                coordinates[i] = rint(coordinates[i] * scale);
            return scale;
        }
        scale *= 10;
    }
    return 1;
}

typedef enum { EUCLIDEAN, SQUARED_EUCLIDEAN, MANHATTAN, CHEBYSHEV } Metric;

static Metric chosen_metric(const GraspSettings *settings)
{
    if (grasp_settings_is(settings, "metric", "euclidean"))
        return EUCLIDEAN;
    if (grasp_settings_is(settings, "metric", "squared-euclidean"))
        return SQUARED_EUCLIDEAN;
    return grasp_settings_is(settings, "metric", "chebyshev") ? CHEBYSHEV : MANHATTAN;
}

static double distance_between(const double *from, const double *to, Metric metric, double scale)
{
    double total = 0;
    for (size_t axis = 0; axis < MOST_AXES; axis++) {
        double step = fabs(from[axis] - to[axis]);
        total = metric == CHEBYSHEV ? MAX(total, step)
                                    : total + (metric == MANHATTAN ? step : step * step);
    }
    if (metric == SQUARED_EUCLIDEAN)
        return total / (scale * scale);
    return (metric == EUCLIDEAN ? sqrt(total) : total) / scale;
}

/* Rooms on two floors have the same x and y. */
static void note_shared_point(const QapDraft *draft, const GraspSheet *sheet)
{
    const GraspNames *locations = draft->layout->locations;
    for (int32_t i = 0; i < draft->n; i++) {
        for (int32_t j = 0; j < i; j++) {
            if (draft->distance[(size_t)i * (size_t)draft->n + (size_t)j] != 0)
                continue;
            grasp_sheet_note(sheet, "'%s' and '%s' are at the same point; a column z gives heights",
                             grasp_names_at(locations, j), grasp_names_at(locations, i));
            return;
        }
    }
}

static gboolean measure_distances(QapDraft *draft, const GraspSheet *sheet, double *points)
{
    size_t n = (size_t)draft->n;
    for (size_t i = 0; i < n * MOST_AXES; i++)
        if (fabs(points[i]) > 1e15)
            return grasp_sheet_fail(sheet, GRASP_NOWHERE, GRASP_NOWHERE,
                                    "a coordinate is past the limit of 1e15");
    Metric metric = chosen_metric(draft->settings);
    if (!grasp_settings_is_given(draft->settings, "metric"))
        grasp_sheet_note(sheet,
                         "distances are straight lines; metric = manhattan follows the aisles");
    else if (!grasp_settings_is_given(draft->load->settings, "metric"))
        grasp_sheet_note(sheet, "distances are %s, as the layout's file says",
                         grasp_settings_text(draft->settings, "metric"));
    double scale = make_whole(points, n * MOST_AXES);
    draft->irrational = metric == EUCLIDEAN;
    draft->distance = qap_new_matrix(draft, sizeof(double));
    if (!draft->distance)
        return FALSE;
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j < n; j++)
            draft->distance[i * n + j] =
                distance_between(points + i * MOST_AXES, points + j * MOST_AXES, metric, scale);
    note_shared_point(draft, sheet);
    return TRUE;
}

gboolean qap_read_points(QapDraft *draft, GraspSheet *sheet)
{
    QapLayout *layout = draft->layout;
    g_autoptr(GraspMatrix) read = grasp_sheet_points(sheet, layout->locations);
    if (!read)
        return FALSE;
    if (!layout->locations)
        layout->locations = g_steal_pointer(&read->names);
    double *points = read->entries;
    draft->n = grasp_names_count(layout->locations);
    layout->x = g_new(double, (size_t)draft->n);
    layout->y = g_new(double, (size_t)draft->n);
    for (size_t i = 0; i < (size_t)draft->n; i++) {
        layout->x[i] = points[i * MOST_AXES];
        layout->y[i] = points[i * MOST_AXES + 1];
    }
    if (!draft->distance)
        return measure_distances(draft, sheet, points);
    grasp_sheet_note(sheet, "the distances are given, so the coordinates only draw the plan");
    return TRUE;
}

/* The locations of a layout, how many facilities each holds, and the flows between those. */
#include "read/parts.h"

#include <math.h>

#define NAME_HEADINGS GRASP_LOCATION_HEADINGS "|name|label|id"

enum { CAPACITY, NAME };

typedef struct {
    GraspColumn columns[3];
    GraspExtent records;
} Capacities;

static gboolean find_capacities(const GraspSheet *sheet, Capacities *found)
{
    *found = (Capacities){
        .columns = {
            [CAPACITY] = {GRASP_CAPACITY_HEADINGS, TRUE, 0}, [NAME] = {NAME_HEADINGS, FALSE, 0}}};
    if (!sheet || !grasp_sheet_find_columns(sheet, found->columns, &found->records))
        return FALSE;
    if (found->columns[NAME].index == GRASP_NOWHERE &&
        !grasp_sheet_is_number(sheet, found->records.top, found->records.left))
        found->columns[NAME].index = found->records.left;
    return TRUE;
}

/* The seats at a dinner have no places on a plan: only who shares a table counts. */
static gboolean has_capacities_alone(const GraspSheet *sheet)
{
    Capacities found;
    if (!find_capacities(sheet, &found))
        return FALSE;
    size_t numbers = 0;
    for (size_t column = found.records.left; column < found.records.right; column++)
        numbers += column != found.columns[CAPACITY].index && column != found.columns[NAME].index &&
                   grasp_sheet_is_number(sheet, found.records.top, column);
    return numbers == 0;
}

static int32_t read_capacity(const GraspSheet *sheet, size_t row, size_t column)
{
    if (grasp_sheet_is_blank(sheet, row, column))
        return 1;
    double capacity = grasp_sheet_number(sheet, row, column, "a capacity");
    if (capacity < 0 || capacity != floor(capacity))
        grasp_sheet_fail(
            sheet, row, column,
            "a capacity is a number of facilities, whole and 0 or more, but this is %s",
            grasp_sheet_cell(sheet, row, column));
    return (int32_t)CLAMP(capacity, 0, QAP_MOST_FACILITIES);
}

/* Names the locations, if nothing else has. The result has an entry for each, and is for g_free().
 */
static int32_t *read_capacities(QapLayout *layout, const GraspSheet *sheet)
{
    Capacities found;
    if (!find_capacities(sheet, &found) || found.records.top == found.records.bottom) {
        grasp_sheet_fail(sheet, GRASP_NOWHERE, GRASP_NOWHERE,
                         "expected rows under the headings 'location' and 'capacity'");
        return NULL;
    }
    size_t name = found.columns[NAME].index;
    g_autoptr(GraspNames) listed = grasp_names_new();
    g_autofree int32_t *capacities = g_new(int32_t, QAP_MOST_FACILITIES);
    for (int32_t i = 0; i < QAP_MOST_FACILITIES; i++)
        capacities[i] = 1;
    for (size_t row = found.records.top; row < found.records.bottom; row++) {
        char number[GRASP_NUMBER_SIZE];
        grasp_format_number(number, grasp_names_count(listed) + 1);
        int32_t index = name == GRASP_NOWHERE
                            ? grasp_names_add(listed, number)
                            : grasp_sheet_add_name(sheet, row, name, listed, FALSE);
        if (layout->locations && name != GRASP_NOWHERE)
            index = grasp_sheet_name(sheet, row, name, layout->locations, "location");
        if (index >=
            (layout->locations ? grasp_names_count(layout->locations) : QAP_MOST_FACILITIES))
            grasp_sheet_fail(sheet, row, GRASP_NOWHERE, "there are more rows than locations");
        if (grasp_sheet_failed(sheet))
            return NULL;
        capacities[index] = read_capacity(sheet, row, found.columns[CAPACITY].index);
    }
    if (!layout->locations)
        layout->locations = g_steal_pointer(&listed);
    return grasp_sheet_failed(sheet) ? NULL : g_steal_pointer(&capacities);
}

/* Seats at one location are as far apart as that is from itself. Without distances, two locations
 * are 1 apart. */
static gboolean spread_distances(QapDraft *draft)
{
    const QapLayout *layout = draft->layout;
    size_t locations = (size_t)grasp_names_count(layout->locations);
    size_t n = (size_t)draft->n;
    g_autofree double *between = g_steal_pointer(&draft->distance);
    draft->distance = qap_new_matrix(draft, sizeof(double));
    for (size_t i = 0; draft->distance && i < n; i++) {
        for (size_t j = 0; j < n; j++) {
            size_t from = (size_t)layout->location_of[i];
            size_t to = (size_t)layout->location_of[j];
            draft->distance[i * n + j] = between ? between[from * locations + to] : from != to;
        }
    }
    return draft->distance != NULL;
}

/* `capacities` may be NULL. No location needs more seats than there are facilities. */
static gboolean make_seats(QapDraft *draft, int32_t *capacities, const char *name)
{
    QapLayout *layout = draft->layout;
    int32_t count = grasp_names_count(layout->facilities);
    int32_t seats = 0;
    gboolean is_plain = TRUE;
    for (int32_t location = 0; location < grasp_names_count(layout->locations); location++) {
        int32_t own = capacities ? (capacities[location] = MIN(capacities[location], count)) : 1;
        seats += own;
        is_plain &= own == 1;
    }
    const char *unit = is_plain ? "locations" : "seats";
    if (count > seats)
        return qap_refuse(draft, name,
                          "there are %d facilities but only %d %s; add locations or capacities, or "
                          "look for a misspelt name (the last is '%s')",
                          count, seats, unit, grasp_names_at(layout->facilities, count - 1));
    if (seats > QAP_MOST_FACILITIES)
        return qap_refuse(draft, name, "the capacities add up to %d, past the limit of %d", seats,
                          QAP_MOST_FACILITIES);
    if (count < seats)
        grasp_load_note(draft->load, "%s: %d facilities go to %d %s, so %d stay%s empty", name,
                        count, seats, unit, seats - count, seats - count == 1 ? "s" : "");
    qap_layout_seat(layout, capacities);
    draft->n = seats;
    return (is_plain && draft->distance) || spread_distances(draft);
}

static gboolean take_flows(QapDraft *draft, GraspMatrix *flows)
{
    size_t count = (size_t)grasp_names_count(draft->layout->facilities);
    size_t n = (size_t)draft->n;
    draft->flow =
        count == n ? g_steal_pointer(&flows->entries) : qap_new_matrix(draft, sizeof(double));
    for (size_t i = 0; draft->flow && count < n && i < count; i++)
        for (size_t j = 0; j < count; j++)
            draft->flow[i * n + j] = flows->entries[i * count + j];
    return draft->flow != NULL;
}

static gboolean read_distances(QapDraft *draft)
{
    g_autoptr(GraspSheet) sheet =
        qap_open_part(draft, "distances", "distances|distance|distancematrix");
    g_autoptr(GraspMatrix) distances = sheet ? grasp_sheet_distances(sheet) : NULL;
    if (distances) {
        draft->n = grasp_names_count(distances->names);
        draft->distance = g_steal_pointer(&distances->entries);
        draft->layout->locations = g_steal_pointer(&distances->names);
    }
    return !grasp_load_failed(draft->load);
}

/* Beside coordinates in a file of their own, "capacity" may be what a floor bears. It is taken for
 * seats only if the facilities need them. */
static int32_t *capacities_if_needed(QapLayout *layout, const GraspSheet *points)
{
    Capacities found;
    if (!find_capacities(points, &found))
        return NULL;
    if (grasp_names_count(layout->facilities) > grasp_names_count(layout->locations))
        return read_capacities(layout, points);
    grasp_sheet_note(points, "its capacities are not used; give it as capacities too, to let "
                             "facilities share a location");
    return NULL;
}

gboolean qap_read_locations_and_flows(QapDraft *draft)
{
    QapLayout *layout = draft->layout;
    if (!read_distances(draft))
        return FALSE;
    g_autoptr(GraspSheet) points = qap_open_part(draft, "coordinates", QAP_LOCATION_TITLES);
    g_autoptr(GraspSheet) listed = qap_open_part(draft, "capacities", "capacities|capacity");
    gboolean is_pointless = has_capacities_alone(points);
    if (grasp_load_failed(draft->load) ||
        (points && !is_pointless && !qap_read_points(draft, points)))
        return FALSE;
    gboolean is_beside = is_pointless || (!qap_part(draft, "coordinates") &&
                                          find_capacities(points, &(Capacities){0}));
    g_autofree int32_t *capacities =
        listed || is_beside ? read_capacities(layout, listed ? listed : points) : NULL;
    if (grasp_load_failed(draft->load))
        return FALSE;
    if (!layout->locations)
        return qap_refuse(draft, draft->name,
                          "no distances are given; name a table with 'distances' or 'coordinates', "
                          "or give a workbook the sheets Flows and Locations");
    if (!draft->distance)
        grasp_load_note(draft->load,
                        "%s: without distances, a flow between two locations costs "
                        "its amount, and one within a location nothing",
                        draft->name);
    g_autoptr(GraspMatrix) flows =
        grasp_load_flows(draft->load, draft->settings, NULL, grasp_names_count(layout->locations));
    if (!flows)
        return FALSE;
    layout->facilities = g_steal_pointer(&flows->names);
    capacities = capacities ? capacities : capacities_if_needed(layout, points);
    const char *name = qap_part(draft, "flows") ? qap_part(draft, "flows") : draft->name;
    return !grasp_load_failed(draft->load) && make_seats(draft, capacities, name) &&
           take_flows(draft, flows);
}

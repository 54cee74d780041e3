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
    return (int32_t)CLAMP(capacity, 0, QAP_MOST_SEATS);
}

static int32_t *new_capacities(int32_t count, int32_t each)
{
    int32_t *capacities = g_new(int32_t, (size_t)count);
    for (int32_t i = 0; i < count; i++)
        capacities[i] = each;
    return capacities;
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
    int32_t most = layout->locations ? grasp_names_count(layout->locations) : QAP_MOST_FACILITIES;
    g_autofree int32_t *capacities = new_capacities(most, 1);
    for (size_t row = found.records.top; row < found.records.bottom; row++) {
        char number[GRASP_NUMBER_SIZE];
        grasp_format_number(number, grasp_names_count(listed) + 1);
        int32_t index = name == GRASP_NOWHERE
                            ? grasp_names_add(listed, number)
                            : grasp_sheet_add_name(sheet, row, name, listed, FALSE);
        if (layout->locations && name != GRASP_NOWHERE)
            index = grasp_sheet_name(sheet, row, name, layout->locations, "location");
        if (index >= most)
            grasp_sheet_fail(sheet, row, GRASP_NOWHERE, "there are more rows than locations");
        if (grasp_sheet_failed(sheet))
            return NULL;
        capacities[index] = read_capacity(sheet, row, found.columns[CAPACITY].index);
    }
    if (!layout->locations)
        layout->locations = g_steal_pointer(&listed);
    return grasp_sheet_failed(sheet) ? NULL : g_steal_pointer(&capacities);
}

/* `capacities` may be NULL. No location needs more seats than there are facilities. */
static gboolean make_seats(QapDraft *draft, int32_t *capacities, const char *name)
{
    QapLayout *layout = draft->layout;
    int32_t count = grasp_names_count(layout->facilities);
    int64_t seats = 0;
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
                          count, (int32_t)seats, unit,
                          grasp_names_at(layout->facilities, count - 1));
    if (seats > QAP_MOST_SEATS)
        return qap_refuse(draft, name,
                          "the capacities add up to %" G_GINT64_FORMAT ", past the limit of %d",
                          seats, QAP_MOST_SEATS);
    draft->n = (int32_t)seats;
    if (count < seats && !layout->is_matching)
        grasp_load_note(draft->load, "%s: %d facilities go to %d %s, so %d stay%s empty", name,
                        count, draft->n, unit, draft->n - count, seats - count == 1 ? "s" : "");
    qap_layout_seat(layout, capacities);
    return TRUE;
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

/* The cores of a mesh or a machine share the facilities evenly. */
static int32_t *capacities_of_target(QapDraft *draft)
{
    int32_t cores = draft->space.count;
    int32_t each = (grasp_names_count(draft->layout->facilities) + cores - 1) / cores;
    if (each > 1)
        grasp_load_note(draft->load, "%s: each of the %d locations holds up to %d facilities",
                        draft->name, cores, each);
    return new_capacities(cores, each);
}

static gboolean read_flows(QapDraft *draft)
{
    QapLayout *layout = draft->layout;
    draft->flows =
        draft->graph_text || qap_part(draft, "graph")
            ? qap_read_graph(draft)
            : grasp_load_many_flows(draft->load, draft->settings,
                                    layout->locations ? grasp_names_count(layout->locations) : 0);
    if (draft->flows)
        layout->facilities = g_steal_pointer(&draft->flows->names);
    return draft->flows != NULL;
}

static gboolean read_two_graphs(QapDraft *draft)
{
    g_autofree int32_t *capacities = NULL;
    if (!grasp_settings_is_given(draft->settings, "maximize"))
        grasp_settings_set(draft->settings, "maximize", "on", NULL);
    return read_flows(draft) && qap_read_match(draft, &capacities) &&
           make_seats(draft, capacities, draft->name);
}

/* With capacities alone, any two locations are 1 apart, as in a hierarchy of one level. */
static void do_without_distances(QapDraft *draft)
{
    draft->space = (Space){.count = grasp_names_count(draft->layout->locations),
                           .metric = HIERARCHY,
                           .levels = 1,
                           .spans = {1},
                           .lengths = {1}};
    grasp_load_note(draft->load,
                    "%s: without distances, a flow between two locations costs "
                    "its amount, and one within a location nothing",
                    draft->name);
}

gboolean qap_read_locations_and_flows(QapDraft *draft)
{
    QapLayout *layout = draft->layout;
    if (qap_part(draft, "match"))
        return read_two_graphs(draft);
    if (!qap_read_target(draft))
        return FALSE;
    gboolean has_target = layout->locations != NULL;
    if (!has_target && !read_distances(draft))
        return FALSE;
    g_autoptr(GraspSheet) points =
        has_target ? NULL : qap_open_part(draft, "coordinates", QAP_LOCATION_TITLES);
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
    if (!draft->distance && draft->space.count == 0)
        do_without_distances(draft);
    if (!read_flows(draft))
        return FALSE;
    if (!capacities)
        capacities =
            has_target ? capacities_of_target(draft) : capacities_if_needed(layout, points);
    const char *name = qap_part(draft, "flows") ? qap_part(draft, "flows") : draft->name;
    return !grasp_load_failed(draft->load) && make_seats(draft, capacities, name);
}

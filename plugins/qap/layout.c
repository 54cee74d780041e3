#include "layout.h"

void qap_layout_free(QapLayout *layout)
{
    if (!layout)
        return;
    grasp_names_free(layout->facilities);
    grasp_names_free(layout->locations);
    g_free(layout->location_of);
    g_free(layout->first_seat);
    g_free(layout->x);
    g_free(layout->y);
    g_free(layout->today);
    g_free(layout);
}

void qap_layout_seat(QapLayout *layout, const int32_t *capacities)
{
    int32_t count = grasp_names_count(layout->locations);
    int32_t *first = layout->first_seat = g_new0(int32_t, (size_t)count + 1);
    for (int32_t location = 0; location < count; location++)
        first[location + 1] = first[location] + (capacities ? capacities[location] : 1);
    layout->location_of = g_new(int32_t, (size_t)first[count]);
    for (int32_t location = 0; location < count; location++)
        for (int32_t seat = first[location]; seat < first[location + 1]; seat++)
            layout->location_of[seat] = location;
}

int32_t qap_layout_count_moves(const QapLayout *layout, const int32_t *place)
{
    int32_t moves = 0;
    for (int32_t facility = grasp_names_count(layout->facilities); facility-- > 0;)
        moves += qap_layout_is_move(layout, facility, place[facility]);
    return moves;
}

void qap_layout_sides(const QapLayout *layout, GraspSide sides[2])
{
    sides[0] = (GraspSide){layout->facilities, "facility", GRASP_FACILITY_HEADINGS "|firstgraph"};
    sides[1] = (GraspSide){layout->locations, "location", GRASP_LOCATION_HEADINGS "|secondgraph"};
}

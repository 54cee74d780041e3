/* What an instance has beside its numbers: the users' names, a plan, and today's layout. */
#ifndef QAP_LAYOUT_H
#define QAP_LAYOUT_H

#include <grasp/table.h>

/* The matrices are by seat: a location has a seat for each facility that it holds, and mostly one.
 * Facilities past the named ones have no flows and no costs: they stand for empty seats. */
typedef struct {
    GraspNames *facilities, *locations;
    int32_t *location_of; /* each seat */
    int32_t *first_seat;  /* of each location, and last the number of seats */
    double *x, *y;        /* of each location, or NULL */
    int32_t *today;       /* a solution, or NULL */
    gboolean moves_cost;  /* the linear costs include those of leaving today's location */
    double flow_divisor;  /* the share of the flows in the divisor of the matrices */
    gboolean is_matching; /* facilities and locations are the vertices of two graphs */
} QapLayout;

#define QAP_NOBODY "(empty)"
#define QAP_UNMATCHED "(unmatched)"

void qap_layout_free(QapLayout *layout);

/* Numbers the seats. `capacities` has an entry for each location; NULL gives each one seat. */
void qap_layout_seat(QapLayout *layout, const int32_t *capacities);

static inline int32_t qap_layout_seats(const QapLayout *layout)
{
    return layout->first_seat[grasp_names_count(layout->locations)];
}

static inline const char *qap_layout_seat_name(const QapLayout *layout, int32_t seat)
{
    return grasp_names_at(layout->locations, layout->location_of[seat]);
}

/* Whether a named facility in this seat has left today's location. */
static inline gboolean qap_layout_is_move(const QapLayout *layout, int32_t facility, int32_t seat)
{
    return layout->location_of[seat] != layout->location_of[layout->today[facility]];
}

int32_t qap_layout_count_moves(const QapLayout *layout, const int32_t *place);

/* The facilities and the locations, as the two sides of a table. */
void qap_layout_sides(const QapLayout *layout, GraspSide sides[2]);

#endif

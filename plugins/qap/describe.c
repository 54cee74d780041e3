/* A solution in a planner's words: who goes where, and the flows that cost most. */
#include "plan.h"

enum { LISTED_FLOWS = 10 };

/* The traffic between two facilities, both ways together. */
typedef struct {
    int32_t first, second;
    int64_t cost;
} Pair;

static int64_t entry(const Qap *qap, const int64_t *matrix, int32_t row, int32_t column)
{
    return matrix[(size_t)row * (size_t)qap->matrices.n + (size_t)column];
}

static int64_t one_way_cost(const Qap *qap, const int32_t *place, int32_t from, int32_t to)
{
    return entry(qap, qap->matrices.flow, from, to) *
           entry(qap, qap->matrices.distance, place[from], place[to]);
}

static gboolean is_named(const QapLayout *layout, int32_t facility)
{
    return facility < grasp_names_count(layout->facilities);
}

/* The facility that speaks for a location: the first named one there, or else the first. */
static int32_t first_tenant(const QapLayout *layout, const int32_t *tenant, int32_t location)
{
    int32_t first = INT32_MAX;
    for (int32_t seat = layout->first_seat[location]; seat < layout->first_seat[location + 1];
         seat++)
        first = MIN(first, tenant[seat]);
    return first;
}

static void add_point(const QapLayout *layout, const int32_t *tenant, int32_t location,
                      GraspDescription *description)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (int32_t seat = layout->first_seat[location]; seat < layout->first_seat[location + 1];
         seat++)
        if (is_named(layout, tenant[seat]))
            g_string_append_printf(names, "%s%s", names->len ? ", " : "",
                                   grasp_names_at(layout->facilities, tenant[seat]));
    g_autofree char *label = g_strdup_printf("%s: %s", grasp_names_at(layout->locations, location),
                                             names->len ? names->str : QAP_NOBODY);
    grasp_description_add_point(description, label, layout->x[location], layout->y[location]);
}

/* A location is shown as empty only if all its seats are. */
static void add_placements(const Qap *qap, const int32_t *place, GraspDescription *description)
{
    const QapLayout *layout = qap->layout;
    const char *costs = layout->moves_cost ? "Placement and move cost" : "Placement cost";
    grasp_description_add_table(description, "Who goes where", "Facility", "Location",
                                qap->matrices.linear ? costs : NULL, NULL);
    g_autofree int32_t *tenant = g_new(int32_t, (size_t)qap->matrices.n);
    for (int32_t facility = 0; facility < qap->matrices.n; facility++)
        tenant[place[facility]] = facility;
    for (int32_t facility = 0; facility < qap->matrices.n; facility++) {
        int32_t seat = place[facility];
        gboolean is_first = first_tenant(layout, tenant, layout->location_of[seat]) == facility;
        if (!is_first && !is_named(layout, facility))
            continue;
        grasp_description_add_text(
            description, "%s",
            is_named(layout, facility) ? grasp_names_at(layout->facilities, facility) : QAP_NOBODY);
        grasp_description_add_text(description, "%s", qap_layout_seat_name(layout, seat));
        if (qap->matrices.linear)
            grasp_description_add_number(description,
                                         (double)entry(qap, qap->matrices.linear, facility, seat) /
                                             qap->matrices.divisor);
        if (is_first && layout->x)
            add_point(layout, tenant, layout->location_of[seat], description);
    }
}

/* Fills `top` in falling order of cost, and returns how many it holds. */
static size_t find_costliest(const Qap *qap, const int32_t *place, Pair top[LISTED_FLOWS + 1])
{
    size_t count = 0;
    int32_t facilities = grasp_names_count(qap->layout->facilities);
    for (int32_t i = 0; i < facilities; i++) {
        for (int32_t j = i + 1; j < facilities; j++) {
            Pair pair = {i, j, one_way_cost(qap, place, i, j) + one_way_cost(qap, place, j, i)};
            if (pair.cost <= 0)
                continue;
            size_t rank = count;
            for (; rank > 0 && top[rank - 1].cost < pair.cost; rank--)
                top[rank] = top[rank - 1];
            top[rank] = pair;
            count = MIN(count + 1, LISTED_FLOWS);
        }
    }
    return count;
}

/* Where the two ways differ in length, the distance is their mean, weighted by flow. */
static void add_pair(const Qap *qap, Pair pair, GraspDescription *description)
{
    const QapLayout *layout = qap->layout;
    double flow = (double)(entry(qap, qap->matrices.flow, pair.first, pair.second) +
                           entry(qap, qap->matrices.flow, pair.second, pair.first));
    double distance_divisor = qap->matrices.divisor / layout->flow_divisor;
    grasp_description_add_text(description, "%s", grasp_names_at(layout->facilities, pair.first));
    grasp_description_add_text(description, "%s", grasp_names_at(layout->facilities, pair.second));
    grasp_description_add_number(description, flow / layout->flow_divisor);
    if (flow != 0)
        grasp_description_add_number(description, (double)pair.cost / flow / distance_divisor);
    else
        grasp_description_add_text(description, "%s", "");
    grasp_description_add_number(description, (double)pair.cost / qap->matrices.divisor);
}

/* Where the instance has no layout of today, the run's start stands for one. */
static void add_plan(const Qap *qap, const int32_t *place, GraspDescription *description)
{
    QapLayout layout = *qap->layout;
    Qap compared = *qap;
    compared.layout = &layout;
    if (!layout.today)
        layout.today = (int32_t *)grasp_description_start(description);
    g_auto(Proposal) proposal = qap_propose(&compared, place);
    proposal_add_tables(&proposal, description);
    qap_draw(&compared, place, &proposal, description);
}

void qap_describe(const void *data, const int32_t *place, GraspDescription *description)
{
    const Qap *qap = data;
    add_placements(qap, place, description);

    Pair top[LISTED_FLOWS + 1];
    size_t count = find_costliest(qap, place, top);
    if (count > 0)
        grasp_description_add_table(description, "Flows that cost most", "Between", "And",
                                    "Flow, both ways", "Distance", "Cost", NULL);
    for (size_t i = 0; i < count; i++)
        add_pair(qap, top[i], description);
    /* Last, so that the two tables of 1.0 keep their places. */
    add_plan(qap, place, description);
}

/* Draws a layout. A location is only a point, so all get one box, as large as keeps them apart. */
#include "plan.h"

#include <math.h>
#include <string.h>

#define MOST_DRAWN 2000
#define SHARE_OF_PITCH 0.88
#define MOST_STRETCH 2.0
/* Boxes smaller than this share of the plan could hold no name, so the locations are dots. */
#define LEAST_BOX 0.02

typedef struct {
    const Qap *qap;
    const int32_t *proposed;
    int32_t count;        /* of locations */
    double width, height; /* of a box; 0 for dots */
    int32_t *speaker;     /* for each location, the first at the same point, as on another storey */
    int32_t heaviest[PROPOSAL_FLOWS_DRAWN + 1][2], flow_count;
} Plan;

static double flow_between(const Qap *qap, const int32_t pair[2])
{
    size_t n = (size_t)qap->matrices.n, i = (size_t)pair[0], j = (size_t)pair[1];
    return ((double)qap->matrices.flow[i * n + j] + (double)qap->matrices.flow[j * n + i]) /
           qap->layout->flow_divisor;
}

static void find_heaviest(Plan *plan)
{
    int32_t facilities = grasp_names_count(plan->qap->layout->facilities);
    for (int32_t i = 0; i < facilities; i++) {
        for (int32_t j = i + 1; j < facilities; j++) {
            double flow = flow_between(plan->qap, (int32_t[]){i, j});
            if (flow <= 0)
                continue;
            int32_t rank = plan->flow_count;
            for (; rank > 0 && flow_between(plan->qap, plan->heaviest[rank - 1]) < flow; rank--)
                memcpy(plan->heaviest[rank], plan->heaviest[rank - 1], sizeof *plan->heaviest);
            memcpy(plan->heaviest[rank], (int32_t[]){i, j}, sizeof *plan->heaviest);
            plan->flow_count = MIN(plan->flow_count + 1, PROPOSAL_FLOWS_DRAWN);
        }
    }
}

/* The least gap along `along` between locations that are less than `breadth` apart across it. */
static double least_gap(const Plan *plan, const double *along, const double *across, double breadth)
{
    double least = MOST_STRETCH * breadth;
    for (int32_t i = 0; i < plan->count; i++)
        for (int32_t j = 0; j < i; j++)
            if (plan->speaker[i] != plan->speaker[j] && fabs(across[i] - across[j]) < breadth)
                least = MIN(least, fabs(along[i] - along[j]));
    return least;
}

static void size_boxes(Plan *plan)
{
    const double *x = plan->qap->layout->x, *y = plan->qap->layout->y;
    double pitch = INFINITY, span = 0;
    for (int32_t i = 0; i < plan->count; i++) {
        plan->speaker[i] = i;
        for (int32_t j = 0; j < i; j++) {
            double gap = MAX(fabs(x[i] - x[j]), fabs(y[i] - y[j]));
            plan->speaker[i] = gap == 0 ? plan->speaker[j] : plan->speaker[i];
            pitch = gap > 0 ? MIN(pitch, gap) : pitch;
            span = MAX(span, gap);
        }
    }
    if (isinf(pitch) || pitch < LEAST_BOX * span)
        return;
    plan->width = SHARE_OF_PITCH * least_gap(plan, x, y, SHARE_OF_PITCH * pitch);
    plan->height = SHARE_OF_PITCH * pitch;
}

static gboolean is_fixed(const Qap *qap, int32_t facility, int32_t location)
{
    const uint8_t *forbidden = qap->matrices.forbidden;
    size_t n = (size_t)qap->matrices.n;
    for (size_t seat = 0; forbidden && seat < n; seat++)
        if (!forbidden[(size_t)facility * n + seat] && qap->layout->location_of[seat] != location)
            return FALSE;
    return forbidden != NULL;
}

/* Adds a location's name and its tenants to a label. A box with any tenant that moves is marked as
 * moved, and otherwise one with any that is fixed as fixed. */
static void add_tenants(const Plan *plan, const int32_t *tenant, int32_t location, GString *label,
                        GraspMarkRole *role)
{
    const QapLayout *layout = plan->qap->layout;
    g_string_append_printf(label, "%s%s", label->len ? "\n" : "",
                           grasp_names_at(layout->locations, location));
    const char *joint = ":\n";
    for (int32_t seat = layout->first_seat[location]; seat < layout->first_seat[location + 1];
         seat++) {
        int32_t facility = tenant[seat];
        if (facility >= grasp_names_count(layout->facilities))
            continue;
        g_string_append_printf(label, "%s%s", joint, grasp_names_at(layout->facilities, facility));
        joint = ", ";
        if (layout->today && qap_layout_is_move(layout, facility, plan->proposed[facility]))
            *role = GRASP_ROLE_MOVED;
        else if (*role != GRASP_ROLE_MOVED && is_fixed(plan->qap, facility, location))
            *role = GRASP_ROLE_FIXED;
        else if (*role == GRASP_ROLE_EMPTY)
            *role = GRASP_ROLE_PLAIN;
    }
}

static void draw_location(const Plan *plan, const int32_t *tenant, int32_t location,
                          GraspDescription *description)
{
    double x = plan->qap->layout->x[location], y = plan->qap->layout->y[location];
    GraspMark mark = {plan->width > 0 ? GRASP_MARK_BOX : GRASP_MARK_DOT,
                      GRASP_ROLE_EMPTY,
                      x - plan->width / 2,
                      y - plan->height / 2,
                      x + plan->width / 2,
                      y + plan->height / 2,
                      .label = NULL};
    g_autoptr(GString) label = g_string_new(NULL);
    for (int32_t other = location; other < plan->count; other++)
        if (plan->speaker[other] == location)
            add_tenants(plan, tenant, other, label, &mark.role);
    mark.label = label->str;
    grasp_description_add_mark(description, &mark);
}

static void draw_layout(const Plan *plan, const int32_t *place, GraspDescription *description)
{
    const QapLayout *layout = plan->qap->layout;
    g_autofree int32_t *tenant = g_new0(int32_t, (size_t)plan->qap->matrices.n);
    for (int32_t facility = 0; facility < plan->qap->matrices.n; facility++)
        tenant[place[facility]] = facility;
    for (int32_t location = 0; location < plan->count; location++)
        if (plan->speaker[location] == location)
            draw_location(plan, tenant, location, description);
    for (int32_t i = 0; i < plan->flow_count; i++) {
        int32_t from = layout->location_of[place[plan->heaviest[i][0]]];
        int32_t to = layout->location_of[place[plan->heaviest[i][1]]];
        grasp_description_add_mark(
            description, &(GraspMark){GRASP_MARK_LINE, GRASP_ROLE_FLOW, layout->x[from],
                                      layout->y[from], layout->x[to], layout->y[to],
                                      .weight = flow_between(plan->qap, plan->heaviest[i])});
    }
}

void qap_draw(const Qap *qap, const int32_t *place, const Proposal *proposal,
              GraspDescription *description)
{
    int32_t count = grasp_names_count(qap->layout->locations);
    if (!qap->layout->x || count > MOST_DRAWN)
        return;
    g_autofree int32_t *speaker = g_new0(int32_t, (size_t)count);
    Plan plan = {.qap = qap, .proposed = place, .count = count, .speaker = speaker};
    size_boxes(&plan);
    find_heaviest(&plan);
    if (qap->layout->today) {
        proposal_begin_today(proposal, description);
        draw_layout(&plan, qap->layout->today, description);
    }
    proposal_begin_proposed(proposal, description);
    draw_layout(&plan, place, description);
}

#include "describe.h"

#include "layout.h"

#define LISTED_FLOWS 10
#define LISTED_MISFITS 4

static void add_rectangles(const Plant *plant, const Box *boxes, GraspDescription *description)
{
    grasp_description_add_table(description, "Rectangles", "Department", "x", "y", "Width",
                                "Height", NULL);
    for (int32_t i = 0; i < plant->count; i++) {
        grasp_description_add_text(description, "%s", plant->departments[i].name);
        for (int axis = 0; axis < 2; axis++)
            grasp_description_add_number(description, without_noise(boxes[i].low[axis]));
        for (int axis = 0; axis < 2; axis++)
            grasp_description_add_number(description, without_noise(box_side(&boxes[i], axis)));
    }
}

static void add_heaviest_flows(const Plant *plant, const Box *boxes, GraspDescription *description)
{
    grasp_description_add_table(description, "Heaviest flows", "Between", "And", "Flow, both ways",
                                "Distance", "Cost", NULL);
    for (int32_t i = 0; i < MIN(plant->flow_count, LISTED_FLOWS); i++) {
        const Flow *flow = &plant->flows[i];
        double distance =
            plant_distance(plant, centre_of(&boxes[flow->from]), centre_of(&boxes[flow->to]));
        grasp_description_add_text(description, "%s", plant->departments[flow->from].name);
        grasp_description_add_text(description, "%s", plant->departments[flow->to].name);
        grasp_description_add_number(description, without_noise(flow->amount));
        grasp_description_add_number(description, without_noise(distance));
        grasp_description_add_number(description, without_noise(flow->amount * distance));
    }
}

static void draw_box(GraspDescription *description, const Box *box, GraspMarkRole role,
                     const char *label)
{
    grasp_description_add_mark(description,
                               &(GraspMark){GRASP_MARK_BOX, role, box->low[0], box->low[1],
                                            box->high[0], box->high[1], .label = label});
}

static void draw_floor(const Plant *plant, const Box *shown, const Box *proposed,
                       GraspDescription *description)
{
    gboolean has_empty = plant->piece_count > plant->movable_count;
    draw_box(description, &plant->floor, has_empty ? GRASP_ROLE_EMPTY : GRASP_ROLE_PLAIN, NULL);
    for (int32_t i = 0; i < plant->block_count; i++)
        draw_box(description, &plant->blocks[i].place, GRASP_ROLE_BLOCKED, plant->blocks[i].name);
    for (int32_t i = 0; i < plant->count; i++) {
        const Department *department = &plant->departments[i];
        GraspMarkRole role = department->is_fixed                ? GRASP_ROLE_FIXED
                             : has_moved(plant, i, &proposed[i]) ? GRASP_ROLE_MOVED
                                                                 : GRASP_ROLE_PLAIN;
        draw_box(description, &shown[i], role, department->name);
    }
    for (int32_t i = 0; i < MIN(plant->flow_count, PROPOSAL_FLOWS_DRAWN); i++) {
        const Flow *flow = &plant->flows[i];
        Centre from = centre_of(&shown[flow->from]), to = centre_of(&shown[flow->to]);
        if (flow->amount > 0)
            grasp_description_add_mark(description,
                                       &(GraspMark){GRASP_MARK_LINE, GRASP_ROLE_FLOW, from[0],
                                                    from[1], to[0], to[1], .weight = flow->amount});
    }
}

void areas_describe(const void *data, const int32_t *labels, GraspDescription *description)
{
    const Plant *plant = data;
    g_auto(Layout) layout = layout_new(plant, labels);
    face_as_today(plant, layout.boxes);
    g_auto(Proposal) proposal = propose(plant, layout.boxes, layout.cost);
    add_rectangles(plant, layout.boxes, description);
    proposal_add_tables(&proposal, description);
    if (plant->flow_count > 0)
        add_heaviest_flows(plant, layout.boxes, description);
    if (plant->has_today) {
        g_autofree Box *today = plant_places(plant);
        proposal_begin_today(&proposal, description);
        draw_floor(plant, today, layout.boxes, description);
    }
    proposal_begin_proposed(&proposal, description);
    draw_floor(plant, layout.boxes, layout.boxes, description);
}

static void add_misfit(GString *words, const Department *department, const Box *box)
{
    if (box_shortfall(box, department->area, 0) > 0)
        g_string_append_printf(words, "the area of '%s' does not fit (%.6g of the %.6g it needs)",
                               department->name, box_area(box), department->area);
    else
        g_string_append_printf(words,
                               "the shape of '%s' does not fit (a side of %.6g, where its "
                               "limit needs %.6g)",
                               department->name, MIN(box_side(box, 0), box_side(box, 1)),
                               department->side);
}

char *areas_explain_violation(const void *data, const int32_t *labels)
{
    const Plant *plant = data;
    g_auto(Layout) layout = layout_new(plant, labels);
    GString *words = g_string_new(NULL);
    int32_t count = 0;
    for (int32_t i = 0; i < plant->movable_count; i++) {
        const Piece *piece = &plant->pieces[i];
        const Box *box = &layout.boxes[piece->department];
        if (box_shortfall(box, piece->area, piece->side) == 0 || ++count > LISTED_MISFITS)
            continue;
        g_string_append(words, count > 1 ? ", and " : "");
        add_misfit(words, &plant->departments[piece->department], box);
    }
    if (count > LISTED_MISFITS)
        g_string_append_printf(words, ", nor do %d more", count - LISTED_MISFITS);
    return g_string_free(words, FALSE);
}

/* A proposal against today's layout. A department cannot move by itself onto floor that another
 * holds, so the best few moves are made in steps, each of which leaves no overlap. */
#include "describe.h"

/* A department whose sides all shift by less than this share of its size has not moved. */
#define SLIGHT_SHIFT 1e-3
#define MOST_IN_STEP 4

static double shift_of(const Box *box, const Box *other)
{
    double shift = 0;
    for (int axis = 0; axis < 2; axis++)
        shift +=
            fabs(box->low[axis] - other->low[axis]) + fabs(box->high[axis] - other->high[axis]);
    return shift;
}

gboolean has_moved(const Plant *plant, int32_t department, const Box *box)
{
    const Box *today = &plant->departments[department].place;
    return plant->has_today && shift_of(box, today) > SLIGHT_SHIFT * sqrt(box_area(today));
}

/* Along each axis in the bits of `axes`. */
static Box mirrored(const Plant *plant, Box box, int axes)
{
    for (int axis = 0; axis < 2; axis++) {
        if (!(axes >> axis & 1))
            continue;
        double side = box_side(&box, axis);
        box.low[axis] = MAX(plant->floor.high[axis] - box.high[axis], 0);
        box.high[axis] = box.low[axis] + side;
    }
    return box;
}

void face_as_today(const Plant *plant, Box *boxes)
{
    if (!plant->has_today || plant->obstacles.count > 0)
        return;
    double shifts[4] = {0};
    int best = 0;
    for (int axes = 0; axes < 4; axes++) {
        for (int32_t i = 0; i < plant->count; i++) {
            Box box = mirrored(plant, boxes[i], axes);
            shifts[axes] += sqrt(shift_of(&box, &plant->departments[i].place));
        }
        best = shifts[axes] < shifts[best] ? axes : best;
    }
    for (int32_t i = 0; i < plant->count; i++)
        boxes[i] = mirrored(plant, boxes[i], best);
}

typedef struct {
    int32_t count, departments[MOST_IN_STEP];
    Box places[MOST_IN_STEP];
    gboolean is_trade;
    double saving;
} Step;

typedef struct {
    const Plant *plant;
    Box *now;
    Step best;
} Stepper;

/* Where a department is after the step. */
static const Box *place_after(const Stepper *stepper, const Step *step, int32_t department)
{
    for (int32_t i = 0; i < step->count; i++)
        if (step->departments[i] == department)
            return &step->places[i];
    return &stepper->now[department];
}

static double saving_of(const Stepper *stepper, const Step *step)
{
    const Plant *plant = stepper->plant;
    double saving = 0;
    for (int32_t i = 0; i < step->count; i++) {
        int32_t from = step->departments[i];
        for (int32_t k = plant->tie_starts[from]; k < plant->tie_starts[from + 1]; k++) {
            const Flow *tie = &plant->ties[k];
            const Box *before = &stepper->now[tie->to],
                      *after = place_after(stepper, step, tie->to);
            double gain = plant_distance(plant, centre_of(&stepper->now[from]), centre_of(before)) -
                          plant_distance(plant, centre_of(&step->places[i]), centre_of(after));
            /* A flow within the step is met from both its ends. */
            saving += tie->amount * (before == after ? gain : gain / 2);
        }
    }
    return saving;
}

static gboolean is_clear(const Stepper *stepper, const Step *step)
{
    const Plant *plant = stepper->plant;
    double margin = plant->obstacles.margin;
    for (int32_t i = 0; i < step->count; i++) {
        for (int32_t k = 0; k < plant->obstacles.count; k++)
            if (box_overlaps(&step->places[i], &plant->obstacles.boxes[k], margin))
                return FALSE;
        for (int32_t other = 0; other < plant->count; other++)
            if (other != step->departments[i] &&
                box_overlaps(&step->places[i], place_after(stepper, step, other), margin))
                return FALSE;
    }
    return TRUE;
}

/* The best step saves most for each department that it moves. */
static void consider(Stepper *stepper, Step step)
{
    step.saving = saving_of(stepper, &step);
    if (step.saving * stepper->best.count > stepper->best.saving * step.count &&
        is_clear(stepper, &step))
        stepper->best = step;
}

/* A department goes to its proposed place, and so do all that are then in the way. */
static void consider_proposed(Stepper *stepper, int32_t first, const Box *proposed)
{
    const Plant *plant = stepper->plant;
    Step step = {.count = 1, .departments = {first}, .places = {proposed[first]}};
    for (int32_t i = 0; i < step.count; i++) {
        for (int32_t other = 0; other < plant->count; other++) {
            if (place_after(stepper, &step, other) != &stepper->now[other] ||
                !box_overlaps(&step.places[i], &stepper->now[other], plant->obstacles.margin))
                continue;
            if (step.count == MOST_IN_STEP)
                return;
            step.departments[step.count] = other;
            step.places[step.count++] = proposed[other];
        }
    }
    consider(stepper, step);
}

static gboolean suits(const Department *department, const Box *box)
{
    return box_shortfall(box, department->area, department->side) == 0 &&
           box_area(box) <= department->area * (1 + SLIGHT_SHIFT);
}

/* Two of one area trade rectangles. Two in a row keep their shapes, and trade ends. */
static void consider_trades(Stepper *stepper, int32_t first, int32_t second)
{
    const Department *departments = stepper->plant->departments;
    const Box *one = &stepper->now[first], *other = &stepper->now[second];
    Step step = {2, {first, second}, {*other, *one}, .is_trade = TRUE};
    if (suits(&departments[first], other) && suits(&departments[second], one))
        consider(stepper, step);
    for (int axis = 0; axis < 2; axis++) {
        if (box_shared(one, other, !axis) <= 0)
            continue;
        double ends =
            MIN(one->low[axis], other->low[axis]) + MAX(one->high[axis], other->high[axis]);
        for (int i = 0; i < 2; i++) {
            const Box *box = i ? other : one;
            step.places[i] = *box;
            step.places[i].low[axis] = ends - box->high[axis];
            step.places[i].high[axis] = ends - box->low[axis];
        }
        consider(stepper, step);
    }
}

/* A step must save more than `least`. */
static gboolean find_step(Stepper *stepper, const Box *proposed, double least)
{
    const Plant *plant = stepper->plant;
    stepper->best = (Step){.count = 1, .saving = least};
    for (int32_t i = 0; i < plant->movable_count; i++) {
        consider_proposed(stepper, plant->pieces[i].department, proposed);
        for (int32_t j = 0; j < i; j++)
            consider_trades(stepper, plant->pieces[j].department, plant->pieces[i].department);
    }
    return stepper->best.saving > least;
}

static char *words_for_step(const Plant *plant, const Step *step)
{
    GString *words = g_string_new(step->is_trade ? "Swap " : "Move ");
    for (int32_t i = 0; i < step->count; i++)
        g_string_append_printf(words, "%s%s",
                               i == 0                ? ""
                               : i + 1 < step->count ? ", "
                                                     : " and ",
                               plant->departments[step->departments[i]].name);
    g_string_append(words, step->is_trade ? "" : " as proposed");
    return g_string_free(words, FALSE);
}

static void add_steps(Proposal *proposal, const Plant *plant, const Box *proposed)
{
    g_autofree Box *now = plant_places(plant);
    Stepper stepper = {.plant = plant, .now = now};
    double cost = proposal->cost_today;
    for (int taken = 0; taken < PROPOSAL_MOST_STEPS; taken++) {
        if (!find_step(&stepper, proposed, ROUNDING * fabs(proposal->cost_today)))
            return;
        int32_t moves = 0;
        for (int32_t i = 0; i < stepper.best.count; i++)
            now[stepper.best.departments[i]] = stepper.best.places[i];
        for (int32_t i = 0; i < plant->count; i++)
            moves += has_moved(plant, i, &now[i]);
        g_autofree char *words = words_for_step(plant, &stepper.best);
        proposal_add_step(proposal, words, moves, cost -= stepper.best.saving);
    }
}

/* "12 × 8 at (0, 4)", to a thousandth of the floor or better. */
static char *words_for_place(const Plant *plant, const Box *box)
{
    const double numbers[] = {box_side(box, 0), box_side(box, 1), box->low[0], box->low[1]};
    char texts[G_N_ELEMENTS(numbers)][GRASP_NUMBER_SIZE];
    double parts = 1;
    while (parts * MIN(box_side(&plant->floor, 0), box_side(&plant->floor, 1)) < 1000)
        parts *= 10;
    for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++)
        grasp_format_number(texts[i], rint(numbers[i] * parts) / parts + 0.0);
    return g_strdup_printf("%s × %s at (%s, %s)", texts[0], texts[1], texts[2], texts[3]);
}

static double cost_today(const Plant *plant)
{
    g_autofree Centre *centres = g_new(Centre, (size_t)plant->count);
    for (int32_t i = 0; i < plant->count; i++)
        centres[i] = centre_of(&plant->departments[i].place);
    return without_noise(plant_cost(plant, centres));
}

Proposal propose(const Plant *plant, const Box *boxes, double cost)
{
    Proposal proposal = proposal_new("Department", GRASP_MINIMIZE, without_noise(cost),
                                     plant->has_today ? cost_today(plant) : NAN);
    for (int32_t i = 0; i < plant->count; i++) {
        if (!has_moved(plant, i, &boxes[i]))
            continue;
        g_autofree char *from = words_for_place(plant, &plant->departments[i].place);
        g_autofree char *to = words_for_place(plant, &boxes[i]);
        proposal_add_move(&proposal, plant->departments[i].name, from, to);
    }
    if (proposal_count_moves(&proposal) > 0)
        add_steps(&proposal, plant, boxes);
    return proposal;
}

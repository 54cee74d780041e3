/* Refuses a plant that can have no layout, and says whether the areas or the shapes are the cause.
 * Passing is no proof that there is a layout. */
#include "read.h"

#include <grasp/error.h>

#define TRIES_ON_FLOOR 20000

gboolean refuse(GraspLoad *load, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (load->text)
        grasp_text_fail_at(load->text, 0, "%s", cause);
    else if (!grasp_load_failed(load))
        g_set_error_literal(&load->error, GRASP_ERROR, GRASP_ERROR_INPUT, cause);
    return FALSE;
}

static gboolean check_fixed(const Plant *plant, int32_t index, GraspLoad *load)
{
    const Department *fixed = &plant->departments[index];
    const Box *place = &fixed->place, *floor = &plant->floor;
    double margin = plant->obstacles.margin;
    for (int axis = 0; axis < 2; axis++)
        if (box_shared(place, floor, axis) < box_side(place, axis) - margin)
            return refuse(load,
                          "'%s' is fixed outside the floor, which runs from (0, 0) to (%g, %g); x "
                          "and y are its lower left corner",
                          fixed->name, floor->high[0], floor->high[1]);
    for (const Department *other = plant->departments; other < fixed; other++)
        if (other->is_fixed && box_overlaps(place, &other->place, margin))
            return refuse(load, "'%s' and '%s' are fixed where they overlap; move or free one",
                          other->name, fixed->name);
    for (int32_t i = 0; i < plant->block_count; i++)
        if (box_overlaps(place, &plant->blocks[i].place, margin))
            return refuse(load, "'%s' is fixed on the blocked part at (%g, %g); move or free it",
                          fixed->name, plant->blocks[i].place.low[0],
                          plant->blocks[i].place.low[1]);
    return TRUE;
}

static gboolean check_total(const Plant *plant, GraspLoad *load)
{
    double need = 0, has = obstacles_free_area(&plant->obstacles, &plant->floor);
    for (int32_t i = 0; i < plant->count; i++)
        need += plant->departments[i].is_fixed ? 0 : plant->departments[i].area;
    return need <= has * (1 + ROUNDING / 2) ||
           refuse(load,
                  "the areas do not fit: the departments%s need %.10g, but the floor has %.10g%s; "
                  "take %.6g from them, or enlarge the floor",
                  plant->obstacles.count ? " that may move" : "", need, has,
                  plant->obstacles.count ? " beside its fixed and blocked parts" : "", need - has);
}

static gboolean fits_somewhere(const Plant *plant, double area, double side)
{
    Box room = plant->floor;
    return !obstacles_avoid(&plant->obstacles, &room, area, side, TRIES_ON_FLOOR) ||
           box_shortfall(&room, area, side) == 0;
}

static gboolean check_alone(const Plant *plant, const Department *department, GraspLoad *load)
{
    double area = department->area, side = department->side;
    if (side * side > area * (1 + ROUNDING))
        return refuse(load,
                      "the shape of '%s' cannot be: sides of at least %g make an area of %g or "
                      "more, but it has %g; lower its least side",
                      department->name, side, side * side, area);
    if (!fits_somewhere(plant, area, 0))
        return refuse(load,
                      "the area of '%s' does not fit: the fixed and blocked parts leave no clear "
                      "rectangle of %g; split it, or free some floor",
                      department->name, area);
    return fits_somewhere(plant, area, side) ||
           refuse(load,
                  "the shape of '%s' does not fit: its limit needs sides of at least %g, and no "
                  "clear part of the floor with its area is so wide; loosen the limit",
                  department->name, side);
}

/* Departments that are over half as wide as the floor must stand in one row. */
static gboolean check_row(const Plant *plant, int axis, GraspLoad *load)
{
    double breadth = box_side(&plant->floor, !axis), length = 0;
    g_autoptr(GString) names = g_string_new(NULL);
    for (int32_t i = 0; i < plant->count; i++) {
        const Department *department = &plant->departments[i];
        if (department->is_fixed || 2 * department->side <= breadth * (1 + ROUNDING))
            continue;
        length += MAX(department->side, department->area / breadth);
        g_string_append_printf(names, "%s'%s'", names->len ? ", " : "", department->name);
    }
    return length <= box_side(&plant->floor, axis) * (1 + ROUNDING) ||
           refuse(load,
                  "the shapes of %s do not fit: no two can stand abreast, and in a row they need "
                  "%g of the floor's %g; loosen their limits",
                  names->str, length, box_side(&plant->floor, axis));
}

static void find_obstacles(Plant *plant)
{
    g_autofree Box *boxes = g_new(Box, (size_t)plant->count + (size_t)plant->block_count);
    int32_t count = 0;
    for (int32_t i = 0; i < plant->count; i++)
        if (plant->departments[i].is_fixed)
            boxes[count++] = plant->departments[i].place;
    for (int32_t i = 0; i < plant->block_count; i++)
        boxes[count++] = plant->blocks[i].place;
    obstacles_init(&plant->obstacles, &plant->floor, boxes, count);
}

gboolean check_fit(Plant *plant, GraspLoad *load)
{
    find_obstacles(plant);
    if (plant->obstacles.count > MOST_OBSTACLES)
        return refuse(load, "the blocked parts cut each other into %d pieces, but the limit is %d",
                      plant->obstacles.count, MOST_OBSTACLES);
    for (int32_t i = 0; i < plant->count; i++)
        if (plant->departments[i].is_fixed && !check_fixed(plant, i, load))
            return FALSE;
    if (!check_total(plant, load))
        return FALSE;
    for (int32_t i = 0; i < plant->count; i++)
        if (!plant->departments[i].is_fixed && !check_alone(plant, &plant->departments[i], load))
            return FALSE;
    return check_row(plant, 0, load) && check_row(plant, 1, load);
}

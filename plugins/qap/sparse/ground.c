#include "sparse/ground.h"

#include <stdlib.h>

static int32_t seats_at(const QapLayout *layout, int32_t location)
{
    return layout->first_seat[location + 1] - layout->first_seat[location];
}

static void number_slots(Ground *ground, const QapLayout *layout)
{
    for (int32_t site = 0, slot = 0; site < ground->sites; site++) {
        ground->first_slot[site + 1] = slot + seats_at(layout, ground->location[site]);
        while (slot < ground->first_slot[site + 1])
            ground->site[slot++] = site;
    }
}

/* Between two parts of the highest level at which the sites differ, and as near the middle as that
 * allows. */
static int32_t middle_of_parts(const Ground *ground, int32_t low, int32_t high)
{
    const Point *points = ground->points;
    int32_t level = 0, best = low, middle = low + (high - low) / 2;
    while (points[low][level] == points[high - 1][level])
        level++;
    for (int32_t site = low + 1; site < high; site++)
        if (points[site][level] != points[site - 1][level] &&
            (best == low || abs(site - middle) < abs(best - middle)))
            best = site;
    return best;
}

// NOLINTNEXTLINE(misc-no-recursion): the parts of each level are halved, so the depth is small
static void cut_hierarchy(const Ground *ground, Cut *cut, int32_t low, int32_t high)
{
    if (high - low < 2)
        return;
    cut->middle = middle_of_parts(ground, low, high);
    cut_hierarchy(ground, cut + 1, low, cut->middle);
    cut_hierarchy(ground, cut + (cut->middle - low), cut->middle, high);
}

static void take_hierarchy(Ground *ground, const Space *space)
{
    for (int32_t level = 0; level < space->levels; level++) {
        double below = level + 1 < space->levels ? space->lengths[level + 1] : 0;
        if (space->lengths[level] > below)
            ground->pitch = ground->steps[level] =
                (float)((space->lengths[level] - below) / space->lengths[0]);
        for (int32_t site = 0; site < ground->sites; site++) {
            int32_t part = ground->location[site] / space->spans[level];
            ground->points[site][level] = (float)part;
        }
    }
    ground->region = ground->sites;
    ground->cuts = g_new0(Cut, (size_t)ground->sites);
    cut_hierarchy(ground, ground->cuts, 0, ground->sites);
}

/* Measured from the first point, since a far origin would use up the digits of a float, and in a
 * unit that keeps their squares in its range. The ids are locations. */
static Item *items_of(const Ground *ground, const Space *space)
{
    double extent = 0;
    for (size_t i = 0; i < (size_t)space->count * SPACE_AXES; i++)
        extent = fmax(extent, fabs(space->points[i] - space->points[i % SPACE_AXES]));
    int exponent = 0;
    frexp(extent, &exponent);
    Item *items = g_new0(Item, (size_t)ground->sites);
    for (int32_t site = 0; site < ground->sites; site++) {
        const double *point = space->points + (size_t)ground->location[site] * SPACE_AXES;
        items[site].id = ground->location[site];
        for (size_t axis = 0; axis < SPACE_AXES; axis++)
            items[site].at[axis] = (float)ldexp(point[axis] - space->points[axis], -exponent);
    }
    return items;
}

static int by_first_axis(const void *first, const void *second)
{
    const Item *one = first, *other = second;
    if (one->at[0] != other->at[0])
        return one->at[0] < other->at[0] ? -1 : 1;
    return one->id - other->id;
}

/* Marks the locations that are nearest to the centre of all, until they have `wanted` seats. */
static uint8_t *mark_region(const Tree *whole, const QapLayout *layout, int32_t wanted)
{
    double sums[SPACE_AXES] = {0};
    for (int32_t i = 0; i < whole->count; i++)
        for (int32_t axis = 0; axis < SPACE_AXES; axis++)
            sums[axis] += (double)whole->items[i].at[axis] / whole->count;
    Point centre = {(float)sums[0], (float)sums[1], (float)sums[2]};
    g_autofree Item *ranked = g_new(Item, (size_t)whole->count);
    for (int32_t i = 0; i < whole->count; i++)
        ranked[i] =
            (Item){{point_distance(CHEBYSHEV, centre, centre, item_point(&whole->items[i]))},
                   whole->items[i].id};
    qsort(ranked, (size_t)whole->count, sizeof *ranked, by_first_axis);
    uint8_t *is_inside = g_new0(uint8_t, (size_t)grasp_names_count(layout->locations));
    for (int32_t i = 0; wanted > 0; wanted -= seats_at(layout, ranked[i++].id))
        is_inside[ranked[i].id] = TRUE;
    return is_inside;
}

/* Its items go on past its count, with the sites outside. */
static Tree find_region(const Tree *whole, const QapLayout *layout, int32_t linked)
{
    size_t count = (size_t)whole->count;
    if (linked == qap_layout_seats(layout))
        return (Tree){whole->count, g_memdup2(whole->items, count * sizeof(Item)),
                      g_memdup2(whole->cuts, count * sizeof(Cut))};
    g_autofree uint8_t *is_inside = mark_region(whole, layout, linked);
    Item *items = g_new(Item, count);
    int32_t inside = 0, outside = whole->count;
    for (size_t i = 0; i < count; i++)
        items[is_inside[whole->items[i].id] ? inside++ : --outside] = whole->items[i];
    return tree_new(items, inside);
}

/* An axis counts as long as the cuts across it are early. */
static void rank_axes(Ground *ground)
{
    gboolean is_ranked[SPACE_AXES] = {0};
    for (int32_t i = 0; i + 1 < ground->region; i++) {
        int32_t axis = ground->cuts[i].axis;
        if (!is_ranked[axis])
            ground->axes[ground->dimensions++] = axis;
        is_ranked[axis] = TRUE;
    }
    for (int32_t axis = 0, ranked = ground->dimensions; axis < SPACE_AXES; axis++)
        if (!is_ranked[axis])
            ground->axes[ranked++] = axis;
}

/* Where most sites share their points, the next point is that of the next site that differs. */
static void measure_pitch(Ground *ground)
{
    size_t count = (size_t)ground->near_count;
    double near = 0, next = 0;
    int32_t points = 1;
    for (size_t site = 1; site < (size_t)ground->sites; site++) {
        Point own = ground->points[site];
        float step = ground_distance(ground, own, ground->points[site - 1]);
        near +=
            ground_distance(ground, own, ground->points[ground->near[site * count + count / 6]]);
        next += step;
        points += step > 0;
    }
    gboolean is_spread = 2 * points > ground->sites;
    ground->is_open = is_spread && ground->sites == ground->slots;
    ground->pitch = (float)(is_spread ? near / MAX(ground->sites - 1, 1) : next / points);
}

static void take_points(Ground *ground, const Space *space, const QapLayout *layout, int32_t linked)
{
    g_auto(Tree) whole = tree_new(items_of(ground, space), ground->sites);
    g_auto(Tree) region = find_region(&whole, layout, linked);
    g_autofree int32_t *site_at = g_new0(int32_t, (size_t)space->count);
    for (int32_t site = 0; site < ground->sites; site++) {
        ground->location[site] = region.items[site].id;
        ground->points[site] = item_point(&region.items[site]);
        site_at[region.items[site].id] = site;
    }
    for (int32_t i = 0; i < whole.count; i++)
        whole.items[i].id = site_at[whole.items[i].id];
    ground->near_count = MIN(MOST_NEAR, ground->sites - 1);
    ground->near = tree_nearest(&whole, ground->metric, ground->near_count);
    ground->region = region.count;
    ground->cuts = g_steal_pointer(&region.cuts);
    rank_axes(ground);
    measure_pitch(ground);
}

Ground ground_new(const Space *space, const QapLayout *layout, int32_t linked)
{
    size_t count = (size_t)space->count;
    Ground ground = {.metric = space->metric,
                     .slots = qap_layout_seats(layout),
                     .location = g_new0(int32_t, count),
                     .first_slot = g_new0(int32_t, count + 1),
                     .points = g_new0(Point, count),
                     .site = g_new0(int32_t, (size_t)qap_layout_seats(layout))};
    for (int32_t location = 0; location < space->count; location++)
        if (seats_at(layout, location) > 0)
            ground.location[ground.sites++] = location;
    if (space->metric == HIERARCHY)
        take_hierarchy(&ground, space);
    else
        take_points(&ground, space, layout, linked);
    number_slots(&ground, layout);
    return ground;
}

void ground_clear(Ground *ground)
{
    g_free(ground->location);
    g_free(ground->first_slot);
    g_free(ground->points);
    g_free(ground->site);
    g_free(ground->near);
    g_free(ground->cuts);
}

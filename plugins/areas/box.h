/* Rectangles whose sides follow the axes. Axis 0 is x, and axis 1 is y. */
#ifndef AREAS_BOX_H
#define AREAS_BOX_H

#include <glib.h>
#include <math.h>

/* Lengths and areas that differ by less than this share are the same. */
#define ROUNDING 1e-9

typedef struct {
    double low[2], high[2];
} Box;

static inline double box_side(const Box *box, int axis)
{
    return box->high[axis] - box->low[axis];
}

static inline double box_middle(const Box *box, int axis)
{
    return (box->low[axis] + box->high[axis]) / 2;
}

static inline double box_area(const Box *box)
{
    return box_side(box, 0) * box_side(box, 1);
}

/* The length that two boxes share along an axis; negative if there is a gap. */
static inline double box_shared(const Box *box, const Box *other, int axis)
{
    return MIN(box->high[axis], other->high[axis]) - MAX(box->low[axis], other->low[axis]);
}

static inline gboolean box_overlaps(const Box *box, const Box *other, double margin)
{
    return box_shared(box, other, 0) > margin && box_shared(box, other, 1) > margin;
}

/* The part of `box` that lies beyond one of the four sides of `other`, which overlaps it. */
static inline Box box_beyond(const Box *box, const Box *other, int side)
{
    Box part = *box;
    int axis = side / 2;
    if (side % 2)
        part.low[axis] = MIN(other->high[axis], box->high[axis]);
    else
        part.high[axis] = MAX(other->low[axis], box->low[axis]);
    return part;
}

/* How far a box is from holding a rectangle of this area whose sides are at least `side`, as a
 * length. It is 0 if it does. */
static inline double box_shortfall(const Box *box, double area, double side)
{
    double narrowest = MIN(box_side(box, 0), box_side(box, 1)), has = box_area(box), lack = 0;
    if (narrowest < side * (1 - ROUNDING))
        lack = side - narrowest;
    if (has < area * (1 - ROUNDING))
        lack += (area - has) / sqrt(area);
    return lack;
}

#endif

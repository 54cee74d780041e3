/* The parts of the floor that no department may be put on, and the geometry of what they leave. */
#ifndef AREAS_OBSTACLES_H
#define AREAS_OBSTACLES_H

#include "box.h"

#include <stdint.h>

typedef struct {
    double at;
    int32_t box;
    int32_t sign; /* 1 where the box begins, and -1 where it ends */
} Edge;

typedef struct {
    Box *boxes; /* no two overlap */
    int32_t count;
    Edge *edges[2]; /* along each axis, in order */
    double margin;  /* an overlap no wider than this is a rounding error */
} Obstacles;

/* The boxes may overlap each other, and reach past the floor. */
void obstacles_init(Obstacles *obstacles, const Box *floor, const Box *boxes, int32_t count);
void obstacles_clear(Obstacles *obstacles);

double obstacles_free_area(const Obstacles *obstacles, const Box *room);

/* For each of three areas, in rising order, the first place along `axis` that has so much of the
 * room's free floor before it. */
void obstacles_find_cuts(const Obstacles *obstacles, const Box *room, int axis,
                         const double areas[3], double cuts[3]);

/* The edge of an obstacle in the room that is nearest to cuts[1], of those from cuts[0] to cuts[2].
 * If there is none, cuts[1]. */
double obstacles_nearest_edge(const Obstacles *obstacles, const Box *room, int axis,
                              const double cuts[3]);

/* Shrinks `room` to the clear part that comes nearest to holding a rectangle of this area and least
 * side, having looked at no more than `tries` parts. FALSE if there were more to look at. */
gboolean obstacles_avoid(const Obstacles *obstacles, Box *room, double area, double side,
                         int32_t tries);

#endif

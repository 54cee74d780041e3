/* The cities of a TSPLIB or CVRPLIB file with EUC_2D distances. */
#ifndef RIVAL_PLANE_H
#define RIVAL_PLANE_H

#include "rival.h"

typedef struct {
    double x, y;
} Point;

static inline Point *read_points(int *count, int most)
{
    insist(find_word("EUC_2D") && find_word("DIMENSION"), "EUC_2D and DIMENSION");
    *count = read_integer(4, most);
    insist(find_word("NODE_COORD_SECTION"), "NODE_COORD_SECTION");
    Point *points = NEW(Point, *count, 1);
    for (int city = 0; city < *count; city++) {
        read_integer(city + 1, city + 1);
        points[city].x = read_number();
        points[city].y = read_number();
    }
    return points;
}

static inline double squared(Point from, Point to)
{
    return (from.x - to.x) * (from.x - to.x) + (from.y - to.y) * (from.y - to.y);
}

static inline int apart(Point from, Point to)
{
    double half_more = sqrt(squared(from, to)) + 0.5;
    return (int)half_more;
}

/* A row for each point: the `wanted` others that are nearest, in that order. */
static inline int *find_nearest(const Point *points, int count, int wanted)
{
    int *nearest = NEW(int, count, wanted);
    double *spans = NEW(double, wanted, 1);
    for (int city = 0, *row = nearest; city < count; city++, row += wanted) {
        for (int k = 0; k < wanted; k++)
            spans[k] = INFINITY;
        for (int other = 0; other < count; other++) {
            double span = squared(points[city], points[other]);
            if (span >= spans[wanted - 1] || other == city)
                continue;
            int k = wanted - 1;
            for (; k > 0 && spans[k - 1] > span; k--) {
                spans[k] = spans[k - 1];
                row[k] = row[k - 1];
            }
            spans[k] = span;
            row[k] = other;
        }
    }
    return nearest;
}

#endif

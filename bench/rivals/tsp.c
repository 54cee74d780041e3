/* Annealing by 2-opt moves that join near cities, from a nearest-neighbour tour (Johnson and
 * McGeoch, 1997). */
#include "plane.h"

enum { MOST_NEAR = 8, TRIALS_AT_A_TIME = 10000 };

static int n, near_count, *nearest, *tour, *place_of;
static Point *points;

static int between(int from, int to)
{
    return apart(points[from], points[to]);
}

static int wrapped(int place)
{
    return place < 0 ? place + n : place >= n ? place - n : place;
}

static void trade(int first, int second)
{
    int city = tour[first];
    place_of[tour[first] = tour[second]] = first;
    place_of[tour[second] = city] = second;
}

static void build_tour(void)
{
    for (int city = 0; city < n; city++)
        tour[city] = place_of[city] = city;
    trade(0, draw_below(n));
    for (int place = 1; place < n; place++) {
        double least = INFINITY;
        int chosen = place;
        for (int other = place; other < n; other++) {
            double span = squared(points[tour[place - 1]], points[tour[other]]);
            if (span < least) {
                least = span;
                chosen = other;
            }
        }
        trade(place, chosen);
    }
}

static double tour_length(void)
{
    double sum = 0;
    for (int place = 0; place < n; place++)
        sum += between(tour[place], tour[wrapped(place + 1)]);
    return sum;
}

/* Reversing the rest of the tour gives the same cycle, so the shorter side is taken. */
static void reverse(int from, int to)
{
    int count = wrapped(to - from) + 1;
    if (2 * count > n) {
        count = n - count;
        from = wrapped(to + 1);
        to = wrapped(from + count - 1);
    }
    for (int i = 0; i < count / 2; i++)
        trade(wrapped(from + i), wrapped(to - i));
}

static void try_move(int city, double temperature)
{
    int choice = draw_below(2 * near_count), way = choice % 2 ? 1 : -1;
    int other = nearest[city * near_count + choice / 2];
    int next = tour[wrapped(place_of[city] + way)], beyond = tour[wrapped(place_of[other] + way)];
    if (next == other || beyond == city)
        return;
    int loss =
        between(city, other) + between(next, beyond) - between(city, next) - between(other, beyond);
    if (!accepts(loss, temperature))
        return;
    if (way > 0)
        reverse(place_of[next], place_of[other]);
    else
        reverse(place_of[other], place_of[next]);
}

int main(int count, char **arguments)
{
    start(count, arguments, NULL);
    points = read_points(&n, 1000000);
    near_count = MIN(MOST_NEAR, n - 1);
    nearest = find_nearest(points, n, near_count);
    tour = NEW(int, n, 1);
    place_of = NEW(int, n, 1);
    build_tour();
    double best = tour_length(), mean_edge = MAX(1, best / n);
    for (int city = 0; spent() < 1;) {
        double temperature = cooled(0.5 * mean_edge, 0.03 * mean_edge);
        for (int trial = 0; trial < MAX(TRIALS_AT_A_TIME, 10 * n); trial++)
            try_move(city = wrapped(city + 1), temperature);
        best = fmin(best, tour_length());
    }
    return finish(best);
}

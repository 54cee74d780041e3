/* Ruin and recreate (Schrimpf and others, 2000): take out a customer and its nearest ones, put each
 * back where it adds least, and accept as annealing does. The depot is city 0. */
#include "plane.h"

enum { MOST_REMOVED = 20 };

typedef struct {
    int count, load;
    int *stops; /* the customers, and then the depot */
} Route;

static int n, capacity, near_count, *demands, *distances, *nearest, *route_of;
static int used; /* routes from here on have always been empty */
static Route *routes, *kept;
static gboolean *is_changed; /* whether a route differs from the kept one */

/* What a customer adds between the stop before `place` and `next`. */
static int detour(const Route *route, int place, int customer, int next)
{
    int previous = place > 0 ? route->stops[place - 1] : 0;
    return distances[customer * n + previous] + distances[customer * n + next] -
           distances[previous * n + next];
}

static int remove_customer(int customer)
{
    Route *route = &routes[route_of[customer]];
    int place = 0;
    while (route->stops[place] != customer)
        place++;
    take(route->stops, route->count-- + 1, place);
    route->load -= demands[customer];
    is_changed[route_of[customer]] = TRUE;
    return -detour(route, place, customer, route->stops[place]);
}

static int insert_customer(int customer)
{
    int least = G_MAXINT, chosen = 0, chosen_place = 0;
    for (int r = 0; r <= used; r++) {
        if (routes[r].load + demands[customer] > capacity)
            continue;
        for (int place = 0; place <= routes[r].count; place++) {
            int added = detour(&routes[r], place, customer, routes[r].stops[place]);
            if (added < least) {
                least = added;
                chosen = r;
                chosen_place = place;
            }
        }
    }
    put(routes[chosen].stops, routes[chosen].count++ + 1, chosen_place, customer);
    routes[chosen].load += demands[customer];
    route_of[customer] = chosen;
    is_changed[chosen] = TRUE;
    used = MAX(used, chosen + 1);
    return least;
}

static double ruin_and_recreate(void)
{
    int removed[MOST_REMOVED + 1] = {1 + draw_below(n - 1)}, count = 1;
    const int *row = nearest + removed[0] * near_count;
    for (int k = draw_below(near_count); k >= 0; k--)
        if (row[k] != 0)
            removed[count++] = row[k];
    double loss = 0;
    for (int i = 0; i < count; i++)
        loss += remove_customer(removed[i]);
    shuffle(removed, count);
    for (int i = 0; i < count; i++)
        loss += insert_customer(removed[i]);
    return loss;
}

static void copy_changed(Route *to, const Route *from)
{
    for (int r = 0; r < used; r++) {
        if (!is_changed[r])
            continue;
        is_changed[r] = FALSE;
        to[r].count = from[r].count;
        to[r].load = from[r].load;
        for (int place = 0; place <= from[r].count; place++)
            route_of[to[r].stops[place] = from[r].stops[place]] = r;
    }
}

static Route *new_routes(void)
{
    Route *made = NEW(Route, n, 1);
    for (int r = 0; r < n; r++)
        made[r].stops = NEW(int, n, 1);
    return made;
}

static void read_instance(void)
{
    const Point *points = read_points(&n, 10000);
    insist(find_word("CAPACITY"), "CAPACITY");
    capacity = read_integer(1, G_MAXINT / 2);
    insist(find_word("DEMAND_SECTION"), "DEMAND_SECTION");
    demands = NEW(int, n, 1);
    distances = NEW(int, n, n);
    for (int city = 0; city < n; city++) {
        read_integer(city + 1, city + 1);
        demands[city] = read_integer(0, capacity);
        for (int other = 0; other < n; other++)
            distances[city * n + other] = apart(points[city], points[other]);
    }
    near_count = MIN(MOST_REMOVED, n - 1);
    nearest = find_nearest(points, n, near_count);
}

int main(int count, char **arguments)
{
    start(count, arguments, NULL);
    read_instance();
    routes = new_routes();
    kept = new_routes();
    route_of = NEW(int, n, 1);
    is_changed = NEW(gboolean, n, 1);
    double length = 0, spacing = 1;
    for (int customer = 1; customer < n; customer++) {
        length += insert_customer(customer);
        spacing += (double)distances[customer * n + nearest[customer * near_count]] / n;
    }
    copy_changed(kept, routes);
    double best = length;
    while (spent() < 1) {
        double temperature = cooled(3 * spacing, 0.05 * spacing);
        for (int trial = 0; trial < 100; trial++) {
            double loss = ruin_and_recreate();
            gboolean is_accepted = accepts(loss, temperature);
            copy_changed(is_accepted ? kept : routes, is_accepted ? routes : kept);
            length += is_accepted ? loss : 0;
            best = MIN(best, length);
        }
    }
    return finish(best);
}

/* Vehicle routing as one order of the customers and of copies of the depot, which part the routes.
 * The depot is the file's first city, and also stands before and after the order. */
#include "cities.h"

typedef struct {
    Cities cities;
    int32_t length;
} Routes;

/* The workspace has one for each position, and one for the end. */
typedef struct {
    double before; /* the demand at all earlier positions */
    int32_t start; /* the position after the last depot before this one */
    int32_t end;   /* the first depot from this position on */
} Place;

static int32_t city_of(const Routes *routes, int32_t item)
{
    return item + 1 < routes->cities.n ? item + 1 : 0;
}

static int32_t city_at(const Routes *routes, const int32_t *order, int32_t position)
{
    return position < 0 || position == routes->length ? 0 : city_of(routes, order[position]);
}

static double demand(const Routes *routes, int32_t city)
{
    return routes->cities.demands[2 * city + 1];
}

static double excess(const Routes *routes, double carried)
{
    return MAX(0, carried - routes->cities.capacity);
}

static void *load(GraspLoad *input)
{
    Routes *routes = g_new0(Routes, 1);
    read_cities(input->text, &routes->cities);
    if (!routes->cities.demands || !routes->cities.capacity)
        grasp_text_fail(input->text, "CAPACITY and DEMAND_SECTION are needed");
    if (grasp_text_failed(input->text))
        return routes;
    double total = 0;
    for (int32_t city = 1; city < routes->cities.n; city++)
        total += demand(routes, city);
    /* A few vehicles are spare, as the fewest need not drive the shortest way. */
    double copies = ceil(1.05 * total / routes->cities.capacity);
    routes->length = routes->cities.n - 1 + (int32_t)CLAMP(copies, 1, routes->cities.n);
    input->shape.length = routes->length;
    return routes;
}

static double edge(const Routes *routes, const int32_t *order, int32_t from, int32_t to)
{
    return between(&routes->cities, city_at(routes, order, from), city_at(routes, order, to));
}

static double cost(const void *data, const int32_t *order)
{
    const Routes *routes = data;
    double sum = 0;
    for (int32_t i = 0; i <= routes->length; i++)
        sum += edge(routes, order, i - 1, i);
    return sum;
}

static double violation(const void *data, const int32_t *order)
{
    const Routes *routes = data;
    double sum = 0, carried = 0;
    for (int32_t i = 0; i <= routes->length; i++) {
        int32_t city = city_at(routes, order, i);
        sum += city ? 0 : excess(routes, carried);
        carried = city ? carried + demand(routes, city) : 0;
    }
    return sum;
}

/* The nearest customer that fits. Going home is dearer than any of those. */
static double price(const GraspStep *step, int32_t position, int32_t item)
{
    const Routes *routes = step->data;
    int32_t city = city_of(routes, item);
    if (!city)
        return G_MAXINT32;
    double carried = demand(routes, city);
    for (int32_t i = position - 1; city_at(routes, step->solution, i); i--)
        carried += demand(routes, city_at(routes, step->solution, i));
    if (excess(routes, carried) > 0)
        return INFINITY;
    return between(&routes->cities, city_at(routes, step->solution, position - 1), city);
}

static double delta(const GraspStep *step, const GraspMove *move)
{
    const Routes *routes = step->data;
    const int32_t *order = step->solution, i = move->first, j = move->second;
    if (move->kind == GRASP_MOVE_INSERT) {
        int32_t left = j > i ? j : j - 1;
        return edge(routes, order, i - 1, i + 1) - edge(routes, order, i - 1, i) -
               edge(routes, order, i, i + 1) + edge(routes, order, left, i) +
               edge(routes, order, i, left + 1) - edge(routes, order, left, left + 1);
    }
    double outer = edge(routes, order, i - 1, j) + edge(routes, order, i, j + 1) -
                   edge(routes, order, i - 1, i) - edge(routes, order, j, j + 1);
    if (move->kind == GRASP_MOVE_REVERSE || j == i + 1)
        return outer;
    return outer + edge(routes, order, j, i + 1) + edge(routes, order, j - 1, i) -
           edge(routes, order, i, i + 1) - edge(routes, order, j - 1, j);
}

static void *workspace_new(const void *data, const GraspSettings *given, GraspKernel kernel,
                           GError **error)
{
    (void)given, (void)kernel, (void)error;
    const Routes *routes = data;
    return g_new0(Place, (size_t)routes->length + 1);
}

static void prepare(const GraspStep *step)
{
    const Routes *routes = step->data;
    Place *places = step->workspace;
    for (int32_t i = 0; i < routes->length; i++) {
        int32_t city = city_of(routes, step->solution[i]);
        places[i + 1].before = places[i].before + (city ? demand(routes, city) : 0);
        places[i + 1].start = city ? places[i].start : i + 1;
    }
    for (int32_t i = routes->length; i >= 0; i--)
        places[i].end = city_at(routes, step->solution, i) ? places[i + 1].end : i;
}

/* A drive along stretches of the order: the load on board, and the excess of finished routes. */
typedef struct {
    double carried, excess;
} Drive;

/* Goes from position `from` up to `to`, or the other way. Routes that lie wholly inside are the
 * same after any move, so they are left out. */
static inline void pass(const GraspStep *step, Drive *drive, int32_t from, int32_t to,
                        gboolean backwards)
{
    const Place *places = step->workspace;
    if (places[from].end >= to) {
        drive->carried += places[to].before - places[from].before;
        return;
    }
    double head = places[places[from].end].before - places[from].before;
    double tail = places[to].before - places[places[to].start].before;
    drive->excess += excess(step->data, drive->carried + (backwards ? tail : head));
    drive->carried = backwards ? head : tail;
}

/* A move puts up to three stretches in the opposite order. */
static double violation_delta(const GraspStep *step, const GraspMove *move)
{
    const Place *places = step->workspace;
    int32_t low = MIN(move->first, move->second), high = MAX(move->first, move->second) + 1;
    if (places[low].end >= high)
        return 0;
    gboolean is_swap = move->kind == GRASP_MOVE_SWAP, is_insert = move->kind == GRASP_MOVE_INSERT;
    int32_t cuts[] = {low, low + (is_swap || (is_insert && move->first == low)),
                      high - (is_swap || (is_insert && move->first != low)), high};
    Drive now = {places[low].before - places[places[low].start].before, 0}, then = now;
    for (int k = 0; k < 3; k++) {
        pass(step, &now, cuts[k], cuts[k + 1], FALSE);
        pass(step, &then, cuts[2 - k], cuts[3 - k], move->kind == GRASP_MOVE_REVERSE);
    }
    double rest = places[places[high].end].before - places[high].before;
    return then.excess + excess(step->data, then.carried + rest) - now.excess -
           excess(step->data, now.carried + rest);
}

static const GraspProblem problem = {
    .size = sizeof(GraspProblem),
    .name = "routes",
    .summary = "capacitated vehicle routing, with copies of the depot",
    .encoding = GRASP_PERMUTATION,
    .sense = GRASP_MINIMIZE,
    .load = load,
    .unload = unload_cities,
    .cost = cost,
    .violation = violation,
    .workspace_new = workspace_new,
    .moves = GRASP_MOVE_SWAP | GRASP_MOVE_INSERT | GRASP_MOVE_REVERSE,
    .price = price,
    .delta = delta,
    .violation_delta = violation_delta,
    .prepare = prepare,
};

GRASP_EXPORT_PROBLEM(problem)

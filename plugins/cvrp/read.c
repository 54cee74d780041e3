/* CVRPLIB's instances and solutions. */
#include "cvrp.h"

#include "common/decimals.h"

#include <string.h>

static double read_amount(Words *words, const char *what)
{
    double amount = words_number(words, what);
    if (amount < 0 || amount > 1e12)
        grasp_text_fail(words->text, "%s must be from 0 to 1e12", what);
    return amount;
}

static void read_depot(Cvrp *cvrp, Words *words)
{
    int32_t depot = words_integer(words, "the depot's node", 0, MAX(cvrp->network.size, 1));
    cvrp->depot = MAX(depot, 1) - 1;
    if (words_seek(words) && !g_ascii_isalpha(*words->rest) && words_number(words, "-1") != -1)
        grasp_text_fail(words->text, "cvrp supports one depot; DEPOT_SECTION must hold its node's "
                                     "number, and then -1");
}

static gboolean read_keyword(Words *words, const char *keyword, void *context)
{
    Cvrp *cvrp = context;
    if (strcmp(keyword, "CAPACITY") == 0)
        cvrp->capacity = read_amount(words, keyword);
    else if (strcmp(keyword, "DISTANCE") == 0)
        cvrp->longest = read_amount(words, keyword);
    else if (strcmp(keyword, "SERVICE_TIME") == 0)
        cvrp->service_time = read_amount(words, keyword);
    else if (strcmp(keyword, "VEHICLES") == 0)
        cvrp->vehicles = words_size(words, keyword, TSPLIB_MOST_NODES);
    else if (strcmp(keyword, "DEMAND_SECTION") == 0)
        cvrp->demands = tsplib_read_rows(words, keyword, cvrp->network.size, 1);
    else if (strcmp(keyword, "DEPOT_SECTION") == 0)
        read_depot(cvrp, words);
    else
        return FALSE;
    return TRUE;
}

static gboolean is_complete(const Cvrp *cvrp, GraspText *text)
{
    if (!cvrp->demands)
        grasp_text_fail_at(text, 0, "it has no DEMAND_SECTION; it may be cut off");
    else if (cvrp->capacity == 0)
        grasp_text_fail_at(text, 0, "it needs a line such as 'CAPACITY : 100', above 0");
    else if (cvrp->network.size < 2)
        grasp_text_fail_at(text, 0, "it has no customer; DIMENSION counts the depot too");
    else if (cvrp->demands[cvrp->depot] != 0)
        grasp_text_fail_at(text, 0,
                           "node %d is taken as the depot, but has a demand; make that 0, "
                           "or name another in DEPOT_SECTION",
                           cvrp->depot + 1);
    return !grasp_text_failed(text);
}

static void check_customer(const Cvrp *cvrp, int32_t node, GraspText *text)
{
    double trip = network_distance(&cvrp->network, cvrp->depot, node) + cvrp->service_time +
                  network_distance(&cvrp->network, node, cvrp->depot);
    if (cvrp->demands[node] < 0 || cvrp->demands[node] > cvrp->capacity)
        grasp_text_fail_at(text, 0,
                           "no vehicle can serve node %d: its demand must be from 0 to "
                           "CAPACITY",
                           node + 1);
    else if (trip > cvrp->longest)
        grasp_text_fail_at(text, 0,
                           "no vehicle can serve node %d: the way there and back is "
                           "longer than DISTANCE",
                           node + 1);
}

/* The capacity takes the place that the depot leaves, so that it is scaled with the demands. */
static void keep_customers_demands(Cvrp *cvrp)
{
    double *demands = cvrp->demands;
    for (int32_t customer = cvrp->depot; customer < cvrp->customers; customer++)
        demands[customer] = demands[customer + 1];
    demands[cvrp->customers] = cvrp->capacity;
    cvrp->scale = decimals_make_whole(demands, cvrp->customers + 1).scale;
    cvrp->capacity = demands[cvrp->customers];
}

static void limit_fleet(Cvrp *cvrp, GraspLoad *load)
{
    double given = grasp_settings_number(load->settings, "vehicles"), total = 0;
    cvrp->vehicles = MIN(isnan(given) ? cvrp->vehicles : (int32_t)given, cvrp->customers);
    for (int32_t customer = 0; customer < cvrp->customers; customer++)
        total += cvrp->demands[customer];
    if (cvrp->vehicles > 0 && total > cvrp->vehicles * cvrp->capacity)
        grasp_text_fail_at(load->text, 0,
                           "the demands need at least %.0f vehicles, but the fleet "
                           "has %d; raise --vehicles",
                           ceil(total / cvrp->capacity), cvrp->vehicles);
}

gboolean cvrp_read(Cvrp *cvrp, GraspLoad *load)
{
    static const char *const types[] = {"CVRP", "ACVRP", "DCVRP", NULL};
    TsplibKind kind = {.problem = "cvrp", .types = types, .read = read_keyword, .context = cvrp};
    if (!tsplib_read(load, &kind, &cvrp->network) || !is_complete(cvrp, load->text))
        return FALSE;
    cvrp->customers = cvrp->network.size - 1;
    if (cvrp->longest == 0)
        cvrp->longest = INFINITY;
    for (int32_t customer = 0; customer < cvrp->customers; customer++)
        check_customer(cvrp, cvrp_node(cvrp, customer), load->text);
    keep_customers_demands(cvrp);
    limit_fleet(cvrp, load);
    return !grasp_text_failed(load->text);
}

/* Moves past the next "Route #3:". Other lines, such as "Cost 27591", say nothing that counts. */
static gboolean find_route(Words *words)
{
    while (words_seek(words)) {
        char *colon = strchr(words->rest, ':');
        if (colon && g_ascii_strncasecmp(words->rest, "route", 5) == 0 &&
            !g_ascii_isalpha(words->rest[5])) {
            words->rest = colon + 1;
            return TRUE;
        }
        words_rest(words);
    }
    return FALSE;
}

/* Returns how many customers it wrote to `route`. */
static int32_t read_route(const Cvrp *cvrp, Words *words, char *seen, int32_t *route)
{
    int32_t count = 0;
    for (size_t left = words_on_line(words); left > 0; left--) {
        int32_t customer = words_integer(words, "a customer", 1, cvrp->customers) - 1;
        if (seen[customer]++)
            grasp_text_fail(words->text, "customer %d is served twice; list each once",
                            customer + 1);
        if (grasp_text_failed(words->text))
            break;
        route[count++] = customer;
    }
    return count;
}

gboolean cvrp_read_routes(const void *data, GraspText *text, int32_t *solution)
{
    const Cvrp *cvrp = data;
    g_auto(Words) words = {.text = text};
    if (!find_route(&words))
        return FALSE;
    g_autofree char *seen = g_new0(char, (size_t)cvrp->customers);
    for (int32_t i = 0; i < cvrp->customers + cvrp->vehicles; i++)
        solution[i] = GRASP_END;
    int32_t routes = 0, served = 0;
    do {
        int32_t count = read_route(cvrp, &words, seen, &solution[served + routes]);
        served += count;
        routes += count > 0;
        if (routes > cvrp->vehicles)
            grasp_text_fail(text, "there are more routes than the %d vehicles; raise --vehicles",
                            cvrp->vehicles);
    } while (find_route(&words));
    const char *missing = memchr(seen, 0, (size_t)cvrp->customers);
    if (missing)
        grasp_text_fail_at(text, 0, "customer %td is on no route; add it to one",
                           missing - seen + 1);
    return TRUE;
}

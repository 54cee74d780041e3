/* Tests `insertion`. It prices lists that lack items, which `cost` cannot judge, so there its gains
 * are held against `list_cost` and against each other. */
#include "check/quote.h"
#include "check/truth.h"

#include <math.h>
#include <string.h>

/* The numbers of a case about a partial list, which holds the first items of the solution. */
enum { COUNT, EARLY, LATE, INDEX };
/* Those of a case about a whole solution: the two positions of an insertion move. */
enum { FROM, TO };

static int32_t *first_items(const Checker *checker, const Case *tried)
{
    int32_t *items = checker_new_solution(checker);
    for (int32_t entry = 0, count = 0; entry < checker->length; entry++)
        if (tried->solution[entry] != GRASP_END)
            items[count++] = tried->solution[entry];
    return items;
}

static void draw_partial_list(Checker *checker, Case *tried)
{
    GraspRandom *random = &checker->random;
    int32_t count = 1 + draw_place(random, checker_items(checker), 1);
    int32_t one = draw_place(random, count, 0), other = draw_place(random, count, one);
    tried->numbers[COUNT] = count;
    tried->numbers[EARLY] = MIN(one, other);
    tried->numbers[LATE] = MAX(one, other);
    tried->numbers[INDEX] = draw_place(random, MAX(checker->neighbourhood.lists, 1), 0);
}

/* The question whose answer would give `list`. `room` gets the list without that item. */
static Quote quote_for(GraspList list, int32_t place, int32_t *room)
{
    Quote quote = {{room, list.count - 1, list.index}, list.items[place], place, 0, 0};
    memmove(room, list.items, (size_t)list.count * sizeof *room);
    segment_apply((Segment){place, 1, list.count - 1}, room);
    return quote;
}

static gboolean reads_the_solution(Checker *checker, Case *tried, Quote *quote)
{
    g_autofree int32_t *other = g_memdup2(tried->solution, checker->bytes);
    int32_t last = checker->length - 1 - (checker->neighbourhood.lists > 0);
    move_apply((GraspMove){GRASP_MOVE_REVERSE, 0, last}, other);
    Quote again = *quote;
    prepare_solution(checker, checker->worker, tried->solution);
    if (quote_is_rude(checker, tried, quote))
        return TRUE;
    prepare_solution(checker, checker->worker, other);
    if (quote_is_rude(checker, tried, &again))
        return TRUE;
    if (are_same_number(quote->price, again.price) &&
        are_same_number(quote->violation, again.violation))
        return FALSE;
    case_blame(tried, "is not repeatable: it gives two answers for one list; read neither "
                      "step->solution nor what `prepare` or an earlier call left");
    example_add_quote(tried->example, checker, quote);
    return TRUE;
}

static gboolean differs_from_part(Checker *checker, Case *tried, const Quote *quote,
                                  GraspList joined, gboolean of_cost)
{
    double (*part)(const void *, GraspList) =
        of_cost ? checker->problem->list_cost : checker->problem->list_violation;
    if (!part || !isfinite(quote->price))
        return FALSE;
    double given = of_cost ? quote->price : quote->violation;
    double before = part(checker->instance->data, quote->list);
    double after = part(checker->instance->data, joined);
    if (!isfinite(before) || results_agree(given, after - before, before))
        return FALSE;
    case_blame(tried, "sets %s[%d] to %s, but the %s goes from %s to %s, which is %s",
               of_cost ? "prices" : "violations", quote->place, SPELT(given),
               of_cost ? "list_cost" : "list_violation", SPELT(before), SPELT(after),
               SPELT(after - before));
    example_add_quote(tried->example, checker, quote);
    return TRUE;
}

static gboolean is_wrong_for_one_item(Checker *checker, Case *tried)
{
    if (tried->numbers[LATE] >= tried->numbers[COUNT])
        return FALSE;
    g_autofree int32_t *items = first_items(checker, tried);
    g_autofree int32_t *room = checker_new_solution(checker);
    GraspList joined = {items, tried->numbers[COUNT], tried->numbers[INDEX]};
    Quote quote = quote_for(joined, tried->numbers[LATE], room);
    return reads_the_solution(checker, tried, &quote) ||
           differs_from_part(checker, tried, &quote, joined, TRUE) ||
           differs_from_part(checker, tried, &quote, joined, FALSE);
}

static gboolean sums_differ(Case *tried, const char *name, const double gains[4], double whole)
{
    double one = gains[0] + gains[1], other = gains[2] + gains[3];
    double scale = fabs(gains[0]) + fabs(gains[1]) + fabs(gains[2]) + fabs(gains[3]);
    if (!isfinite(scale) || results_agree(one, other, scale + (isfinite(whole) ? fabs(whole) : 0)))
        return FALSE;
    return case_blame(tried,
                      "gives the %s %s and %s as two items join a list, but %s and %s as they join "
                      "in the other order; each must be a gain, so that the sums are equal",
                      name, SPELT(gains[0]), SPELT(gains[1]), SPELT(gains[2]), SPELT(gains[3]));
}

/* Two items that end in the same places add the same, whichever joins first. */
static gboolean depends_on_order(Checker *checker, Case *tried)
{
    int32_t count = tried->numbers[COUNT], early = tried->numbers[EARLY],
            late = tried->numbers[LATE];
    if (early >= late || late >= count)
        return FALSE;
    g_autofree int32_t *items = first_items(checker, tried);
    size_t size = (size_t)count;
    g_autofree int32_t *room = g_new(int32_t, 4 * size);
    GraspList joined = {items, count, tried->numbers[INDEX]};
    Quote quotes[4];
    quotes[1] = quote_for(joined, late, room);
    quotes[0] = quote_for(quotes[1].list, early, room + size);
    quotes[3] = quote_for(joined, early, room + 2 * size);
    quotes[2] = quote_for(quotes[3].list, late - 1, room + 3 * size);
    double prices[4], violations[4];
    for (int i = 0; i < 4; i++) {
        if (quote_is_rude(checker, tried, &quotes[i]))
            return TRUE;
        prices[i] = quotes[i].price;
        violations[i] = isfinite(prices[i]) ? quotes[i].violation : NAN;
    }
    /* A gain may be the difference of two whole costs, and carry their rounding errors. */
    double cost = grasp_instance_cost(checker->instance, tried->solution);
    double violation = grasp_instance_violation(checker->instance, tried->solution);
    if (!sums_differ(tried, "prices", prices, cost) &&
        !sums_differ(tried, "violations", violations, violation))
        return FALSE;
    for (int i = 0; i < 4; i++)
        example_add_quote(tried->example, checker, &quotes[i]);
    return TRUE;
}

static int32_t movable_places(const Checker *checker)
{
    return checker->length - (checker->neighbourhood.lists > 0);
}

static void draw_two_places(Checker *checker, Case *tried)
{
    int32_t from = draw_place(&checker->random, movable_places(checker), 0);
    while (tried->solution[from] == GRASP_END)
        from = (from + 1) % checker->length;
    tried->numbers[FROM] = from;
    tried->numbers[TO] = draw_place(&checker->random, movable_places(checker), from);
}

static Quote quote_at(const Checker *checker, const int32_t *solution, int32_t position,
                      int32_t *room)
{
    GraspList list = {solution, checker->length, 0};
    if (checker->neighbourhood.lists)
        for (list.items = NULL; grasp_next_list(solution, checker->neighbourhood.lists, &list) &&
                                list.items + list.count < solution + position;)
            continue;
    return quote_for(list, (int32_t)(solution + position - list.items), room);
}

static gboolean differs_from_whole(Case *tried, const char *name, double given, double moved,
                                   Truth truth)
{
    if (!isfinite(truth.before) ||
        results_agree(moved - given, truth.after - truth.before, truth.before))
        return FALSE;
    return case_blame(tried,
                      "gives the %s %s and %s for two places of an item, but the %s of the whole "
                      "solution goes from %s to %s between them",
                      name, SPELT(given), SPELT(moved), truth.name, SPELT(truth.before),
                      SPELT(truth.after));
}

/* Where only one item is missing, two places differ in price as the two solutions do in cost. */
static gboolean is_wrong_for_whole_solutions(Checker *checker, Case *tried)
{
    const GraspInstance *instance = checker->instance;
    int32_t from = tried->numbers[FROM], to = tried->numbers[TO];
    if (tried->solution[from] == GRASP_END)
        return FALSE;
    g_autofree int32_t *moved = g_memdup2(tried->solution, checker->bytes);
    g_autofree int32_t *room = g_malloc(2 * checker->bytes);
    segment_apply((Segment){from, 1, to}, moved);
    Quote here = quote_at(checker, tried->solution, from, room);
    Quote there = quote_at(checker, moved, to, room + checker->length);
    if (quote_is_rude(checker, tried, &here) || quote_is_rude(checker, tried, &there))
        return TRUE;
    Outcome outcome = outcome_of(instance, tried->solution, moved);
    tried->is_void = !isfinite(here.price + there.price + outcome.cost.before);
    gboolean is_sum = !(instance->traits & GRASP_TRAIT_LONGEST_LIST);
    if (tried->is_void ||
        (!(is_sum && differs_from_whole(tried, "prices", here.price, there.price, outcome.cost)) &&
         !differs_from_whole(tried, "violations", here.violation, there.violation,
                             outcome.violation)))
        return FALSE;
    example_add_solution(tried->example, checker, "solution", tried->solution);
    example_add_quote(tried->example, checker, &here);
    example_add_quote(tried->example, checker, &there);
    return TRUE;
}

void check_insertion(Checker *checker)
{
    static const Rule alone = {"insertion", draw_partial_list, is_wrong_for_one_item};
    static const Rule whole = {"insertion", draw_two_places, is_wrong_for_whole_solutions};
    static const Rule pairs = {"insertion", draw_partial_list, depends_on_order};
    if (!checker->problem->insertion || rule_test(checker, &alone) < 0)
        return;
    int count = rule_test(checker, &whole);
    if (count >= 0 && rule_test(checker, &pairs) >= 0)
        rule_report(checker, &whole, "agrees with the cost", count);
}

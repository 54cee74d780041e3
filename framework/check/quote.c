#include "check/quote.h"

#include "check/guarded.h"

#include <math.h>
#include <string.h>

char *quote_ask(const Checker *checker, Worker *worker, Quote *quote)
{
    GraspList list = quote->list;
    size_t places = (size_t)list.count + 1, bytes = (size_t)list.count * sizeof(int32_t);
    g_autofree double *prices = guarded_new(places);
    g_autofree double *violations = checker->problem->violation ? guarded_new(places) : NULL;
    g_autofree int32_t *items = g_new0(int32_t, places);
    g_autofree int32_t *solution = g_memdup2(worker->step.solution, checker->bytes);
    memcpy(items, list.items, bytes);
    checker->problem->insertion(&worker->step, (GraspList){items, list.count, list.index},
                                quote->item, prices, violations);
    quote->price = prices[quote->place];
    quote->violation = violations && isfinite(quote->price) ? violations[quote->place] : 0;
    if (memcmp(items, list.items, bytes) != 0)
        return g_strdup("changes the list; work on a copy");
    if (memcmp(solution, worker->step.solution, checker->bytes) != 0)
        return g_strdup("changes the solution; leave it as it was");
    char *fault = guarded_fault(prices, "prices", places, (size_t)quote->place);
    return fault || !violations || !isfinite(quote->price)
               ? fault
               : guarded_fault(violations, "violations", places, (size_t)quote->place);
}

gboolean quote_is_rude(Checker *checker, Case *tried, Quote *quote)
{
    g_autofree char *fault = quote_ask(checker, checker->worker, quote);
    if (!fault)
        return FALSE;
    case_blame(tried, "%s", fault);
    example_add_quote(tried->example, checker, quote);
    return TRUE;
}

void example_add_quote(GString *example, const Checker *checker, const Quote *quote)
{
    example_add_list(example, checker, quote->list);
    g_string_append_printf(example, ", item %d, place %d", quote->item, quote->place);
}

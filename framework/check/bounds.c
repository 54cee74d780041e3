/* Tests each bound method against the lowest and the highest feasible cost that can be found. */
#include "bounds/ideal.h"
#include "bounds/offers.h"
#include "check/shrink.h"
#include "core/names.h"

#include <math.h>

#define WORK_GIVEN 2e7
#define MOST_WORK 3e8 /* unless the `bounds` setting names the method */
#define EXPLORING_ROUNDS 8

typedef struct {
    int32_t *solution;
    double bound, side; /* side is -1 for a lower bound, 1 for an upper */
} Breach;

static gboolean breaches(Checker *checker, void *failing_case)
{
    const Breach *breach = failing_case;
    double cost = grasp_instance_cost(checker->instance, breach->solution);
    return isfinite(cost) && breach->side * cost > breach->side * breach->bound &&
           !results_agree(breach->bound, cost, cost) &&
           grasp_instance_violation(checker->instance, breach->solution) == 0;
}

static gboolean holds(Checker *checker, const char *subject, const char *claim, double bound,
                      double side)
{
    const Witness *witness = side < 0 ? &checker->lowest : &checker->highest;
    g_autofree int32_t *solution = g_memdup2(witness->solution, checker->bytes);
    Breach breach = {solution, bound, side};
    if (isnan(witness->cost) || !breaches(checker, &breach))
        return TRUE;
    shrink_solution(checker, solution, breaches, &breach);
    g_autoptr(GString) example = g_string_new(NULL);
    example_add_solution(example, checker, "solution", solution);
    checker_say(checker, GRASP_VERDICT_FAILED, subject, example->str,
                "%s %s, but a feasible solution costs %s", claim, SPELT(bound),
                SPELT(grasp_instance_cost(checker->instance, solution)));
    return FALSE;
}

static gboolean compute(const Offer *offer, GraspBounding *bounding, GError **error)
{
    *bounding = (GraspBounding){
        .view = offer->view, .work = WORK_GIVEN, .lower = -INFINITY, .upper = INFINITY};
    return offer->method->compute(bounding, error);
}

static gboolean is_steady(const Offer *offer, const GraspBounding *bounding)
{
    GraspBounding again;
    g_autoptr(GError) error = NULL;
    return compute(offer, &again, &error) && again.lower == bounding->lower &&
           again.upper == bounding->upper;
}

static void check_method(Checker *checker, const Offer *offer, const char *subject)
{
    GraspBounding bounding;
    g_autoptr(GError) error = NULL;
    double start = thread_seconds();
    if (!compute(offer, &bounding, &error)) {
        checker_say(checker,
                    error && offer_declined(error) ? GRASP_VERDICT_SKIPPED : GRASP_VERDICT_FAILED,
                    subject, NULL, "compute declines: %s",
                    error ? error->message : "it gives no reason; set the error");
    } else if (!(bounding.lower <= bounding.upper)) {
        checker_say(checker, GRASP_VERDICT_FAILED, subject, NULL,
                    "compute gives the lower bound %s and the upper bound %s, which is no range",
                    SPELT(bounding.lower), SPELT(bounding.upper));
    } else if (!isfinite(bounding.lower) && !isfinite(bounding.upper)) {
        checker_say(
            checker, GRASP_VERDICT_DOUBTFUL, subject, NULL,
            "compute proves neither side; both start infinite, so set one before adding to it");
    } else if (thread_seconds() < start + SECONDS_FOR_TEST && !is_steady(offer, &bounding)) {
        checker_say(checker, GRASP_VERDICT_FAILED, subject, NULL,
                    "compute is not repeatable: a second call gives other bounds");
    } else if (isnan(checker->lowest.cost)) {
        checker_say(checker, GRASP_VERDICT_SKIPPED, subject, NULL,
                    "no feasible solution was met to test it with");
    } else if (holds(checker, subject, "compute gives the lower bound", bounding.lower, -1) &&
               holds(checker, subject, "compute gives the upper bound", bounding.upper, 1)) {
        checker_say(checker, GRASP_VERDICT_PASSED, subject, NULL,
                    "%s to %s holds the costs found, %s to %s", SPELT(bounding.lower),
                    SPELT(bounding.upper), SPELT(checker->lowest.cost),
                    SPELT(checker->highest.cost));
    }
}

void check_ideal(Checker *checker)
{
    if (!checker->problem->ideal)
        return;
    GraspSense sense = checker->instance->shape.sense;
    checker_explore(checker, sense, EXPLORING_ROUNDS);
    checker_start(checker, "ideal");
    double ideal = ideal_of(checker->instance);
    double best = sense == GRASP_MAXIMIZE ? checker->highest.cost : checker->lowest.cost;
    if (!are_same_number(ideal, ideal_of(checker->instance)))
        checker_say(checker, GRASP_VERDICT_FAILED, "ideal", NULL,
                    "is not repeatable: a second call gives another cost");
    else if (isnan(ideal))
        checker_say(checker, GRASP_VERDICT_PASSED, "ideal", NULL, "claims none for this instance");
    else if (isnan(best))
        checker_say(checker, GRASP_VERDICT_SKIPPED, "ideal", NULL,
                    "no feasible solution was met to test it with");
    else if (holds(checker, "ideal", "gives", ideal, sense == GRASP_MAXIMIZE ? 1 : -1))
        checker_say(checker, GRASP_VERDICT_PASSED, "ideal", NULL,
                    "%s is not beaten by the best cost found, %s", SPELT(ideal), SPELT(best));
}

void check_bounds(Checker *checker)
{
    checker_start(checker, "view");
    g_autoptr(GArray) offers = offers_list(checker->instance);
    const char *preferred = checker->problem->default_bounds;
    Offer unused;
    if (preferred && !names_match(preferred, "best") && !names_match(preferred, "sampled") &&
        !offers_find(checker->instance, preferred, &unused, NULL))
        checker_say(checker, GRASP_VERDICT_DOUBTFUL, "default_bounds", NULL,
                    "no plugin offers '%s' for this instance, so bounds are sampled", preferred);
    if (offers->len > 0) {
        checker_explore(checker, GRASP_MINIMIZE, EXPLORING_ROUNDS);
        checker_explore(checker, GRASP_MAXIMIZE, EXPLORING_ROUNDS);
    }
    for (guint i = 0; i < offers->len; i++) {
        const Offer *offer = &g_array_index(offers, Offer, i);
        const GraspBoundMethod *method = offer->method;
        g_autofree char *subject = g_strconcat("bounds ", method->name, NULL);
        checker_start(checker, subject);
        if (method->least_work && method->least_work(offer->view) > MOST_WORK &&
            !names_match(method->name, grasp_settings_text(checker->settings, "bounds")))
            checker_say(checker, GRASP_VERDICT_SKIPPED, subject, NULL,
                        "too slow here; --bounds %s tests it all the same", method->name);
        else
            check_method(checker, offer, subject);
    }
}

/* Tests `list_cost` and `list_violation` against the whole solution's. */
#include "check/cases.h"

#include <math.h>
#include <string.h>

typedef double (*Part)(const void *data, GraspList list);

/* A search also asks about lists that stand in no solution, so this asks about a copy too, with an
 * item on either side. Returns the fault, or NULL. */
static const char *measure_list(const Checker *checker, Part part, GraspList list, double *value)
{
    size_t bytes = (size_t)list.count * sizeof(int32_t);
    g_autofree int32_t *padded = g_new0(int32_t, (size_t)list.count + 2);
    memcpy(padded + 1, list.items, bytes);
    *value = part(checker->instance->data, (GraspList){padded + 1, list.count, list.index});
    if (memcmp(padded + 1, list.items, bytes) != 0)
        return "changes the list; work on a copy";
    if (!are_same_number(*value, part(checker->instance->data, list)))
        return "gives another result for a copy of the list; read its `count` items and no more, "
               "and keep no state between calls";
    return NULL;
}

static gboolean parts_disagree(Checker *checker, Case *tried, gboolean of_cost)
{
    const GraspInstance *instance = checker->instance;
    Part part = of_cost ? checker->problem->list_cost : checker->problem->list_violation;
    gboolean takes_greatest = of_cost && instance->traits & GRASP_TRAIT_LONGEST_LIST;
    double joined = takes_greatest ? -INFINITY : 0, scale = 0, value = 0;
    for (GraspList list = {0}; grasp_next_list(tried->solution, instance->shape.lists, &list);) {
        const char *fault = measure_list(checker, part, list, &value);
        if (!fault && !of_cost && !(value >= 0))
            fault = "gives a negative number or NaN; give 0 if the list is feasible, else more";
        if (fault) {
            case_blame(tried, "%s", fault);
            example_add_list(tried->example, checker, list);
            return TRUE;
        }
        joined = takes_greatest && isfinite(value) ? MAX(joined, value) : joined + value;
        scale += fabs(value);
    }
    double whole =
        (of_cost ? grasp_instance_cost : grasp_instance_violation)(instance, tried->solution);
    tried->is_void = !isfinite(whole);
    if (results_agree(isfinite(scale) ? joined : NAN, whole, scale))
        return FALSE;
    case_blame(tried, "%s %s, but `%s` gives %s%s",
               takes_greatest ? "is at most" : "adds up over all lists, empty ones too, to",
               SPELT(joined), of_cost ? "cost" : "violation", SPELT(whole),
               takes_greatest ? "; under GRASP_TRAIT_LONGEST_LIST that is the greatest" : "");
    example_add_solution(tried->example, checker, "solution", tried->solution);
    return TRUE;
}

static gboolean costs_disagree(Checker *checker, Case *tried)
{
    return parts_disagree(checker, tried, TRUE);
}

static gboolean violations_disagree(Checker *checker, Case *tried)
{
    return parts_disagree(checker, tried, FALSE);
}

void check_list_parts(Checker *checker)
{
    if (checker->problem->list_cost)
        rule_check(checker, &(Rule){"list_cost", NULL, costs_disagree},
                   checker->instance->traits & GRASP_TRAIT_LONGEST_LIST ? "the greatest is the cost"
                                                                        : "adds up to the cost");
    if (checker->problem->list_violation)
        rule_check(checker, &(Rule){"list_violation", NULL, violations_disagree},
                   "adds up to the violation");
}

/* Tests that what the traits say of the solutions is true. */
#include "check/cases.h"

#include <math.h>

/* Whether the case's solution and `other`, which the trait makes its equal, are told apart. */
static gboolean tells_apart(Checker *checker, Case *tried, const int32_t *other, const char *change)
{
    const GraspInstance *instance = checker->instance;
    const char *name = "cost";
    double before = grasp_instance_cost(instance, tried->solution);
    double after = grasp_instance_cost(instance, other);
    tried->is_void = !isfinite(before);
    if (results_agree(before, after, before)) {
        name = "violation";
        before = grasp_instance_violation(instance, tried->solution);
        after = grasp_instance_violation(instance, other);
    }
    if (results_agree(before, after, before))
        return FALSE;
    case_blame(tried, "does not hold: the %s goes from %s to %s when %s; remove it, or mend `%s`",
               name, SPELT(before), SPELT(after), change, name);
    example_add_solution(tried->example, checker, "solution", tried->solution);
    example_add_solution(tried->example, checker, "becomes", other);
    return TRUE;
}

static gboolean rotation_matters(Checker *checker, Case *tried)
{
    g_autofree int32_t *other = g_memdup2(tried->solution, checker->bytes);
    segment_apply((Segment){0, 1, checker->length - 1}, other);
    return tells_apart(checker, tried, other, "the first item moves to the end");
}

static void draw_group(Checker *checker, Case *tried)
{
    const Neighbourhood *shape = &checker->neighbourhood;
    tried->numbers[0] =
        draw_place(&checker->random, MAX(MAX(shape->labels, shape->lists) - 1, 1), 0);
}

/* Trading neighbours is enough, as a row of such trades gives every numbering. */
static gboolean labels_differ(Checker *checker, Case *tried)
{
    int32_t label = tried->numbers[0];
    if (label + 1 >= checker->neighbourhood.labels)
        return FALSE;
    g_autofree int32_t *other = g_memdup2(tried->solution, checker->bytes);
    for (int32_t entry = 0; entry < checker->length; entry++)
        other[entry] += (other[entry] == label) - (other[entry] == label + 1);
    g_autofree char *change = g_strdup_printf("labels %d and %d trade places", label, label + 1);
    return tells_apart(checker, tried, other, change);
}

static gboolean lists_differ(Checker *checker, Case *tried)
{
    int32_t lists = checker->neighbourhood.lists, index = tried->numbers[0];
    if (index + 1 >= lists)
        return FALSE;
    GraspList list = {0};
    for (int32_t i = 0; i <= index; i++)
        grasp_next_list(tried->solution, lists, &list);
    int32_t first = (int32_t)(list.items - tried->solution);
    g_autofree int32_t *other = g_memdup2(tried->solution, checker->bytes);
    move_apply((GraspMove){GRASP_MOVE_TAILS, first, first + list.count + 1}, other);
    g_autofree char *change = g_strdup_printf("lists %d and %d trade places", index, index + 1);
    return tells_apart(checker, tried, other, change);
}

/* A random solution seldom leaves a label out, so one gives way to another. */
static void merge_labels(Checker *checker, Case *tried)
{
    int32_t labels = checker->neighbourhood.labels;
    if (grasp_random_below(&checker->random, 2))
        return;
    int32_t gone = draw_place(&checker->random, labels, 0);
    int32_t kept = grasp_random_below(&checker->random, labels);
    for (int32_t entry = 0; entry < checker->length; entry++)
        if (tried->solution[entry] == gone)
            tried->solution[entry] = kept;
}

static gboolean miscounts_labels(Checker *checker, Case *tried)
{
    g_autofree uint8_t *is_used = g_malloc0((size_t)checker->neighbourhood.labels);
    int32_t used = 0;
    for (int32_t entry = 0; entry < checker->length; entry++) {
        used += !is_used[tried->solution[entry]];
        is_used[tried->solution[entry]] = TRUE;
    }
    double cost = grasp_instance_cost(checker->instance, tried->solution);
    tried->is_void = !isfinite(cost);
    if (tried->is_void || cost == used)
        return FALSE;
    case_blame(tried,
               "does not hold: the cost is %s, and the labels in use are %d; remove it, or "
               "mend `cost`",
               SPELT(cost), used);
    example_add_solution(tried->example, checker, "solution", tried->solution);
    return TRUE;
}

/* GRASP_TRAIT_LONGEST_LIST is tested with `list_cost`. */
void check_traits(Checker *checker)
{
    unsigned traits = checker->instance->traits;
    gboolean counts_labels = (traits & GRASP_TRAIT_FEWEST_LABELS) != 0;
    const Rule cycle = {"trait CYCLE", NULL, rotation_matters};
    const Rule fewest = {"trait FEWEST_LABELS", merge_labels, miscounts_labels};
    const Rule alike = {traits & GRASP_TRAIT_ALIKE ? "trait ALIKE" : fewest.subject, draw_group,
                        checker->neighbourhood.lists ? lists_differ : labels_differ};
    if (traits & GRASP_TRAIT_CYCLE)
        rule_check(checker, &cycle, "rotation changes nothing");
    if (counts_labels && !rule_check(checker, &fewest, "the cost counts the labels in use"))
        return;
    if (traits & GRASP_TRAIT_ALIKE)
        rule_check(checker, &alike, "renumbering changes nothing");
    else if (counts_labels)
        rule_test(checker, &alike);
}

/* How unlike two solutions are, by what the survey says that the cost depends on. */
#include "builtin/survey/survey.h"

#include "core/instance.h"

static int32_t count_differences(const int32_t *first, const int32_t *second, int32_t length)
{
    int32_t different = 0;
    for (int32_t i = 0; i < length; i++)
        different += first[i] != second[i];
    return different;
}

/* What stands before each item. Before the first of a list stands the list, unless all are alike.
 */
static void find_predecessors(const GraspInstance *instance, const Survey *survey,
                              const int32_t *solution, int32_t *predecessors)
{
    unsigned traits = survey->traits;
    int32_t length = instance->shape.length, list = -1;
    int32_t before = traits & GRASP_TRAIT_CYCLE ? solution[length - 1] : list;
    for (int32_t i = 0; i < length; i++) {
        gboolean is_end = solution[i] == GRASP_END || dividers_hold(&survey->dividers, solution[i]);
        if (!is_end)
            predecessors[solution[i]] = dividers_hold(&survey->dividers, before) ? list : before;
        else if (solution[i] == GRASP_END && !(traits & GRASP_TRAIT_ALIKE))
            list--;
        before = is_end ? list : solution[i];
    }
}

/* The links of the one that the other lacks. */
static int32_t count_broken_links(const GraspInstance *instance, const Survey *survey,
                                  const int32_t *first, const int32_t *second)
{
    int32_t length = instance->shape.length, broken = 0;
    gboolean either_way = survey_trusts_near(survey) && survey->links.is_symmetric;
    int32_t items =
        length - (instance->problem->encoding == GRASP_LISTS ? instance->shape.lists : 0);
    g_autofree int32_t *own = g_new0(int32_t, 2 * (size_t)length);
    int32_t *others = own + length;
    find_predecessors(instance, survey, first, own);
    find_predecessors(instance, survey, second, others);
    for (int32_t item = 0; item < items; item++)
        broken += own[item] != others[item] &&
                  !(either_way && own[item] >= 0 && others[own[item]] == item);
    return broken;
}

/* The entries that are not in the largest part that the other solution leaves of their class. */
static int32_t count_strays(const GraspInstance *instance, const int32_t *first,
                            const int32_t *second)
{
    size_t labels = (size_t)instance->shape.labels;
    int32_t length = instance->shape.length, strays = length;
    g_autofree int32_t *heads = g_new0(int32_t, 2 * labels + (size_t)length);
    int32_t *counts = heads + labels, *nexts = counts + labels; /* entries count from 1 here */
    for (int32_t entry = 0; entry < length; entry++) {
        nexts[entry] = heads[first[entry]];
        heads[first[entry]] = entry + 1;
    }
    for (size_t label = 0; label < labels; label++) {
        int32_t largest = 0;
        for (int32_t entry = heads[label]; entry; entry = nexts[entry - 1]) {
            int32_t count = ++counts[second[entry - 1]];
            largest = MAX(largest, count);
        }
        for (int32_t entry = heads[label]; entry; entry = nexts[entry - 1])
            counts[second[entry - 1]] = 0;
        strays -= largest;
    }
    return strays;
}

int32_t survey_distance(const Survey *survey, const GraspInstance *instance, const int32_t *first,
                        const int32_t *second)
{
    const GraspProblem *problem = instance->problem;
    unsigned traits = survey->traits;
    if (problem->distance)
        return problem->distance(instance->data, first, second);
    if (problem->encoding == GRASP_LABELS && traits & GRASP_TRAIT_ALIKE) {
        int32_t forth = count_strays(instance, first, second);
        int32_t back = count_strays(instance, second, first);
        return MAX(forth, back);
    }
    if (survey_trusts_near(survey) || problem->encoding == GRASP_LISTS ||
        traits & GRASP_TRAIT_CYCLE)
        return count_broken_links(instance, survey, first, second);
    return count_differences(first, second, instance->shape.length);
}

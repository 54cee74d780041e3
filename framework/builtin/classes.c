/* Relinking for labels that are alike. What a solution can pass on is then not its labels, but its
 * classes: the sets of entries that share one. This is the crossover of Galinier and Hao (1999). */
#include "builtin/builtin_private.h"

#include <string.h>

/* The label that most of the entries without one have in `parent`, or GRASP_UNSET if none is left.
 */
static int32_t largest_class(Builtin *builtin, const int32_t *parent)
{
    Walk *walk = &builtin->walk;
    int32_t labels = walk->neighbourhood.labels, *sizes = builtin->pool;
    memset(sizes, 0, (size_t)labels * sizeof *sizes);
    for (int32_t entry = 0; entry < walk->neighbourhood.length; entry++)
        sizes[parent[entry]] += walk->step->solution[entry] == GRASP_UNSET;
    int32_t start = grasp_random_below(walk->step->random, labels), largest = start;
    for (int32_t i = 1; i < labels; i++)
        largest = sizes[(start + i) % labels] > sizes[largest] ? (start + i) % labels : largest;
    return sizes[largest] > 0 ? largest : GRASP_UNSET;
}

/* The two give their largest remaining class in turn, the guide a `share` of the times. Entries
 * that are left over get any label. */
void builtin_inherit_classes(Builtin *builtin, const int32_t *guide, double share)
{
    Walk *walk = &builtin->walk;
    GraspStep *step = walk->step;
    int32_t length = walk->neighbourhood.length, labels = walk->neighbourhood.labels;
    int32_t *own = memcpy(builtin->positions, step->solution, (size_t)length * sizeof *own);
    for (int32_t entry = 0; entry < length; entry++)
        step->solution[entry] = GRASP_UNSET;
    double owed = grasp_random_unit(step->random);
    for (int32_t label = 0; label < labels && !walk_spend(walk, 2 * (int64_t)length + labels);
         label++) {
        owed += share;
        const int32_t *parent = owed >= 1 ? guide : own;
        owed -= owed >= 1;
        int32_t largest = largest_class(builtin, parent);
        if (largest == GRASP_UNSET)
            break;
        for (int32_t entry = 0; entry < length; entry++)
            if (step->solution[entry] == GRASP_UNSET && parent[entry] == largest)
                step->solution[entry] = label;
        step->moves++;
    }
    for (int32_t entry = 0; entry < length; entry++)
        if (step->solution[entry] == GRASP_UNSET)
            step->solution[entry] = grasp_random_below(step->random, labels);
}

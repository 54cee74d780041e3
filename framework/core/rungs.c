#include "core/rungs.h"

#define PERMUTATIONS (1U << GRASP_PERMUTATION)
#define SUBSETS (1U << GRASP_SUBSET)
#define LABELS (1U << GRASP_LABELS)
#define LISTS (1U << GRASP_LISTS)

/* Only what 1.0 could not declare is refused: its plugins load as they always did. */
typedef struct {
    const char *name;
    gboolean is_present;
    unsigned encodings;
    const char *missing; /* what it needs and the problem lacks, or NULL */
} Rung;

#define UNLESS(problem, field) ((problem)->field ? NULL : "." #field)

static char *first_defect(const Rung *rungs, size_t count, GraspEncoding encoding)
{
    static const char *const words[] = {[GRASP_PERMUTATION] = "GRASP_PERMUTATION",
                                        [GRASP_SUBSET] = "GRASP_SUBSET",
                                        [GRASP_LABELS] = "GRASP_LABELS",
                                        [GRASP_LISTS] = "GRASP_LISTS"};
    for (const Rung *rung = rungs; rung < rungs + count; rung++) {
        if (!rung->is_present)
            continue;
        if (!(rung->encodings & (1U << encoding)))
            return g_strdup_printf("has %s, which does not suit %s; remove it", rung->name,
                                   words[encoding]);
        if (rung->missing)
            return g_strdup_printf("has %s, which needs %s; add that, or remove %s", rung->name,
                                   rung->missing, rung->name);
    }
    return NULL;
}

char *rungs_defect(const GraspProblem *problem)
{
    const unsigned all = PERMUTATIONS | SUBSETS | LABELS | LISTS;
    const Rung rungs[] = {
        {".price", problem->price != NULL, all & ~LISTS, NULL},
        {".scan", problem->scan != NULL, all & ~LISTS, NULL},
        {".remoteness", problem->remoteness != NULL, PERMUTATIONS | LISTS, NULL},
        {".focus", problem->focus != NULL, SUBSETS | LABELS, NULL},
        {".segment_delta", problem->segment_delta != NULL, PERMUTATIONS | LISTS, NULL},
        {".insertion", problem->insertion != NULL, PERMUTATIONS | LISTS, NULL},
        {".list_cost", problem->list_cost != NULL, LISTS, NULL},
        {".list_violation", problem->list_violation != NULL, LISTS, UNLESS(problem, violation)},
        {".draw_move", problem->draw_move != NULL, all, UNLESS(problem, apply_move)},
        {".apply_move", problem->apply_move != NULL, all, UNLESS(problem, draw_move)},
        {".judge_move", problem->judge_move != NULL, all, UNLESS(problem, draw_move)},
        {"GRASP_MOVE_OWN", (problem->moves & GRASP_MOVE_OWN) != 0, all, UNLESS(problem, draw_move)},
    };
    char *defect = first_defect(rungs, G_N_ELEMENTS(rungs), problem->encoding);
    return defect ? defect : traits_defect(problem, problem->traits);
}

char *traits_defect(const GraspProblem *problem, unsigned traits)
{
    if (traits >= 2 * GRASP_TRAIT_FEWEST_LABELS)
        return g_strdup("has an unknown trait; it may need a later grasp");
    const Rung rungs[] = {
        {"GRASP_TRAIT_CYCLE", (traits & GRASP_TRAIT_CYCLE) != 0, PERMUTATIONS, NULL},
        {"GRASP_TRAIT_ALIKE", (traits & GRASP_TRAIT_ALIKE) != 0, LABELS | LISTS, NULL},
        {"GRASP_TRAIT_LONGEST_LIST", (traits & GRASP_TRAIT_LONGEST_LIST) != 0, LISTS,
         UNLESS(problem, list_cost)},
        {"GRASP_TRAIT_FEWEST_LABELS", (traits & GRASP_TRAIT_FEWEST_LABELS) != 0, LABELS,
         UNLESS(problem, violation)},
    };
    return first_defect(rungs, G_N_ELEMENTS(rungs), problem->encoding);
}

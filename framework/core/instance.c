/* What can be asked of a loaded instance, and of one solution of it. */
#include "core/instance.h"

#include "core/description.h"

const GraspProblem *grasp_instance_problem(const GraspInstance *instance)
{
    return instance->problem;
}

const GraspShape *grasp_instance_shape(const GraspInstance *instance)
{
    return &instance->shape;
}

const char *grasp_instance_checksum(const GraspInstance *instance)
{
    return instance->checksum;
}

const char *const *grasp_instance_notes(const GraspInstance *instance)
{
    return (const char *const *)instance->notes;
}

const char *const *grasp_instance_warnings(const GraspInstance *instance)
{
    return (const char *const *)instance->warnings;
}

const char *const *grasp_instance_files(const GraspInstance *instance)
{
    return (const char *const *)instance->files;
}

static gboolean are_all_below(const int32_t *solution, int32_t length, int32_t limit)
{
    for (int32_t i = 0; i < length; i++)
        if (solution[i] < 0 || solution[i] >= limit)
            return FALSE;
    return TRUE;
}

static gboolean are_all_different(const int32_t *solution, int32_t length)
{
    g_autofree uint8_t *seen = g_malloc0((uint32_t)length);
    for (int32_t i = 0; i < length; i++)
        if (seen[solution[i]]++)
            return FALSE;
    return TRUE;
}

static int32_t count_members(const int32_t *solution, int32_t length)
{
    int32_t members = 0;
    for (int32_t i = 0; i < length; i++)
        members += solution[i];
    return members;
}

/* With the right number of ends, items that do not repeat are all the items. */
static gboolean are_lists(const int32_t *solution, const GraspShape *shape)
{
    int32_t items = shape->length - shape->lists;
    int32_t ends = 0;
    g_autofree uint8_t *seen = g_malloc0((uint32_t)items);
    for (int32_t i = 0; i < shape->length; i++) {
        if (solution[i] == GRASP_END)
            ends++;
        else if (solution[i] < 0 || solution[i] >= items || seen[solution[i]]++)
            return FALSE;
    }
    return ends == shape->lists && solution[shape->length - 1] == GRASP_END;
}

gboolean grasp_shape_admits(const GraspShape *shape, GraspEncoding encoding,
                            const int32_t *solution)
{
    switch (encoding) {
    case GRASP_PERMUTATION:
        return are_all_below(solution, shape->length, shape->length) &&
               are_all_different(solution, shape->length);
    case GRASP_SUBSET:
        return are_all_below(solution, shape->length, 2) &&
               (shape->members == 0 || count_members(solution, shape->length) == shape->members);
    case GRASP_LISTS:
        return are_lists(solution, shape);
    default:
        return are_all_below(solution, shape->length, shape->labels);
    }
}

gboolean grasp_instance_is_valid(const GraspInstance *instance, const int32_t *solution)
{
    return grasp_shape_admits(&instance->shape, instance->problem->encoding, solution);
}

gboolean grasp_instance_take_error(const GraspInstance *instance, GError **error)
{
    GError *failure = NULL;
    if (!instance->problem->take_error || !instance->problem->take_error(instance->data, &failure))
        return FALSE;
    g_clear_error(error);
    g_propagate_error(error, failure);
    return TRUE;
}

double grasp_instance_cost(const GraspInstance *instance, const int32_t *solution)
{
    return instance->problem->cost(instance->data, solution);
}

double grasp_instance_violation(const GraspInstance *instance, const int32_t *solution)
{
    const GraspProblem *problem = instance->problem;
    return problem->violation ? problem->violation(instance->data, solution) : 0;
}

static gboolean is_shown(const GraspInstance *instance, GraspList list)
{
    return list.count > 0 || !(instance->traits & GRASP_TRAIT_ALIKE);
}

static char *format_lists(const GraspInstance *instance, const int32_t *solution)
{
    GString *text = g_string_new(NULL);
    int32_t shown = 0;
    for (GraspList list = {0}; grasp_next_list(solution, instance->shape.lists, &list);) {
        if (is_shown(instance, list) && shown++)
            g_string_append(text, " |");
        for (int32_t i = 0; i < list.count; i++)
            g_string_append_printf(text, " %d", list.items[i] + 1);
    }
    return g_strchug(g_string_free(text, FALSE));
}

char *grasp_instance_format_solution(const GraspInstance *instance, const int32_t *solution)
{
    if (instance->problem->encoding == GRASP_LISTS)
        return format_lists(instance, solution);
    gboolean subset = instance->problem->encoding == GRASP_SUBSET;
    GString *text = g_string_new(NULL);
    for (int32_t i = 0; i < instance->shape.length; i++) {
        if (subset && !solution[i])
            continue;
        char entry[16];
        g_snprintf(entry, sizeof entry, " %d", (subset ? i : solution[i]) + 1);
        g_string_append(text, text->len ? entry : entry + 1);
    }
    return g_string_free(text, FALSE);
}

static void describe_lists(const GraspInstance *instance, const int32_t *solution,
                           GraspDescription *description)
{
    grasp_description_add_table(description, "Solution", "List", "Position", "Item", NULL);
    int32_t shown = 0;
    for (GraspList list = {0}; grasp_next_list(solution, instance->shape.lists, &list);) {
        shown += is_shown(instance, list);
        for (int32_t i = 0; i < list.count; i++) {
            grasp_description_add_number(description, shown);
            grasp_description_add_number(description, i + 1);
            grasp_description_add_number(description, list.items[i] + 1);
        }
    }
}

static void describe_plainly(const GraspInstance *instance, const int32_t *solution,
                             GraspDescription *description)
{
    GraspEncoding encoding = instance->problem->encoding;
    if (encoding == GRASP_SUBSET)
        grasp_description_add_table(description, "Solution", "Member", NULL);
    else if (encoding == GRASP_LABELS)
        grasp_description_add_table(description, "Solution", "Item", "Label", NULL);
    else
        grasp_description_add_table(description, "Solution", "Position", "Item", NULL);
    for (int32_t i = 0; i < instance->shape.length; i++) {
        if (encoding != GRASP_SUBSET || solution[i])
            grasp_description_add_number(description, i + 1);
        if (encoding != GRASP_SUBSET)
            grasp_description_add_number(description, solution[i] + 1);
    }
}

GraspDescription *grasp_instance_describe(const GraspInstance *instance, const int32_t *solution)
{
    return grasp_instance_describe_run(instance, solution, NULL);
}

GraspDescription *grasp_instance_describe_run(const GraspInstance *instance,
                                              const int32_t *solution,
                                              const GraspSettings *settings)
{
    GraspDescription *description = description_new();
    const char *start = settings ? grasp_settings_text(settings, "start") : NULL;
    if (start)
        description_set_start(description,
                              grasp_instance_read_solution(instance, start, NULL, NULL));
    if (instance->problem->describe)
        instance->problem->describe(instance->data, solution, description);
    if (grasp_description_table(description, 0))
        return description;
    if (instance->problem->encoding == GRASP_LISTS)
        describe_lists(instance, solution, description);
    else
        describe_plainly(instance, solution, description);
    return description;
}

GraspDescription *grasp_problem_template(const GraspProblem *problem)
{
    if (!problem->fill_template)
        return NULL;
    GraspDescription *sheets = description_new();
    problem->fill_template(sheets);
    return sheets;
}

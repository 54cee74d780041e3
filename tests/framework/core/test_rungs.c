/* What the core makes of lists, traits and callbacks that do not fit. */
#include "expect.h"

#include <string.h>

static GraspRegistry *registry;

/* The file holds the items, the lists, and the traits to add. */
static void *load_lists(GraspLoad *load)
{
    int32_t items = grasp_text_integer(load->text, "the items", -1, G_MAXINT32);
    grasp_load_lists(load, items, grasp_text_integer(load->text, "the lists", -1, G_MAXINT32));
    load->traits |= (unsigned)grasp_text_integer(load->text, "the traits", 0, 99);
    return g_malloc(1);
}

static GraspProblem lists_problem(void)
{
    GraspProblem problem = plain_problem();
    problem.encoding = GRASP_LISTS;
    problem.load = load_lists;
    return problem;
}

static GraspInstance *read_from(GraspProblem problem, const char *contents, GError **error)
{
    g_autoptr(GraspText) text = grasp_text_new("memory", contents, strlen(contents), NULL);
    return grasp_instance_read(registry, add_problem(registry, &problem, NULL), text, NULL, error);
}

/* Three items in two lists: 3! orders, each cut in one of 4 places. */
static void test_validity_by_counting(void)
{
    g_autoptr(GraspInstance) instance = read_from(lists_problem(), "3 2 0", NULL);
    int count = 0;
    for (int32_t code = 0; code < 7 * 7 * 7 * 7 * 7; code++) {
        int32_t vector[5];
        for (int32_t i = 0, rest = code; i < 5; i++, rest /= 7)
            vector[i] = rest % 7 - 3;
        count += grasp_instance_is_valid(instance, vector);
    }
    g_assert_cmpint(count, ==, 24);
}

static void test_what_users_see(void)
{
    static const struct {
        const char *file, *text;
        int32_t solution[7];
        double last_row[3];
    } cases[] = {
        {"4 3 0", "3 1 | | 4 2", {2, 0, GRASP_END, GRASP_END, 3, 1, GRASP_END}, {3, 2, 2}},
        {"4 3 2", "3 1 | 4 2", {2, 0, GRASP_END, GRASP_END, 3, 1, GRASP_END}, {2, 2, 2}},
        {"4 3 0", "| 1 2 4 3 |", {GRASP_END, 0, 1, 3, 2, GRASP_END, GRASP_END}, {2, 4, 3}},
        {"4 3 2", "1 2 4 3", {GRASP_END, 0, 1, 3, 2, GRASP_END, GRASP_END}, {1, 4, 3}},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GraspInstance) instance = read_from(lists_problem(), cases[i].file, NULL);
        g_autofree char *text = grasp_instance_format_solution(instance, cases[i].solution);
        g_assert_cmpstr(text, ==, cases[i].text);
        g_autoptr(GraspDescription) description =
            grasp_instance_describe(instance, cases[i].solution);
        const GraspTable *table = grasp_description_table(description, 0);
        g_assert_cmpuint(table->row_count, ==, 4);
        for (size_t column = 0; column < 3; column++)
            g_assert_cmpfloat(table->cells[9 + column].number, ==, cases[i].last_row[column]);
    }
}

static double no_cost(const void *data G_GNUC_UNUSED, GraspList list G_GNUC_UNUSED)
{
    return 0;
}

static void test_what_load_leaves(void)
{
    static const char *const cases[][2] = {
        {"0 2 0", "no item or no list"},
        {"3 0 0", "no item or no list"},
        {"3 -1 0", "no item or no list"},
        {"2147483647 2 0", "too many"},
        {"3 2 1", "GRASP_TRAIT_CYCLE, which does not suit GRASP_LISTS"},
        {"3 2 4", "GRASP_TRAIT_LONGEST_LIST, which needs .list_cost"},
        {"3 2 64", "unknown trait"},
    };
    GError *error = NULL;
    GraspProblem problem = lists_problem();
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_assert_null(read_from(problem, cases[i][0], &error));
        expect_error(&error, GRASP_ERROR_PLUGIN, cases[i][1]);
    }
    problem.list_cost = no_cost;
    problem.sense = GRASP_MAXIMIZE;
    g_assert_null(read_from(problem, "3 2 4", &error));
    expect_error(&error, GRASP_ERROR_PLUGIN, "is maximised");
}

/* Stands for any callback, since none is called. */
static void never_called(void)
{
}

#define SOME(field) .field = (__typeof__(((GraspProblem *)NULL)->field))never_called

static void test_rungs_that_do_not_fit(void)
{
    static const struct {
        GraspProblem rungs;
        const char *words; /* NULL if it is accepted */
    } cases[] = {
        {{SOME(scan)}, NULL},
        {{SOME(violation_delta)}, NULL},
        {{SOME(draw_move), SOME(apply_move), .moves = GRASP_MOVE_OWN}, NULL},
        {{SOME(draw_move)}, ".draw_move, which needs .apply_move"},
        {{SOME(apply_move)}, ".apply_move, which needs .draw_move"},
        {{SOME(judge_move)}, ".judge_move, which needs .draw_move"},
        {{.moves = GRASP_MOVE_OWN}, "GRASP_MOVE_OWN, which needs .draw_move"},
        {{SOME(focus)}, ".focus, which does not suit GRASP_PERMUTATION"},
        {{SOME(list_cost)}, ".list_cost, which does not suit"},
        {{.traits = GRASP_TRAIT_ALIKE}, "GRASP_TRAIT_ALIKE, which does not suit"},
        {{.encoding = GRASP_SUBSET, SOME(remoteness)}, ".remoteness, which does not suit"},
        {{.encoding = GRASP_LABELS, SOME(insertion)}, ".insertion, which does not suit"},
        {{.encoding = GRASP_LABELS, SOME(segment_delta)}, ".segment_delta, which does not suit"},
        {{.encoding = GRASP_LABELS, .traits = GRASP_TRAIT_FEWEST_LABELS}, "needs .violation"},
        {{.encoding = GRASP_LISTS, SOME(list_violation)}, "needs .violation"},
        {{.encoding = GRASP_LISTS, SOME(list_violation), SOME(violation)}, NULL},
        {{.encoding = GRASP_LISTS, SOME(scan)}, ".scan, which does not suit GRASP_LISTS"},
        {{.encoding = GRASP_LISTS, SOME(price)}, ".price, which does not suit GRASP_LISTS"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        GraspProblem problem = cases[i].rungs;
        GraspProblem plain = plain_problem();
        problem.size = plain.size;
        problem.name = plain.name;
        problem.load = plain.load;
        problem.cost = plain.cost;
        GError *error = NULL;
        add_problem(registry, &problem, &error);
        if (cases[i].words)
            expect_error(&error, GRASP_ERROR_PLUGIN, cases[i].words);
        g_assert_no_error(error);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    registry = grasp_registry_new();
    g_test_add_func("/rungs/valid-lists", test_validity_by_counting);
    g_test_add_func("/rungs/shown-lists", test_what_users_see);
    g_test_add_func("/rungs/load", test_what_load_leaves);
    g_test_add_func("/rungs/misfits", test_rungs_that_do_not_fit);
    int status = g_test_run();
    grasp_registry_free(registry);
    return status;
}

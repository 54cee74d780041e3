/* Which bounds an instance gets, with a toy problem: a subset of 1 to 8 costs its sum, 0 to 36. */
#include "bounds/check.h"

#include <grasp/grasp.h>
#include <math.h>
#include <pthread.h>

static int calls;
static double last_work;

static void *load(GraspLoad *load)
{
    load->shape.length = 8;
    return g_new0(int, 1);
}

static double cost(G_GNUC_UNUSED const void *data, const int32_t *solution)
{
    double sum = 0;
    for (int32_t i = 0; i < 8; i++)
        sum += solution[i] * (i + 1);
    return sum;
}

static gboolean give(GraspBounding *bounding, double lower, double upper)
{
    calls++;
    last_work = bounding->work;
    bounding->lower = lower;
    bounding->upper = upper;
    return TRUE;
}

static gboolean loose(GraspBounding *bounding, G_GNUC_UNUSED GError **error)
{
    return give(bounding, -10, 50);
}

static gboolean lower_only(GraspBounding *bounding, G_GNUC_UNUSED GError **error)
{
    return give(bounding, -1, INFINITY);
}

static gboolean exact(GraspBounding *bounding, G_GNUC_UNUSED GError **error)
{
    return give(bounding, 0, 36);
}

static gboolean crossed(GraspBounding *bounding, G_GNUC_UNUSED GError **error)
{
    return give(bounding, 36, 0);
}

static gboolean untrue(GraspBounding *bounding, G_GNUC_UNUSED GError **error)
{
    return give(bounding, 5, 36);
}

static gboolean declining(G_GNUC_UNUSED GraspBounding *bounding, GError **error)
{
    g_set_error(error, GRASP_ERROR, GRASP_ERROR_NOT_APPLICABLE, "not for this instance");
    return FALSE;
}

static double costly(G_GNUC_UNUSED const void *view)
{
    return 1e9;
}

static double endless(G_GNUC_UNUSED const void *view)
{
    return INFINITY;
}

#define METHOD(...)                                                                                \
    (&(const GraspBoundMethod){sizeof(GraspBoundMethod), .summary = "", __VA_ARGS__})

static const GraspBoundMethod *const methods[] = {
    METHOD(.name = "exact", .compute = exact, .least_work = costly),
    METHOD(.name = "loose", .compute = loose),
    METHOD(.name = "lower-only", .compute = lower_only),
    METHOD(.name = "declining", .compute = declining),
    METHOD(.name = "crossed", .compute = crossed, .least_work = endless),
    METHOD(.name = "untrue", .compute = untrue, .least_work = endless),
    METHOD(.name = "foreign", .compute = exact, .view = "another-view", .view_version = 1),
    NULL};

typedef struct {
    GraspProblem problem;
    const GraspProblem *problems[2];
    GraspPlugin plugin;
    GraspRegistry *registry;
    GraspInstance *instance;
} Toy;

static void load_toy(Toy *toy, GraspProblem problem)
{
    toy->problem = problem;
    toy->problems[0] = &toy->problem;
    toy->plugin =
        (GraspPlugin){GRASP_ABI_VERSION, sizeof(GraspPlugin), "toy", "", toy->problems, methods};
    toy->registry = grasp_registry_new();
    g_assert_true(grasp_registry_add(toy->registry, &toy->plugin, NULL));
    g_autoptr(GraspText) text = grasp_text_new("toy", "# nothing\n", 10, NULL);
    toy->instance = grasp_instance_read(
        toy->registry, grasp_registry_find_problem(toy->registry, "toy", NULL), text, NULL, NULL);
    g_assert_nonnull(toy->instance);
    calls = 0;
}

static void set_up(Toy *toy, const void *default_bounds)
{
    load_toy(toy, (GraspProblem){sizeof(GraspProblem), "toy", "", GRASP_SUBSET, .load = load,
                                 .cost = cost, .default_bounds = default_bounds});
}

static void tear_down(Toy *toy, G_GNUC_UNUSED const void *default_bounds)
{
    grasp_instance_free(toy->instance);
    grasp_registry_free(toy->registry);
}

/* `words` holds names and values in turn. */
static GraspSettings *settings_of(const Toy *toy, const char *words)
{
    GraspSettings *settings = grasp_settings_new(grasp_instance_problem(toy->instance));
    g_auto(GStrv) word = g_strsplit(words, " ", -1);
    for (int i = 0; word[i] != NULL; i += 2)
        g_assert_true(grasp_settings_set(settings, word[i], word[i + 1], NULL));
    return settings;
}

static const GraspBounds *bounds_of(const Toy *toy, const char *words, GError **error)
{
    g_autoptr(GraspSettings) settings = settings_of(toy, words);
    return grasp_instance_bounds(toy->instance, settings, error);
}

static void assert_bounds(const Toy *toy, const char *words, const char *expected)
{
    const GraspBounds *bounds = bounds_of(toy, words, NULL);
    g_assert_nonnull(bounds);
    g_autofree char *found =
        g_strdup_printf("%s: %g (%s%s) to %g (%s%s)", bounds->method, bounds->lower,
                        bounds->lower_method, bounds->lower_proven ? "" : "?", bounds->upper,
                        bounds->upper_method, bounds->upper_proven ? "" : "?");
    if (!g_pattern_match_simple(expected, found))
        g_assert_cmpstr(found, ==, expected);
    g_assert_cmpint(bounds->proven, ==, bounds->lower_proven && bounds->upper_proven);
}

static void assert_refused(const Toy *toy, const char *words, int code, const char *reason)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(bounds_of(toy, words, &error));
    g_assert_error(error, GRASP_ERROR, code);
    g_assert_nonnull(strstr(error->message, reason));
}

static void test_named(Toy *toy, G_GNUC_UNUSED const void *default_bounds)
{
    assert_bounds(toy, "", "loose: -10 (loose) to 50 (loose)");
    assert_bounds(toy, "bounds exact bounds-work 123", "exact: 0 (exact) to 36 (exact)");
    g_assert_cmpfloat(last_work, ==, 123);
    assert_bounds(toy, "bounds Lower_Only", "lower-only+sampled: -1 (lower-only) to * (sampled?)");
    assert_refused(toy, "bounds declining", GRASP_ERROR_NOT_APPLICABLE, "not for this instance");
    assert_refused(toy, "bounds crossed", GRASP_ERROR_FAULT, "'crossed' gave 36 to 0");
    assert_refused(toy, "bounds foreign", GRASP_ERROR_SETTING,
                   "auto, exact, loose, lower-only, declining, crossed, untrue, best, sampled");
}

static void test_best(Toy *toy, G_GNUC_UNUSED const void *default_bounds)
{
    assert_bounds(toy, "bounds best", "best: -1 (lower-only) to 50 (loose)");
    assert_bounds(toy, "bounds best time 60", "best: 0 (exact) to 36 (exact)");
    g_assert_cmpfloat_with_epsilon(last_work, 3e9, 1);
    assert_bounds(toy, "bounds best time 60 iterations 10", "best: -1 (lower-only) to 50 (loose)");
}

static void test_given(Toy *toy, G_GNUC_UNUSED const void *default_bounds)
{
    assert_bounds(toy, "lower-bound 2 upper-bound 2", "given: 2 (given?) to 2 (given?)");
    g_assert_cmpint(calls, ==, 0);
    assert_bounds(toy, "lower-bound 2", "given+loose: 2 (given?) to 50 (loose)");
    assert_bounds(toy, "upper-bound 99", "loose+given: -10 (loose) to 99 (given?)");
    assert_bounds(toy, "bounds sampled lower-bound 99", "*: 99 (given?) to 99 (sampled?)");
    assert_refused(toy, "lower-bound 51", GRASP_ERROR_SETTING, "at most 50");
    assert_refused(toy, "upper-bound -11", GRASP_ERROR_SETTING, "at least -10");
    g_assert_cmpint(calls, ==, 1);
}

static void test_check(Toy *toy, G_GNUC_UNUSED const void *default_bounds)
{
    const char *const words[] = {"bounds exact", "bounds exat", "lower-bound 2 upper-bound 1"};
    for (size_t i = 0; i < G_N_ELEMENTS(words); i++) {
        g_autoptr(GraspSettings) settings = settings_of(toy, words[i]);
        g_assert_cmpint(bounds_check(toy->instance, settings, NULL), ==, i == 0);
    }
    g_assert_cmpint(calls, ==, 0);
}

static void test_sampled(Toy *toy, const void *default_bounds)
{
    assert_bounds(toy, "seed 1", "sampled: 0 (sampled?) to * (sampled?)");
    double upper = bounds_of(toy, "seed 1", NULL)->upper;
    g_assert_cmpfloat(upper, >=, 36);
    g_assert_cmpfloat(upper, <, 72);

    Toy other = {0};
    set_up(&other, default_bounds);
    g_assert_cmpfloat(bounds_of(&other, "seed 2 alpha 0 time 1ms", NULL)->upper, ==, upper);
    tear_down(&other, NULL);
}

static void test_adopted(Toy *toy, G_GNUC_UNUSED const void *default_bounds)
{
    g_autoptr(GraspSettings) settings = settings_of(toy, "");
    char name[] = "far";
    GraspBounds foreign = {-3, 40, name, TRUE, 0, name, name, TRUE, TRUE};
    grasp_instance_adopt_bounds(toy->instance, settings, &foreign);
    name[0] = 'b';
    grasp_instance_adopt_bounds(toy->instance, settings, &foreign);
    assert_bounds(toy, "", "far: -3 (far) to 40 (far)");
    g_assert_cmpint(calls, ==, 0);
}

static void test_cost_outside(Toy *toy, G_GNUC_UNUSED const void *default_bounds)
{
    g_autoptr(GraspSettings) settings = settings_of(toy, "bounds untrue iterations 10");
    g_autoptr(GError) error = NULL;
    g_assert_null(grasp_solve(toy->instance, settings, NULL, NULL, &error));
    g_assert_error(error, GRASP_ERROR, GRASP_ERROR_FAULT);
    g_assert_nonnull(strstr(error->message, "proven bound 5"));
}

static double ideal_cost;

static double ideal(G_GNUC_UNUSED const void *data)
{
    return ideal_cost;
}

static void give_ideal(Toy *toy, GraspSense sense, double value)
{
    GraspProblem problem = toy->problem;
    problem.sense = sense;
    problem.ideal = ideal;
    ideal_cost = value;
    tear_down(toy, NULL);
    load_toy(toy, problem);
}

static void assert_stops(const Toy *toy, const char *words, GraspStop stop)
{
    g_autofree char *all = g_strconcat(words, " iterations 20", NULL);
    g_autoptr(GraspSettings) settings = settings_of(toy, all);
    g_autoptr(GraspResult) result = grasp_solve(toy->instance, settings, NULL, NULL, NULL);
    g_assert_cmpint(result->stop, ==, stop);
    g_assert_cmpint(result->certified_gap == 0, ==, stop == GRASP_STOP_OPTIMAL);
}

static void assert_always_optimal(const Toy *toy)
{
    const char *const words[] = {"bounds auto", "bounds sampled", "bounds best",
                                 "lower-bound -5 upper-bound 40"};
    for (size_t i = 0; i < G_N_ELEMENTS(words); i++)
        assert_stops(toy, words[i], GRASP_STOP_OPTIMAL);
}

static void test_ideal(Toy *toy, G_GNUC_UNUSED const void *default_bounds)
{
    give_ideal(toy, GRASP_MINIMIZE, 0);
    assert_bounds(toy, "", "loose: 0 (ideal) to 50 (loose)");
    assert_bounds(toy, "bounds sampled", "ideal+sampled: 0 (ideal) to * (sampled?)");
    assert_always_optimal(toy);

    give_ideal(toy, GRASP_MAXIMIZE, 36);
    assert_bounds(toy, "", "loose: -10 (loose) to 36 (ideal)");
    assert_always_optimal(toy);

    const double idle[] = {NAN, -INFINITY, -20};
    for (size_t i = 0; i < G_N_ELEMENTS(idle); i++) {
        give_ideal(toy, GRASP_MINIMIZE, idle[i]);
        assert_bounds(toy, "", "loose: -10 (loose) to 50 (loose)");
        assert_stops(toy, "bounds auto", GRASP_STOP_ITERATIONS);
    }

    give_ideal(toy, GRASP_MINIMIZE, 51);
    assert_refused(toy, "", GRASP_ERROR_FAULT, "`ideal` gives 51");
}

static void *ask(void *toy)
{
    return (void *)bounds_of(toy, "", NULL);
}

static void test_once(Toy *toy, G_GNUC_UNUSED const void *default_bounds)
{
    pthread_t threads[4];
    for (size_t i = 0; i < G_N_ELEMENTS(threads); i++)
        g_assert_cmpint(pthread_create(&threads[i], NULL, ask, toy), ==, 0);
    for (size_t i = 0; i < G_N_ELEMENTS(threads); i++) {
        void *bounds;
        pthread_join(threads[i], &bounds);
        g_assert_true(bounds == bounds_of(toy, "seed 7 time 5 algorithm classic", NULL));
    }
    g_assert_cmpint(calls, ==, 1);
}

int main(int argc, char **argv)
{
    static const struct {
        const char *path, *default_bounds;
        void (*test)(Toy *toy, const void *default_bounds);
    } cases[] = {
        {"/bounds/named", "loose", test_named},
        {"/bounds/best", "loose", test_best},
        {"/bounds/given", "loose", test_given},
        {"/bounds/check", "loose", test_check},
        {"/bounds/sampled/no-default", NULL, test_sampled},
        {"/bounds/sampled/default-is-missing", "universal", test_sampled},
        {"/bounds/sampled/default-declines", "declining", test_sampled},
        {"/bounds/adopted", "loose", test_adopted},
        {"/bounds/cost-outside-is-a-fault", "loose", test_cost_outside},
        {"/bounds/ideal", "loose", test_ideal},
        {"/bounds/once-for-all-threads", "loose", test_once},
    };
    g_test_init(&argc, &argv, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        g_test_add(cases[i].path, Toy, cases[i].default_bounds, set_up, cases[i].test, tear_down);
    return g_test_run();
}

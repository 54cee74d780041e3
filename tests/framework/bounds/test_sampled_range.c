/* What sampling costs, and samples that say little. The problems have only a `cost`. */
#include <grasp/grasp.h>
#include <math.h>

#define LENGTH 1000

static double (*formula)(const int32_t *order);
static int calls;

static void *load(GraspLoad *load)
{
    load->shape.length = LENGTH;
    return g_new0(int, 1);
}

static double cost(G_GNUC_UNUSED const void *data, const int32_t *order)
{
    calls++;
    return formula(order);
}

static GraspBounds sample(double (*given)(const int32_t *order), GraspSense sense)
{
    GraspProblem problem = {sizeof problem, "toy",        "",          GRASP_PERMUTATION,
                            sense,          .load = load, .cost = cost};
    const GraspProblem *problems[] = {&problem, NULL};
    GraspPlugin plugin = {GRASP_ABI_VERSION, sizeof plugin, "toy", "", .problems = problems};
    g_autoptr(GraspRegistry) registry = grasp_registry_new();
    g_assert_true(grasp_registry_add(registry, &plugin, NULL));
    const GraspProblem *found = grasp_registry_find_problem(registry, "toy", NULL);
    g_autoptr(GraspText) text = grasp_text_new("toy", "# nothing\n", 10, NULL);
    formula = given;
    g_autoptr(GraspInstance) instance = grasp_instance_read(registry, found, text, NULL, NULL);
    g_autoptr(GraspSettings) settings = grasp_settings_new(found);
    calls = 0;
    return *grasp_instance_bounds(instance, settings, NULL);
}

/* From the sum of i (n - 1 - i) to the sum of i squared, by the rearrangement inequality. */
static double products(const int32_t *order)
{
    double sum = 0;
    for (int32_t i = 0; i < LENGTH; i++)
        sum += i * order[i];
    return sum;
}

static double centred_products(const int32_t *order)
{
    return (products(order) - 249500250) * 1e-12;
}

static void test_holds_the_optimum_cheaply(void)
{
    g_assert_cmpfloat(sample(products, GRASP_MINIMIZE).lower, <=, 166167000);
    g_assert_cmpint(calls, <, LENGTH);
    g_assert_cmpfloat(sample(products, GRASP_MAXIMIZE).upper, >=, 332833500);
    GraspBounds centred = sample(centred_products, GRASP_MINIMIZE);
    g_assert_cmpfloat(centred.lower, <=, -83333250e-12);
    g_assert_cmpfloat(centred.lower, >, -1e-3);
}

static double constant;

static double flat(G_GNUC_UNUSED const int32_t *order)
{
    return constant;
}

static void test_a_flat_sample_still_gives_a_scale(void)
{
    const double constants[] = {0, 7, -7, 0.5, 1e300, INFINITY};
    for (size_t i = 0; i < 2 * G_N_ELEMENTS(constants); i++) {
        constant = constants[i / 2];
        GraspBounds bounds = sample(flat, i % 2 ? GRASP_MAXIMIZE : GRASP_MINIMIZE);
        g_assert_true(bounds.lower < bounds.upper && isfinite(bounds.upper - bounds.lower));
        g_assert_true(isinf(constant) || (bounds.lower <= constant && constant <= bounds.upper));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sampled/holds-the-optimum-cheaply", test_holds_the_optimum_cheaply);
    g_test_add_func("/sampled/flat", test_a_flat_sample_still_gives_a_scale);
    return g_test_run();
}

/* The kernels on floats, against plain loops in doubles, and against each other bit for bit. */
#include "runner.h"

#include <math.h>
#include <string.h>

enum { MOST = 7 * REAL_GROUP, AREA = MOST * MOST, KERNELS_TRIED = 7 };

typedef struct {
    _Alignas(MODEL_ALIGNMENT) float first[AREA], second[AREA], result[AREA];
    size_t count;
    GraspRandom random;
} Case;

static void check_multiply(const Reals *reals, Case *c)
{
    g_autofree Entry *entries = g_new(Entry, AREA);
    size_t starts[MOST + 1] = {0}, n = c->count, used = 0;
    for (size_t i = 0; i < n; starts[++i] = used)
        for (size_t j = 0; j < n; j++)
            if (c->first[i * MOST + j] > 0)
                entries[used++] = (Entry){(int32_t)j, c->first[i * MOST + j]};
    SparseRows left = {(int32_t)n, starts, entries};
    reals->multiply(c->result, &left, c->second, MOST, n, TRUE);
    reals->multiply(c->result, &left, c->second, MOST, n, FALSE);
    for (size_t i = 0; i < n; i++)
        for (size_t k = 0; k < n; k++) {
            double sum = 0;
            for (size_t j = 0; j < n; j++)
                sum += 2.0 * MAX(c->first[i * MOST + j], 0) * c->second[j * MOST + k];
            g_assert_cmpfloat_with_epsilon(c->result[i * MOST + k], sum, 1e-4);
        }
}

static void check_transpose(const Reals *reals, Case *c)
{
    reals->transpose(c->result, c->first, MOST, c->count);
    for (size_t i = 0; i < c->count; i++)
        for (size_t j = 0; j < c->count; j++)
            g_assert_cmpfloat(c->result[i * MOST + j], ==, c->first[j * MOST + i]);
}

static void check_dot(const Reals *reals, Case *c)
{
    for (size_t row = 0; row < MOST; row++) {
        const float *first = c->first + row * MOST;
        double sum = 0;
        for (size_t i = 0; i < c->count; i++)
            sum += (double)first[i] * c->second[i];
        c->result[row] = reals->dot(first, c->second, c->count);
        g_assert_cmpfloat_with_epsilon(c->result[row], sum, 1e-5);
    }
}

static void check_mix(const Reals *reals, Case *c)
{
    memcpy(c->result, c->first, sizeof c->result);
    reals->mix(c->result, 0.3F, c->second, -2, c->count);
    for (size_t i = 0; i < c->count; i++)
        g_assert_cmpfloat_with_epsilon(c->result[i], 0.3 * c->first[i] - 2 * c->second[i], 1e-6);
    g_assert_cmpfloat(c->result[c->count], ==, c->first[c->count]);
}

static void check_mix_weighted(const Reals *reals, Case *c)
{
    memcpy(c->result, c->first, sizeof c->result);
    reals->mix_weighted(c->result, 0.3F, c->second, -2, c->second + MOST, c->count);
    for (size_t i = 0; i < c->count; i++)
        g_assert_cmpfloat_with_epsilon(
            c->result[i], 0.3 * c->first[i] - 2.0 * c->second[i] * c->second[MOST + i], 1e-6);
}

static void check_exponentiate(const Reals *reals, Case *c)
{
    c->first[3] = REAL_FAR;
    c->second[5] = -INFINITY;
    memcpy(c->result, c->first, sizeof c->result);
    reals->exponentiate(c->result, -40, c->second, c->count);
    double top = -INFINITY;
    for (size_t i = 0; i < c->count; i++)
        top = fmax(top, -40.0 * c->first[i] + c->second[i]);
    for (size_t i = 0; i < c->count; i++) {
        double exponent = -40.0 * c->first[i] + c->second[i] - top;
        if (exponent > LEAST_EXPONENT)
            g_assert_cmpfloat_with_epsilon(c->result[i] / exp2(exponent), 1, 1e-4);
        else
            g_assert_cmpfloat(c->result[i], ==, 0);
    }
}

/* Whole numbers, so that many lengths are equal. */
static void check_extend(const Reals *reals, Case *c)
{
    Frontier frontier = {c->result, c->second, (int32_t *)(c->result + MOST), c->count};
    float before[MOST];
    for (size_t k = 0; k < c->count; k++) {
        gboolean closed = k > 0 && grasp_random_below(&c->random, 3) == 0;
        c->first[k] = roundf(3 * c->first[k]);
        c->second[k] = closed ? INFINITY : roundf(c->second[k]);
        before[k] = c->result[k] = closed ? INFINITY : (float)grasp_random_below(&c->random, 9);
    }
    int32_t nearest = reals->extend(&frontier, c->first, 2, 7), expected = 0;
    for (size_t k = 0; k < c->count; k++) {
        float offer = 2 + c->first[k] + c->second[k];
        g_assert_cmpfloat(c->result[k], ==, fminf(offer, before[k]));
        g_assert_cmpint(frontier.from[k], ==, offer < before[k] ? 7 : 0);
        expected = c->result[k] < c->result[expected] ? (int32_t)k : expected;
    }
    g_assert_cmpint(nearest, ==, expected);
}

static Case *case_new(uint64_t seed)
{
    Case *c = g_aligned_alloc0(1, sizeof *c, MODEL_ALIGNMENT);
    grasp_random_init(&c->random, seed, 0);
    c->count = REAL_GROUP * (1 + seed / KERNELS_TRIED);
    for (size_t i = 0; i < AREA; i++) {
        c->first[i] = (float)(2 * grasp_random_unit(&c->random) - 1);
        c->second[i] = (float)(2 * grasp_random_unit(&c->random) - 1);
    }
    return c;
}

static void test_right_and_the_same_on_every_kernel(void)
{
    void (*const checks[KERNELS_TRIED])(const Reals *, Case *) = {
        check_multiply,     check_transpose,    check_dot,   check_mix,
        check_mix_weighted, check_exponentiate, check_extend};
    for (uint64_t seed = 0; seed < KERNELS_TRIED * MOST / REAL_GROUP; seed++) {
        Case *plain = case_new(seed);
        checks[seed % KERNELS_TRIED](&reals_portable, plain);
        for (GraspKernel kernel = GRASP_KERNEL_AVX2; kernel < kernels_end(); kernel++) {
            Case *wide = case_new(seed);
            checks[seed % KERNELS_TRIED](reals_for(kernel), wide);
            for (size_t i = 0; i < AREA; i++)
                g_assert_cmpfloat(wide->result[i], ==, plain->result[i]);
            g_aligned_free(wide);
        }
        g_aligned_free(plain);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/reals/right-and-the-same-on-every-kernel",
                    test_right_and_the_same_on_every_kernel);
    return g_test_run();
}

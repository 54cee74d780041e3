/* Turns decimal entries into whole numbers, so that every cost is exact in 53 bits. */
#include "read/parts.h"

#include <math.h>
#include <string.h>

#define EXACT_LIMIT 9007199254740992.0

enum {
    MOST_DECIMALS = 22, /* 10^22 is the last power of ten that a double holds exactly */
    ROOT_DIGITS = 8,    /* the significant digits of the longest of irrational distances */
    FEWEST_DIGITS = 4,  /* rounding that leaves fewer is refused, unless the user asked for it */
};

static const double powers[MOST_DECIMALS + 1] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                 1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                                 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

/* Of the absolute values of some entries, once they are whole. */
typedef struct {
    double largest, sum, squares;
} Norms;

typedef struct {
    const char *name;
    double *entries;    /* or NULL */
    size_t n, count;    /* its rows, which a list has none of, and its entries */
    gboolean is_sample; /* the entries are the largest of any number */
    double largest, squares;
    int needed; /* decimals that keep every entry; past MOST_DECIMALS if none do */
    int kept;
    int shift; /* further zeros, which bring it to the common divisor */
    Norms diagonal, rest;
} Matrix;

/* rint() without a call into libm. From 2^52 on every double is whole. */
static double whole(double value)
{
    return fabs(value) < EXACT_LIMIT / 2 ? (double)(int64_t)(value + copysign(0.5, value)) : value;
}

static Matrix inspect(const char *name, double *entries, size_t n, size_t count)
{
    Matrix matrix = {.name = name, .entries = entries, .n = n, .count = count};
    for (size_t i = 0; entries && i < count; i++) {
        double entry = entries[i];
        matrix.largest = MAX(matrix.largest, fabs(entry));
        matrix.squares += entry * entry;
        while (entry != whole(entry) && matrix.needed <= MOST_DECIMALS &&
               whole(entry * powers[matrix.needed]) / powers[matrix.needed] != entry)
            matrix.needed++;
    }
    matrix.kept = MIN(matrix.needed, MOST_DECIMALS);
    return matrix;
}

static double scaled(const Matrix *matrix, size_t index)
{
    return whole(matrix->entries[index] * powers[matrix->kept]) * powers[matrix->shift];
}

/* The largest entry with its decimals: in effect, how many digits the matrix takes. */
static double width(const Matrix *matrix)
{
    return matrix->largest * powers[matrix->kept];
}

static void keep_digits(Matrix *matrix, int digits)
{
    while (matrix->kept > 0 && width(matrix) >= powers[digits])
        matrix->kept--;
}

static inline Norms including(Norms norms, double size)
{
    return (Norms){MAX(norms.largest, size), norms.sum + size, norms.squares + size * size};
}

static void measure(Matrix *matrix)
{
    Norms diagonal = {0}, rest = {0};
    for (size_t i = 0, next = matrix->n ? 0 : SIZE_MAX; matrix->entries && i < matrix->count; i++) {
        double size = fabs(scaled(matrix, i));
        if (i == next) {
            diagonal = including(diagonal, size);
            next += matrix->n + 1;
        } else {
            rest = including(rest, size);
        }
    }
    if (matrix->is_sample)
        rest.sum = rest.squares = EXACT_LIMIT * EXACT_LIMIT * EXACT_LIMIT;
    matrix->diagonal = diagonal;
    matrix->rest = rest;
}

static double largest_scaled(const Matrix *matrix)
{
    return MAX(matrix->diagonal.largest, matrix->rest.largest);
}

/* No pairing of two sets of entries has a larger sum of products (Hölder's inequality). The first
 * two bounds are exact below 2^53, and the margin covers the rounding in the third. */
static double bound_products(Norms first, Norms second)
{
    double by_largest = MIN(first.sum * second.largest, first.largest * second.sum);
    return MIN(by_largest, sqrt(first.squares * second.squares) * (1 + 1e-7));
}

static double bound_linear(const Matrix *linear)
{
    double sum = 0;
    for (size_t i = 0; linear->entries && i < linear->n; i++) {
        double largest = 0;
        for (size_t j = 0; j < linear->n; j++)
            largest = MAX(largest, fabs(scaled(linear, i * linear->n + j)));
        sum += largest;
    }
    return sum;
}

/* By what factor the instance is too large for exact costs; below 1 if it is not. */
static double excess(Matrix *flow, Matrix *distance, Matrix *linear)
{
    int decimals = MAX(flow->kept + distance->kept, linear->kept);
    if (decimals > MOST_DECIMALS)
        return 1;
    flow->shift = decimals - flow->kept - distance->kept;
    linear->shift = decimals - linear->kept;
    double crude = (width(flow) + 1) * (width(distance) + 1) * (double)flow->count;
    if (!linear->entries && crude < EXACT_LIMIT / 2)
        return 0;
    measure(flow);
    measure(distance);
    double entry = MAX(largest_scaled(flow), largest_scaled(distance));
    if (entry >= EXACT_LIMIT)
        return entry / EXACT_LIMIT;
    return (bound_products(flow->diagonal, distance->diagonal) +
            bound_products(flow->rest, distance->rest) + bound_linear(linear)) /
           EXACT_LIMIT;
}

/* Takes one decimal from the matrix that has most digits. FALSE if none has any to spare. */
static gboolean drop_decimal(Matrix *flow, Matrix *distance, Matrix *linear)
{
    Matrix *widest = width(flow) >= width(distance) ? flow : distance;
    if (widest->kept == 0)
        widest = widest == flow ? distance : flow;
    if (linear->kept > flow->kept + distance->kept)
        widest = linear;
    if (widest->kept == 0 || (width(widest) < powers[FEWEST_DIGITS] && widest->largest > 0))
        return FALSE;
    widest->kept--;
    return TRUE;
}

/* Spares fit() all but one of its passes, and now and then takes a decimal that it would leave. */
static void fit_roughly(Matrix *flow, Matrix *distance, Matrix *linear)
{
    double bound = sqrt(flow->squares * distance->squares);
    while (bound * powers[flow->kept] * powers[distance->kept] >= EXACT_LIMIT &&
           drop_decimal(flow, distance, linear))
        continue;
}

static gboolean fit(Matrix *flow, Matrix *distance, Matrix *linear)
{
    for (double factor; (factor = excess(flow, distance, linear)) >= 1;) {
        /* A decimal less gives about a tenth, so far more than that need not be measured. */
        for (int digit = 0; digit < MOST_DECIMALS && (digit == 0 || factor > powers[digit + 1]);
             digit++)
            if (!drop_decimal(flow, distance, linear))
                return FALSE;
    }
    return TRUE;
}

/* In place, so that a large instance is never held twice. */
static const int64_t *convert(const Matrix *matrix)
{
    const Matrix own = *matrix; /* which the stores cannot change */
    gboolean is_whole = own.needed == 0 && own.shift == 0;
    for (size_t i = 0; own.entries && i < own.count; i++) {
        int64_t entry = (int64_t)(is_whole ? own.entries[i] : scaled(&own, i));
        memcpy(&own.entries[i], &entry, sizeof entry);
    }
    return (const int64_t *)(const void *)matrix->entries;
}

static void note_rounding(const QapDraft *draft, const Matrix *matrix)
{
    if (matrix->kept < matrix->needed)
        grasp_load_note(draft->load, "%s: the %s are rounded to %d decimal%s", draft->name,
                        matrix->name, matrix->kept, matrix->kept == 1 ? "" : "s");
}

/* Chooses the decimals of each, and with them the divisors. */
static gboolean choose_units(QapDraft *draft, Matrix *flow, Matrix *distance, Matrix *linear,
                             QapMatrices *matrices)
{
    double decimals = grasp_settings_number(draft->settings, "decimals");
    if (!isnan(decimals)) {
        flow->kept = MIN(flow->kept, (int)decimals);
        distance->kept = MIN(distance->kept, (int)decimals);
        linear->kept = MIN(linear->kept, (int)decimals);
    } else if (draft->space.points && draft->space.metric == EUCLIDEAN) {
        keep_digits(distance, ROOT_DIGITS);
    } else if (draft->load->arrays) {
        fit_roughly(flow, distance, linear);
    }
    if (!fit(flow, distance, linear)) {
        char shown[2][GRASP_NUMBER_SIZE];
        return qap_refuse_size(
            draft, draft->name,
            "with flows up to %s and distances up to %s, a cost could pass the limit "
            "of 2^53 and not be exact; use other units, so that entries have fewer digits",
            grasp_format_number(shown[0], flow->largest),
            grasp_format_number(shown[1], distance->largest));
    }
    note_rounding(draft, flow);
    note_rounding(draft, distance);
    note_rounding(draft, linear);
    *matrices = (QapMatrices){.n = draft->n, .divisor = powers[linear->kept + linear->shift]};
    draft->layout->flow_divisor = powers[flow->kept + flow->shift];
    return TRUE;
}

gboolean qap_make_exact(QapDraft *draft, QapMatrices *matrices)
{
    size_t n = (size_t)draft->n;
    Matrix flow = inspect("flows", draft->flow, n, n * n);
    Matrix distance = inspect("distances", draft->distance, n, n * n);
    Matrix linear = inspect("placement costs", draft->linear, n, n * n);
    if (!choose_units(draft, &flow, &distance, &linear, matrices))
        return FALSE;
    matrices->flow = convert(&flow);
    matrices->distance = convert(&distance);
    matrices->linear = convert(&linear);
    matrices->forbidden = g_steal_pointer(&draft->forbidden);
    draft->flow = draft->distance = draft->linear = NULL;
    return TRUE;
}

/* `longest` has room for a distance of each level. */
static Matrix inspect_space(const Space *space, double longest[MOST_LEVELS])
{
    memcpy(longest, space->lengths, sizeof space->lengths);
    longest[0] = space_diameter(space);
    Matrix matrix = inspect("distances", longest, 0, MOST_LEVELS);
    matrix.is_sample = TRUE;
    if (!space->points)
        return matrix;
    double unit = space->scale * (space->metric == SQUARED_EUCLIDEAN ? space->scale : 1);
    for (matrix.needed = 0; powers[matrix.needed] < unit;)
        matrix.needed++;
    if (!space->is_whole || space->metric == EUCLIDEAN)
        matrix.needed = MOST_DECIMALS + 1;
    matrix.kept = MIN(matrix.needed, MOST_DECIMALS);
    return matrix;
}

gboolean qap_make_list_exact(QapDraft *draft, GraspMatrix *flows, QapMatrices *matrices)
{
    double longest[MOST_LEVELS];
    g_autofree double *amounts = g_new(double, flows->edge_count + 1);
    for (size_t i = 0; i < flows->edge_count; i++)
        amounts[i] = flows->edges[i].weight;
    Matrix flow = inspect("flows", amounts, 0, flows->edge_count);
    Matrix distance = inspect_space(&draft->space, longest), linear = {0};
    if (!choose_units(draft, &flow, &distance, &linear, matrices))
        return FALSE;
    for (size_t i = 0; i < flows->edge_count; i++)
        flows->edges[i].weight = scaled(&flow, i);
    matrices->forbidden = g_steal_pointer(&draft->forbidden);
    return TRUE;
}

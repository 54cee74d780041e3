/* Graduated assignment (Gold and Rangarajan, 1996): the shares follow the exponential of the
 * gradient, balanced, while the temperature falls. */
#include "start/degrees.h"
#include "start/starts.h"

#include <math.h>
#include <string.h>

/* The sharpness is the exponent, to base 2, that one standard deviation of the gradient gives. So
 * one schedule fits every scale and size. It starts between this and twice as much. */
#define LEAST_FIRST_SHARPNESS 0.6
#define SHARPENING 1.045
/* Whole steps would swing to and fro. */
#define PACE 0.5F
/* It ends once a facility's shares have about this sum of squares. */
#define FIRM 0.9

typedef struct {
    Relaxation *relaxation;
    Degrees degrees;
    float *gradient;
    float *offsets; /* the exponents that balanced the columns so far */
} Cooling;

/* Takes out what is common to a row or a column, which no assignment feels. Returns the standard
 * deviation of the rest. */
static double centre(const Cooling *cooling)
{
    const Relaxation *relaxation = cooling->relaxation;
    const Canvas *canvas = relaxation->canvas;
    const Reals *reals = canvas->reals;
    float share = 1 / (float)canvas->n, *means = relaxation->sums;
    memset(means, 0, canvas->width * sizeof *means);
    for (int32_t i = 0; i < canvas->n; i++) {
        float *row = canvas_row(canvas, cooling->gradient, i);
        float mean = share * reals->dot(row, relaxation->ones, canvas->width);
        reals->mix(row, 1, relaxation->ones, -mean, canvas->width);
        reals->mix(means, 1, row, share, canvas->width);
    }
    double squares = 0;
    for (int32_t i = 0; i < canvas->n; i++) {
        float *row = canvas_row(canvas, cooling->gradient, i);
        reals->mix(row, 1, means, -1, canvas->width);
        squares += reals->dot(row, row, canvas->width);
    }
    return sqrt(squares) / canvas->n;
}

/* Within 0.09 of the logarithm to base 2, which is enough for a first guess, and exact at 1. */
static float rough_logarithm(float value)
{
    int exponent = 0;
    float mantissa = frexpf(value, &exponent);
    return (float)exponent + 2 * mantissa - 2;
}

static void take_step(Cooling *cooling, double sharpness)
{
    Relaxation *relaxation = cooling->relaxation;
    const Canvas *canvas = relaxation->canvas;
    float *gradient = cooling->gradient;
    relaxation_multiply(relaxation, gradient, relaxation->shares);
    if (canvas->stopped)
        return;
    if (relaxation->linear)
        canvas->reals->mix(gradient, 1, relaxation->linear, 1, canvas_area(canvas));
    degrees_damp_hubs(&cooling->degrees, gradient);
    float factor = (float)(-sharpness / fmax(centre(cooling), 1e-9));
    degrees_favour_likes(&cooling->degrees, gradient, 1 / factor);
    if (relaxation->assigner.bars)
        canvas->reals->mix(gradient, 1, relaxation->assigner.bars, 1, canvas_area(canvas));
    for (int32_t i = 0; i < canvas->n; i++)
        canvas->reals->exponentiate(canvas_row(canvas, gradient, i), factor, cooling->offsets,
                                    canvas->width);
    relaxation_approach(relaxation, gradient, PACE);
    for (int32_t k = 0; k < canvas->n; k++)
        cooling->offsets[k] += rough_logarithm(relaxation->scales[k]);
}

void start_by_graduation(GraspStep *step)
{
    g_auto(Canvas) canvas = canvas_open(step);
    g_auto(Relaxation) relaxation = relaxation_new(&canvas);
    Cooling cooling = {&relaxation, degrees_of(&relaxation), canvas_matrix(&canvas),
                       canvas_rows(&canvas, 1)};
    for (size_t k = (size_t)canvas.n; k < canvas.width; k++)
        cooling.offsets[k] = -INFINITY;
    double sharpness = LEAST_FIRST_SHARPNESS * (1 + grasp_random_unit(step->random));
    for (int32_t steps = 0; steps < GRADUATED_STEPS && !canvas.stopped; steps++) {
        take_step(&cooling, sharpness);
        sharpness *= SHARPENING;
        if (canvas_inner(&canvas, relaxation.shares, relaxation.shares) > FIRM * canvas.n)
            break;
    }
    relaxation_deliver(&relaxation);
}

/* The Frank-Wolfe method on the relaxation (Vogelstein and others, 2015): step towards the
 * permutation that the gradient favours, as far as pays. */
#include "start/relaxation.h"
#include "start/starts.h"

#include <math.h>
#include <string.h>

/* It ends at a step whose square, for each facility, is below this. */
#define LEAST_STEP 1e-3

typedef struct {
    Relaxation *relaxation;
    float *product;                 /* Q(shares) */
    float *direction, *its_product; /* from the shares to a permutation, and Q of that */
} Descent;

static void choose_direction(Descent *descent)
{
    Relaxation *relaxation = descent->relaxation;
    const Canvas *canvas = relaxation->canvas;
    size_t area = canvas_area(canvas);
    float *gradient = descent->direction;
    memcpy(gradient, descent->product, area * sizeof *gradient);
    if (relaxation->linear)
        canvas->reals->mix(gradient, 1, relaxation->linear, 1, area);
    assign(&relaxation->assigner, gradient);

    canvas->reals->mix(descent->direction, 0, relaxation->shares, -1, area);
    for (int32_t i = 0; i < canvas->n; i++)
        canvas_row(canvas, descent->direction, i)[relaxation->assigner.place[i]] += 1;
    relaxation_multiply(relaxation, descent->its_product, descent->direction);
}

/* The value is a parabola along the direction. */
static float best_pace(const Descent *descent)
{
    const Relaxation *relaxation = descent->relaxation;
    const Canvas *canvas = relaxation->canvas;
    double slope = canvas_inner(canvas, descent->direction, descent->product);
    if (relaxation->linear)
        slope += canvas_inner(canvas, descent->direction, relaxation->linear);
    double curvature = canvas_inner(canvas, descent->direction, descent->its_product);
    if (curvature > 0)
        return (float)CLAMP(-slope / curvature, 0, 1);
    return slope + curvature / 2 < 0 ? 1 : 0;
}

/* FALSE if it is the last. */
static gboolean take_step(Descent *descent)
{
    const Canvas *canvas = descent->relaxation->canvas;
    choose_direction(descent);
    if (canvas->stopped)
        return FALSE;
    float pace = best_pace(descent);
    size_t area = canvas_area(canvas);
    canvas->reals->mix(descent->relaxation->shares, 1, descent->direction, pace, area);
    canvas->reals->mix(descent->product, 1, descent->its_product, pace, area);
    return pace * pace * canvas_inner(canvas, descent->direction, descent->direction) >
           LEAST_STEP * canvas->n;
}

void start_by_frank_wolfe(GraspStep *step)
{
    g_auto(Canvas) canvas = canvas_open(step);
    g_auto(Relaxation) relaxation = relaxation_new(&canvas);
    Descent descent = {&relaxation, canvas_matrix(&canvas), canvas_matrix(&canvas),
                       canvas_matrix(&canvas)};
    relaxation_multiply(&relaxation, descent.product, relaxation.shares);
    for (int32_t steps = 0; steps < FRANK_WOLFE_STEPS && take_step(&descent);)
        steps++;
    relaxation_deliver(&relaxation);
}

/* The spectral start: draws both sides in space, turns one onto the other, and assigns each
 * facility a location near it. */
#include "start/assign.h"
#include "start/starts.h"
#include "start/turning.h"

#include <math.h>
#include <string.h>

/* A flat shape has a third axis too, which only bends it. That has at most a quarter of the spread
 * of the second. */
#define FLATNESS 0.3
/* Of turning: so many, and up to so many more. Few now and then leave a pose that is second best.
 */
#define LEAST_TRIES 3
#define MORE_TRIES 12
/* Linear costs and forbidden places tell apart the poses of a symmetric shape. */
#define POSES_WITH_LINEAR_COSTS 12

static gboolean is_solid(const Embedding *embedding)
{
    return embedding->spreads[2] > FLATNESS * embedding->spreads[1];
}

/* Both sides get the same density, so the one with fewer items takes the middle of the other. */
static void resize(const Canvas *canvas, Embedding *embedding, int32_t axes)
{
    double spread = 1e-9, share = (double)embedding->count / canvas->n;
    for (int32_t axis = 0; axis < axes; axis++)
        spread += embedding->spreads[axis];
    double radius = axes == 2 ? sqrt(share) : sqrt(sqrt(share * sqrt(sqrt(share))));
    for (int32_t axis = 0; axis < AXES; axis++) {
        float factor = axis < axes ? (float)(radius * sqrt(embedding->count / spread)) : 0;
        canvas->reals->mix(embedding->axes[axis], factor, embedding->axes[axis], 0, canvas->width);
    }
}

/* Squared distances. A location without links is far from all, and such a facility goes anywhere.
 */
static void fill_costs(Canvas *canvas, const Embedding *facilities, const Embedding *locations,
                       float *costs)
{
    const float far = 16;
    for (int32_t i = 0; i < canvas->n && !canvas_should_stop(canvas, 8 * canvas->width); i++) {
        float *row = canvas_row(canvas, costs, i);
        for (int32_t k = 0; k < canvas->n; k++) {
            float sum = far * (1 - locations->present[k]);
            for (int32_t axis = 0; axis < AXES; axis++) {
                float offset = facilities->axes[axis][i] - locations->axes[axis][k];
                sum += offset * offset;
            }
            row[k] = sum * facilities->present[i];
        }
    }
}

static Embedding embed_side(Canvas *canvas, gboolean of_locations, float *scratch)
{
    g_auto(Links) links = links_of(canvas, of_locations);
    return embed(canvas, &links, scratch);
}

void start_spectrally(GraspStep *step)
{
    g_auto(Canvas) canvas = canvas_open(step);
    float *costs = canvas_matrix(&canvas);
    Embedding facilities = embed_side(&canvas, FALSE, costs);
    Embedding locations = embed_side(&canvas, TRUE, costs);
    int32_t axes = is_solid(&facilities) && is_solid(&locations) ? 3 : 2;
    resize(&canvas, &facilities, axes);
    resize(&canvas, &locations, axes);

    Assigner assigner = assigner_new(&canvas);
    g_autofree int32_t *best = g_new(int32_t, (size_t)canvas.n);
    double best_score = INFINITY;
    int32_t poses = canvas.model->linear ? POSES_WITH_LINEAR_COSTS : 1;
    do {
        int32_t tries = poses > 1 ? 1 : LEAST_TRIES + grasp_random_below(step->random, MORE_TRIES);
        turn_onto(&canvas, &facilities, &locations, axes, tries);
        fill_costs(&canvas, &facilities, &locations, costs);
        assign_afresh(&assigner, costs);
        canvas_deliver(&canvas, assigner.place);
        double score = canvas.model->unit < 0 ? -step->cost : step->cost;
        if (score < best_score)
            memcpy(best, assigner.place, (size_t)canvas.n * sizeof *best);
        best_score = MIN(best_score, score);
    } while (--poses > 0 && !canvas.stopped);
    canvas_deliver(&canvas, best);
}

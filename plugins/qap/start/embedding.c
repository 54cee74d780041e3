#include "start/embedding.h"

#include <math.h>
#include <string.h>

/* More vectors than axes, since large negative eigenvalues take up some. */
#define VECTORS 8
#define PRODUCTS 10
#define JACOBI_SWEEPS 6

typedef double Small[VECTORS][VECTORS];

/* By breadth-first search. What cannot be reached counts as one link beyond the farthest. */
static void square_hops(const Links *links, const Embedding *embedding, int32_t n, int32_t source,
                        float *row, int32_t *queue)
{
    for (int32_t k = 0; k < n; k++)
        row[k] = -1;
    int32_t tail = 1;
    row[queue[0] = source] = 0;
    for (int32_t head = 0; head < tail && tail < embedding->count; head++)
        for (int32_t item = queue[head], at = links->starts[item]; at < links->starts[item + 1];
             at++)
            if (row[links->neighbours[at]] < 0)
                row[queue[tail++] = links->neighbours[at]] = row[item] + 1;
    float beyond = row[queue[tail - 1]] + 1;
    for (int32_t k = 0; k < n; k++) {
        float hops = row[k] < 0 ? beyond : row[k];
        row[k] = -hops * hops * embedding->present[k] * embedding->present[source];
    }
}

/* A vector that lies in the span of the earlier ones becomes 0. */
static void orthonormalize(const Canvas *canvas, const Embedding *embedding, float *vectors)
{
    const Reals *reals = canvas->reals;
    for (int32_t v = 0; v < VECTORS; v++) {
        float *vector = canvas_row(canvas, vectors, v);
        float before = reals->dot(vector, vector, canvas->width);
        float sum = reals->dot(vector, embedding->present, canvas->width);
        reals->mix(vector, 1, embedding->present, -sum / (float)MAX(embedding->count, 1),
                   canvas->width);
        for (int32_t u = 0; u < v; u++) {
            const float *earlier = canvas_row(canvas, vectors, u);
            reals->mix(vector, 1, earlier, -reals->dot(vector, earlier, canvas->width),
                       canvas->width);
        }
        float after = reals->dot(vector, vector, canvas->width);
        reals->mix(vector, after > 1e-7F * before + 1e-6F ? 1 / sqrtf(after) : 0, vector, 0,
                   canvas->width);
    }
}

static void apply(Canvas *canvas, float *matrix, float *vectors, float *images)
{
    for (int32_t i = 0; i < canvas->n && !canvas_should_stop(canvas, 2 * canvas->width); i++)
        for (int32_t v = 0; v < VECTORS; v++)
            canvas_row(canvas, images, v)[i] = canvas->reals->dot(
                canvas_row(canvas, matrix, i), canvas_row(canvas, vectors, v), canvas->width);
}

static void rotate(double *first, double *second, double cosine, double sine)
{
    double kept = *first;
    *first = cosine * kept - sine * *second;
    *second = sine * kept + cosine * *second;
}

/* One of Jacobi's rotations. The rows of `basis` become the eigenvectors. */
static void eliminate(Small matrix, Small basis, int32_t p, int32_t q)
{
    if (fabs(matrix[p][q]) < 1e-12)
        return;
    double ratio = (matrix[q][q] - matrix[p][p]) / (2 * matrix[p][q]);
    double tangent = copysign(1, ratio) / (fabs(ratio) + sqrt(ratio * ratio + 1));
    double cosine = 1 / sqrt(tangent * tangent + 1), sine = tangent * cosine;
    for (int32_t i = 0; i < VECTORS; i++)
        rotate(&matrix[i][p], &matrix[i][q], cosine, sine);
    for (int32_t i = 0; i < VECTORS; i++) {
        rotate(&matrix[p][i], &matrix[q][i], cosine, sine);
        rotate(&basis[p][i], &basis[q][i], cosine, sine);
    }
}

/* The best axes within the span of the vectors (Rayleigh and Ritz). */
static void choose_axes(Canvas *canvas, Embedding *embedding, float *vectors, float *images)
{
    Small matrix, basis = {0};
    for (int32_t p = 0; p < VECTORS; p++) {
        basis[p][p] = 1;
        for (int32_t q = 0; q <= p; q++)
            matrix[p][q] = matrix[q][p] = canvas->reals->dot(
                canvas_row(canvas, vectors, p), canvas_row(canvas, images, q), canvas->width);
    }
    for (int32_t sweep = 0; sweep < JACOBI_SWEEPS; sweep++)
        for (int32_t p = 0; p < VECTORS; p++)
            for (int32_t q = p + 1; q < VECTORS; q++)
                eliminate(matrix, basis, p, q);
    for (int32_t axis = 0; axis < AXES; axis++) {
        int32_t best = 0;
        for (int32_t p = 1; p < VECTORS; p++)
            best = matrix[p][p] > matrix[best][best] ? p : best;
        double spread = embedding->spreads[axis] = fmax(matrix[best][best], 0);
        matrix[best][best] = -INFINITY;
        embedding->axes[axis] = canvas_rows(canvas, 1);
        for (int32_t v = 0; v < VECTORS; v++)
            canvas->reals->mix(embedding->axes[axis], 1, canvas_row(canvas, vectors, v),
                               (float)(sqrt(spread) * basis[best][v]), canvas->width);
    }
}

Embedding embed(Canvas *canvas, const Links *links, float *scratch)
{
    int32_t n = canvas->n;
    Embedding embedding = {.present = canvas_rows(canvas, 1)};
    float *vectors = canvas_rows(canvas, VECTORS), *images = canvas_rows(canvas, VECTORS);
    for (int32_t i = 0; i < n; i++) {
        if (!links_reach(links, i))
            continue;
        embedding.present[i] = 1;
        embedding.count++;
        for (int32_t v = 0; v < VECTORS; v++)
            canvas_row(canvas, images, v)[i] = (float)grasp_random_unit(canvas->step->random);
    }
    g_autofree int32_t *queue = g_new(int32_t, (size_t)n);
    for (int32_t i = 0; i < n && !canvas_should_stop(canvas, 8 * (size_t)links->starts[n]); i++)
        square_hops(links, &embedding, n, i, canvas_row(canvas, scratch, i), queue);
    for (int32_t product = 0; product < PRODUCTS; product++) {
        memcpy(vectors, images, VECTORS * canvas->stride * sizeof *images);
        orthonormalize(canvas, &embedding, vectors);
        apply(canvas, scratch, vectors, images);
    }
    choose_axes(canvas, &embedding, vectors, images);
    return embedding;
}
